package binnacle.sc.schedule;

import binnacle.sc.coverage.Coverage;
import binnacle.sc.coverage.DepthStencil;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Tally;
import binnacle.sc.output.Target;
import binnacle.sc.output.TileBuffer;
import binnacle.sc.shading.Shading;
import org.jspecify.annotations.Nullable;

/** One thread's pipeline: takes a tile's bin through coverage, shading and output, a run at a time. */
final class TileRenderer {
    final Tally tally;
    private final Run run;
    private final Coverage coverage;
    private final Shading shading;
    private final TileBuffer buffer;

    TileRenderer(Target target, int[] textureMemory, Scene scene, Tally tally) {
        this.tally = tally;
        run = new Run(scene);
        coverage = new Coverage(run, new DepthStencil(target.depths, target.stencils), KernelSet.SCALAR.coverage());
        shading = new Shading(run, textureMemory, tally, KernelSet.SCALAR.shading());
        buffer = new TileBuffer(target, KernelSet.SCALAR.output());
    }

    /**
     * @param previous the scene drawn before this one, if tiles may be reused
     * @param resolve whether the picture must be complete afterwards
     */
    void draw(int tile, Scene scene, @Nullable Scene previous, KernelSet kernels, boolean resolve) {
        int outer = tally.enter(Tally.COVERAGE);
        coverage.use(kernels.coverage());
        shading.use(kernels.shading());
        buffer.use(kernels.output());
        run.scene = scene;
        run.reset();
        buffer.open(tile, run);
        if (!scene.isBinEmpty(tile)) {
            if (previous != null && TileReuse.isUnchanged(tile, run, previous, buffer)) {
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
            int testOffset = buffer.prepareTests(run.state);
            if (run.testsLate()) {
                shadeThenTest(testOffset);
            } else {
                testThenShade(testOffset);
            }
            tally.enter(Tally.COVERAGE);
        }
    }

    private void testThenShade(int testOffset) {
        coverage.testDepthAndStencil(run.blocks, testOffset);
        if (run.state.has(DrawState.COLOUR_MASK)) {
            tally.enter(Tally.SHADING);
            shading.draw(shading.select() ? buffer.coloursToReplace() : buffer.colours());
        }
    }

    private void shadeThenTest(int testOffset) {
        tally.enter(Tally.SHADING);
        BlockList fragments = shading.shadeAll();
        if (Shape.isSmooth(run.shape)) {
            coverage.measureAreas(fragments, shading.areas());
            shading.applyAreas(fragments);
        }
        if (run.state.has(DrawState.ALPHA_FUNCTION)) {
            shading.testAlpha(fragments);
        }
        coverage.testDepthAndStencil(fragments, testOffset);
        shading.merge(fragments, buffer.colours());
    }
}
