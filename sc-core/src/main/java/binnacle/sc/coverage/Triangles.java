package binnacle.sc.coverage;

import static binnacle.sc.data.Planes.ROW;

import binnacle.sc.data.Block;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;

/** Sets a run's triangles up all at once, and lists the blocks of each by a traversal that suits its size. */
final class Triangles {
    /** Bounds of up to this many blocks are tested whole sooner than their blocks are sorted. */
    private static final int FEW_BLOCKS = 32;

    private static final int BLOCKS_OF_SMALL = 4;

    final int[] edges = new int[Edges.WORDS];
    private final Run run;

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
        for (; place != end && count < Run.MAX_PRIMITIVES; place = scene.nextInBin(place), count++) {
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

    /** Lists the blocks, with their exact masks, of as many more of the run's triangles as fit. */
    void listNext(TriangleKernels kernels) {
        run.blocks.count = 0;
        run.first = run.end;
        if (run.first == 0 && run.primitiveCount == 1 && firstFillsTile()) {
            run.blocks.setWholeTile();
            run.fillsTile = run.isUnclipped() && !run.state.has(DrawState.POLYGON_STIPPLED);
            run.end = 1;
            return;
        }
        int next = run.end;
        while (next < run.primitiveCount && run.hasRoomForBlocks()) {
            if (Edges.isSmall(edges, next)) {
                int fitting = run.roomForBlocks() / BLOCKS_OF_SMALL;
                next = kernels.coverSmall(run.blocks, edges, next, Math.min(run.primitiveCount, next + fitting));
            } else {
                cover(next++, kernels);
            }
        }
        run.end = next;
    }

    private void cover(int triangle, TriangleKernels kernels) {
        int columns = edges[Edges.MORE_COLUMNS + triangle] + 1;
        int rows = edges[Edges.MORE_ROWS + triangle] + 1;
        if (Math.min(columns, rows) <= 0) {
            // Binned for its samples alone: its bounds hold no centre.
            return;
        }
        int first = Edges.firstBlock(edges, triangle);
        if (columns * rows <= FEW_BLOCKS) {
            kernels.coverBounds(run.blocks, edges, first, columns, rows);
        } else {
            kernels.coverLarge(run.blocks, edges, first, columns, rows);
        }
    }

    private void put(int triangle, int source) {
        int[] primitives = run.scene.primitives;
        run.corners[triangle] = primitives[source + Scene.A];
        run.corners[ROW + triangle] = primitives[source + Scene.B];
        run.corners[2 * ROW + triangle] = primitives[source + Scene.C];
        run.planes[Planes.AT_A + triangle] = Numbers.real(primitives[source + Scene.AREA]);
    }

    private void setUp(int count, TriangleKernels kernels) {
        run.primitiveCount = count;
        gatherPositions(count);
        kernels.setUpEdges(edges, count);
        kernels.setUpSpans(edges, count, Edges.X, run.clipLeft, run.clipRight, Edges.LEFT);
        kernels.setUpSpans(edges, count, Edges.Y, run.clipBottom, run.clipTop, Edges.BOTTOM);
        kernels.setUpWeights(edges, count, run.planes);
    }

    private boolean firstFillsTile() {
        int outermost = 0;
        for (int edge = 0; edge <= Edges.THIRD; edge += Edges.SECOND) {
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
            edges[Edges.X + i] = vertices[corners[i] + Vertex.X] - originX;
            edges[Edges.Y + i] = vertices[corners[i] + Vertex.Y] - originY;
            edges[Edges.X + ROW + i] = vertices[corners[ROW + i] + Vertex.X] - originX;
            edges[Edges.Y + ROW + i] = vertices[corners[ROW + i] + Vertex.Y] - originY;
            edges[Edges.X + 2 * ROW + i] = vertices[corners[2 * ROW + i] + Vertex.X] - originX;
            edges[Edges.Y + 2 * ROW + i] = vertices[corners[2 * ROW + i] + Vertex.Y] - originY;
        }
    }
}
