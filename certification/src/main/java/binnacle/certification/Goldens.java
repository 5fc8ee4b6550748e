package binnacle.certification;

import binnacle.display.Png;
import binnacle.sc.Picture;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A folder of accepted pictures, against which new ones are compared bit for bit in red, green and blue.
 *
 * <p>While the system property {@value #UPDATE_PROPERTY} is {@code true}, a picture that differs is accepted instead.
 */
// [impl->req~accepted-pictures~1]
public final class Goldens {
    /** The system property that makes {@link #check} accept what it is given. */
    public static final String UPDATE_PROPERTY = "goldens.update";

    private final Path folder;
    private final Path failures;

    /**
     * Opens a folder of goldens.
     *
     * @param folder where NAME.png is kept
     * @param failures where a failed check leaves NAME-expected.png, NAME-actual.png and NAME-difference.png
     */
    public Goldens(Path folder, Path failures) {
        this.folder = folder;
        this.failures = failures;
    }

    /**
     * Compares a picture with the golden of that name.
     *
     * @throws AssertionError if they differ or there is no such golden; it says where the pictures are
     * @throws UncheckedIOException if a picture cannot be read or written
     */
    public void check(String name, Picture actual) {
        try {
            for (String kind : List.of("expected", "actual", "difference")) {
                Files.deleteIfExists(evidence(name, kind));
            }
            compare(name, folder.resolve(name + ".png"), actual);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private void compare(String name, Path golden, Picture actual) throws IOException {
        Picture expected = Files.exists(golden) ? Png.read(golden) : null;
        PictureDifference difference = expected == null ? null : new PictureDifference(expected, actual, 0);
        if (difference != null && difference.count() == 0) {
            return;
        }
        if (Boolean.getBoolean(UPDATE_PROPERTY)) {
            save(actual, golden);
            return;
        }
        save(actual, evidence(name, "actual"));
        if (expected != null && difference != null) {
            save(expected, evidence(name, "expected"));
            save(difference.picture(), evidence(name, "difference"));
        }
        String mismatch = difference == null ? "there is no " + golden : difference.toString();
        throw new AssertionError(name + ": " + mismatch + ". See " + evidence(name, "*")
                + "; to accept the new picture, run the test with -D" + UPDATE_PROPERTY);
    }

    private Path evidence(String name, String kind) {
        return failures.resolve(name + "-" + kind + ".png");
    }

    private static void save(Picture picture, Path file) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        Png.write(picture, file);
    }
}
