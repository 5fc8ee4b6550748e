package binnacle.sc.output;

import binnacle.sc.data.Block;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Run;
import java.util.Arrays;

/** The tile that one thread is drawing. Its colours stay in that thread's cache until the tile is closed. */
public final class TileBuffer {
    private final Target target;
    private final int[] colours = new int[Block.TILE_PIXELS];
    private OutputKernels kernels;
    private int tile;
    private int left;
    private int bottom;
    private int width;
    private int firstRow;
    private boolean coloursLoaded;

    public TileBuffer(Target target, OutputKernels kernels) {
        this.target = target;
        this.kernels = kernels;
    }

    public void use(OutputKernels next) {
        kernels = next;
    }

    /** Opens a tile, and tells the run where it lies. */
    public void open(int number, Run run) {
        tile = number;
        left = target.grid.left(number % target.grid.columns);
        bottom = target.grid.bottom(number / target.grid.columns);
        width = Math.min(Block.TILE_SIDE, target.grid.width - left);
        firstRow = Math.max(-bottom, 0);
        coloursLoaded = false;
        run.tileX = left;
        run.tileY = bottom;
    }

    /** The tile's colours in blocks, to be drawn on. */
    public int[] colours() {
        if (!coloursLoaded) {
            coloursLoaded = true;
            if (!fillIfPending(Target.COLOUR, colours, 0)) {
                transfer(false);
            }
        }
        return colours;
    }

    /** The tile's colours for a run that will write every one, so that the old ones need not be fetched. */
    public int[] coloursToReplace() {
        coloursLoaded = true;
        target.pendingClears[tile * Target.PLANES + Target.COLOUR] = Target.NOT_PENDING;
        return colours;
    }

    /** Makes the depth and stencil that a state tests ready, and returns where the tile starts in those buffers. */
    public int prepareTests(DrawState state) {
        int offset = tile * Block.TILE_PIXELS;
        if (state.has(DrawState.DEPTH_FUNCTION)) {
            fillIfPending(Target.DEPTH, target.depths, offset);
        }
        if (state.has(DrawState.STENCIL_FUNCTION)) {
            fillIfPending(Target.STENCIL, target.stencils, offset);
        }
        return offset;
    }

    /** Carries out the clear that is the run's state. */
    public void clear(Run run) {
        DrawState state = run.state;
        int cleared = planesClearedWhole(run);
        clearPlane(run, Target.COLOUR, cleared, state.get(DrawState.CLEAR_COLOUR), state.get(DrawState.COLOUR_MASK));
        clearPlane(run, Target.DEPTH, cleared, state.get(DrawState.CLEAR_DEPTH), -state.get(DrawState.DEPTH_WRITE));
        clearPlane(
                run,
                Target.STENCIL,
                cleared,
                state.get(DrawState.CLEAR_STENCIL),
                state.get(DrawState.STENCIL_WRITE_MASK));
    }

    /** A bit for each plane of which the run's clear leaves nothing. */
    public int planesClearedWhole(Run run) {
        if (run.clipLeft > 0 || run.clipBottom > firstRow || run.clipRight < width || run.clipTop < Block.TILE_SIDE) {
            return 0;
        }
        return (run.state.get(DrawState.COLOUR_MASK) == -1 ? 1 << Target.COLOUR : 0)
                | (run.state.has(DrawState.DEPTH_WRITE) ? 1 << Target.DEPTH : 0)
                | (run.state.get(DrawState.STENCIL_WRITE_MASK) == 0xFF ? 1 << Target.STENCIL : 0);
    }

    /** Writes the tile to the picture; if it is to be resolved, also a clear that nothing has drawn over yet. */
    public void close(boolean resolve) {
        int pending = tile * Target.PLANES + Target.COLOUR;
        if (coloursLoaded) {
            transfer(true);
            target.changed[tile] = true;
        } else if (resolve && target.pendingClears[pending] != Target.NOT_PENDING) {
            for (int row = firstRow; row < Block.TILE_SIDE; row++) {
                int start = target.rowStart(bottom + row) + left;
                Arrays.fill(target.pixels, start, start + width, (int) target.pendingClears[pending]);
            }
            target.pendingClears[pending] = Target.NOT_PENDING;
            target.changed[tile] = true;
        }
    }

    private void clearPlane(Run run, int plane, int clearedWhole, int value, int mask) {
        if ((clearedWhole >> plane & 1) != 0) {
            target.pendingClears[tile * Target.PLANES + plane] = value;
            coloursLoaded &= plane != Target.COLOUR;
        } else if (mask != 0) {
            int offset = plane == Target.COLOUR ? 0 : tile * Block.TILE_PIXELS;
            int[] buffer = plane == Target.COLOUR ? colours() : plane == Target.DEPTH ? target.depths : target.stencils;
            fillIfPending(plane, buffer, offset);
            for (int y = run.clipBottom; y < run.clipTop; y++) {
                for (int x = run.clipLeft; x < run.clipRight; x++) {
                    int at = offset + Block.pixelOffset(x, y);
                    buffer[at] ^= (buffer[at] ^ value) & mask;
                }
            }
        }
    }

    private boolean fillIfPending(int plane, int[] buffer, int offset) {
        long pending = target.pendingClears[tile * Target.PLANES + plane];
        if (pending == Target.NOT_PENDING) {
            return false;
        }
        Arrays.fill(buffer, offset, offset + Block.TILE_PIXELS, (int) pending);
        target.pendingClears[tile * Target.PLANES + plane] = Target.NOT_PENDING;
        return true;
    }

    private void transfer(boolean toPicture) {
        int blocks = width / Block.SIDE;
        int row = Block.TILE_SIDE - Block.SIDE;
        for (; row >= firstRow; row -= Block.SIDE) {
            int start = target.rowStart(bottom + row) + left;
            if (toPicture) {
                kernels.storeBlocks(
                        colours, Block.pixelOffset(0, row), blocks, target.pixels, start, target.grid.width);
            } else {
                kernels.loadBlocks(colours, Block.pixelOffset(0, row), blocks, target.pixels, start, target.grid.width);
            }
        }
        // What is left where the target's right or bottom edge cuts through blocks.
        transferPixels(toPicture, blocks * Block.SIDE, row + Block.SIDE, Block.TILE_SIDE);
        transferPixels(toPicture, 0, firstRow, row + Block.SIDE);
    }

    private void transferPixels(boolean toPicture, int fromX, int fromY, int toY) {
        for (int y = fromY; y < toY && fromX < width; y++) {
            int start = target.rowStart(bottom + y) + left;
            for (int x = fromX; x < width; x++) {
                if (toPicture) {
                    target.pixels[start + x] = colours[Block.pixelOffset(x, y)];
                } else {
                    colours[Block.pixelOffset(x, y)] = target.pixels[start + x];
                }
            }
        }
    }
}
