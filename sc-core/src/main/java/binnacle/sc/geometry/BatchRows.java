package binnacle.sc.geometry;

import binnacle.sc.data.Block;
import binnacle.sc.data.Scene;

/** A batch's values on their way through the {@link GeometryKernels}, a row for each. */
final class BatchRows {
    /** The length of a row of words; no power of two, which would crowd a few cache sets. */
    static final int ROW = Scene.VERTEX_BATCH + Block.PIXELS;

    /** In object coordinates. */
    final float[][] positions = new float[4][Scene.VERTEX_BATCH];

    /** Room for a vector kernel's rows. */
    final int[] words = new int[7 * ROW];
}
