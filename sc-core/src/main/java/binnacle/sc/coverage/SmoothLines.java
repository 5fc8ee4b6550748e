package binnacle.sc.coverage;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Outlines;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;

/** Outlines smooth lines, and lists the blocks that they may touch. A kernel then measures true areas. */
// [impl->req~smooth-shapes~1]
final class SmoothLines {
    /** What {@link #add} returns when the line has no more dashes in this tile. */
    static final int DONE = -1;

    /** In pixels, more than the roundings of the longest line can move its outline. */
    private static final float MARGIN = 1f / 32;

    /** A line nearer to level is taken as having this sine, which moves no part of it by much of the margin. */
    private static final float LEAST_SINE = 0x1p-24f;

    /** So many blocks are written at once, which is enough for most rows. */
    private static final int GROUP = 4;

    private final Run run;
    private final Outlines outlines;

    SmoothLines(Run run) {
        this.run = run;
        outlines = run.outlines;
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
        int primitive = run.add(source, dx / scale, dy / scale);
        outlines.close(primitive);
        list(primitive, dx / length, dy / length, start, end);
    }

    /** Lists the blocks in a dash's bounds that lie between its long sides. A block too many gets no area. */
    private void list(int primitive, float cos, float sin, float start, float end) {
        float halfWidth = run.state.real(DrawState.SIZE) / 2 + MARGIN;
        float halfLength = (end - start) / 2 + MARGIN;
        // The dash's centre, from the tile's corner.
        float x = (start + end) / 2 * cos - run.planes[primitive + Planes.OFFSET_X] + 0.5f;
        float y = (start + end) / 2 * sin - run.planes[primitive + Planes.OFFSET_Y] + 0.5f;
        float reachX = halfLength * Math.abs(cos) + halfWidth * Math.abs(sin);
        float reachY = halfLength * Math.abs(sin) + halfWidth * Math.abs(cos);
        int left = Math.max((int) (x - reachX), run.clipLeft);
        int right = Math.min(pixelOf(x + reachX), run.clipRight - 1);
        int bottom = Math.max((int) (y - reachY), run.clipBottom);
        int top = Math.min(pixelOf(y + reachY), run.clipTop - 1);
        float perSine = 1 / (Math.abs(sin) < LEAST_SINE ? LEAST_SINE : sin);
        float slope = cos * perSine;
        float reachInRow = (halfWidth + Block.SIDE / 2f * Math.abs(cos)) * Math.abs(perSine);
        for (int row = bottom & -Block.SIDE; row <= top; row += Block.SIDE) {
            float crossing = x + (row + Block.SIDE / 2f - y) * slope;
            int first = Math.max((int) (crossing - reachInRow), left) >> 2;
            int last = Math.min(pixelOf(crossing + reachInRow), right) >> 2;
            listRow(BlockList.owner(primitive, Block.at(0, row)) + first, Math.max(last + 1 - first, 0));
        }
    }

    /** The pixel that holds a position; for one before the tile, some pixel before it. */
    private static int pixelOf(float position) {
        return Math.max((int) (position + 1), 0) - 1;
    }

    private void listRow(int first, int length) {
        int[] owners = run.blocks.owners;
        int[] masks = run.blocks.masks;
        int at = run.blocks.count;
        int done = 0;
        do {
            for (int i = 0; i < GROUP; i++) {
                owners[at + done + i] = first + done + i;
                masks[at + done + i] = Block.FULL;
            }
            done += GROUP;
        } while (done < length);
        run.blocks.count = at + length;
    }
}
