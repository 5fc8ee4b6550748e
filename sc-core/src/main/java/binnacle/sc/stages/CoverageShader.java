package binnacle.sc.stages;

/**
 * Takes pixels out of blocks of 4 × 4 before they are tested or shaded, so that they cost nothing and write nothing. It
 * runs as a {@link PixelShader} does.
 */
@FunctionalInterface
public interface CoverageShader {
    /**
     * Clears bits of the masks; setting one has no effect. Bit {@code 4 * row + column} of a block's mask is the pixel
     * at window position {@code (x + column, y + row)}. Blocks are flush with the target's top left corner.
     */
    void cover(Batch blocks, int[] x, int[] y, int[] masks);
}
