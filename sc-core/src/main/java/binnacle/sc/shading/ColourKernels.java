package binnacle.sc.shading;

import binnacle.sc.data.BlockList;

/**
 * Arithmetic on {@code 0xAARRGGBB} colours. A sum of products is divided by 255 once, rounded to nearest and held to
 * 255. A kernel that takes blocks reads each at its offset, and writes only the pixels of its mask.
 */
public interface ColourKernels {
    /** Multiplies {@code count} colours from {@code at} on by the texels from 0 on. */
    void modulate(int[] texels, int count, int at, int[] colours);

    /** As {@link #modulate}, for any other environment. */
    void combine(Environment environment, int[] texels, int count, int at, int[] colours);

    /** Fogs {@code count} colours from {@code at} on, by the eye z at the same places. Alpha stays as it is. */
    void fog(Fog fog, int[] depths, int count, int at, int[] colours);

    /** Multiplies alpha by each pixel's covered area, and drops from the masks the pixels that have none. */
    void applyAreas(BlockList blocks, float[] areas, int[] colours);

    /** Keeps in the masks the pixels with {@code alpha + shift < limit}. */
    void testAlpha(BlockList blocks, int[] colours, int shift, int limit);

    void write(BlockList blocks, int[] colours, int channels, int[] tile);

    /** Blends by source alpha and one minus source alpha, as nearly all blending does. */
    void blendOver(BlockList blocks, int[] colours, int channels, int[] tile);

    /** As {@link #blendOver} in all channels, with each primitive's one colour. */
    void tint(BlockList blocks, int[] primitiveColours, int[] tile);

    void blend(BlockList blocks, int[] colours, Factor ofSource, Factor ofDestination, int channels, int[] tile);
}
