package binnacle.sc.antialias;

import binnacle.sc.data.Block;
import binnacle.sc.output.Target;

/** What anti-aliasing last did in one tile, and what it needs to take that back. Masks have a bit for each row. */
// [impl->req~same-samples~1]
final class TileAccount {
    /** The important pixels, and each row's work. */
    final long[] rows = new long[Block.TILE_SIDE];

    final int[] work = new int[Block.TILE_SIDE];

    /** The important pixels' one-sample colours, in rows from the top. */
    final int[] plainColours = new int[Block.TILE_PIXELS];

    long usedRows;
    long allowedRows;
    long resolvedRows;
    long totalWork;
    int pixels;

    /** The scene in which the tile was last drawn or reused with anti-aliasing; -1 if it was drawn without since. */
    long scene = -1;

    /** The important pixels of all scenes of a frame, and that frame. */
    final long[] chosen = new long[Block.TILE_SIDE];

    long frame = -1;

    /** The rows, from the top down, whose work fits into this much. */
    long rowsWithin(long budget) {
        if (totalWork <= budget) {
            return -1;
        }
        long left = budget;
        long fitting = 0;
        for (int y = Block.TILE_SIDE - 1; y >= 0 && work[y] <= left; y--) {
            left -= work[y];
            fitting |= 1L << y;
        }
        return fitting;
    }

    int pixelsIn(long someRows) {
        int pixels = 0;
        for (long rest = someRows; rest != 0; rest &= rest - 1) {
            pixels += Long.bitCount(rows[Long.numberOfTrailingZeros(rest)]);
        }
        return pixels;
    }

    void keepPlainColours(int[] tile) {
        int next = 0;
        for (int y = Block.TILE_SIDE - 1; y >= 0; y--) {
            for (long rest = rows[y]; rest != 0; rest &= rest - 1) {
                plainColours[next++] = tile[Block.pixelOffset(Long.numberOfTrailingZeros(rest), y)];
            }
        }
    }

    /** Gives the pixels of all resolved rows but these their one-sample colours again, in the picture. */
    void revertAllBut(long keptRows, Target target, int tile) {
        long reverted = resolvedRows & ~keptRows;
        if (reverted == 0) {
            return;
        }
        int left = target.grid.left(tile % target.grid.columns);
        int bottom = target.grid.bottom(tile / target.grid.columns);
        int next = 0;
        for (int y = Block.TILE_SIDE - 1; y >= 0; y--) {
            for (long rest = rows[y]; rest != 0; rest &= rest - 1, next++) {
                if ((reverted >>> y & 1) != 0) {
                    target.pixels[target.rowStart(bottom + y) + left + Long.numberOfTrailingZeros(rest)] =
                            plainColours[next];
                }
            }
        }
        resolvedRows &= keptRows;
        target.changed[tile] = true;
    }
}
