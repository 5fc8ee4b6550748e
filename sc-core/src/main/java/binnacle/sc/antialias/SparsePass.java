package binnacle.sc.antialias;

import binnacle.sc.coverage.Coverage;
import binnacle.sc.coverage.SparseCoverage;
import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Run;
import binnacle.sc.data.SamplePattern;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Shape;
import binnacle.sc.data.SparsePixels;
import binnacle.sc.tile.PlainPass;
import java.util.Arrays;

/** Draws a tile's candidates again, in order, at the samples of one group of its important pixels. */
// [impl->req~samples-in-every-state~1]
final class SparsePass {
    final SparsePixels pixels = new SparsePixels();
    final SparseCoverage coverage;

    private final PlainPass plain;
    private final Candidates candidates;
    private final Backdrop backdrop;
    private final SamplePattern pattern;
    private final Run run;
    private final Fragments fragments = new Fragments();
    private final FragmentShading shading;
    private final Compositor compositor;

    /** The batch of triangles that is being covered: each one's offset in the scene, and its candidate. */
    private final int[] batchSources = new int[SparseCoverage.BATCH];

    private final int[] batchCandidates = new int[SparseCoverage.BATCH];

    /** The pixels of points, lines and images, which cover all samples of a pixel or none. */
    private final BlockList wholePixels = new BlockList(Run.MAX_ORDERED_BLOCKS * Block.PIXELS);

    private int stateNumber;
    private boolean overflowed;

    SparsePass(PlainPass plain, Candidates candidates, Backdrop backdrop, SamplePattern pattern) {
        this.plain = plain;
        this.candidates = candidates;
        this.backdrop = backdrop;
        this.pattern = pattern;
        run = new Run(plain.run.scene);
        coverage = new SparseCoverage(run, pattern, pixels);
        shading = new FragmentShading(plain, fragments, pixels, pattern);
        compositor = new Compositor(plain, fragments, pixels, pattern);
    }

    /** Resolves {@link #pixels} into the tile. Returns false, with the tile as it was, if their fragments do not fit. */
    boolean resolve(int[] tile) {
        start();
        Scene scene = run.scene;
        boolean stencilled = false;
        for (int next = 0; next < candidates.count && !overflowed; ) {
            stateNumber = scene.primitives[candidates.sources[next] + Scene.STATE];
            run.setState(scene.states[stateNumber]);
            plain.run.setState(run.state);
            stencilled |= run.state.has(DrawState.STENCIL_FUNCTION);
            next = switch (run.shape) {
                case Shape.TRIANGLE -> drawTriangles(next);
                case Shape.CLEAR -> clear(next);
                default -> drawWholePixels(next);
            };
        }
        if (overflowed) {
            return false;
        }
        // A centre's stencil can differ from that of all its samples, so the plain colour proves nothing there.
        for (int pixel = 0; pixel < pixels.count; pixel++) {
            fragments.kinds[pixel] = stencilled ? Fragments.MIXED : pixels.misleading[pixel] * Fragments.MIXED;
        }
        fragments.settle(scene, pattern.all);
        shadeWhatShows();
        compositor.resolve(tile);
        return true;
    }

    private void start() {
        run.takeTileOf(plain.run);
        fragments.reset();
        overflowed = false;
        if (backdrop.holds(Run.COLOUR)) {
            for (int pixel = 0; pixel < pixels.count; pixel++) {
                fragments.ground[pixel] = backdrop.colours[pixels.offsetInTile(pixel)];
            }
        }
        if (backdrop.holds(Run.DEPTH)) {
            coverage.loadDepths(backdrop.depths);
        }
        if (backdrop.holds(Run.STENCIL)) {
            coverage.loadStencils(backdrop.stencils);
        }
    }

    private void shadeWhatShows() {
        for (int layer = 0; layer < fragments.layers; layer++) {
            plain.run.setState(run.scene.states[fragments.layerStates[layer]]);
            if (plain.run.shape == Shape.TRIANGLE && !plain.run.testsLate()) {
                shading.shade(fragments.layerStarts[layer], fragments.layerStarts[layer + 1]);
            }
        }
    }

    private boolean isInState(int candidate) {
        return candidate < candidates.count
                && run.scene.primitives[candidates.sources[candidate] + Scene.STATE] == stateNumber;
    }

    /** Whether this many more fragments of the present state fit. */
    private boolean open(int more) {
        overflowed |= !fragments.open(stateNumber, more);
        return !overflowed;
    }

    private int clear(int candidate) {
        coverage.clear();
        int colour = run.state.get(DrawState.CLEAR_COLOUR);
        if ((run.buffersCleared() & Run.COLOUR) != 0) {
            fragments.reset();
            Arrays.fill(fragments.ground, colour);
        } else if (run.state.has(DrawState.COLOUR_MASK) && open(pixels.count)) {
            for (int pixel = 0; pixel < pixels.count; pixel++) {
                fragments.add(0, pixel, run.reaches(pixels.xs[pixel], pixels.ys[pixel]) ? pattern.all : 0, colour);
            }
        }
        return candidate + 1;
    }

    /** Draws one batch, and returns the candidate after it. */
    private int drawTriangles(int first) {
        int count = 0;
        int next = first;
        for (; count < SparseCoverage.BATCH && isInState(next); next++) {
            batchSources[count] = candidates.sources[next];
            batchCandidates[count] = next;
            count += ((pixels.bottom - candidates.top(next)) & (candidates.bottom(next) - pixels.top)) >>> 31;
        }
        coverage.takeTriangles(batchSources, count);
        for (int triangle = 0; triangle < count; triangle++) {
            if (run.blocks.count > Run.MAX_BLOCKS - SparsePixels.CAPACITY) {
                keepTriangles();
            }
            int candidate = batchCandidates[triangle];
            coverage.cover(triangle, candidates.bottom(candidate), candidates.top(candidate));
        }
        keepTriangles();
        return next;
    }

    /** Tests the samples that the run lists, and keeps what passes as fragments. */
    private void keepTriangles() {
        BlockList list = run.blocks;
        coverage.clipMasks();
        if (open(list.count)) {
            if (run.testsLate()) {
                shadeFirst(list);
            }
            coverage.test(run, list);
            if (run.state.has(DrawState.COLOUR_MASK)) {
                addTriangles(list);
            }
        }
        list.count = 0;
    }

    /** Shades ahead of the tests, leaving each entry's colour in its offset. */
    private void shadeFirst(BlockList list) {
        int first = fragments.count;
        addTriangles(list);
        shading.shade(first, fragments.count);
        int fragment = first;
        for (int entry = 0; entry < list.count; entry++) {
            if (list.masks[entry] != 0) {
                list.offsets[entry] = fragments.colours[fragment];
                list.masks[entry] = fragments.masks[fragment++];
            }
        }
        fragments.count = first;
    }

    private void addTriangles(BlockList list) {
        for (int entry = 0; entry < list.count; entry++) {
            int owner = list.owners[entry];
            fragments.add(
                    batchSources[BlockList.primitive(owner)],
                    BlockList.block(owner),
                    list.masks[entry],
                    list.offsets[entry]);
        }
    }

    /** Draws the candidates of one state that are no triangles, with the plain pass's own coverage. */
    private int drawWholePixels(int first) {
        plain.run.reset();
        int next = first;
        for (; isInState(next); next++) {
            int part = 0;
            do {
                if (!plain.run.hasRoom() || plain.run.blocks.count > Run.MAX_ORDERED_BLOCKS - Block.PER_TILE) {
                    keepWholePixels();
                }
                part = plain.coverage.add(candidates.sources[next], part);
            } while (part != Coverage.DONE);
        }
        keepWholePixels();
        return next;
    }

    private void keepWholePixels() {
        BlockList blocks = plain.run.blocks;
        plain.coverage.clipMasks();
        int touched = 0;
        for (int entry = 0; entry < blocks.count; entry++) {
            blocks.masks[entry] &= pixels.maskOf(blocks.owners[entry]);
            touched += Integer.bitCount(blocks.masks[entry]);
        }
        if (touched > 0 && open(touched)) {
            listWholePixels(plain.shadeAll());
            coverage.setUpDepths(plain.run);
            coverage.test(plain.run, wholePixels);
            for (int entry = 0; entry < wholePixels.count; entry++) {
                fragments.add(
                        0,
                        BlockList.block(wholePixels.owners[entry]),
                        wholePixels.masks[entry],
                        wholePixels.offsets[entry]);
            }
        }
        plain.run.reset();
    }

    /** Lists each pixel of shaded blocks, with its colour in its offset. */
    private void listWholePixels(BlockList shaded) {
        int[] colours = plain.shading.shadedColours();
        wholePixels.count = 0;
        for (int entry = 0; entry < shaded.count; entry++) {
            int owner = shaded.owners[entry];
            for (int rest = shaded.masks[entry]; rest != 0; rest &= rest - 1) {
                int bit = Integer.numberOfTrailingZeros(rest);
                int pixel =
                        pixels.numberOf(Block.left(owner) + bit % Block.SIDE, Block.bottom(owner) + bit / Block.SIDE);
                wholePixels.offsets[wholePixels.count] = colours[shaded.offsets[entry] + bit];
                wholePixels.add(BlockList.owner(BlockList.primitive(owner), pixel), pattern.all);
            }
        }
    }
}
