package binnacle.sc.output;

import binnacle.sc.data.Block;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The twin of {@link ScalarOutput}. A block's row is 128 bits, whatever the machine's width. */
public final class VectorOutput implements OutputKernels {
    private static final VectorSpecies<Integer> QUAD = IntVector.SPECIES_128;

    @Override
    public void storeRow(int[] tile, int tileOffset, int quads, int[] pixels, int pixelOffset) {
        for (int quad = 0; quad < quads; quad++) {
            IntVector.fromArray(QUAD, tile, tileOffset + quad * Block.PIXELS)
                    .intoArray(pixels, pixelOffset + quad * Block.SIDE);
        }
    }

    @Override
    public void loadRow(int[] tile, int tileOffset, int quads, int[] pixels, int pixelOffset) {
        for (int quad = 0; quad < quads; quad++) {
            IntVector.fromArray(QUAD, pixels, pixelOffset + quad * Block.SIDE)
                    .intoArray(tile, tileOffset + quad * Block.PIXELS);
        }
    }
}
