package binnacle.sc.coverage;

import binnacle.sc.data.BlockList;

/** The inner loops of the sparse pass. Their lists hold pixels in place of blocks, and samples in place of pixels. */
public interface SampleKernels {
    /** Appends those of the pixels {@code from} to {@code to}, exclusive, in which a triangle covers a sample. */
    void coverSamples(BlockList list, int[] edges, int triangle, int from, int to, SampleLayout layout);

    /** Clears from the masks what fails the stencil or depth test, and updates both buffers. */
    void testSamples(BlockList list, float[] planes, DepthStencil test, SampleLayout layout);
}
