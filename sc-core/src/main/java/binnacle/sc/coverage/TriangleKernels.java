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

    /** Readies {@link #coverSmall}, after the other set-up. */
    void setUpSmall(int[] edges, int count, float[] planes, Sides sides);

    /**
     * Appends the blocks, with their masks, of the triangles from {@code from} on that the kernel counts as small, and
     * returns the first that it left, or {@code to}. If that is {@code from}, it is large and has blocks in its bounds.
     *
     * @param room how many more blocks fit; at least a tile's
     */
    int coverSmall(BlockList blocks, int[] edges, Sides sides, int from, int to, int room);

    /**
     * Appends the blocks that a triangle covers within a rectangle of blocks, testing only those that an edge cuts. The
     * order of the blocks is the kernel's own.
     * Their rows of {@link Edges#SORTED} are written too, and later ones may be zeroed.
     *
     * @param first the owner of the rectangle's lower left block
     * @param listsFilled whether to append those that the triangle fills
     */
    void coverLarge(BlockList blocks, int[] edges, int first, int columns, int rows, boolean listsFilled);
}
