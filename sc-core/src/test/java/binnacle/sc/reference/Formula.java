package binnacle.sc.reference;

/** A picture as a function of the window position. Colours are red, green, blue and alpha from 0 to 255. */
@FunctionalInterface
public interface Formula {
    /** How far snapping and rounding may move an edge or a texel's border, in pixels. */
    double SLACK = 0.01;

    /** The colour at a point, which is not yet clamped. */
    double[] colourAt(double x, double y);

    /** Another result that is as right, for a formula that leaves a choice. */
    default double[] otherColourAt(double x, double y) {
        return colourAt(x, y);
    }

    /** Whether each channel of {@code 0xAARRGGBB} lies among the values that the formula takes close to a point. */
    default boolean allows(double x, double y, int argb, double tolerance) {
        double[] least = colourAt(x, y);
        if (isBetween(least, least, argb, tolerance)) {
            return true;
        }
        least = least.clone();
        double[] most = least.clone();
        for (int sample = 0; sample < 18; sample++) {
            double nearX = x + (sample % 3 - 1) * SLACK;
            double nearY = y + (Math.floorDiv(sample, 3) % 3 - 1) * SLACK;
            double[] colour = sample < 9 ? otherColourAt(nearX, nearY) : colourAt(nearX, nearY);
            for (int c = 0; c < 4; c++) {
                least[c] = Math.min(least[c], colour[c]);
                most[c] = Math.max(most[c], colour[c]);
            }
            if (isBetween(least, most, argb, tolerance)) {
                return true;
            }
        }
        return false;
    }

    /** The channel with this place in a colour. */
    static int channel(int argb, int c) {
        return argb >> (c == 3 ? 24 : 16 - 8 * c) & 0xFF;
    }

    private static boolean isBetween(double[] least, double[] most, int argb, double tolerance) {
        for (int c = 0; c < 4; c++) {
            int actual = channel(argb, c);
            if (!(actual >= Math.min(least[c], 255) - tolerance && actual <= Math.max(most[c], 0) + tolerance)) {
                return false;
            }
        }
        return true;
    }
}
