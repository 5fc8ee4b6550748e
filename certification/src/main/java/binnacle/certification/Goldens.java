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
public final class Goldens {
    /** The system property that makes {@link #check} accept what it is given. */
    public static final String UPDATE_PROPERTY = "goldens.update";

    private static final int RGB = 0xFF_FFFF;
    private static final int OPAQUE = 0xFF00_0000;
    private static final int MARK = 0xFFFF_00FF;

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
        String mismatch = expected == null ? "there is no " + golden : describeMismatch(expected, actual);
        if (mismatch.isEmpty()) {
            return;
        }
        if (Boolean.getBoolean(UPDATE_PROPERTY)) {
            save(actual, golden);
            return;
        }
        save(actual, evidence(name, "actual"));
        if (expected != null) {
            save(expected, evidence(name, "expected"));
            save(difference(expected, actual), evidence(name, "difference"));
        }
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

    /** Empty if the pictures are equal. */
    private static String describeMismatch(Picture expected, Picture actual) {
        if (expected.width() != actual.width() || expected.height() != actual.height()) {
            return "the size is %dx%d, not %dx%d"
                    .formatted(actual.width(), actual.height(), expected.width(), expected.height());
        }
        int count = 0;
        String first = "";
        for (int y = 0; y < actual.height(); y++) {
            for (int x = 0; x < actual.width(); x++) {
                if (differs(expected, actual, x, y) && count++ == 0) {
                    first = "(%d, %d) is #%06x, not #%06x"
                            .formatted(x, y, actual.pixel(x, y) & RGB, expected.pixel(x, y) & RGB);
                }
            }
        }
        return count == 0 ? "" : count + " of " + actual.pixels().length + " pixels differ; " + first;
    }

    /** The actual picture at a quarter of its brightness, with each pixel that differs in magenta. */
    private static Picture difference(Picture expected, Picture actual) {
        int[] pixels = new int[actual.pixels().length];
        for (int i = 0; i < pixels.length; i++) {
            boolean differs = differs(expected, actual, i % actual.width(), i / actual.width());
            pixels[i] = differs ? MARK : OPAQUE | ((actual.pixels()[i] >> 2) & 0x3F3F3F);
        }
        return Picture.of(actual.width(), actual.height(), pixels);
    }

    private static boolean differs(Picture expected, Picture actual, int x, int y) {
        return x >= expected.width()
                || y >= expected.height()
                || ((expected.pixel(x, y) ^ actual.pixel(x, y)) & RGB) != 0;
    }
}
