package binnacle.sc.coverage;

import binnacle.sc.data.BlockList;
import binnacle.sc.data.Outlines;

/** The inner loops of coverage. The scalar ones are the definition; the vector ones give the same bits. */
public interface CoverageKernels extends TriangleKernels {
    /** Sets up the depth of the primitives {@code first} to {@code end}, exclusive, from that at their vertices. */
    void setUpDepths(float[] planes, int first, int end);

    /**
     * Writes the depths of one of the {@link DepthBuffer}'s planes to some of a tile's blocks.
     *
     * @param blocks a bit for each of the 64 blocks from {@code firstBlock} on
     */
    void fillDepths(float[] planes, int plane, int firstBlock, long blocks, int[] depths, int tileOffset);

    /** Clears from the masks what fails the depth test, and writes the depth of the rest if the test says so. */
    void testDepth(BlockList blocks, float[] planes, DepthStencil test);

    /** As {@link #testDepth}, noting where surfaces cut each other; see {@link DepthStencil#noteCut}. */
    void testDepthFindingCuts(BlockList blocks, float[] planes, DepthStencil test);

    /** As {@link #testDepth}, with the stencil test before it and the stencil's update after. */
    void testStencilAndDepth(BlockList blocks, float[] planes, DepthStencil test);

    /** As {@link #testStencilAndDepth}, for a state without a depth test. */
    void testStencil(BlockList blocks, DepthStencil test);

    /** Writes, at each block's offset, how much of each pixel lies inside its primitive's outline. */
    void measureAreas(BlockList blocks, float[] planes, Outlines outlines, float[] areas);
}
