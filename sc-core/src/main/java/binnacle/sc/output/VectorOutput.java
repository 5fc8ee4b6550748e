package binnacle.sc.output;

import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static jdk.incubator.vector.VectorOperators.EQ;

import binnacle.sc.data.Block;
import binnacle.sc.data.Lanes;
import jdk.incubator.vector.IntVector;

/**
 * The twin of {@link ScalarOutput}. A vector wider than a block's row is blended from several loads, each placed so that
 * one row lands in its own lanes. A narrower species would be simpler, but beside the usual one the JIT sometimes fails
 * to keep it in registers.
 */
public class VectorOutput implements OutputKernels {
    private static final int QUADS = LANES / Block.SIDE;

    private final ScalarOutput scalar = new ScalarOutput();

    @Override
    public void storeBlocks(int[] tile, int tileOffset, int blocks, int[] pixels, int pixelOffset, int width) {
        int whole = blocks & -QUADS;
        if (whole < blocks) {
            scalar.storeBlocks(
                    tile,
                    tileOffset + whole * Block.PIXELS,
                    blocks - whole,
                    pixels,
                    pixelOffset + whole * Block.SIDE,
                    width);
        }
        IntVector quadOfLane = IntVector.fromArray(INTS, Lanes.ROW, 0);
        for (int block = 0; block < whole; block += QUADS) {
            for (int row = 0; row < Block.SIDE; row++) {
                int inTile = tileOffset + block * Block.PIXELS + row * Block.SIDE;
                IntVector across = IntVector.fromArray(INTS, tile, inTile);
                for (int quad = 1; quad < QUADS; quad++) {
                    across = across.blend(
                            IntVector.fromArray(INTS, tile, inTile + quad * (Block.PIXELS - Block.SIDE)),
                            quadOfLane.compare(EQ, quad));
                }
                across.intoArray(pixels, pixelOffset + block * Block.SIDE - row * width);
            }
        }
    }

    @Override
    public void loadBlocks(int[] tile, int tileOffset, int blocks, int[] pixels, int pixelOffset, int width) {
        int overhang = LANES - Block.SIDE;
        int before = pixelOffset - (Block.SIDE - 1) * width - overhang;
        int after = pixels.length - (pixelOffset + blocks * Block.SIDE + overhang);
        if ((before | after) < 0) {
            scalar.loadBlocks(tile, tileOffset, blocks, pixels, pixelOffset, width);
            return;
        }
        IntVector quadOfLane = IntVector.fromArray(INTS, Lanes.ROW, 0);
        for (int block = 0; block < blocks; block++) {
            for (int row = 0; row < Block.SIDE; row += QUADS) {
                int inPicture = pixelOffset + block * Block.SIDE - row * width;
                IntVector rows = IntVector.fromArray(INTS, pixels, inPicture);
                for (int quad = 1; quad < QUADS; quad++) {
                    rows = rows.blend(
                            IntVector.fromArray(INTS, pixels, inPicture - quad * (width + Block.SIDE)),
                            quadOfLane.compare(EQ, quad));
                }
                rows.intoArray(tile, tileOffset + block * Block.PIXELS + row * Block.SIDE);
            }
        }
    }
}
