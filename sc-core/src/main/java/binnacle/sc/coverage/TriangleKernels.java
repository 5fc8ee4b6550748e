package binnacle.sc.coverage;

import binnacle.sc.data.BlockList;

/** From the positions of triangles to the blocks that they cover. */
public interface TriangleKernels {
    /** Works out the three edges of each of {@code count} triangles from their positions; see {@link Edges}. */
    void setUpEdges(int[] edges, int count);

    /**
     * Works out the blocks that each triangle spans along one axis, within the pixels {@code from} to {@code to},
     * exclusive.
     *
     * @param positions {@link Edges#X} or {@link Edges#Y}
     * @param result {@link Edges#LEFT} or {@link Edges#BOTTOM}
     */
    void setUpSpans(int[] edges, int count, int positions, int from, int to, int result);

    /** A vertex's weight is the function of the edge opposite it, over twice the area, which is in the row AREA. */
    void setUpWeights(int[] edges, int count, float[] planes);

    /**
     * Appends the blocks, with their masks, of the triangles from {@code from} on that span up to two blocks each way.
     * Returns the first other triangle, or {@code to}.
     */
    int coverSmall(BlockList blocks, int[] edges, int from, int to);

    /**
     * Appends the blocks that a triangle covers within a rectangle of blocks, by testing every pixel there.
     *
     * @param first the owner of the rectangle's lower left block
     */
    void coverBounds(BlockList blocks, int[] edges, int first, int columns, int rows);

    /**
     * As {@link #coverBounds}, testing only the blocks that an edge cuts. The order of the blocks is the kernel's own.
     * Their rows of {@link Edges#SORTED} are written too, and later ones may be zeroed.
     *
     * @param listsFilled whether to append those that the triangle fills
     */
    void coverLarge(BlockList blocks, int[] edges, int first, int columns, int rows, boolean listsFilled);
}
