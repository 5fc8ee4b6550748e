package binnacle.sc.coverage;

import static binnacle.sc.GL.GL_LEQUAL;
import static binnacle.sc.GL.GL_LESS;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Run;
import binnacle.sc.data.SamplePattern;
import binnacle.sc.data.Shape;
import binnacle.sc.data.SparsePixels;
import java.util.Arrays;

/** One thread's coverage, depth and stencil for the samples of a group of important pixels. */
public final class SparseCoverage {
    /** The triangles that are set up at once; the group's farthest depth is found anew between them. */
    public static final int BATCH = 128;

    /** Finding the farthest depth reads every sample, which is not worth it for fewer triangles. */
    private static final int LEAST_TO_CULL = 48;

    /** The run that holds the triangles. Its blocks are pixels of the group. */
    public final Run run;

    private final SparsePixels pixels;
    private final Triangles triangles;
    private final SampleLayout layout;
    private final DepthStencil test = new DepthStencil(new int[Block.TILE_PIXELS], new int[Block.TILE_PIXELS]);
    private CoverageKernels setUpKernels = new ScalarCoverage();
    private SampleKernels kernels = new ScalarSamples();
    private int farthest;

    public SparseCoverage(Run run, SamplePattern pattern, SparsePixels pixels) {
        this.run = run;
        this.pixels = pixels;
        triangles = new Triangles(run);
        layout = new SampleLayout(pattern, pixels);
    }

    public void use(CoverageKernels coverage, SampleKernels samples) {
        setUpKernels = coverage;
        kernels = samples;
    }

    /** Gives all samples of each pixel the depth that a tile's buffer holds for it. */
    public void loadDepths(int[] tile) {
        spread(tile, test.depths);
    }

    public void loadStencils(int[] tile) {
        spread(tile, test.stencils);
    }

    /** Carries out the depth and stencil parts of the clear that is the run's state. */
    public void clear() {
        DrawState state = run.state;
        if (state.has(DrawState.DEPTH_WRITE)) {
            clear(test.depths, state.get(DrawState.CLEAR_DEPTH), -1);
        }
        if (state.has(DrawState.STENCIL_WRITE_MASK)) {
            clear(test.stencils, state.get(DrawState.CLEAR_STENCIL), state.get(DrawState.STENCIL_WRITE_MASK));
        }
    }

    /** Makes up to {@link #BATCH} triangles of the run's state its primitives. */
    public void takeTriangles(int[] sources, int count) {
        run.reset();
        triangles.take(sources, count, setUpKernels);
        run.end = count;
        setUpDepths(run);
        int function = run.state.get(DrawState.DEPTH_FUNCTION);
        boolean culls = count >= LEAST_TO_CULL
                && (function == GL_LESS || function == GL_LEQUAL)
                && !run.state.has(DrawState.STENCIL_FUNCTION);
        farthest = culls ? greatest(test.depths, pixels.count * Block.PIXELS) : Numbers.ONE_BITS;
    }

    /** Appends to the run's blocks what a triangle covers of these rows, unless it lies behind the whole group. */
    public void cover(int triangle, int bottom, int top) {
        if (layout.nearest[triangle] <= farthest) {
            kernels.coverSamples(
                    run.blocks, triangles.edges, triangle, pixels.firstFrom(bottom), pixels.firstFrom(top), layout);
        }
    }

    /** Empties the masks of the run's pixels that lie outside the clip rectangle or the polygon stipple. */
    public void clipMasks() {
        boolean stippled = run.state.has(DrawState.POLYGON_STIPPLED);
        if (run.reachesAllPixels() && !stippled) {
            return;
        }
        BlockList list = run.blocks;
        for (int entry = 0; entry < list.count; entry++) {
            int x = pixels.xs[BlockList.block(list.owners[entry])];
            int y = pixels.ys[BlockList.block(list.owners[entry])];
            int pattern = stippled ? run.state.get(DrawState.POLYGON_STIPPLE + ((run.tileY + y) & 31)) : -1;
            if (!run.reaches(x, y) || (pattern >>> x & 1) == 0) {
                list.masks[entry] = 0;
            }
        }
    }

    /** Readies the depths of a run's primitives for {@link #test}. */
    public void setUpDepths(Run of) {
        Arrays.fill(layout.nearest, of.first, of.end, 0);
        if (!of.state.has(DrawState.DEPTH_FUNCTION) && !of.state.has(DrawState.STENCIL_FUNCTION)) {
            return;
        }
        DepthTests.setUpPlanes(of, setUpKernels);
        if (of.shape == Shape.TRIANGLE && !DepthTests.isOffset(of.state)) {
            float[] planes = of.planes;
            for (int i = of.first; i < of.end; i++) {
                int ofTwo = Math.min(
                        Numbers.unitBits(planes[Planes.Z_AT + i]),
                        Numbers.unitBits(planes[Planes.Z_AT + Planes.B + i]));
                layout.nearest[i] = Math.min(ofTwo, Numbers.unitBits(planes[Planes.Z_AT + Planes.C + i]));
            }
        }
    }

    /** Applies a run's stencil and depth tests, if any, to samples of its primitives. */
    public void test(Run of, BlockList list) {
        layout.testsStencil = of.state.has(DrawState.STENCIL_FUNCTION);
        if (layout.testsStencil || of.state.has(DrawState.DEPTH_FUNCTION)) {
            test.load(of.state, 0);
            kernels.testSamples(list, of.planes, test, layout);
        }
    }

    private void spread(int[] tile, int[] samples) {
        for (int pixel = 0; pixel < pixels.count; pixel++) {
            Arrays.fill(samples, pixel * Block.PIXELS, (pixel + 1) * Block.PIXELS, tile[pixels.offsetInTile(pixel)]);
        }
    }

    private void clear(int[] samples, int value, int mask) {
        if (run.reachesAllPixels() && (mask & 0xFF) == 0xFF) {
            Arrays.fill(samples, 0, pixels.count * Block.PIXELS, value);
            return;
        }
        for (int at = 0; at < pixels.count * Block.PIXELS; at++) {
            if (run.reaches(pixels.xs[at / Block.PIXELS], pixels.ys[at / Block.PIXELS])) {
                samples[at] ^= (samples[at] ^ value) & mask;
            }
        }
    }

    /** With fewer than 16 samples the spare lanes keep a cleared depth, which only makes this cull less. */
    private static int greatest(int[] values, int length) {
        int greatest = 0;
        for (int i = 0; i < length; i++) {
            greatest = Math.max(greatest, values[i]);
        }
        return greatest;
    }
}
