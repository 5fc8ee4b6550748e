package binnacle.sc.output;

import binnacle.sc.data.Block;

/** Output a pixel at a time. */
public final class ScalarOutput implements OutputKernels {
    @Override
    public void storeBlocks(int[] tile, int tileOffset, int blocks, int[] pixels, int pixelOffset, int width) {
        for (int block = 0; block < blocks; block++) {
            int inTile = tileOffset + block * Block.PIXELS;
            int inPicture = pixelOffset + block * Block.SIDE;
            for (int row = 0; row < Block.SIDE; row++) {
                copyQuad(tile, inTile + row * Block.SIDE, pixels, inPicture - row * width);
            }
        }
    }

    @Override
    public void storeTile(int[] tile, int[] pixels, int pixelOffset, int width) {
        for (int y = 0; y < Block.TILE_SIDE; y++) {
            int inTile = Block.pixelOffset(0, y);
            int inPicture = pixelOffset - y * width;
            for (int block = 0; block < Block.PER_ROW; block++) {
                copyQuad(tile, inTile + block * Block.PIXELS, pixels, inPicture + block * Block.SIDE);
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
