package binnacle.sc.coverage;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Vertex;

/** One thread's coverage stage: fills a run with blocks, and narrows their masks. */
public final class Coverage {
    /** What {@link #add} returns when it has added all of the primitive. */
    public static final int DONE = SmoothShapes.DONE;

    private final Run run;
    private final DepthStencil test;
    private final Triangles triangles;
    private final AliasedLines lines;
    private final SmoothShapes smoothShapes;
    private final Rectangles rectangles;
    private CoverageKernels kernels;

    public Coverage(Run run, DepthStencil test, CoverageKernels kernels) {
        this.run = run;
        this.test = test;
        this.kernels = kernels;
        triangles = new Triangles(run);
        lines = new AliasedLines(run);
        smoothShapes = new SmoothShapes(run);
        rectangles = new Rectangles(run);
    }

    public void use(CoverageKernels next) {
        kernels = next;
    }

    /**
     * Adds a primitive to a run that has room. Only a stippled smooth line comes in parts: start with part 0, and go on
     * with the part returned until that is {@link #DONE}.
     */
    public int add(int source, int part) {
        switch (run.shape) {
            case Shape.TRIANGLE -> triangles.add(source, kernels);
            case Shape.LINE -> lines.add(source);
            case Shape.SMOOTH_LINE -> {
                return smoothShapes.addLine(source, part);
            }
            case Shape.POINT -> rectangles.addPoint(source);
            case Shape.SMOOTH_POINT -> smoothShapes.addPoint(source);
            default -> rectangles.addPatch(source);
        }
        return DONE;
    }

    /** Settles the masks of the run's blocks: edges, scissor and stipple. */
    public void finishMasks() {
        if (run.shape == Shape.TRIANGLE) {
            kernels.coverBlocks(run.blocks, triangles.edges);
        }
        if ((run.clipLeft | run.clipBottom) > 0 || Math.min(run.clipRight, run.clipTop) < Block.TILE_SIDE) {
            clip(run.blocks);
        }
        if (run.state.has(DrawState.POLYGON_STIPPLED)) {
            stipple(run.blocks);
        }
    }

    /** Applies the state's stencil and depth tests, if any, to blocks of the run. */
    public void testDepthAndStencil(BlockList blocks, int tileOffset) {
        boolean depth = run.state.has(DrawState.DEPTH_FUNCTION);
        if (depth) {
            setDepthPlanes();
        }
        if (run.state.has(DrawState.STENCIL_FUNCTION)) {
            test.load(run.state, tileOffset);
            kernels.testStencilAndDepth(blocks, run.planes, test);
        } else if (depth) {
            test.load(run.state, tileOffset);
            kernels.testDepth(blocks, run.planes, test);
        }
    }

    /** Measures how much of each pixel a run's smooth lines or points cover. */
    public void measureAreas(BlockList blocks, float[] areas) {
        kernels.measureAreas(blocks, run.planes, run.outlines, areas);
    }

    private void setDepthPlanes() {
        int[] primitives = run.scene.primitives;
        int[] vertices = run.scene.vertices;
        float[] planes = run.planes;
        float factor = run.state.real(DrawState.OFFSET_FACTOR);
        float constant = run.state.real(DrawState.OFFSET_DEPTH);
        int third = run.thirdVertexWord();
        for (int primitive = 0; primitive < run.primitiveCount; primitive++) {
            int source = run.sources[primitive];
            float z = Numbers.real(vertices[primitives[source + Scene.A] + Vertex.Z]);
            float toB = Numbers.real(vertices[primitives[source + Scene.B] + Vertex.Z]) - z;
            float toC = Numbers.real(vertices[primitives[source + third] + Vertex.Z]) - z;
            int plane = primitive * Run.PLANE_FLOATS;
            float perX = planes[plane + Run.B_DX] * toB + planes[plane + Run.C_DX] * toC;
            float perY = planes[plane + Run.B_DY] * toB + planes[plane + Run.C_DY] * toC;
            float steepest = Numbers.real(Math.max(Numbers.bits(Math.abs(perX)), Numbers.bits(Math.abs(perY))));
            planes[plane + Run.Z] = z + (steepest * factor + constant);
            planes[plane + Run.Z_DX] = perX;
            planes[plane + Run.Z_DY] = perY;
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
