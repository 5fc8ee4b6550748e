package binnacle.sc.output;

/**
 * Moves a row of whole blocks between a tile and the picture. Their lowest pixels start at {@code pixelOffset}, and each
 * higher row lies {@code width} pixels earlier.
 */
public interface OutputKernels {
    void storeBlocks(int[] tile, int tileOffset, int blocks, int[] pixels, int pixelOffset, int width);

    /** Stores every block of a tile. */
    void storeTile(int[] tile, int[] pixels, int pixelOffset, int width);

    void loadBlocks(int[] tile, int tileOffset, int blocks, int[] pixels, int pixelOffset, int width);
}
