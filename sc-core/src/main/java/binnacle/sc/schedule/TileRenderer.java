package binnacle.sc.schedule;

import binnacle.sc.coverage.Coverage;
import binnacle.sc.coverage.DepthBuffer;
import binnacle.sc.coverage.DepthTests;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Tally;
import binnacle.sc.data.TileGrid;
import binnacle.sc.output.Target;
import binnacle.sc.output.TileBuffer;
import binnacle.sc.shading.Shading;
import org.jspecify.annotations.Nullable;

/** One thread's pipeline: takes a tile's bin through coverage, shading and output, a run at a time. */
// [impl->req~fragment-operations~1]
final class TileRenderer {
    final Tally tally;
    private final Run run;
    private final Coverage coverage;
    private final Shading shading;
    private final DepthTests tests;
    private final TileBuffer buffer;
    private final TileGrid grid;
    private KernelSet kernels = KernelSet.SCALAR;

    TileRenderer(Target target, DepthBuffer depth, int[] textureMemory, Scene scene, Tally tally) {
        this.tally = tally;
        run = new Run(scene);
        coverage = new Coverage(run, kernels.coverage());
        tests = new DepthTests(run, depth, target.stencils);
        grid = target.grid;
        shading = new Shading(run, textureMemory, tally, kernels.shading());
        buffer = new TileBuffer(target, kernels.output());
    }

    /**
     * @param previous the scene drawn before this one, if tiles may be reused
     * @param resolve whether the picture must be complete afterwards
     */
    void draw(int tile, Scene scene, @Nullable Scene previous, KernelSet chosen, boolean resolve) {
        kernels = chosen;
        int outer = tally.enter(Tally.COVERAGE);
        coverage.use(kernels.coverage());
        shading.use(kernels.shading());
        buffer.use(kernels.output());
        run.scene = scene;
        run.reset();
        run.setTile(grid, tile);
        buffer.open(run);
        if (!scene.isBinEmpty(tile)) {
            if (previous != null && TileReuse.isUnchanged(run, previous)) {
                tally.add(Tally.TILES_REUSED, 1);
            } else {
                tally.add(Tally.TILES_DRAWN, 1);
                drawBin(scene, tile);
            }
        }
        tally.enter(Tally.OUTPUT);
        buffer.close(resolve);
        tally.enter(outer);
    }

    private void drawBin(Scene scene, int tile) {
        int end = scene.binEnds[tile];
        int state = -1;
        int place = Scene.binStart(tile);
        while (place != end) {
            int source = scene.bins[place];
            if (scene.primitives[source + Scene.STATE] != state) {
                finishRun();
                state = scene.primitives[source + Scene.STATE];
                run.setState(scene.states[state]);
            }
            if (run.shape == Shape.TRIANGLE) {
                place = coverage.takeTriangles(place, end);
                while (coverage.listTriangles()) {
                    drawBlocks();
                }
                run.reset();
            } else {
                add(source);
                place = scene.nextInBin(place);
            }
        }
        finishRun();
    }

    private void add(int source) {
        if (run.shape == Shape.CLEAR) {
            buffer.clear(run);
            tests.clear(kernels.coverage());
            return;
        }
        int part = 0;
        do {
            if (!run.hasRoom()) {
                finishRun();
            }
            part = coverage.add(source, part);
        } while (part != Coverage.DONE);
    }

    private void finishRun() {
        drawBlocks();
        run.reset();
    }

    private void drawBlocks() {
        if (run.blocks.count > 0) {
            coverage.clipMasks();
            shading.editCoverage();
            if (run.state.has(DrawState.STENCIL_FUNCTION)) {
                buffer.prepareStencil();
            }
            if (run.testsLate()) {
                shadeThenTest();
            } else {
                testThenShade();
            }
            tally.enter(Tally.COVERAGE);
        }
    }

    private void testThenShade() {
        tests.apply(kernels.coverage(), run.blocks);
        if (run.blocks.count > 0 && run.state.has(DrawState.COLOUR_MASK)) {
            tally.enter(Tally.SHADING);
            shading.draw(shading.select() ? buffer.coloursToReplace() : buffer.colours());
        }
    }

    private void shadeThenTest() {
        tally.enter(Tally.SHADING);
        BlockList fragments = shading.shadeAll();
        if (Shape.isSmooth(run.shape)) {
            coverage.measureAreas(fragments, shading.areas());
            shading.applyAreas(fragments);
        }
        if (run.state.has(DrawState.ALPHA_FUNCTION)) {
            shading.testAlpha(fragments);
        }
        tests.apply(kernels.coverage(), fragments);
        shading.merge(fragments, buffer.colours());
    }
}
