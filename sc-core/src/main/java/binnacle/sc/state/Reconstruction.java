package binnacle.sc.state;

import static binnacle.sc.state.CheckerFilter.mean;
import static binnacle.sc.state.CheckerFilter.smootherMean;

import binnacle.sc.data.Block;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.StageState;
import binnacle.sc.data.TileGrid;
import binnacle.sc.output.Target;
import binnacle.sc.shading.CoverageStage;
import java.util.Arrays;

/**
 * Fills the pixels that a coverage shader skips from their drawn neighbours. Of the pairs across and up, it takes the
 * mean of the one that differs less, which follows an edge and does not blur it. It reads only drawn pixels and writes
 * only skipped ones, so the order does not matter.
 */
// [impl->req~checkerboard~1]
final class Reconstruction {
    private static final int LEFT_COLUMN = 0x1111;
    private static final int RIGHT_COLUMN = 0x8888;
    private static final int CHECKERS = 0xA5A5;

    private final Target target;
    private final int[] pixels;
    private final int width;
    private final CoverageStage coverage;
    private final CheckerFilter checkers;

    /** The drawn pixels of three rows of blocks, each with an empty block at both ends. */
    private int[] below;

    private int[] here;
    private int[] above;

    Reconstruction(Target target) {
        this.target = target;
        pixels = target.pixels;
        width = target.grid.width;
        int blocks = Math.ceilDiv(width, Block.SIDE);
        coverage = new CoverageStage(blocks);
        checkers = new CheckerFilter(pixels, width);
        below = new int[blocks + 2];
        here = new int[blocks + 2];
        above = new int[blocks + 2];
    }

    /** Works on the picture, within a state's clip rectangle. */
    void apply(StageState stages, DrawState state) {
        TileGrid grid = target.grid;
        int left = state.get(DrawState.CLIP_LEFT) & -Block.SIDE;
        int blocks = Math.ceilDiv(state.get(DrawState.CLIP_RIGHT) - left, Block.SIDE);
        int bottom = grid.bottom(0) + ((state.get(DrawState.CLIP_BOTTOM) - grid.bottom(0)) & -Block.SIDE);
        Arrays.fill(here, 0);
        findDrawn(stages, state, left, bottom, blocks);
        for (int y = bottom; y < state.get(DrawState.CLIP_TOP); y += Block.SIDE) {
            int[] spare = below;
            below = here;
            here = above;
            above = spare;
            findDrawn(stages, state, left, y + Block.SIDE, blocks);
            fillRow(state, left, y, blocks);
        }
        for (int row = grid.rowOf(state.get(DrawState.CLIP_BOTTOM));
                row <= grid.rowOf(state.get(DrawState.CLIP_TOP) - 1);
                row++) {
            int last = grid.columnOf(state.get(DrawState.CLIP_RIGHT) - 1);
            Arrays.fill(target.changed, row * grid.columns + grid.columnOf(left), row * grid.columns + last + 1, true);
        }
    }

    /** Fills {@link #above} for the row of blocks at this height. */
    private void findDrawn(StageState stages, DrawState state, int left, int y, int blocks) {
        Arrays.fill(above, 0);
        if (y >= state.get(DrawState.CLIP_TOP)) {
            return;
        }
        for (int block = 0; block < blocks; block++) {
            coverage.x[block] = left + block * Block.SIDE;
            coverage.y[block] = y;
        }
        Arrays.fill(
                above,
                1,
                blocks + 1,
                Block.rows(state.get(DrawState.CLIP_BOTTOM) - y, state.get(DrawState.CLIP_TOP) - y));
        above[1] = within(state, left, y);
        above[blocks] = within(state, left + (blocks - 1) * Block.SIDE, y);
        System.arraycopy(above, 1, coverage.masks, 0, blocks);
        coverage.run(stages, blocks);
        for (int block = 0; block < blocks; block++) {
            above[block + 1] &= coverage.masks[block];
        }
    }

    private static int within(DrawState state, int x, int y) {
        return Block.columns(state.get(DrawState.CLIP_LEFT) - x, state.get(DrawState.CLIP_RIGHT) - x)
                & Block.rows(state.get(DrawState.CLIP_BOTTOM) - y, state.get(DrawState.CLIP_TOP) - y);
    }

    private void fillRow(DrawState state, int left, int y, int blocks) {
        for (int block = 1; block <= blocks; ) {
            int x = left + (block - 1) * Block.SIDE;
            int end = block;
            while (isInCheckerboard(end)) {
                end++;
            }
            for (int row = 0; row < Block.SIDE && end > block; row += 2) {
                checkers.fill(target.rowStart(y + row) + x, (end - block) * Block.SIDE, -(here[block] & 1));
            }
            if (end == block) {
                fillBlock(block, within(state, x, y) & ~here[block], target.rowStart(y) + x);
            }
            block = Math.max(end, block + 1);
        }
    }

    /** Whether a block is a checkerboard, and its four neighbours have drawn at least the same pixels. */
    private boolean isInCheckerboard(int block) {
        int drawn = here[block];
        return (drawn == CHECKERS || drawn == (CHECKERS ^ Block.FULL))
                && (drawn & here[block - 1] & here[block + 1] & below[block] & above[block]) == drawn;
    }

    private void fillBlock(int block, int skipped, int origin) {
        int drawn = here[block];
        int hasLeft = (drawn << 1 & ~LEFT_COLUMN) | (here[block - 1] & RIGHT_COLUMN) >> 3;
        int hasRight = (drawn >> 1 & ~RIGHT_COLUMN) | (here[block + 1] & LEFT_COLUMN) << 3;
        int hasBelow = drawn << 4 | below[block] >> 12;
        int hasAbove = drawn >> 4 | above[block] << 12;
        int surrounded = hasLeft & hasRight & hasBelow & hasAbove;
        for (int rest = skipped & surrounded; rest != 0; rest &= rest - 1) {
            int at = place(origin, Integer.numberOfTrailingZeros(rest));
            pixels[at] = smootherMean(pixels[at - 1], pixels[at + 1], pixels[at + width], pixels[at - width]);
        }
        for (int rest = skipped & ~surrounded; rest != 0; rest &= rest - 1) {
            int bit = rest & -rest;
            int at = place(origin, Integer.numberOfTrailingZeros(rest));
            int toLeft = (hasLeft & bit) != 0 ? -1 : 0;
            int toRight = (hasRight & bit) != 0 ? 1 : 0;
            int down = (hasBelow & bit) != 0 ? width : 0;
            int up = (hasAbove & bit) != 0 ? -width : 0;
            boolean across = (toLeft != 0 && toRight != 0) || (down | up) == 0;
            pixels[at] = across ? meanOf(at, toLeft, toRight) : meanOf(at, down, up);
        }
    }

    private int place(int origin, int pixel) {
        return origin + (pixel & 3) - (pixel >> 2) * width;
    }

    /** The mean of two neighbours, where a step of 0 stands for one that was not drawn. With neither, the pixel itself. */
    private int meanOf(int at, int first, int second) {
        return mean(pixels[at + (first != 0 ? first : second)], pixels[at + (second != 0 ? second : first)]);
    }
}
