package binnacle.sc.data;

/**
 * The sizes that a context's configuration does not set.
 *
 * @param states how many a scene holds at least
 * @param patchWords how many a scene holds at least, for bitmaps and images
 * @param shaderPixels the length of the arrays that a pixel shader borrows
 */
public record Limits(int textures, int lists, int states, int patchWords, int shaderPixels) {
    public static final Limits USUAL = new Limits(2048, 1 << 14, 512, 1 << 16, Block.TILE_PIXELS);

    /**
     * For the renderer's own rehearsals, which run no shader. Their contexts share a small heap with the display's, and the
     * collector stops all frames while it copies them.
     */
    public static final Limits REHEARSAL = new Limits(8, 2, 64, 1 << 12, 0);
}
