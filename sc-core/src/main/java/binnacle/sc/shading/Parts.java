package binnacle.sc.shading;

import binnacle.sc.data.Block;

/**
 * The vector kernels' view of some entries of a list of fragments: each part of a block, one vector long, that holds a
 * fragment, and the w of its pixels. Small triangles leave many parts empty, and all of a run's values share the divisions.
 */
public final class Parts {
    static final int PIXELS = 4 * Block.TILE_PIXELS;

    /**
     * Where each field starts in a part's word. The lowest holds the part's offset in the shading buffers, and the next
     * its mask. Then come a byte each for where its pixels lie in Lanes.X and Lanes.Y, and the primitive.
     */
    static final int MASK_SHIFT = 15;

    static final int X_SHIFT = 32;
    static final int Y_SHIFT = 40;
    static final int PRIMITIVE_SHIFT = 48;

    final long[] words = new long[PIXELS / Block.SIDE];
    final float[] ws = new float[PIXELS];
    int count;

    /** The entries that the parts are of; the second is exclusive. */
    int from = -1;

    int to;

    Parts() {}

    /** To be called when the fragments or the plane of 1/w have changed. */
    void forget() {
        from = -1;
    }
}
