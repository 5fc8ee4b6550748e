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

    /** How much later a load starts that brings the next block's row into the next lanes. */
    private static final int SKIP = Block.PIXELS - Block.SIDE;

    private final ScalarOutput scalar = new ScalarOutput();

    /** A row of the picture at a time: stores that take turns among cache lines wait for each. */
    @Override
    public void store(int[] tile, int columns, int firstRow, int[] pixels, int pixelOffset, int width) {
        // Only a row of known length is unrolled. Shorter ones are few: those at the picture's right edge.
        if (columns < Block.TILE_SIDE) {
            scalar.store(tile, columns, firstRow, pixels, pixelOffset, width);
            return;
        }
        IntVector quadOfLane = IntVector.fromArray(INTS, Lanes.ROW, 0);
        for (int y = firstRow; y < Block.TILE_SIDE; y++) {
            int inTile = Block.pixelOffset(0, y);
            int inPicture = pixelOffset - (y - firstRow) * width;
            for (int x = 0; x < Block.TILE_SIDE; x += LANES) {
                IntVector across = IntVector.fromArray(INTS, tile, inTile + x * Block.SIDE);
                if (QUADS > 1) {
                    across = across.blend(
                            IntVector.fromArray(INTS, tile, inTile + x * Block.SIDE + SKIP), quadOfLane.compare(EQ, 1));
                }
                if (QUADS > 2) {
                    across = across.blend(
                                    IntVector.fromArray(INTS, tile, inTile + x * Block.SIDE + 2 * SKIP),
                                    quadOfLane.compare(EQ, 2))
                            .blend(
                                    IntVector.fromArray(INTS, tile, inTile + x * Block.SIDE + 3 * SKIP),
                                    quadOfLane.compare(EQ, 3));
                }
                across.intoArray(pixels, inPicture + x);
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
