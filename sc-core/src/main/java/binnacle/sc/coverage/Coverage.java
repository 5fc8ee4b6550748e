package binnacle.sc.coverage;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Run;
import binnacle.sc.data.Shape;

/** One thread's coverage stage: fills a run with blocks, and narrows their masks. */
public final class Coverage {
    /** What {@link #add} returns when it has added all of the primitive. */
    public static final int DONE = SmoothLines.DONE;

    private final Run run;

    private final Triangles triangles;
    private final AliasedLines lines;
    private final SmoothLines smoothLines;
    private final SmoothPoints smoothPoints;
    private final Rectangles rectangles;
    private CoverageKernels kernels = new ScalarCoverage();

    public Coverage(Run run) {
        this.run = run;
        triangles = new Triangles(run);
        lines = new AliasedLines(run);
        smoothLines = new SmoothLines(run);
        smoothPoints = new SmoothPoints(run);
        rectangles = new Rectangles(run);
    }

    public void use(CoverageKernels next) {
        kernels = next;
    }

    /** Fills the empty run with the triangles of one state from a place in a bin on, and returns the place after. */
    public int takeTriangles(int place, int end) {
        return triangles.take(place, end, kernels);
    }

    /** Whether the run starts with large triangles whose filled blocks no mask will narrow. */
    public boolean hasLeadingTriangles() {
        return triangles.hasLeading() && run.clipsBetweenBlocks() && !run.state.has(DrawState.POLYGON_STIPPLED);
    }

    /** Lists the next of those, with the blocks that it fills as a set. Returns false if none was left. */
    public boolean listLeadingTriangle() {
        return triangles.listLeading(kernels);
    }

    /** Lists the blocks of as many more of the run's triangles as fit. */
    public void listTriangles() {
        triangles.listNext(kernels);
    }

    /**
     * Adds any other primitive to a run that has room. Only a stippled smooth line comes in parts: start with part 0, and go on
     * with the part returned until that is {@link #DONE}.
     */
    public int add(int source, int part) {
        switch (run.shape) {
            case Shape.LINE -> lines.add(source);
            case Shape.SMOOTH_LINE -> {
                return smoothLines.add(source, part);
            }
            case Shape.POINT -> rectangles.addPoint(source);
            case Shape.SMOOTH_POINT -> smoothPoints.add(source);
            default -> rectangles.addPatch(source);
        }
        return DONE;
    }

    /** Narrows the masks of the run's blocks to the clip rectangle and the polygon stipple. */
    public void clipMasks() {

        // A triangle's blocks are listed within the clip rectangle's.
        if (run.shape == Shape.TRIANGLE ? !run.clipsBetweenBlocks() : !run.isUnclipped()) {
            clip(run.blocks);
        }
        if (run.state.has(DrawState.POLYGON_STIPPLED)) {
            stipple(run.blocks);
        }
    }

    /** Measures how much of each pixel a run's smooth lines or points cover. */
    public void measureAreas(BlockList blocks, float[] areas) {
        if (run.shape == Shape.SMOOTH_POINT) {
            smoothPoints.measure(blocks, areas);
        } else {
            kernels.measureAreas(blocks, run.planes, run.outlines, areas);
        }
    }

    private void clip(BlockList blocks) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int x = Block.left(blocks.owners[entry]);
            int y = Block.bottom(blocks.owners[entry]);
            blocks.masks[entry] &= Block.columns(run.clipLeft - x, run.clipRight - x)
                    & Block.rows(run.clipBottom - y, run.clipTop - y);
        }
    }

    private void stipple(BlockList blocks) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int x = run.tileX + Block.left(blocks.owners[entry]);
            int y = run.tileY + Block.bottom(blocks.owners[entry]);
            int pattern = 0;
            for (int row = 0; row < Block.SIDE; row++) {
                int bits = run.state.get(DrawState.POLYGON_STIPPLE + ((y + row) & 31));
                pattern |= (bits >>> (x & 31) & 0xF) << (Block.SIDE * row);
            }
            blocks.masks[entry] &= pattern;
        }
    }
}
