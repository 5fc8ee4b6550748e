package binnacle.sc.coverage;

import static binnacle.sc.data.Planes.ROW;

import binnacle.sc.data.Block;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;
import binnacle.sc.data.WholeBlocks;

/** Sets a run's triangles up all at once, and lists the blocks of each by a traversal that suits its size. */
final class Triangles {
    /** Bounds of up to this many blocks hold too few filled ones to pay for a set. */
    private static final int FEW_BLOCKS = 48;

    /** A triangle of less than half a tile fills too few blocks to pay for a set. In the units of {@link Scene#AREA}. */
    private static final float LEADING_AREA = Block.TILE_PIXELS * Vertex.SUBPIXELS * Vertex.SUBPIXELS;

    final int[] edges = new int[Edges.WORDS];
    private final Sides sides = new Sides();
    private final Run run;

    /** The run's triangles up to the last large one that {@link WholeBlocks} can take. */
    private int leading;

    Triangles(Run run) {
        this.run = run;
    }

    /** Fills the empty run from a bin, for as long as the state stays the same, and returns the next place. */
    int take(int start, int end, TriangleKernels kernels) {
        Scene scene = run.scene;
        int[] primitives = scene.primitives;
        int state = primitives[scene.bins[start] + Scene.STATE];
        int count = 0;
        int place = start;
        // One test for both ends: with one of its own, the first full run would send this back to the interpreter.
        for (; Math.min(place ^ end, Run.MAX_PRIMITIVES - count) > 0; place = scene.nextInBin(place), count++) {
            int source = scene.bins[place];
            if (primitives[source + Scene.STATE] != state) {
                break;
            }
            put(count, source);
        }
        setUp(count, kernels);
        return place;
    }

    /** Fills the empty run with triangles of its state, given by their offsets in the scene. */
    void take(int[] sources, int count, TriangleKernels kernels) {
        for (int i = 0; i < count; i++) {
            put(i, sources[i]);
        }
        setUp(count, kernels);
    }

    /** Lists the next of the leading triangles, with its filled blocks as a set. Returns false if none was left. */
    boolean listLeading(TriangleKernels kernels) {
        int triangle = run.end;
        if (triangle >= leading || !run.hasRoomForBlocks()) {
            return false;
        }
        WholeBlocks whole = run.whole;
        int set = triangle * WholeBlocks.SET_WORDS;
        boolean fills = run.isUnclipped() && fillsTile(triangle);
        WholeBlocks.fill(whole.sets, set, fills ? -1 : 0);
        WholeBlocks.fill(whole.listed, set, 0);
        if (!fills && isLarge(triangle)) {
            for (int row = 0; row < Block.PER_ROW; row++) {
                edges[Edges.SORTED + row] = 0;
            }
            coverLarge(triangle, false, kernels);
            takeSorted(set);
        } else if (!fills) {
            cover(triangle, triangle + 1, kernels);
            WholeBlocks.include(run.blocks, whole.starts[triangle], run.blocks.count, whole.listed, set);
        }
        run.whole.triangles = ++run.end;
        run.whole.starts[run.end] = run.blocks.count;
        return true;
    }

    /** Lists the blocks, with their exact masks, of as many more of the run's triangles as fit. */
    void listNext(TriangleKernels kernels) {
        if (run.end == 0 && run.primitiveCount == 1 && run.isUnclipped() && fillsTile(0)) {
            run.blocks.setWholeTile();
            run.fillsTile = !run.state.has(DrawState.POLYGON_STIPPLED);
            run.end = 1;
            return;
        }
        int next = run.end;
        while (next < run.primitiveCount && run.hasRoomForBlocks()) {
            next = cover(next, run.primitiveCount, kernels);
        }
        run.end = next;
    }

    /** Lists one or more triangles, and returns the first that is left. */
    private int cover(int from, int to, TriangleKernels kernels) {
        int next = kernels.coverSmall(run.blocks, edges, sides, from, to, run.roomForBlocks());
        if (next == from) {
            coverLarge(next++, true, kernels);
        }
        return next;
    }

    private void coverLarge(int triangle, boolean listsFilled, TriangleKernels kernels) {
        kernels.coverLarge(
                run.blocks, edges, Edges.firstBlock(edges, triangle), columns(triangle), rows(triangle), listsFilled);
    }

    private void takeSorted(int set) {
        for (int word = 0; word < WholeBlocks.SET_WORDS; word++) {
            run.whole.sets[set + word] = Edges.filledBlocks(edges, word * WholeBlocks.ROWS_PER_WORD);
            run.whole.listed[set + word] = Edges.cutBlocks(edges, word * WholeBlocks.ROWS_PER_WORD);
        }
    }

    private boolean isLarge(int triangle) {
        return Edges.blocksInBounds(edges, triangle) > FEW_BLOCKS;
    }

    private int columns(int triangle) {
        return edges[Edges.MORE_COLUMNS + triangle] + 1;
    }

    private int rows(int triangle) {
        return edges[Edges.MORE_ROWS + triangle] + 1;
    }

    private void put(int triangle, int source) {
        int[] primitives = run.scene.primitives;
        run.corners[triangle] = primitives[source + Scene.A];
        run.corners[ROW + triangle] = primitives[source + Scene.B];
        run.corners[2 * ROW + triangle] = primitives[source + Scene.C];
        run.planes[Planes.AREA + triangle] = Numbers.real(primitives[source + Scene.AREA]);
    }

    private void setUp(int count, TriangleKernels kernels) {
        run.primitiveCount = count;
        gatherPositions(count);
        kernels.setUpEdges(edges, count);
        kernels.setUpSpans(edges, count, Edges.X, run.clipLeft, run.clipRight, Edges.LEFT);
        kernels.setUpSpans(edges, count, Edges.Y, run.clipBottom, run.clipTop, Edges.BOTTOM);
        kernels.setUpWeights(edges, count, run.planes);
        kernels.setUpSmall(edges, count, run.planes, sides);
        leading = Math.min(count, WholeBlocks.MAX_TRIANGLES);
        while (leading > 0 && !(isLarge(leading - 1) && run.planes[Planes.AREA + leading - 1] > LEADING_AREA)) {
            leading--;
        }
    }

    boolean hasLeading() {
        return leading > 0;
    }

    private boolean fillsTile(int triangle) {
        int outermost = 0;
        for (int edge = triangle; edge <= triangle + Edges.THIRD; edge += Edges.SECOND) {
            int fall = Math.min(edges[edge + Edges.PER_X], 0) + Math.min(edges[edge + Edges.PER_Y], 0);
            outermost |= edges[edge + Edges.VALUE] + (Block.TILE_SIDE - 1) * fall;
        }
        return outermost >= 0;
    }

    private void gatherPositions(int count) {
        int[] vertices = run.scene.vertices;
        int[] corners = run.corners;
        int originX = run.originX();
        int originY = run.originY();
        for (int i = 0; i < count; i++) {
            int a = corners[i];
            int b = corners[ROW + i];
            int c = corners[2 * ROW + i];
            // All are read before any is written, which could change them for all the JIT knows.
            int ax = vertices[a + Vertex.X];
            int ay = vertices[a + Vertex.Y];
            int bx = vertices[b + Vertex.X];
            int by = vertices[b + Vertex.Y];
            int cx = vertices[c + Vertex.X];
            int cy = vertices[c + Vertex.Y];
            edges[Edges.X + i] = ax - originX;
            edges[Edges.Y + i] = ay - originY;
            edges[Edges.X + ROW + i] = bx - originX;
            edges[Edges.Y + ROW + i] = by - originY;
            edges[Edges.X + 2 * ROW + i] = cx - originX;
            edges[Edges.Y + 2 * ROW + i] = cy - originY;
        }
    }
}
