package binnacle.sc.output;

import binnacle.sc.data.Block;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The twin of {@link ScalarOutput}. A block's row is 128 bits, whatever the machine's width. */
public class VectorOutput implements OutputKernels {
    private static final VectorSpecies<Integer> QUAD = IntVector.SPECIES_128;

    @Override
    public void storeBlocks(int[] tile, int tileOffset, int blocks, int[] pixels, int pixelOffset, int width) {
        for (int block = 0; block < blocks; block++) {
            int inTile = tileOffset + block * Block.PIXELS;
            int inPicture = pixelOffset + block * Block.SIDE;
            IntVector.fromArray(QUAD, tile, inTile).intoArray(pixels, inPicture);
            IntVector.fromArray(QUAD, tile, inTile + 4).intoArray(pixels, inPicture - width);
            IntVector.fromArray(QUAD, tile, inTile + 8).intoArray(pixels, inPicture - 2 * width);
            IntVector.fromArray(QUAD, tile, inTile + 12).intoArray(pixels, inPicture - 3 * width);
        }
    }

    @Override
    public void loadBlocks(int[] tile, int tileOffset, int blocks, int[] pixels, int pixelOffset, int width) {
        for (int block = 0; block < blocks; block++) {
            int inTile = tileOffset + block * Block.PIXELS;
            int inPicture = pixelOffset + block * Block.SIDE;
            IntVector.fromArray(QUAD, pixels, inPicture).intoArray(tile, inTile);
            IntVector.fromArray(QUAD, pixels, inPicture - width).intoArray(tile, inTile + 4);
            IntVector.fromArray(QUAD, pixels, inPicture - 2 * width).intoArray(tile, inTile + 8);
            IntVector.fromArray(QUAD, pixels, inPicture - 3 * width).intoArray(tile, inTile + 12);
        }
    }
}
