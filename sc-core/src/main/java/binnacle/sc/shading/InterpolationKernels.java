package binnacle.sc.shading;

import binnacle.sc.data.BlockList;

/**
 * From a primitive's {@link Gradients} to its values at each pixel. A kernel writes the pixels of each block's mask at
 * the block's offset, and leaves the others as they were. Floats are kept as their bits.
 */
public interface InterpolationKernels {
    void flatColours(BlockList blocks, int[] primitiveColours, int[] colours);

    void smoothColours(BlockList blocks, float[] gradients, int[] colours);

    void coordinates(BlockList blocks, float[] gradients, int[] s, int[] t);

    /** Also gives the square of the texels that a pixel spans, in a texture of this size. */
    void coordinatesAndSpans(
            BlockList blocks, float[] gradients, float width, float height, int[] s, int[] t, int[] spans);
}
