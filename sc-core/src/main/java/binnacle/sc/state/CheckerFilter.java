package binnacle.sc.state;

import java.util.Arrays;

/**
 * {@link Reconstruction}'s rule for a stretch of checkerboard, in loops that the JIT can vectorise. In two rows every
 * column has one drawn pixel and one to fill, so both rows fold into one with no idle lane.
 */
final class CheckerFilter {
    private final int[] pixels;
    private final int width;

    /** All ones at odd indices. */
    private final int[] odd;

    private final int[] left;
    private final int[] right;
    private final int[] inner;
    private final int[] outer;
    private final int[] spare;

    CheckerFilter(int[] pixels, int width) {
        this.pixels = pixels;
        this.width = width;
        odd = new int[width];
        left = new int[width];
        right = new int[width];
        inner = new int[width];
        outer = new int[width];
        spare = new int[width];
        Arrays.setAll(odd, i -> -(i & 1));
    }

    /** The mean of the pair that differs less, and of left and right if they differ alike. */
    static int smootherMean(int left, int right, int lower, int upper) {
        return meanOfPair(left, right, lower, upper, (difference(lower, upper) - difference(left, right)) >> 31);
    }

    /** Rounds each channel up. */
    static int mean(int first, int second) {
        return (first | second) - (((first ^ second) & 0xFEFEFEFE) >>> 1);
    }

    /**
     * Fills columns of a row and the one above it. They have drawn neighbours all round.
     *
     * @param flip all ones if the lower row's first pixel is drawn, else zero
     */
    void fill(int first, int count, int flip) {
        fold(first - 1, first - 1 - width, count + 2, flip, left);
        System.arraycopy(left, 1, inner, 0, count);
        System.arraycopy(left, 2, right, 0, count);
        fold(first + width, first - 2 * width, count, flip, outer);
        measure(inner, outer, count, spare);
        compare(left, right, count, spare);
        average(left, right, inner, outer, count, spare);
        exchange(spare, inner, odd, flip, count);
        System.arraycopy(spare, 0, pixels, first, count);
        System.arraycopy(inner, 0, pixels, first - width, count);
    }

    /** Takes pixels from two rows in turn, starting with the first row unless flipped. */
    private void fold(int firstRow, int secondRow, int count, int flip, int[] into) {
        System.arraycopy(pixels, firstRow, into, 0, count);
        System.arraycopy(pixels, secondRow, spare, 0, count);
        exchange(into, spare, odd, flip, count);
    }

    private static void exchange(int[] first, int[] second, int[] where, int flip, int count) {
        for (int i = 0; i < count; i++) {
            int one = first[i];
            int other = second[i];
            int change = (one ^ other) & (where[i] ^ flip);
            first[i] = one ^ change;
            second[i] = other ^ change;
        }
    }

    private static void measure(int[] first, int[] second, int count, int[] differences) {
        for (int i = 0; i < count; i++) {
            differences[i] = difference(first[i], second[i]);
        }
    }

    /** Leaves all ones where the difference so far is less than that of these two. */
    private static void compare(int[] first, int[] second, int count, int[] differences) {
        for (int i = 0; i < count; i++) {
            differences[i] = (differences[i] - difference(first[i], second[i])) >> 31;
        }
    }

    private static void average(int[] left, int[] right, int[] lower, int[] upper, int count, int[] upright) {
        for (int i = 0; i < count; i++) {
            upright[i] = meanOfPair(left[i], right[i], lower[i], upper[i], upright[i]);
        }
    }

    private static int meanOfPair(int left, int right, int lower, int upper, int upright) {
        return mean(left ^ ((left ^ lower) & upright), right ^ ((right ^ upper) & upright));
    }

    private static int difference(int first, int second) {
        return Math.abs(brightness(first) - brightness(second));
    }

    /** Red, twice green, and blue. */
    private static int brightness(int colour) {
        return (colour >> 16 & 0xFF) + (colour >> 7 & 0x1FE) + (colour & 0xFF);
    }
}
