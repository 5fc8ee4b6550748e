package binnacle.sc.shading;

import static binnacle.sc.GL.GL_MODULATE;
import static binnacle.sc.GL.GL_REPLACE;

import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.UnitState;
import java.util.Arrays;

/** Applies one texture unit to the slots of a run. */
final class Texturing {
    private static final int WHITE = -1;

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

    /**
     * Whether {@link #applyToOneColour} serves a unit, so that the colour before it need not be worked out for each pixel.
     *
     * @param alike whether every pixel has the given colour
     */
    static boolean needsNoColours(DrawState state, int unit, boolean alike, int colour) {
        int mode = state.get(DrawState.unit(unit) + UnitState.ENVIRONMENT);
        int channels = state.get(DrawState.unit(unit) + UnitState.CHANNELS);
        // A sample is white in the channels that its texture lacks.
        return mode == GL_MODULATE ? alike : mode == GL_REPLACE && (channels | (alike ? colour : 0)) == WHITE;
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

    /** Writes the prepared unit's samples. */
    void sample(ShadingKernels kernels, int[] result, int pixels) {
        for (int from = 0; from < pixels; from += Samples.CHUNK) {
            sampleChunk(kernels.texturing(), from, pixels, result, from);
        }
    }

    /** Samples the prepared unit, and combines its texels with the colours. */
    void apply(ShadingKernels kernels, int[] colours, int pixels) {
        for (int from = 0; from < pixels; from += Samples.CHUNK) {
            sampleChunk(kernels.texturing(), from, pixels, texels, 0);
            if (mode == GL_MODULATE) {
                kernels.colouring().modulate(texels, samples.count, from, colours);
            } else {
                kernels.colouring().combine(environment, texels, samples.count, from, colours);
            }
        }
    }

    /** As {@link #apply}, without reading the colours; see {@link #needsNoColours}. */
    void applyToOneColour(ShadingKernels kernels, int colour, int[] colours, int pixels) {
        if (mode == GL_REPLACE || colour == WHITE) {
            sample(kernels, colours, pixels);
        } else if (sampler.spread == (Factor.ALPHA & Factor.SPLAT) && (colour | Factor.RGB) == WHITE) {
            // Text, mostly: the texture gives alpha alone, and the colour all else.
            sampler.fill = colour & Factor.RGB;
            sample(kernels, colours, pixels);
        } else {
            // A product is the same either way round.
            Arrays.fill(texels, colour);
            for (int from = 0; from < pixels; from += Samples.CHUNK) {
                sampleChunk(kernels.texturing(), from, pixels, colours, from);
                kernels.colouring().modulate(texels, samples.count, from, colours);
            }
        }
    }

    private void sampleChunk(TextureKernels kernels, int from, int pixels, int[] result, int to) {
        samples.from = from;
        samples.count = Math.min(Samples.CHUNK, pixels - from);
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
