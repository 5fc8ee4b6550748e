package binnacle.sc.shading;

/**
 * From texture coordinates to filtered texels, less the fetch, which is scalar: NEON has no gather. Kernels work on
 * {@code count} pixels, a multiple of 16. Arrays that follow an offset in the arguments are read from it; the others
 * from 0. A weight holds the right texels' share of 256 in its low half, and the upper texels' in its high half.
 */
public interface TextureKernels {
    /** Finds each pixel's lower left texel in level 0, as an offset into that level. */
    void address(Sampler sampler, int from, int[] s, int[] t, int count, int[] addresses, int[] weights);

    /** Chooses each pixel's level of detail and filter. Returns whether any pixel lies between two levels. */
    boolean chooseDetail(Sampler sampler, int from, int[] spans, int count, int[] details);

    /** As {@link #address}, in each pixel's own level plus {@code step}. That level is the low 4 bits of the address. */
    void addressLevels(
            Sampler sampler,
            int from,
            int[] s,
            int[] t,
            int count,
            int[] details,
            int step,
            int[] addresses,
            int[] weights);

    /** Mixes four texels a pixel, from {@link Quads}, and writes the result from {@code to} on. */
    void filter(Quads quads, int[] weights, int count, int to, int[] texels);

    /** Moves each colour from {@code at} on towards another, by the share of 256 in the low 8 bits of a weight. */
    void mix(int[] others, int[] weights, int count, int at, int[] colours);
}
