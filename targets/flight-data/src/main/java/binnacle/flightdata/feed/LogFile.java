package binnacle.flightdata.feed;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Creates a log's file without ever losing another. */
final class LogFile {
    private LogFile() {}

    /** A failure is a {@link SourceException} unless it may pass, as a full disk may. */
    static RandomAccessFile create(Path path, Consumer<String> notices) throws IOException {
        Path folder = path.toAbsolutePath().resolveSibling(".");
        RandomAccessFile out;
        try {
            setAsideEarlierLog(path, notices);
            out = new RandomAccessFile(path.toFile(), "rw");
        } catch (IOException e) {
            if (e instanceof SourceException
                    || String.valueOf(e.getMessage()).matches("(?s).*(No space left|quota exceeded).*")) {
                throw e;
            }
            throw new SourceException(
                    path, Files.isDirectory(folder) ? "the log cannot be created here" : "its folder does not exist");
        }
        // Without this, a power cut could lose the file's name, and all of it with that.
        try (FileChannel names = FileChannel.open(folder)) {
            names.force(true);
        } catch (IOException ignored) {
            // Not every file system can do it.
        }
        return out;
    }

    /** A board that restarts after a power cut must neither refuse to start nor overwrite the flight before. */
    private static void setAsideEarlierLog(Path path, Consumer<String> notices) throws IOException {
        if (!Files.exists(path) || (Files.isRegularFile(path) && Files.size(path) == 0)) {
            return;
        }
        if (!Files.isRegularFile(path) || !isLog(path)) {
            throw new SourceException(path, "it exists and is not a log, so it is left alone; choose another name");
        }
        Path aside;
        int number = 1;
        do {
            aside = path.resolveSibling(path.getFileName() + "." + number++);
        } while (Files.exists(aside, LinkOption.NOFOLLOW_LINKS));
        Files.move(path, aside);
        notices.accept(path + ": the earlier log is now " + aside);
    }

    private static boolean isLog(Path path) throws SourceException {
        RecordingFile file = new RecordingFile(path.toString(), path);
        boolean log = LogFormat.isLog(file);
        file.close();
        return log;
    }
}
