package binnacle.sc.shading;

import static binnacle.sc.GL.GL_MODULATE;
import static binnacle.sc.GL.GL_REPLACE;

import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.UnitState;

/** Applies one texture unit to the slots of a run, in chunks that stay in the first-level cache. */
final class Texturing {
    static final int CHUNK = 256;

    private final int[] memory;
    private final Sampler sampler = new Sampler();
    private final Environment environment = new Environment();
    private final Quads quads = new Quads(CHUNK);
    private final int[] addresses = new int[CHUNK];
    private final int[] weights = new int[CHUNK];
    private final int[] details = new int[CHUNK];
    private final int[] texels = new int[CHUNK];
    private final int[] coarserTexels = new int[CHUNK];
    private final Varyings varyings;
    private int palette;
    private int paletteLength;

    Texturing(int[] memory, Varyings varyings) {
        this.memory = memory;
        this.varyings = varyings;
    }

    /** Whether a unit's result is its texel alone, so that the colour before it need not be worked out. */
    static boolean replaces(DrawState state, int unit, boolean white) {
        int mode = state.get(DrawState.unit(unit) + UnitState.ENVIRONMENT);
        return (white && (mode == GL_MODULATE || mode == GL_REPLACE))
                || (mode == GL_REPLACE && state.get(DrawState.unit(unit) + UnitState.CHANNELS) == -1);
    }

    void apply(
            ShadingKernels kernels,
            DrawState state,
            int unit,
            BlockList fragments,
            float[] gradients,
            int pixels,
            boolean replaces) {
        int words = DrawState.unit(unit);
        int mode = state.get(words + UnitState.ENVIRONMENT);
        sampler.load(state, unit);
        environment.load(mode, state.get(words + UnitState.CHANNELS), state.get(words + UnitState.ENVIRONMENT_COLOUR));
        palette = state.get(words + UnitState.PALETTE_ORIGIN);
        paletteLength = state.get(words + UnitState.PALETTE_LENGTH);
        if (sampler.needsDetail) {
            float width = (float) (1 << sampler.widthShift);
            float height = (float) (1 << sampler.heightShift);
            kernels.interpolation()
                    .coordinatesAndSpans(fragments, gradients, width, height, varyings.s, varyings.t, varyings.spans);
        } else {
            kernels.interpolation().coordinates(fragments, gradients, varyings.s, varyings.t);
        }
        for (int from = 0; from < pixels; from += CHUNK) {
            int count = Math.min(CHUNK, pixels - from);
            sample(kernels.texturing(), from, count, replaces ? from : 0, replaces ? varyings.colours : texels);
            if (!replaces && mode == GL_MODULATE) {
                kernels.colouring().modulate(texels, count, from, varyings.colours);
            } else if (!replaces) {
                kernels.colouring().combine(environment, texels, count, from, varyings.colours);
            }
        }
    }

    private void sample(TextureKernels kernels, int from, int count, int to, int[] result) {
        if (sampler.needsDetail) {
            boolean between = kernels.chooseDetail(sampler, from, varyings.spans, count, details);
            sampleLevels(kernels, from, count, 0, to, result);
            if (between) {
                sampleLevels(kernels, from, count, 1, 0, coarserTexels);
                kernels.mix(coarserTexels, details, count, to, result);
            }
            return;
        }
        kernels.address(sampler, from, varyings.s, varyings.t, count, addresses, weights);
        if (sampler.magnifyBilinear != 0) {
            quads.fetch(memory, sampler.origins[0], sampler.pitches[0], addresses, count);
            filter(kernels, count, to, result);
        } else {
            fetchNearest(count, to, result);
        }
    }

    private void sampleLevels(TextureKernels kernels, int from, int count, int step, int to, int[] result) {
        kernels.addressLevels(sampler, from, varyings.s, varyings.t, count, details, step, addresses, weights);
        quads.fetchLevels(memory, sampler, addresses, count);
        filter(kernels, count, to, result);
    }

    private void filter(TextureKernels kernels, int count, int to, int[] result) {
        if (paletteLength != 0) {
            quads.lookUp(memory, palette, paletteLength, count);
        }
        kernels.filter(quads, weights, count, to, result);
    }

    private void fetchNearest(int count, int to, int[] result) {
        int origin = sampler.origins[0];
        for (int i = 0; i < count; i++) {
            result[to + i] = memory[origin + addresses[i]];
        }
        if (paletteLength != 0) {
            Quads.lookUp(memory, palette, paletteLength, result, to, count);
        }
    }
}
