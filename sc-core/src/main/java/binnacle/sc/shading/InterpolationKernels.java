package binnacle.sc.shading;

import binnacle.sc.data.BlockList;
import binnacle.sc.data.Numbers;

/**
 * From a primitive's planes to its values at each pixel. A kernel writes the pixels of each block's mask at
 * the block's offset, and leaves the others as they were. Floats are kept as their bits. The parts are the
 * kernels' own, and last from one call to the next.
 */
public interface InterpolationKernels {
    /** Rounds a channel into the low 16 bits of its float, with room on both sides for a value that overshoots. */
    float CHANNEL_BIAS = Numbers.ROUNDER + 0x1BC0;

    int CHANNEL_BIAS_BITS = Numbers.ROUNDER_BITS + 0x1BC0;

    /** What the bias leaves in both halves, when one channel's bits are added to another's shifted up. */
    int PAIR_BIAS = (int) (CHANNEL_BIAS_BITS * 0x10001L);

    void flatColours(BlockList blocks, int[] primitiveColours, int[] colours);

    /**
     * Each channel's first value holds {@link #CHANNEL_BIAS} as well.
     *
     * @param alphaVaries if not, each primitive's alpha is that of its flat colour
     * @param affine whether w is known to be 1 at every pixel, which spares a division
     * @param inside whether every fragment's centre lies in its primitive, which is a triangle
     */
    void smoothColours(
            BlockList blocks,
            Parts parts,
            float[] planes,
            int[] flatColours,
            boolean alphaVaries,
            boolean affine,
            boolean inside,
            int[] colours);

    /** As {@link #smoothColours}, where no channel can leave 0 to 255. */
    void stripColours(Strips strips, float[] planes, int[] flatColours, boolean alphaVaries, int[] colours);

    void stripCoordinates(Strips strips, float[] planes, int[] s, int[] t);

    void stripCoordinatesAndSpans(
            Strips strips, float[] planes, float width, float height, int[] s, int[] t, int[] spans);

    void coordinates(BlockList blocks, float[] planes, boolean affine, int[] s, int[] t);

    /** Also gives the square of the texels that a pixel spans, in a texture of this size. */
    void coordinatesAndSpans(
            BlockList blocks, Parts parts, float[] planes, float width, float height, int[] s, int[] t, int[] spans);
}
