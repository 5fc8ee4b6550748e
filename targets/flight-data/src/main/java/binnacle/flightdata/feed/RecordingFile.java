package binnacle.flightdata.feed;

import binnacle.flightdata.link.Quietly;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** A recording's bytes. A card that fails in the middle ends the recording there, and the display flags that. */
class RecordingFile {
    private final RandomAccessFile file;

    /** {@code name} is the source's, for a message. */
    RecordingFile(String name, Path path) throws SourceException {
        try {
            file = new RandomAccessFile(path.toFile(), "r");
        } catch (FileNotFoundException e) {
            throw new SourceException(name, whyNot(name, path));
        }
    }

    /** Reads as much as there is, up to {@code length}; 0 at the end. */
    int read(long position, byte[] buffer, int offset, int length) {
        try {
            file.seek(position);
            return Math.max(0, file.read(buffer, offset, length));
        } catch (IOException e) {
            return 0;
        }
    }

    long length() {
        try {
            return file.length();
        } catch (IOException e) {
            return 0;
        }
    }

    void close() {
        Quietly.close(file);
    }

    private static String whyNot(String name, Path path) {
        if (Files.isDirectory(path)) {
            return "this is a folder, not a recording";
        }
        if (Files.exists(path)) {
            return "permission denied";
        }
        return name.contains(":")
                ? "no such file, and links begin with udp:, tcp:, serial: or xplane:"
                : "no such file";
    }
}
