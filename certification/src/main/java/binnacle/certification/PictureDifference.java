package binnacle.certification;

import binnacle.sc.Picture;
import java.util.Locale;

/** Where two pictures differ as a screen shows them: in red, green or blue. Pictures of two sizes differ everywhere. */
// [impl->req~verify-is-exact~1]
public final class PictureDifference {
    private static final int RGB = 0xFF_FFFF;
    private static final int OPAQUE = 0xFF00_0000;
    private static final int MARK = 0xFFFF_00FF;

    private final Picture expected;
    private final Picture actual;
    private final int tolerance;
    private int count;
    private int first;
    private int largestStep;

    /**
     * Compares two pictures, which must not change while this is in use.
     *
     * @param tolerance by how many of its 255 levels a channel may be off; 0 is exact
     */
    public PictureDifference(Picture expected, Picture actual, int tolerance) {
        this.expected = expected;
        this.actual = actual;
        this.tolerance = tolerance;
        for (int i = 0; i < actual.pixels().length; i++) {
            if (differsAt(i) && count++ == 0) {
                first = i;
            }
            largestStep = Math.max(largestStep, isSameSize() ? step(i) : 0);
        }
    }

    /** How many pixels differ. */
    public int count() {
        return count;
    }

    /** The place in {@link Picture#pixels} of the first that does, or 0. */
    public int first() {
        return first;
    }

    /** The actual picture at a quarter of its brightness, with each pixel that differs in magenta. */
    public Picture picture() {
        int[] pixels = new int[actual.pixels().length];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = differsAt(i) ? MARK : OPAQUE | ((actual.pixels()[i] >> 2) & 0x3F3F3F);
        }
        return Picture.of(actual.width(), actual.height(), pixels);
    }

    /** The difference in one line. */
    @Override
    public String toString() {
        if (!isSameSize()) {
            return "the size is " + actual.width() + "x" + actual.height() + ", not " + expected.width() + "x"
                    + expected.height();
        }
        if (count == 0) {
            return "no pixel differs";
        }
        return String.format(
                Locale.ROOT,
                "%d of %d pixels differ; (%d, %d) is #%06x, not #%06x; off by up to %d",
                count,
                actual.pixels().length,
                first % actual.width(),
                first / actual.width(),
                actual.pixels()[first] & RGB,
                expected.pixels()[first] & RGB,
                largestStep);
    }

    private boolean isSameSize() {
        return expected.width() == actual.width() && expected.height() == actual.height();
    }

    private boolean differsAt(int index) {
        return !isSameSize() || step(index) > tolerance;
    }

    private int step(int index) {
        int step = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int change = ((expected.pixels()[index] >> shift) & 0xFF) - ((actual.pixels()[index] >> shift) & 0xFF);
            step = Math.max(step, Math.abs(change));
        }
        return step;
    }
}
