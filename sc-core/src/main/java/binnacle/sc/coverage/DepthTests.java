package binnacle.sc.coverage;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.ClippedFill;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Run;
import binnacle.sc.data.VertexRows;
import java.util.Arrays;

/** One thread's depth and stencil tests, and its clears of depth. */
// [impl->req~fragment-operations~1]
public final class DepthTests {
    private final Run run;
    private final DepthBuffer depth;
    private final DepthStencil test;
    private final BlockDepths blockDepths;
    private CoverageKernels kernels = new ScalarCoverage();

    public DepthTests(Run run, DepthBuffer depth, int[] stencils) {
        this.run = run;
        this.depth = depth;
        test = new DepthStencil(depth.pixels, stencils);
        blockDepths = new BlockDepths(run, depth, test.storedSlopes);
    }

    public void use(CoverageKernels next) {
        kernels = next;
        blockDepths.kernels = next;
    }

    /** Starts or stops looking for the pixels in which surfaces cut through each other. */
    public void setFindingCuts(boolean on) {
        blockDepths.findsCuts = on;
        test.foundCuts = false;
    }

    public boolean foundCuts() {
        return test.foundCuts;
    }

    /** Those pixels, as a mask for each block. The caller empties them. */
    public int[] cuts() {
        return test.cuts;
    }

    /** Copies out the depths that earlier scenes left in the tile. Their slopes are not known, and count as level. */
    public void copyDepths(int[] into) {
        blockDepths.fillAll();
        System.arraycopy(depth.pixels, run.tile * Block.TILE_PIXELS, into, 0, Block.TILE_PIXELS);
        Arrays.fill(test.storedSlopes, 0);
    }

    /** Applies the state's depth test, if any, to the whole blocks of the run's latest triangle. */
    public void applyToWholeBlocks() {
        if (run.state.has(DrawState.DEPTH_FUNCTION)) {
            setUpPlanes(run, kernels);
            blockDepths.testLatest();
        }
    }

    /** Applies the state's stencil and depth tests, if any, to blocks of the run. */
    public void apply(BlockList blocks) {
        boolean stencils = run.state.has(DrawState.STENCIL_FUNCTION);
        if (!stencils && !run.state.has(DrawState.DEPTH_FUNCTION)) {
            return;
        }
        prepare(blocks);
        if (!run.state.has(DrawState.DEPTH_FUNCTION)) {
            kernels.testStencil(blocks, test);
        } else if (blockDepths.findsCuts) {
            testFindingCuts(blocks, stencils);
        } else if (stencils) {
            kernels.testStencilAndDepth(blocks, run.planes, test);
        } else {
            kernels.testDepth(blocks, run.planes, test);
        }
    }

    /**
     * Spares a run that is tested late from shading what lies behind the depths as they are now. Those can only come nearer
     * during the run. The stencil and the search for cuts need such fragments too.
     *
     * @return whether the run still needs its late test: it does unless this one had the same outcome and effect
     */
    public boolean dropHidden(BlockList blocks) {
        if (!run.state.has(DrawState.DEPTH_FUNCTION)
                || run.state.has(DrawState.STENCIL_FUNCTION)
                || blockDepths.findsCuts) {
            return true;
        }
        prepare(blocks);
        boolean writes = test.writesDepth;
        if (!writes || test.passesNearer()) {
            test.writesDepth = false;
            kernels.testDepth(blocks, run.planes, test);
        }
        return writes;
    }

    /** Carries out the depth part of the clear that is the run's state. */
    public void clear() {
        if (!run.state.has(DrawState.DEPTH_WRITE)) {
            return;
        }
        if (run.reachesAllPixels()) {
            depth.setLevel(run.tile, run.state.real(DrawState.CLEAR_DEPTH));
        } else {
            blockDepths.fillAll();
            ClippedFill.apply(
                    run, depth.pixels, run.tile * Block.TILE_PIXELS, run.state.get(DrawState.CLEAR_DEPTH), -1);
            if (blockDepths.findsCuts) {
                ClippedFill.apply(run, test.storedSlopes, 0, 0, -1);
            }
        }
    }

    private void prepare(BlockList blocks) {
        if (run.state.has(DrawState.DEPTH_FUNCTION)) {
            setUpPlanes(run, kernels);
            blockDepths.fillFor(blocks);
        }
        run.fillsTile = false;
        test.load(run.state, run.tile * Block.TILE_PIXELS);
    }

    private void testFindingCuts(BlockList blocks, boolean stencils) {
        for (int i = run.first; i < run.end; i++) {
            test.slopes[i] = DepthStencil.packSlopes(run.planes[Planes.Z_DX + i], run.planes[Planes.Z_DY + i]);
        }
        if (stencils) {
            ScalarCoverage.testEachPixel(blocks, run.planes, test, true);
        } else {
            kernels.testDepthFindingCuts(blocks, run.planes, test);
        }
    }

    /** Sets up the depth of the primitives that lack it. */
    static void setUpPlanes(Run run, CoverageKernels kernels) {
        int from = run.depthsSetUp;
        int to = run.primitiveCount;
        if (from == to) {
            return;
        }
        run.depthsSetUp = to;
        VertexRows.gather(run);
        float[] planes = run.planes;
        kernels.setUpDepths(planes, from, to);
        if (isOffset(run.state)) {
            for (int i = from; i < to; i++) {
                float steepest = Math.max(Math.abs(planes[Planes.Z_DX + i]), Math.abs(planes[Planes.Z_DY + i]));
                planes[Planes.Z + i] +=
                        steepest * run.state.real(DrawState.OFFSET_FACTOR) + run.state.real(DrawState.OFFSET_DEPTH);
            }
        }
    }

    static boolean isOffset(DrawState state) {
        return state.has(DrawState.OFFSET_FACTOR) || state.has(DrawState.OFFSET_DEPTH);
    }
}
