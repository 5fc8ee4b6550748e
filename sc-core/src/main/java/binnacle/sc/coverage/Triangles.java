package binnacle.sc.coverage;

import static binnacle.sc.coverage.CoverageKernels.EDGE_WORDS;
import static binnacle.sc.coverage.CoverageKernels.UNTESTED;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;

/** Sets a triangle up for one tile, and lists the blocks that it may touch, by a traversal that suits its size. */
final class Triangles {
    /** An edge changes by less than this across a tile, so holding its value to it keeps every sign and fits an int. */
    private static final long EDGE_LIMIT = 1 << 30;

    final int[] edges = new int[Run.MAX_PRIMITIVES * EDGE_WORDS];
    private final Run run;

    Triangles(Run run) {
        this.run = run;
    }

    void add(int source, CoverageKernels kernels) {
        int[] primitives = run.scene.primitives;
        int[] vertices = run.scene.vertices;
        int a = primitives[source + Scene.A];
        int b = primitives[source + Scene.B];
        int c = primitives[source + Scene.C];
        int primitive = run.begin(source, vertices[a + Vertex.X], vertices[a + Vertex.Y]);

        // From here on, positions are measured from the centre of the tile's first pixel.
        int originX = run.tileX * Vertex.SUBPIXELS + Vertex.HALF_PIXEL;
        int originY = run.tileY * Vertex.SUBPIXELS + Vertex.HALF_PIXEL;
        int ax = vertices[a + Vertex.X] - originX;
        int ay = vertices[a + Vertex.Y] - originY;
        int bx = vertices[b + Vertex.X] - originX;
        int by = vertices[b + Vertex.Y] - originY;
        int cx = vertices[c + Vertex.X] - originX;
        int cy = vertices[c + Vertex.Y] - originY;
        int at = primitive * EDGE_WORDS;
        long area = setEdge(at, ax, ay, bx, by) + setEdge(at + 3, bx, by, cx, cy) + setEdge(at + 6, cx, cy, ax, ay);
        float scale = Vertex.SUBPIXELS / (float) area;
        run.setWeights(primitive, (cy - ay) * scale, (ax - cx) * scale, (ay - by) * scale, (bx - ax) * scale);

        int left = Math.max((Math.min(ax, Math.min(bx, cx)) + 255) >> 8, run.clipLeft) >> 2;
        int right = Math.min((Math.max(ax, Math.max(bx, cx)) - 1) >> 8, run.clipRight - 1) >> 2;
        int bottom = Math.max((Math.min(ay, Math.min(by, cy)) + 255) >> 8, run.clipBottom) >> 2;
        int top = Math.min((Math.max(ay, Math.max(by, cy)) - 1) >> 8, run.clipTop - 1) >> 2;
        int first = BlockList.owner(primitive, bottom * Block.PER_ROW + left);
        if (((right - left) | (top - bottom)) <= 1) {
            listSmall(first, right - left, top - bottom);
        } else {
            kernels.listBlocks(run.blocks, edges, first, right - left + 1, top - bottom + 1);
        }
    }

    /** Returns the edge's exact function at the origin; the three of a triangle add up to twice its area. */
    private long setEdge(int at, int fromX, int fromY, int toX, int toY) {
        int perX = fromY - toY;
        int perY = toX - fromX;
        long exact = (long) fromX * toY - (long) toX * fromY;
        // The fill rule: a centre on an edge is covered only if that is a left edge or, in window coordinates, a
        // level lower one. Row 0 is the top to a rasteriser, so this is the usual top-left rule.
        long outsideOnEdge = (((long) perX << 32) + perY - 1) >>> 63;
        // Steps are whole pixels, so dropping the subpixel bits changes no sign.
        long value = (exact - outsideOnEdge) >> Vertex.SUBPIXEL_BITS;
        edges[at] = (int) (value > EDGE_LIMIT ? EDGE_LIMIT : value < -EDGE_LIMIT ? -EDGE_LIMIT : value);
        edges[at + 1] = perX;
        edges[at + 2] = perY;
        return exact;
    }

    /** Up to two blocks each way, without a branch to mispredict. */
    private void listSmall(int first, int wider, int taller) {
        BlockList blocks = run.blocks;
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int count = blocks.count;
        masks[count] = UNTESTED;
        masks[count + 1] = UNTESTED;
        masks[count + 2] = UNTESTED;
        masks[count + 3] = UNTESTED;
        owners[count] = first;
        owners[count + 1] = first + 1;
        count += 1 + wider;
        owners[count] = first + Block.PER_ROW;
        owners[count + 1] = first + Block.PER_ROW + 1;
        blocks.count = count + taller + (taller & wider);
    }
}
