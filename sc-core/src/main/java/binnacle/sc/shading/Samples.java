package binnacle.sc.shading;

import java.lang.foreign.MemorySegment;

/**
 * A chunk of pixels on their way through a texture unit, small enough to stay in the first-level cache. Every fetch is
 * a scalar loop: NEON has no gather. Scalar and vector kernels each keep addresses and shares in a form of their own.
 */
public final class Samples {
    static final int CHUNK = 256;

    /** Texture memory; and the same as a segment, which can read two texels with one load. */
    final int[] memory;

    final MemorySegment segment;

    /** Where the chunk starts in the shading buffers, and its pixels: a multiple of 16. */
    int from;

    int count;

    /** Each pixel's level of detail; see {@link Sampler#BILINEAR}. */
    final int[] details = new int[CHUNK];

    /** Where the lower left and the upper left of each pixel's four texels lie in texture memory. */
    final int[] lowers = new int[CHUNK];

    final int[] uppers = new int[CHUNK];

    /** The right texels' share of 256, and the upper texels'. */
    final int[] across = new int[CHUNK];

    final int[] up = new int[CHUNK];
    /** Each pixel's coordinates in fixed point. */
    final int[] fixedS = new int[CHUNK];

    final int[] fixedT = new int[CHUNK];

    /** The fetched texels, one at a time. */
    final int[] lowerLeft = new int[CHUNK];

    final int[] lowerRight = new int[CHUNK];
    final int[] upperLeft = new int[CHUNK];
    final int[] upperRight = new int[CHUNK];

    /** Or in pairs, the left one in the low half: the lower and the upper, of even pixels and of odd ones. */
    final long[] evenLower = new long[CHUNK / 2];

    final long[] evenUpper = new long[CHUNK / 2];
    final long[] oddLower = new long[CHUNK / 2];
    final long[] oddUpper = new long[CHUNK / 2];

    Samples(int[] memory) {
        this.memory = memory;
        segment = MemorySegment.ofArray(memory);
    }

    /** Whether every pixel lies right on a texel, as in a picture drawn at its own size. */
    boolean areOnTexels() {
        if ((across[0] | up[0] | across[count - 1] | up[count - 1]) != 0) {
            return false;
        }
        int shares = 0;
        for (int i = 0; i < count; i++) {
            shares |= across[i] | up[i];
        }
        return shares == 0;
    }

    /** Replaces fetched indices by their colours, if the sampler has a palette. */
    void lookUp(Sampler sampler, int[] texels, int at) {
        if (sampler.paletteLength != 0) {
            for (int i = at; i < at + count; i++) {
                texels[i] = colourOf(sampler, texels[i]);
            }
        }
    }

    int colourOf(Sampler sampler, int index) {
        return memory[sampler.palette + (index & (sampler.paletteLength - 1))];
    }
}
