package binnacle.sc.coverage;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Run;
import binnacle.sc.data.Vertex;
import java.util.Arrays;

/** One thread's depth and stencil tests, and its clears of depth. */
// [impl->req~fragment-operations~1]
public final class DepthTests {
    private final Run run;
    private final DepthBuffer depth;
    private final DepthStencil test;
    private final BlockList wholeTile = new BlockList(Block.PER_TILE);
    private final float[] storedPlane = new float[Planes.Z_DY + 1];

    private CoverageKernels kernels = new ScalarCoverage();
    private boolean findsCuts;

    public DepthTests(Run run, DepthBuffer depth, int[] stencils) {
        this.run = run;
        this.depth = depth;
        test = new DepthStencil(depth.pixels, stencils);
        wholeTile.setWholeTile();
    }

    public void use(CoverageKernels next) {
        kernels = next;
    }

    /** Starts or stops looking for the pixels in which surfaces cut through each other. */
    public void setFindingCuts(boolean on) {
        findsCuts = on;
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
        fillPixels();
        System.arraycopy(depth.pixels, run.tile * Block.TILE_PIXELS, into, 0, Block.TILE_PIXELS);
        Arrays.fill(test.storedSlopes, 0);
    }

    /** Applies the state's stencil and depth tests, if any, to blocks of the run. */
    public void apply(BlockList blocks) {
        boolean stencils = run.state.has(DrawState.STENCIL_FUNCTION);
        if (run.state.has(DrawState.DEPTH_FUNCTION)) {
            setUpPlanes(run, kernels);
            if (!stencils && run.fillsTile && !run.testsLate() && settleWholeTile(blocks)) {
                return;
            }
            fillPixels();
        } else if (!stencils) {
            return;
        }
        run.fillsTile = false;
        test.load(run.state, run.tile * Block.TILE_PIXELS);
        if (!run.state.has(DrawState.DEPTH_FUNCTION)) {
            kernels.testStencil(blocks, test);
        } else if (findsCuts) {
            testFindingCuts(blocks, stencils);
        } else if (stencils) {
            kernels.testStencilAndDepth(blocks, run.planes, test);
        } else {
            kernels.testDepth(blocks, run.planes, test);
        }
    }

    /** Carries out the depth part of the clear that is the run's state. */
    public void clear() {
        if (!run.state.has(DrawState.DEPTH_WRITE)) {
            return;
        }
        if (run.reachesAllPixels()) {
            depth.setLevel(run.tile, run.state.real(DrawState.CLEAR_DEPTH));
        } else {
            fillPixels();
            run.fillClipped(depth.pixels, run.tile * Block.TILE_PIXELS, run.state.get(DrawState.CLEAR_DEPTH), -1);
            if (findsCuts) {
                run.fillClipped(test.storedSlopes, 0, 0, -1);
            }
        }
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

    private boolean settleWholeTile(BlockList blocks) {
        int verdict = depth.isPlane(run.tile)
                ? depth.compare(run.tile, run.planes, run.state.get(DrawState.DEPTH_FUNCTION), findsCuts ? 0.5f : 0)
                : 0;
        if (verdict < 0) {
            blocks.count = 0;
        } else if (verdict > 0 && run.state.has(DrawState.DEPTH_WRITE)) {
            depth.setPlane(run.tile, run.planes);
        }
        return verdict != 0;
    }

    private void fillPixels() {
        if (!depth.isPlane(run.tile)) {
            return;
        }
        int offset = run.tile * Block.TILE_PIXELS;
        depth.takePlane(run.tile, storedPlane);
        if (findsCuts) {
            Arrays.fill(test.storedSlopes, DepthStencil.packSlopes(storedPlane[Planes.Z_DX], storedPlane[Planes.Z_DY]));
        }
        if (storedPlane[Planes.Z_DX] == 0 && storedPlane[Planes.Z_DY] == 0) {
            Arrays.fill(depth.pixels, offset, offset + Block.TILE_PIXELS, Numbers.unitBits(storedPlane[Planes.Z]));
        } else {
            test.loadOverwrite(offset);
            kernels.testDepth(wholeTile, storedPlane, test);
        }
    }

    /** Sets up the depth of each listed primitive, and leaves that of its vertices in the rows from AT_A on. */
    static void setUpPlanes(Run run, CoverageKernels kernels) {
        run.gatherFloats(Vertex.Z);
        float[] planes = run.planes;
        kernels.setUpDepths(planes, run.first, run.end);
        if (isOffset(run.state)) {
            for (int i = run.first; i < run.end; i++) {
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
