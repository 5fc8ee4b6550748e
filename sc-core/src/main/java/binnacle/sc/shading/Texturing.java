package binnacle.sc.shading;

import static binnacle.sc.GL.GL_MODULATE;
import static binnacle.sc.GL.GL_REPLACE;

import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.UnitState;

/** Applies one texture unit to the slots of a run. */
final class Texturing {

    private final Varyings varyings;
    private final Sampler sampler = new Sampler();
    private final Environment environment = new Environment();
    private final Samples samples;
    private final int[] texels = new int[Samples.CHUNK];
    private final int[] coarserTexels = new int[Samples.CHUNK];
    private int mode;

    Texturing(int[] memory, Varyings varyings) {
        samples = new Samples(memory);
        this.varyings = varyings;
    }

    /** Whether a unit's result is its texel alone, so that the colour before it need not be worked out. */
    static boolean replaces(DrawState state, int unit, boolean white) {
        int mode = state.get(DrawState.unit(unit) + UnitState.ENVIRONMENT);
        return (white && (mode == GL_MODULATE || mode == GL_REPLACE))
                || (mode == GL_REPLACE && state.get(DrawState.unit(unit) + UnitState.CHANNELS) == -1);
    }

    /** Takes up a unit, and works out its coordinates for each fragment. */
    void prepare(
            InterpolationKernels kernels,
            DrawState state,
            int unit,
            BlockList fragments,
            float[] planes,
            boolean affine) {
        int words = DrawState.unit(unit);
        mode = state.get(words + UnitState.ENVIRONMENT);
        sampler.load(state, unit);
        environment.load(mode, state.get(words + UnitState.CHANNELS), state.get(words + UnitState.ENVIRONMENT_COLOUR));
        if (sampler.needsDetail) {
            kernels.coordinatesAndSpans(
                    fragments,
                    varyings.parts,
                    planes,
                    sampler.width(),
                    sampler.height(),
                    varyings.s,
                    varyings.t,
                    varyings.spans);
        } else {
            kernels.coordinates(fragments, planes, affine, varyings.s, varyings.t);
        }
    }

    /** Works out the prepared unit's coordinates for strips. */
    void prepareStrips(InterpolationKernels kernels, Strips strips, float[] planes) {
        if (!sampler.needsDetail) {
            strips.interpolate(kernels, planes, varyings);
        } else if (strips.count > 0) {
            kernels.stripCoordinatesAndSpans(
                    strips, planes, sampler.width(), sampler.height(), varyings.s, varyings.t, varyings.spans);
        }
    }

    /** Samples the prepared unit, and combines its texels with the colours or, if it replaces them, writes them there. */
    void apply(ShadingKernels kernels, int[] colours, int pixels, boolean replaces) {
        for (int from = 0; from < pixels; from += Samples.CHUNK) {
            samples.from = from;
            samples.count = Math.min(Samples.CHUNK, pixels - from);
            sample(kernels.texturing(), replaces ? colours : texels, replaces ? from : 0);
            if (!replaces && mode == GL_MODULATE) {
                kernels.colouring().modulate(texels, samples.count, from, colours);
            } else if (!replaces) {
                kernels.colouring().combine(environment, texels, samples.count, from, colours);
            }
        }
    }

    private void sample(TextureKernels kernels, int[] result, int to) {
        if (!sampler.needsDetail) {
            kernels.address(sampler, 0, sampler.magnifyBilinear, varyings.s, varyings.t, samples);
            fetchAndFilter(kernels, result, to);
            return;
        }
        int levels = kernels.chooseDetail(sampler, varyings.spans, samples);
        address(kernels, levels, 0);
        fetchAndFilter(kernels, result, to);
        if ((levels & TextureKernels.BETWEEN_LEVELS) != 0) {
            address(kernels, levels, 1);
            fetchAndFilter(kernels, coarserTexels, 0);
            kernels.mix(coarserTexels, samples.details, samples.count, to, result);
        }
    }

    private void address(TextureKernels kernels, int levels, int step) {
        int level = Integer.numberOfTrailingZeros(levels);
        boolean oneLevel = (levels & ~TextureKernels.BETWEEN_LEVELS) == 1 << level;
        // Only level 0 can hold both magnified and minified pixels.
        if (oneLevel && (level > 0 || sampler.minifyBilinear == sampler.magnifyBilinear)) {
            int wanted = Math.min(level + step, sampler.lastLevel);
            kernels.address(sampler, wanted, sampler.minifyBilinear, varyings.s, varyings.t, samples);
        } else {
            kernels.addressLevels(sampler, varyings.s, varyings.t, levels, step, samples);
        }
    }

    private void fetchAndFilter(TextureKernels kernels, int[] result, int to) {
        if (sampler.spread != 0) {
            kernels.filterChannel(sampler, samples, result, to);
        } else if (sampler.twoChannels) {
            kernels.filterTwoChannels(samples, result, to);
        } else if (sampler.mixesTexels && !samples.areOnTexels()) {
            kernels.filter(sampler, samples, result, to);
        } else {
            kernels.pick(samples, result, to);
            samples.lookUp(sampler, result, to);
        }
    }
}
