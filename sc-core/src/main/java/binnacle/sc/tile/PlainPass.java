package binnacle.sc.tile;

import binnacle.sc.coverage.Coverage;
import binnacle.sc.coverage.CoverageKernels;
import binnacle.sc.coverage.DepthBuffer;
import binnacle.sc.coverage.DepthTests;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Tally;
import binnacle.sc.output.OutputKernels;
import binnacle.sc.output.Target;
import binnacle.sc.output.TileBuffer;
import binnacle.sc.shading.Shading;
import binnacle.sc.shading.ShadingKernels;

/** One thread's stages. It takes a tile's bin through them a run at a time, and lends them to the sparse pass. */
// [impl->req~fragment-operations~1]
public final class PlainPass {
    public final Run run;
    public final Coverage coverage;
    public final DepthTests tests;
    public final Shading shading;
    public final TileBuffer buffer;
    private final Tally tally;

    @SuppressWarnings("UnusedVariable") // Only a stored result keeps the JIT from dropping the reads.
    private int readAhead;

    public PlainPass(
            Target target, DepthBuffer depth, int[] textureMemory, Scene scene, Tally tally, ShadingKernels first) {
        this.tally = tally;
        run = new Run(scene);
        coverage = new Coverage(run);
        tests = new DepthTests(run, depth, target.stencils);
        shading = new Shading(run, textureMemory, tally, first);
        buffer = new TileBuffer(target, run);
    }

    public void use(CoverageKernels forCoverage, ShadingKernels forShading, OutputKernels forOutput) {
        coverage.use(forCoverage);
        tests.use(forCoverage);
        shading.use(forShading);
        buffer.use(forOutput);
    }

    /** Draws the bin of the run's tile. */
    public void draw() {
        Scene scene = run.scene;
        int end = scene.binEnds[run.tile];
        int state = -1;
        int place = Scene.binStart(run.tile);
        while (place != end) {
            int source = scene.bins[place];
            if (scene.primitives[source + Scene.STATE] != state) {
                finishRun();
                state = scene.primitives[source + Scene.STATE];
                run.setState(scene.states[state]);
                if (run.shape != Shape.TRIANGLE && Shape.hasVertices(run.shape)) {
                    readAhead = scene.touchVertices(place, end);
                }
            }
            if (run.shape == Shape.TRIANGLE) {
                place = coverage.takeTriangles(place, end);
                drawTriangles();
            } else {
                add(source);
                place = scene.nextInBin(place);
            }
        }
        finishRun();
    }

    /** Shades every block of the run, and returns the fragments that smoothing and the alpha test leave. */
    public BlockList shadeAll() {
        BlockList fragments = shading.shadeAll();
        if (Shape.isSmooth(run.shape)) {
            coverage.measureAreas(fragments, shading.areas());
            shading.applyAreas(fragments);
        }
        if (run.state.has(DrawState.ALPHA_FUNCTION)) {
            shading.testAlpha(fragments);
        }
        return fragments;
    }

    private void drawTriangles() {
        if (coverage.hasLeadingTriangles()
                && !run.state.has(DrawState.STENCIL_FUNCTION)
                && shading.takesWholeBlocks()) {
            while (coverage.listLeadingTriangle()) {
                tests.applyToWholeBlocks();
            }
        }
        do {
            coverage.listTriangles();
            drawBlocks();
            run.endTurn();
        } while (run.first < run.primitiveCount);
        run.reset();
    }

    private void add(int source) {
        if (run.shape == Shape.CLEAR) {
            buffer.clear();
            tests.clear();
        } else if (run.shape != Shape.REGION) {
            int part = 0;
            do {
                if (!run.hasRoom()) {
                    finishRun();
                }
                part = coverage.add(source, part);
            } while (part != Coverage.DONE);
        }
    }

    private void finishRun() {
        drawBlocks();
        run.reset();
    }

    private void drawBlocks() {
        if (run.blocks.count > 0 || run.whole.triangles > 0) {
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
        tests.apply(run.blocks);
        if (run.state.has(DrawState.COLOUR_MASK)) {
            tally.enter(Tally.SHADING);
            shading.draw(shading.select() ? buffer.coloursToReplace() : buffer.colours());
        }
    }

    private void shadeThenTest() {
        boolean testsAgain = tests.dropHidden(run.blocks);
        tally.enter(Tally.SHADING);
        BlockList fragments = shadeAll();
        if (testsAgain) {
            tests.apply(fragments);
        }
        shading.merge(fragments, buffer.colours());
    }
}
