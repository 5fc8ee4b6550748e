package binnacle.sc.coverage;

import static binnacle.sc.coverage.Edges.UNTESTED;
import static binnacle.sc.data.Planes.ROW;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;

/** Sets a run's triangles up all at once, and lists the blocks of each by a traversal that suits its size. */
final class Triangles {
    final int[] edges = new int[Edges.WORDS];
    private final Run run;

    Triangles(Run run) {
        this.run = run;
    }

    /** Fills the empty run from a bin, for as long as the state stays the same, and returns the next place. */
    int take(int start, int end, CoverageKernels kernels) {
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
    void take(int[] sources, int count, CoverageKernels kernels) {
        for (int i = 0; i < count; i++) {
            put(i, sources[i]);
        }
        setUp(count, kernels);
    }

    /** Lists the blocks, with their exact masks, of as many more of the run's triangles as fit. */
    void listNext(CoverageKernels kernels) {
        run.blocks.count = 0;
        run.first = run.end;
        if (run.first == 0 && run.primitiveCount == 1 && firstFillsTile()) {
            run.blocks.setWholeTile();
            run.fillsTile = run.isUnclipped() && !run.state.has(DrawState.POLYGON_STIPPLED);
            run.end = 1;
            return;
        }
        int next = run.end;
        boolean anyUntested = false;
        for (; next < run.primitiveCount && run.hasRoomForBlocks(); next++) {
            int first = BlockList.owner(next, edges[Edges.BOTTOM + next] * Block.PER_ROW + edges[Edges.LEFT + next]);
            int moreColumns = edges[Edges.MORE_COLUMNS + next];
            int moreRows = edges[Edges.MORE_ROWS + next];
            if ((moreColumns | moreRows) < 0) {
                // Binned for its samples alone: its bounds hold no centre.
                continue;
            }
            if ((moreColumns | moreRows) <= 1) {
                listSmall(first, moreColumns, moreRows);
                anyUntested = true;
            } else {
                anyUntested |= kernels.listBlocks(run.blocks, edges, first, moreColumns + 1, moreRows + 1);
            }
        }
        run.end = next;
        if (anyUntested) {
            kernels.coverBlocks(run.blocks, edges);
        }
    }

    private void put(int triangle, int source) {
        int[] primitives = run.scene.primitives;
        run.corners[triangle] = primitives[source + Scene.A];
        run.corners[ROW + triangle] = primitives[source + Scene.B];
        run.corners[2 * ROW + triangle] = primitives[source + Scene.C];
        run.planes[Planes.AT_A + triangle] = Numbers.real(primitives[source + Scene.AREA]);
    }

    private void setUp(int count, CoverageKernels kernels) {
        run.primitiveCount = count;
        gatherPositions(count);
        kernels.setUpEdges(edges, count);
        kernels.setUpSpans(edges, count, Edges.X, run.clipLeft, run.clipRight, Edges.LEFT);
        kernels.setUpSpans(edges, count, Edges.Y, run.clipBottom, run.clipTop, Edges.BOTTOM);
        setPlanes(run.planes, edges, count);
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

    /** A vertex's weight is the function of the edge opposite it, over twice the area, which is in the row AT_A. */
    private static void setPlanes(float[] planes, int[] edges, int count) {
        for (int i = 0; i < count; i++) {
            float scale = Vertex.SUBPIXELS / planes[Planes.AT_A + i];
            planes[Planes.B_DX + i] = edges[Edges.THIRD + Edges.PER_X + i] * scale;
            planes[Planes.B_DY + i] = edges[Edges.THIRD + Edges.PER_Y + i] * scale;
            planes[Planes.C_DX + i] = edges[Edges.PER_X + i] * scale;
            planes[Planes.C_DY + i] = edges[Edges.PER_Y + i] * scale;
            planes[Planes.OFFSET_X + i] = edges[Edges.X + i] * (-1f / Vertex.SUBPIXELS);
            planes[Planes.OFFSET_Y + i] = edges[Edges.Y + i] * (-1f / Vertex.SUBPIXELS);
        }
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
