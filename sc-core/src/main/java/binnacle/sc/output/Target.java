package binnacle.sc.output;

import binnacle.sc.data.Block;
import binnacle.sc.data.TileGrid;
import java.util.Arrays;

/** The framebuffer's colour, kept in the picture's own rows, and its stencil, kept by tile and block. */
public final class Target {
    static final int COLOUR = 0;
    static final int STENCIL = 1;
    static final int PLANES = 2;

    /** In {@link #pendingClears}, a plane whose buffer holds its real values. */
    static final long NOT_PENDING = Long.MIN_VALUE;

    /** The words that {@link #save} takes: both planes, then their pending clears. */
    public static final int SAVED_WORDS = PLANES * (Block.TILE_PIXELS + 2);

    public final TileGrid grid;

    /** {@code 0xAARRGGBB}, top row first. */
    public final int[] pixels;

    public final int[] stencils;

    /** The tiles that were written to the picture since these were last reset. */
    public final boolean[] changed;

    /** For each tile and plane, a value that it was cleared to. The buffer is filled only when something needs it. */
    final long[] pendingClears;

    public Target(TileGrid grid) {
        this.grid = grid;
        pixels = new int[grid.width * grid.height];

        stencils = new int[grid.count * Block.TILE_PIXELS];
        changed = new boolean[grid.count];
        pendingClears = new long[grid.count * PLANES];
        Arrays.fill(changed, true);
        for (int tile = 0; tile < grid.count; tile++) {
            pendingClears[tile * PLANES + COLOUR] = NOT_PENDING;
        }
    }

    /** Where the row at a window height starts in {@link #pixels}. */
    public int rowStart(int y) {
        return (grid.height - 1 - y) * grid.width;
    }

    /** Copies out what a tile holds. Words that stand for nothing become zero, so that equal tiles give equal words. */
    public void save(int tile, int[] words) {
        Arrays.fill(words, 0, SAVED_WORDS, 0);
        copy(tile, words, true);
        for (int plane = 0; plane < PLANES; plane++) {
            long pending = pendingClears[tile * PLANES + plane];
            words[PLANES * Block.TILE_PIXELS + 2 * plane] = (int) (pending >> 32);
            words[PLANES * Block.TILE_PIXELS + 2 * plane + 1] = (int) pending;
        }
    }

    public void restore(int tile, int[] words) {
        for (int plane = 0; plane < PLANES; plane++) {
            int at = PLANES * Block.TILE_PIXELS + 2 * plane;
            pendingClears[tile * PLANES + plane] = (long) words[at] << 32 | Integer.toUnsignedLong(words[at + 1]);
        }
        copy(tile, words, false);
    }

    private void copy(int tile, int[] words, boolean out) {
        int left = grid.left(tile % grid.columns);
        int bottom = grid.bottom(tile / grid.columns);
        int width = Math.min(Block.TILE_SIDE, grid.width - left);
        for (int row = Math.max(-bottom, 0); row < Block.TILE_SIDE; row++) {
            copy(pixels, rowStart(bottom + row) + left, words, row * Block.TILE_SIDE, width, out);
        }
        if (pendingClears[tile * PLANES + STENCIL] == NOT_PENDING) {
            copy(stencils, tile * Block.TILE_PIXELS, words, Block.TILE_PIXELS, Block.TILE_PIXELS, out);
        }
    }

    private static void copy(int[] buffer, int inBuffer, int[] words, int inWords, int length, boolean out) {
        if (out) {
            System.arraycopy(buffer, inBuffer, words, inWords, length);
        } else {
            System.arraycopy(words, inWords, buffer, inBuffer, length);
        }
    }
}
