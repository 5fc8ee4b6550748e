package binnacle.sc.output;

import binnacle.sc.data.Block;

/** Output a pixel at a time. */
public final class ScalarOutput implements OutputKernels {
    @Override
    public void storeRow(int[] tile, int tileOffset, int quads, int[] pixels, int pixelOffset) {
        for (int quad = 0; quad < quads; quad++) {
            copyQuad(tile, tileOffset + quad * Block.PIXELS, pixels, pixelOffset + quad * Block.SIDE);
        }
    }

    @Override
    public void loadRow(int[] tile, int tileOffset, int quads, int[] pixels, int pixelOffset) {
        for (int quad = 0; quad < quads; quad++) {
            copyQuad(pixels, pixelOffset + quad * Block.SIDE, tile, tileOffset + quad * Block.PIXELS);
        }
    }

    private static void copyQuad(int[] source, int from, int[] destination, int to) {
        destination[to] = source[from];
        destination[to + 1] = source[from + 1];
        destination[to + 2] = source[from + 2];
        destination[to + 3] = source[from + 3];
    }
}
