package binnacle.sc.coverage;

import static binnacle.sc.data.Planes.ROW;

import binnacle.sc.data.Block;

/**
 * Where the edges of a run's compact triangles cross each row of pixels, for the vector kernels. Pixels are counted from
 * the lower left block of a triangle's bounds.
 *
 * <p>The crossing in row y is {@code round((START + y * STEP) * SCALE)}: the first pixel inside a left side, or the first
 * beyond a right one. The sum is a multiple of 1/2, and below 2^22 in size because the triangle is compact. So it is
 * exact, it misses a tie by 1/2 or more, and the roundings of the scale and the product move it by less than that.
 */
public final class Sides {
    /** A compact triangle's width and height in pixels, each with the margin added, have at most this product. */
    static final int GREATEST_BOUNDS = 1 << 14;

    /** The most that a vector's pixels reach beyond a triangle. */
    static final int MARGIN = 20;

    /** A side's rows of {@link #floats}. */
    static final int START = 0;

    static final int STEP = ROW;
    static final int SCALE = 2 * ROW;

    /** A left side, a right side, and one that may be either. A level edge counts as a right side. */
    static final int LEFT = 0;

    static final int RIGHT = 3 * ROW;
    static final int EITHER = 6 * ROW;

    /** Above every crossing if the third side is a left one, and else zero. */
    static final int HAND = 9 * ROW;

    /** The first row above the bounds, and the crossing of their right side. */
    static final int TOP = 10 * ROW;

    static final int LIMIT = 11 * ROW;

    /**
     * A triangle's word: its first block, how many more groups its bounds have across, and how many in all. A group is four
     * columns of blocks, with a block for each lane. A triangle that is not compact has too many, unless it has none.
     */
    static final int WIDTH_SHIFT = 8;

    static final int GROUPS_SHIFT = 16;

    /** The most blocks that are tested at once. */
    static final int MOST_TESTED = 4 * Block.PER_TILE;

    final float[] floats = new float[12 * ROW];
    final int[] words = new int[ROW];

    /** The groups that are being tested, and the covered pixels in each of their rows. Vectors reach beyond both. */
    final int[] groups = new int[MOST_TESTED / Block.SIDE + Block.PIXELS];

    final int[] rows = new int[MOST_TESTED + 1];
    int groupCount;

    Sides() {}
}
