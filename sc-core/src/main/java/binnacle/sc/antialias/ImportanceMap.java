package binnacle.sc.antialias;

import binnacle.sc.data.Block;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Run;
import binnacle.sc.data.SamplePattern;
import binnacle.sc.data.Vertex;
import java.util.Arrays;

/** A tile's important pixels, a bit each, under a hierarchy that tells at once whether a rectangle holds any. */
// [impl->req~manual-importance~1]
final class ImportanceMap {

    private static final int LAST = Block.TILE_SIDE - 1;
    private static final int SIDE = Block.TILE_SIDE * Vertex.SUBPIXELS;

    /** The fraction bits of an edge's slope; with them an x is off by less than 1/256 pixel. */
    private static final int SLOPE_BITS = 24;

    final long[] rows = new long[Block.TILE_SIDE];

    /** After {@link #buildHierarchy}: a bit for each row that holds an important pixel. */
    long usedRows;

    /** Level k holds, at each row, the union of the 2^k rows from there up. */
    private final long[] levels = new long[(Block.TILE_SHIFT + 1) * Block.TILE_SIDE];

    /** The columns that the edges of one triangle reach in each row, while it is being filled. */
    private final int[] lefts = new int[Block.TILE_SIDE];

    private final int[] rights = new int[Block.TILE_SIDE];

    /** The bits {@code from} to {@code to}, inclusive, as far as they lie in a word. */
    static long span(int from, int to) {
        int first = Math.max(from, 0);
        int last = Math.min(to, LAST);
        return -1L << first & -1L >>> (LAST - last) & ~((last - first) >> 31);
    }

    void clear() {
        Arrays.fill(rows, 0);
    }

    /** Marks the run's clip rectangle. */
    void markClip(Run run) {
        for (int y = run.clipBottom; y < run.clipTop; y++) {
            rows[y] |= span(run.clipLeft, run.clipRight - 1);
        }
    }

    /** Marks each pixel within the run's clip rectangle that has samples on both sides of an edge, and few others. */
    void markEdge(Run run, int a, int b) {
        trace(run, a, b, false);
    }

    /** Marks each pixel in which a triangle may cover a sample. */
    void markTriangle(Run run, int a, int b, int c) {
        Arrays.fill(lefts, Integer.MAX_VALUE);
        Arrays.fill(rights, -1);
        trace(run, a, b, true);
        trace(run, b, c, true);
        trace(run, c, a, true);
        for (int y = run.clipBottom; y < run.clipTop; y++) {
            rows[y] |= span(Math.max(lefts[y], run.clipLeft), Math.min(rights[y], run.clipRight - 1));
        }
    }

    /** Marks the pixels of each block's mask, and empties those. */
    void takeBlocks(int[] masks) {
        for (int block = 0; block < Block.PER_TILE; block++) {
            for (int mask = masks[block], y = Block.bottom(block); mask != 0; mask >>>= Block.SIDE) {
                rows[y++] |= (mask & 0xFL) << Block.left(block);
            }
        }
        Arrays.fill(masks, 0);
    }

    void buildHierarchy() {
        long used = 0;
        for (int y = 0; y < Block.TILE_SIDE; y++) {
            used |= (rows[y] | -rows[y]) >>> LAST << y;
        }
        usedRows = used;
        if (used != 0) {
            System.arraycopy(rows, 0, levels, 0, Block.TILE_SIDE);
            for (int level = 0; level < Block.TILE_SHIFT; level++) {
                int half = 1 << level;
                for (int at = level * Block.TILE_SIDE, end = at + Block.TILE_SIDE - 2 * half; at <= end; at++) {
                    levels[at + Block.TILE_SIDE] = levels[at] | levels[at + half];
                }
            }
        }
    }

    /** Whether a rectangle within the tile, all bounds inclusive, holds an important pixel. The map must hold some. */
    boolean touches(int left, int bottom, int right, int top) {
        if (top < bottom) {
            return false;
        }
        int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(top + 1 - bottom);
        int start = level * Block.TILE_SIDE;
        return ((levels[start + bottom] | levels[start + top + 1 - (1 << level)]) & span(left, right)) != 0;
    }

    /** Follows an edge through the rows, with positions in 1/256 pixel from the centre of the tile's first pixel. */
    private void trace(Run run, int a, int b, boolean fills) {
        int[] vertices = run.scene.vertices;
        int lower = vertices[a + Vertex.Y] <= vertices[b + Vertex.Y] ? a : b;
        int upper = a + b - lower;
        int fromX = vertices[lower + Vertex.X] - run.originX();
        int fromY = vertices[lower + Vertex.Y] - run.originY();
        int across = vertices[upper + Vertex.X] - vertices[lower + Vertex.X];
        int rise = vertices[upper + Vertex.Y] - vertices[lower + Vertex.Y];
        int firstRow = Math.max(firstReaching(fromY), run.clipBottom);
        int lastRow = Math.min(lastReaching(fromY + rise), run.clipTop - 1);
        if (firstRow > lastRow) {
            return;
        }
        long slope = ((long) across << SLOPE_BITS) / Math.max(rise, 1);
        int lowX = fromX + (int) ((Math.max(-Vertex.HALF_PIXEL - fromY, 0) * slope) >> SLOPE_BITS);
        int highX = fromX + (int) ((Numbers.clamp(SIDE - fromY, 1, Math.max(rise, 1)) * slope) >> SLOPE_BITS);
        if (!fills && (Math.max(lowX, highX) < -Vertex.SUBPIXELS || Math.min(lowX, highX) > SIDE)) {
            return;
        }
        long columns = span(run.clipLeft, run.clipRight - 1);
        for (int y = firstRow; y <= lastRow; y++) {
            int centre = (y << Vertex.SUBPIXEL_BITS) - fromY;
            int enters = fromX + (int) ((Math.max(centre - SamplePattern.REACH, 0) * slope) >> SLOPE_BITS);
            // A level edge counts as rising by one step, in which it goes all the way across.
            int height = Math.max(Math.min(centre + SamplePattern.REACH, rise), 1);
            int leaves = fromX + (int) ((height * slope) >> SLOPE_BITS);
            int left = firstReaching(Math.min(enters, leaves) - 1);
            int right = lastReaching(Math.max(enters, leaves) + 2);
            if (fills) {
                lefts[y] = Math.min(lefts[y], left);
                rights[y] = Math.max(rights[y], right);
            } else {
                rows[y] |= span(left, right) & columns;
            }
        }
    }

    /** The first pixel with a sample at or after a position, and the last with one at or before it. */
    static int firstReaching(int position) {
        return (position - SamplePattern.REACH + Vertex.SUBPIXELS - 1) >> Vertex.SUBPIXEL_BITS;
    }

    static int lastReaching(int position) {
        return (position + SamplePattern.REACH) >> Vertex.SUBPIXEL_BITS;
    }
}
