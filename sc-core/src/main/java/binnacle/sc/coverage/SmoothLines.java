package binnacle.sc.coverage;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Outlines;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;
import java.util.Arrays;

/** Outlines smooth lines, and lists the blocks that they may touch. A kernel then measures true areas. */
// [impl->req~smooth-shapes~1]
final class SmoothLines {
    /** What {@link #add} returns when the line has no more dashes in this tile. */
    static final int DONE = -1;

    /** For each row of blocks, the pixels between which the latest outline lies. */
    private final int[] lefts = new int[Block.PER_ROW];

    private final int[] rights = new int[Block.PER_ROW];

    private final Run run;
    private final Outlines outlines;

    SmoothLines(Run run) {
        this.run = run;
        outlines = run.outlines;
        Arrays.fill(lefts, Integer.MAX_VALUE);
        Arrays.fill(rights, Integer.MIN_VALUE);
    }

    /**
     * Adds a line's first dash that starts {@code from} pixels along it or later, and returns where to go on. A solid
     * line is one dash.
     */
    int add(int source, int from) {
        int[] vertices = run.scene.vertices;
        int a = run.scene.primitives[source + Scene.A];
        int b = run.scene.primitives[source + Scene.B];
        float dx = (vertices[b + Vertex.X] - vertices[a + Vertex.X]) * (1f / Vertex.SUBPIXELS);
        float dy = (vertices[b + Vertex.Y] - vertices[a + Vertex.Y]) * (1f / Vertex.SUBPIXELS);
        float length = (float) Math.sqrt(dx * dx + dy * dy);
        int pattern = run.state.get(DrawState.LINE_STIPPLE_PATTERN);
        int factor = run.state.get(DrawState.LINE_STIPPLE_FACTOR);
        if (length == 0 || (factor != 0 && pattern == 0)) {
            return DONE;
        }
        if (factor == 0 || pattern == 0xFFFF) {
            addDash(source, dx, dy, length, 0, length);
            return DONE;
        }
        float centreX = run.tileX + Block.TILE_SIDE / 2f - vertices[a + Vertex.X] * (1f / Vertex.SUBPIXELS);
        float centreY = run.tileY + Block.TILE_SIDE / 2f - vertices[a + Vertex.Y] * (1f / Vertex.SUBPIXELS);
        int nearest = (int) ((centreX * dx + centreY * dy) / length);
        int counter = run.scene.primitives[source + Scene.C];
        // Whole dashes are outlined, not their part in this tile, so that no rounding depends on the tile.
        int bit = (Math.max(from, nearest - Block.TILE_SIDE) + counter) / factor;
        while (isSet(pattern, bit) && isSet(pattern, bit - 1)) {
            bit--;
        }
        while (!isSet(pattern, bit)) {
            bit++;
        }
        int start = Math.max(bit * factor - counter, 0);
        while (isSet(pattern, bit)) {
            bit++;
        }
        int end = bit * factor - counter;
        if (start >= length || start > nearest + Block.TILE_SIDE) {
            return DONE;
        }
        addDash(source, dx, dy, length, start, Math.min(end, length));
        return end;
    }

    private static boolean isSet(int pattern, int bit) {
        return (pattern >> (bit & 15) & 1) != 0;
    }

    private void addDash(int source, float dx, float dy, float length, float start, float end) {
        float half = run.state.real(DrawState.SIZE) / 2 / length;
        float sideX = dy * half;
        float sideY = -dx * half;
        float x0 = dx * (start / length);
        float y0 = dy * (start / length);
        float x1 = dx * (end / length);
        float y1 = dy * (end / length);
        outlines.addEdge(x0 + sideX, y0 + sideY, x1 + sideX, y1 + sideY);
        outlines.addEdge(x1 + sideX, y1 + sideY, x1 - sideX, y1 - sideY);
        outlines.addEdge(x1 - sideX, y1 - sideY, x0 - sideX, y0 - sideY);
        outlines.addEdge(x0 - sideX, y0 - sideY, x0 + sideX, y0 + sideY);
        // As for aliased lines, values change no faster than over one pixel.
        float scale = length * Math.max(length, 1);
        finish(source, dx / scale, dy / scale);
    }

    /** Lists each row's blocks from the leftmost to the rightmost point of the outline in it. */
    private void finish(int source, float weightDx, float weightDy) {
        int primitive = run.add(source, weightDx, weightDy);
        outlines.close(primitive);
        int rows = 0;
        for (int edge = outlines.starts[primitive];
                edge < outlines.starts[primitive + 1];
                edge += Outlines.EDGE_FLOATS) {
            rows |= widenRows(primitive, edge);
        }
        for (; rows != 0; rows &= rows - 1) {
            int row = Integer.numberOfTrailingZeros(rows);
            int first = BlockList.owner(primitive, row * Block.PER_ROW);
            int last = Math.min(rights[row], run.clipRight - 1) >> 2;
            for (int column = Math.max(lefts[row], run.clipLeft) >> 2; column <= last; column++) {
                run.blocks.add(first + column, Block.FULL);
            }
            lefts[row] = Integer.MAX_VALUE;
            rights[row] = Integer.MIN_VALUE;
        }
    }

    /** Makes each row of blocks that an edge crosses reach as far as it does there, and returns a bit for each. */
    private int widenRows(int primitive, int edge) {
        float[] edges = outlines.edges;
        float tileBottom = run.planes[primitive + Planes.OFFSET_Y] - 0.5f;
        float startX = edges[edge + Outlines.LEFT_X] - (run.planes[primitive + Planes.OFFSET_X] - 0.5f);
        float startY = edges[edge + Outlines.LEFT_Y];
        float endY = edges[edge + Outlines.RIGHT_Y];
        float slope = edges[edge + Outlines.DX_DY];
        int last = Math.min(outlines.highestRow(edge, tileBottom), run.clipTop - 1) >> 2;
        int rows = 0;
        for (int row = Math.max(outlines.lowestRow(edge, tileBottom), run.clipBottom) >> 2; row <= last; row++) {
            float bottom = tileBottom + row * Block.SIDE;
            float top = bottom + Block.SIDE;
            if (outlines.crosses(edge, bottom, top)) {
                lefts[row] =
                        Math.min(lefts[row], (int) Math.floor(startX + (within(startY, bottom, top) - startY) * slope));
                rights[row] =
                        Math.max(rights[row], (int) Math.floor(startX + (within(endY, bottom, top) - startY) * slope));
                rows |= 1 << row;
            }
        }
        return rows;
    }

    private static float within(float value, float low, float high) {
        return value < low ? low : value > high ? high : value;
    }
}
