package binnacle.display;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file in full or not at all. */
final class WholeFile {
    private WholeFile() {}

    static void write(Path file, byte[] content) throws IOException {
        try {
            if (!Files.exists(file)) {
                replace(file, content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A pipe or a device such as /dev/stdout must be written to, not renamed over.
                Files.write(file, content, StandardOpenOption.WRITE);
            }
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException ? "no such folder" : cause(e);
            throw new IOException(file + ": cannot write: " + cause, e);
        }
    }

    private static void replace(Path file, byte[] content) throws IOException {
        // Files.createTempFile would make the result private, and takes long to seed its generator.
        Path draft = file.resolveSibling(".binnacle-" + Long.toHexString(System.nanoTime()) + ".tmp");
        Files.createFile(draft);
        try {
            Files.write(draft, content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The cause in words: the message of a file system's exception is often only the path. */
    static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException failure ? failure.getReason() : e.getMessage());
    }
}
