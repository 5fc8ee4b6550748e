package binnacle.junit;

import binnacle.certification.Goldens;
import binnacle.sc.Picture;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.FileInfo;

/**
 * Golden-image regression in JUnit 5.
 *
 * {@snippet :
 * assertMatchesGolden(Path.of("src/test/goldens/climb.png"), gl.finishFrame());
 * }
 *
 * <p>With the system property {@code goldens.update}, a picture that differs is accepted instead.
 */
public final class GoldenAssertions {
    private static final String PNG = ".png";

    private GoldenAssertions() {}

    /** As the other form, with the pictures of a failure in a folder {@code failures} beside the golden. */
    public static void assertMatchesGolden(Path golden, Picture actual) {
        assertMatchesGolden(golden, actual, golden.resolveSibling("failures"));
    }

    /**
     * Asserts that a picture equals a PNG file, bit for bit in red, green and blue. A failure carries both files, so
     * that an IDE can show them side by side.
     *
     * @param failures where a failure leaves NAME-expected.png, NAME-actual.png and NAME-difference.png
     * @throws IllegalArgumentException unless the golden's name ends in .png
     * @throws UncheckedIOException if a picture cannot be read or written
     */
    // [impl->req~junit-assertion~1]
    public static void assertMatchesGolden(Path golden, Picture actual, Path failures) {
        String file = String.valueOf(golden.getFileName());
        if (!file.endsWith(PNG)) {
            throw new IllegalArgumentException(golden + ": a golden's name must end in " + PNG);
        }
        String name = file.substring(0, file.length() - PNG.length());
        try {
            new Goldens(golden.resolveSibling(""), failures).check(name, actual);
        } catch (AssertionError mismatch) {
            if (!Files.exists(golden)) {
                throw new AssertionFailedError(mismatch.getMessage());
            }
            throw new AssertionFailedError(
                    mismatch.getMessage(), contents(golden), contents(failures.resolve(name + "-actual" + PNG)));
        }
    }

    private static FileInfo contents(Path file) {
        try {
            return new FileInfo(file.toAbsolutePath().toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
