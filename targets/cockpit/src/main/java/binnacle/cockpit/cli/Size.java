package binnacle.cockpit.cli;

import java.util.Locale;
import picocli.CommandLine.TypeConversionException;

/** A screen size in pixels. */
public record Size(int width, int height) {
    /** The size of a panel that has no screen to take one from. */
    public static final Size USUAL = new Size(800, 480);

    private static final int SIDE_MIN = 64;
    private static final int SIDE_MAX = 4096;

    /** Reads {@code 800x480}. */
    public static Size parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT).replace('×', 'x');
        int cross = plain.indexOf('x');
        try {
            int width = Integer.parseInt(plain.substring(0, Math.max(cross, 0)).strip());
            int height = Integer.parseInt(plain.substring(cross + 1).strip());
            if (Math.min(width, height) < SIDE_MIN || Math.max(width, height) > SIDE_MAX) {
                throw new TypeConversionException(
                        "'" + text + "' is out of range: a side has " + SIDE_MIN + " to " + SIDE_MAX + " pixels");
            }
            return new Size(width, height);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a size such as 800x480");
        }
    }

    /** The nearest length that a side may have. */
    public static int nearestSide(int pixels) {
        return Math.clamp(pixels, SIDE_MIN, SIDE_MAX);
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
