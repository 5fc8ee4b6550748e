package binnacle.sc.output;

/**
 * Moves pixels between a tile and the picture. The lowest row that is moved starts at {@code pixelOffset}, and each higher
 * one lies {@code width} pixels earlier.
 */
public interface OutputKernels {
    /** Stores the first columns of a tile's rows, from {@code firstRow} up. */
    void store(int[] tile, int columns, int firstRow, int[] pixels, int pixelOffset, int width);

    /** Loads a row of whole blocks. */
    void loadBlocks(int[] tile, int tileOffset, int blocks, int[] pixels, int pixelOffset, int width);
}
