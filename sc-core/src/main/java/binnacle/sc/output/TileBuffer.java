package binnacle.sc.output;

import binnacle.sc.data.Block;
import binnacle.sc.data.ClippedFill;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Run;
import java.util.Arrays;

/** The tile that one thread is drawing. Its colours stay in that thread's cache until the tile is closed. */
public final class TileBuffer {
    private final Target target;
    private final int[] colours = new int[Block.TILE_PIXELS];
    private final Run run;
    private OutputKernels kernels = new ScalarOutput();
    private boolean coloursLoaded;

    public TileBuffer(Target target, Run run) {
        this.target = target;
        this.run = run;
    }

    public void use(OutputKernels next) {
        kernels = next;
    }

    /** Opens the run's tile. */
    public void open() {
        coloursLoaded = false;
    }

    /** The tile's colours in blocks, to be drawn on. */
    public int[] colours() {
        if (!coloursLoaded) {
            coloursLoaded = true;
            if (!fillIfPending(Target.COLOUR, colours, 0)) {
                load();
            }
        }
        return colours;
    }

    /** The tile's colours for a run that will write every one, so that the old ones need not be fetched. */
    public int[] coloursToReplace() {
        coloursLoaded = true;
        target.pendingClears[run.tile * Target.PLANES + Target.COLOUR] = Target.NOT_PENDING;
        return colours;
    }

    /** Makes the tile's stencil ready to be tested. */
    public void prepareStencil() {
        fillIfPending(Target.STENCIL, target.stencils, run.tile * Block.TILE_PIXELS);
    }

    public void copyStencils(int[] into) {
        prepareStencil();
        System.arraycopy(target.stencils, run.tile * Block.TILE_PIXELS, into, 0, Block.TILE_PIXELS);
    }

    /** Carries out the colour and stencil parts of the clear that is the run's state. */
    public void clear() {
        int colour = run.state.get(DrawState.CLEAR_COLOUR);
        int colourMask = run.state.get(DrawState.COLOUR_MASK);
        if (colourMask == -1 && run.reachesAllPixels()) {
            target.pendingClears[run.tile * Target.PLANES + Target.COLOUR] = colour;
            coloursLoaded = false;
        } else if (colourMask != 0) {
            ClippedFill.apply(run, colours(), 0, colour, colourMask);
        }
        int stencil = run.state.get(DrawState.CLEAR_STENCIL);
        int stencilMask = run.state.get(DrawState.STENCIL_WRITE_MASK);
        if (stencilMask == 0xFF && run.reachesAllPixels()) {
            target.pendingClears[run.tile * Target.PLANES + Target.STENCIL] = stencil;
        } else if (stencilMask != 0) {
            prepareStencil();
            ClippedFill.apply(
                    run,
                    target.stencils,
                    run.tile * Block.TILE_PIXELS,
                    stencil,
                    stencilMask == 0xFF ? -1 : stencilMask);
        }
    }

    /** Writes the tile to the picture; if it is to be resolved, also a clear that nothing has drawn over yet. */
    public void close(boolean resolve) {
        int pending = run.tile * Target.PLANES + Target.COLOUR;
        if (coloursLoaded) {
            int start = target.rowStart(run.tileY + run.tileFirstRow) + run.tileX;
            kernels.store(colours, run.tileWidth, run.tileFirstRow, target.pixels, start, target.grid.width);
            target.changed[run.tile] = true;
        } else if (resolve && target.pendingClears[pending] != Target.NOT_PENDING) {
            for (int row = run.tileFirstRow; row < Block.TILE_SIDE; row++) {
                int start = target.rowStart(run.tileY + row) + run.tileX;
                Arrays.fill(target.pixels, start, start + run.tileWidth, (int) target.pendingClears[pending]);
            }
            target.pendingClears[pending] = Target.NOT_PENDING;
            target.changed[run.tile] = true;
        }
    }

    private boolean fillIfPending(int plane, int[] buffer, int offset) {
        long pending = target.pendingClears[run.tile * Target.PLANES + plane];
        if (pending == Target.NOT_PENDING) {
            return false;
        }
        Arrays.fill(buffer, offset, offset + Block.TILE_PIXELS, (int) pending);
        target.pendingClears[run.tile * Target.PLANES + plane] = Target.NOT_PENDING;
        return true;
    }

    private void load() {
        int blocks = run.tileWidth / Block.SIDE;
        int row = Block.TILE_SIDE - Block.SIDE;
        for (; row >= run.tileFirstRow; row -= Block.SIDE) {
            int start = target.rowStart(run.tileY + row) + run.tileX;
            kernels.loadBlocks(colours, Block.pixelOffset(0, row), blocks, target.pixels, start, target.grid.width);
        }
        // What is left where the target's right or bottom edge cuts through blocks.
        loadPixels(blocks * Block.SIDE, row + Block.SIDE, Block.TILE_SIDE);
        loadPixels(0, run.tileFirstRow, row + Block.SIDE);
    }

    private void loadPixels(int fromX, int fromY, int toY) {
        for (int y = fromY; y < toY && fromX < run.tileWidth; y++) {
            int start = target.rowStart(run.tileY + y) + run.tileX;
            for (int x = fromX; x < run.tileWidth; x++) {
                colours[Block.pixelOffset(x, y)] = target.pixels[start + x];
            }
        }
    }
}
