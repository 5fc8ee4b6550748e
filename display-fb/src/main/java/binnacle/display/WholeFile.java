package binnacle.display;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Writes a file whole or not at all: after a failure or Ctrl-C, an older file of that name is untouched. A failure to
 * write has a one-line message that names the file and the cause.
 */
// [impl->req~refusals~1]
// [impl->req~kill-in-a-write~1]
public final class WholeFile {
    /** Produces a file's bytes. What it throws for reasons of its own is passed on as it is. */
    @FunctionalInterface
    public interface Content {
        /** Writes all of them. */
        void writeTo(OutputStream out) throws IOException;
    }

    private interface Step {
        void run() throws IOException;
    }

    private final Path file;
    private final boolean durable;

    private WholeFile(Path file, boolean durable) {
        this.file = file;
        this.durable = durable;
    }

    /** Writes the content under another name and renames it. A pipe or a device is written to directly. */
    public static void write(Path file, Content content) throws IOException {
        new WholeFile(file, false).save(content);
    }

    /** Like {@link #write}, and returns only once the file would survive a power cut. */
    public static void writeDurably(Path file, Content content) throws IOException {
        new WholeFile(file, true).save(content);
    }

    private void save(Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + ": cannot write: it is a folder");
        }
        if (!Files.exists(file)) {
            replace(file.toAbsolutePath(), content);
        } else if (Files.isRegularFile(file)) {
            replace(file.toRealPath(), content);
        } else {
            fill(file, content, false);
        }
    }

    private void replace(Path target, Content content) throws IOException {
        // Files.createTempFile would make the result private, and takes long to seed its generator.
        Path draft = target.resolveSibling(".binnacle-" + Long.toHexString(System.nanoTime()) + ".part");
        attempt(() -> Files.createFile(draft));
        try {
            // The JVM keeps such names for good, and durable files are saved again and again, even during shutdown.
            if (!durable) {
                draft.toFile().deleteOnExit();
            }
            fill(draft, content, durable);
            attempt(() -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
        } finally {
            Files.deleteIfExists(draft);
        }
        if (durable) {
            try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
                attempt(() -> folder.force(true));
            }
        }
    }

    private void fill(Path place, Content content, boolean sync) throws IOException {
        try (FileOutputStream stream = new NamingStream(place)) {
            OutputStream buffered = new BufferedOutputStream(stream);
            content.writeTo(buffered);
            buffered.flush();
            if (sync) {
                attempt(() -> stream.getFD().sync());
            }
        }
    }

    private void attempt(Step step) throws IOException {
        try {
            step.run();
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException ? "no such folder" : cause(e);
            throw new IOException(file + ": cannot write: " + cause, e);
        }
    }

    /** The cause in words: the message of a file system's exception is often only the path. */
    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException failure ? failure.getReason() : e.getMessage());
    }

    /** Puts the file's name into an error such as a full disk. */
    private final class NamingStream extends FileOutputStream {
        NamingStream(Path place) throws IOException {
            super(place.toFile());
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            attempt(() -> super.write(bytes, offset, length));
        }
    }
}
