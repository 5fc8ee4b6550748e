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
}
