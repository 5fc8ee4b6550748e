package binnacle.cockpit.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file whole or not at all: after a failure or Ctrl-C, an older file of that name is untouched. */
public final class OutputFile {
    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface Content {
        /** Writes all of them. */
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    /** Writes the content under another name and renames it. A device or a pipe is written directly. */
    public static void write(Path file, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder; name a file");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            fill(file, file, content);
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file;
        Path draft = target.resolveSibling(".binnacle-" + Long.toHexString(System.nanoTime()) + ".part");
        draft.toFile().deleteOnExit();
        try {
            fill(draft, file, content);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            if (Files.exists(draft)) {
                Files.delete(draft);
            }
        }
    }

    private static void fill(Path place, Path name, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(open(place, name))) {
            content.writeTo(out);
        }
    }

    private static OutputStream open(Path place, Path name) throws IOException {
        try {
            return Files.newOutputStream(place);
        } catch (FileSystemException e) {
            throw new FileSystemException(name.toString(), null, "cannot be written: " + Errors.cause(e));
        }
    }
}
