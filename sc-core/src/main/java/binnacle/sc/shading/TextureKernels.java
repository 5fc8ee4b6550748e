package binnacle.sc.shading;

/** From texture coordinates to filtered texels, a chunk of {@link Samples} at a time. */
public interface TextureKernels {
    /** In the result of {@link #chooseDetail}: some pixel lies between two levels. */
    int BETWEEN_LEVELS = 1 << 16;

    /**
     * Finds each pixel's texels and weights in one level.
     *
     * @param bilinear all ones or zero
     */
    void address(Sampler sampler, int level, int bilinear, int[] s, int[] t, Samples samples);

    /** Chooses each pixel's level of detail and filter. Returns a bit for each level chosen, and {@link #BETWEEN_LEVELS}. */
    int chooseDetail(Sampler sampler, int[] spans, Samples samples);

    /** As {@link #address}, in each pixel's own level plus {@code step}. The levels are as chooseDetail gave them. */
    void addressLevels(Sampler sampler, int[] s, int[] t, int levels, int step, Samples samples);

    /** Fetches each pixel's one texel, and writes it from {@code to} on. */
    void pick(Samples samples, int[] texels, int to);

    /** Fetches each pixel's four texels, mixes them across and then up, and writes the result from {@code to} on. */
    void filter(Sampler sampler, Samples samples, int[] texels, int to);

    /** As {@link #filter}, for a texture of one channel, whose four texels are one word. */
    void filterChannel(Sampler sampler, Samples samples, int[] texels, int to);

    /** As {@link #filter}, for luminance and alpha, whose four texels are two words side by side. */
    void filterTwoChannels(Samples samples, int[] texels, int to);

    /** Moves each colour from {@code at} on towards another, by the share of 256 in the low 8 bits of a weight. */
    void mix(int[] others, int[] weights, int count, int at, int[] colours);
}
