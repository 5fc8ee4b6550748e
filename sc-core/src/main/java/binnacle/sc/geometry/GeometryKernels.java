package binnacle.sc.geometry;

import binnacle.sc.binning.Placements;

/** The loops over a batch of indices, vertices or triangles. A kernel may write past the batch, up to a whole vector. */
interface GeometryKernels {
    /** The least of some values in the low half, and the greatest in the high. */
    long range(int[] values, int count);

    /** Replaces the numbers of vertices by their offsets, given that of vertex 0. */
    void toOffsets(int[] corners, int count, int origin);

    /**
     * Transforms positions and writes them to a scene's vertices from {@code first} on, as {@link View#project} does. Their
     * varyings become zero.
     *
     * @param clip takes the clip coordinates; see {@link ClipRows}
     */
    void project(View view, BatchRows rows, int count, int[] vertices, int first, ClipRows clip);

    /** Holds four rows of channels to [0, 1], and rounds them into colours. */
    void packColours(float[][] channels, int count, int[] colours);

    /** Decides what becomes of those triangles for which that is quick. Returns false if it leaves all undecided. */
    boolean place(View view, int[] vertices, int[] corners, int count, BatchRows rows, Placements placements);
}
