package binnacle.sc.coverage;

import binnacle.sc.data.BlockList;
import binnacle.sc.data.Outlines;

/** The inner loops of coverage. The scalar ones are the definition; the vector ones give the same bits. */
public interface CoverageKernels {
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

    /**
     * Appends the blocks that a triangle may touch within a rectangle of blocks, a row at a time. Those that it fills
     * get a full mask, and the others {@link Edges#UNTESTED}.
     *
     * @param first the owner of the rectangle's lower left block
     * @return whether any of them is untested
     */
    boolean listBlocks(BlockList blocks, int[] edges, int first, int columns, int rows);

    /** Gives each block that is not yet known to be full its exact mask, and drops the empty ones. */
    void coverBlocks(BlockList blocks, int[] edges);

    /** Clears from the masks what fails the depth test, and writes the depth of the rest if the test says so. */
    void testDepth(BlockList blocks, float[] planes, DepthStencil test);

    /** As {@link #testDepth}, noting where surfaces cut each other; see {@link DepthStencil#noteCut}. */
    void testDepthFindingCuts(BlockList blocks, float[] planes, DepthStencil test);

    /** As {@link #testDepth}, with the stencil test before it and the stencil's update after. */
    void testStencilAndDepth(BlockList blocks, float[] planes, DepthStencil test);

    /** Writes, at each block's offset, how much of each pixel lies inside its primitive's outline. */
    void measureAreas(BlockList blocks, float[] planes, Outlines outlines, float[] areas);
}
