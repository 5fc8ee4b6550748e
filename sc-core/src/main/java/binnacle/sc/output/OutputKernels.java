package binnacle.sc.output;

/**
 * Moves pixels between a tile's blocks and the picture. A row's pixels lie in the tile four at a time, 16 apart, from
 * {@code tileOffset} on; {@code quads} is the number of such fours.
 */
public interface OutputKernels {
    void storeRow(int[] tile, int tileOffset, int quads, int[] pixels, int pixelOffset);

    void loadRow(int[] tile, int tileOffset, int quads, int[] pixels, int pixelOffset);
}
