package binnacle.sc.output;

import binnacle.sc.data.Block;

/** Output a pixel at a time. */
public final class ScalarOutput implements OutputKernels {
    @Override
    public void store(int[] tile, int columns, int firstRow, int[] pixels, int pixelOffset, int width) {
        int blocks = columns / Block.SIDE;
        for (int y = firstRow; y < Block.TILE_SIDE; y++) {
            int inTile = Block.pixelOffset(0, y);
            int inPicture = pixelOffset - (y - firstRow) * width;
            for (int block = 0; block < blocks; block++) {
                copyQuad(tile, inTile + block * Block.PIXELS, pixels, inPicture + block * Block.SIDE);
            }
        }
        for (int x = blocks * Block.SIDE; x < columns; x++) {
            for (int y = firstRow; y < Block.TILE_SIDE; y++) {
                pixels[pixelOffset - (y - firstRow) * width + x] = tile[Block.pixelOffset(x, y)];
            }
        }
    }

    @Override
    public void loadBlocks(int[] tile, int tileOffset, int blocks, int[] pixels, int pixelOffset, int width) {
        for (int block = 0; block < blocks; block++) {
            int inTile = tileOffset + block * Block.PIXELS;
            int inPicture = pixelOffset + block * Block.SIDE;
            for (int row = 0; row < Block.SIDE; row++) {
                copyQuad(pixels, inPicture - row * width, tile, inTile + row * Block.SIDE);
            }
        }
    }

    private static void copyQuad(int[] source, int from, int[] destination, int to) {
        destination[to] = source[from];
        destination[to + 1] = source[from + 1];
        destination[to + 2] = source[from + 2];
        destination[to + 3] = source[from + 3];
    }
}
