package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.ROUNDER;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static binnacle.sc.shading.Sampler.FIXED_SHIFT;
import static binnacle.sc.shading.Sampler.FIXER;
import static binnacle.sc.shading.Sampler.FIXER_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;

import binnacle.sc.data.UnitState;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * Finds the same texels and shares as {@link ScalarTexturing}, in the form that {@link VectorTexturing} wants: an address
 * counts bytes, and a share is in both halves of its word.
 */
final class VectorAddressing {
    private static final int BOTH_HALVES = 0x10001;
    /** The right shift from a fixed coordinate to 1/512 texel, in a level one texel wide. */
    private static final int FINE_SHIFT = FIXED_SHIFT - 1;
    /** One whole turn of a fixed coordinate. */
    private static final int TURN = 256 << FIXED_SHIFT;

    private VectorAddressing() {}

    /** In one level that repeats both ways, and so needs no limits. */
    static void repeating(Sampler sampler, int level, int bilinear, int[] s, int[] t, Samples samples) {
        int from = samples.from;
        int origin = originOf(sampler, level);
        int pitch = Integer.BYTES * sampler.pitches[level];
        int shareBits = bilinear & 0xFF;
        boolean mixes = sampler.mixesTexels;
        int widthShift = Math.max(sampler.widthShift - level, 0);
        int heightShift = Math.max(sampler.heightShift - level, 0);
        int startX = Sampler.start(widthShift, bilinear);
        int startY = Sampler.start(heightShift, bilinear);
        for (int i = 0, count = samples.count; i < count; i += LANES) {
            FloatVector u = IntVector.fromArray(INTS, s, from + i).reinterpretAsFloats();
            FloatVector v = IntVector.fromArray(INTS, t, from + i).reinterpretAsFloats();
            IntVector x = u.sub(u.add(ROUNDER).sub(ROUNDER))
                    .add(FIXER)
                    .reinterpretAsInts()
                    .max(0)
                    .sub(startX)
                    .lanewise(ASHR, FIXED_SHIFT - widthShift);
            IntVector y = v.sub(v.add(ROUNDER).sub(ROUNDER))
                    .add(FIXER)
                    .reinterpretAsInts()
                    .max(0)
                    .sub(startY)
                    .lanewise(ASHR, FIXED_SHIFT - heightShift);
            IntVector lower = y.lanewise(ASHR, 8)
                    .and((1 << heightShift) - 1)
                    .mul(pitch)
                    .add(x.lanewise(ASHR, 6).and((4 << widthShift) - 4).add(origin));
            lower.intoArray(samples.lowers, i);
            if (mixes) {
                x.and(shareBits).mul(BOTH_HALVES).intoArray(samples.across, i);
                y.and(shareBits).mul(BOTH_HALVES).intoArray(samples.up, i);
                lower.add(pitch).intoArray(samples.uppers, i);
            }
        }
    }

    /** In one level that is clamped both ways, as a picture or a font is. */
    static void clamped(Sampler sampler, int level, int bilinear, int[] s, int[] t, Samples samples) {
        int from = samples.from;
        int origin = originOf(sampler, level);
        int pitch = Integer.BYTES * sampler.pitches[level];
        int shareBits = bilinear & 0xFF;
        boolean mixes = sampler.mixesTexels;
        int widthShift = Math.max(sampler.widthShift - level, 0);
        int heightShift = Math.max(sampler.heightShift - level, 0);
        int startX = Sampler.start(widthShift, bilinear);
        int startY = Sampler.start(heightShift, bilinear);
        int lastX = Sampler.greatest(widthShift, 0);
        int lastY = Sampler.greatest(heightShift, 0);
        for (int i = 0, count = samples.count; i < count; i += LANES) {
            IntVector x = IntVector.fromArray(INTS, s, from + i)
                    .reinterpretAsFloats()
                    .add(FIXER)
                    .reinterpretAsInts()
                    .max(startX)
                    .sub(startX)
                    .lanewise(ASHR, FIXED_SHIFT - widthShift)
                    .min(lastX);
            IntVector y = IntVector.fromArray(INTS, t, from + i)
                    .reinterpretAsFloats()
                    .add(FIXER)
                    .reinterpretAsInts()
                    .max(startY)
                    .sub(startY)
                    .lanewise(ASHR, FIXED_SHIFT - heightShift)
                    .min(lastY);
            IntVector lower = y.lanewise(ASHR, 8)
                    .mul(pitch)
                    .add(x.lanewise(ASHR, 8).lanewise(LSHL, 2).add(origin));
            lower.intoArray(samples.lowers, i);
            if (mixes) {
                x.and(shareBits).mul(BOTH_HALVES).intoArray(samples.across, i);
                y.and(shareBits).mul(BOTH_HALVES).intoArray(samples.up, i);
                lower.add(pitch).intoArray(samples.uppers, i);
            }
        }
    }

    /** In one level that repeats one way and is clamped the other. */
    static void mixed(Sampler sampler, int level, int bilinear, int[] s, int[] t, Samples samples) {
        Arrays.fill(samples.lowers, 0, samples.count, originOf(sampler, level));
        Arrays.fill(samples.uppers, 0, samples.count, (bilinear & Sampler.BILINEAR) | level << 8);
        fix(s, sampler.repeatS, samples, samples.fixedS);
        fix(t, sampler.repeatT, samples, samples.fixedT);
        place(sampler, samples.uppers, 0, samples);
    }

    /** In each pixel's own level plus {@code step}. Step 1 follows step 0. */
    static void inLevels(Sampler sampler, int[] s, int[] t, int levels, int step, Samples samples) {
        if (step == 0) {
            fix(s, sampler.repeatS, samples, samples.fixedS);
            fix(t, sampler.repeatT, samples, samples.fixedT);
        }
        // A vector holds the origins of several levels, which is mostly all that a chunk spans.
        int used = levels & ~TextureKernels.BETWEEN_LEVELS;
        for (int first = 0; first < UnitState.MAX_LEVELS; first += LANES) {
            if (((used >> first) & ((1 << LANES) - 1)) != 0) {
                setOriginsFrom(first, sampler.origins, first + step, samples);
            }
        }
        place(sampler, samples.details, step, samples);
    }

    private static int originOf(Sampler sampler, int level) {
        return Integer.BYTES * sampler.origins[level];
    }

    /** Turns coordinates into fixed point that is never negative: clamped ones from 0, repeating ones from a whole turn. */
    private static void fix(int[] coordinates, int repeat, Samples samples, int[] fixed) {
        int from = samples.from;
        int least = FIXER_BITS & ~repeat;
        for (int i = 0, count = samples.count; i < count; i += LANES) {
            FloatVector u = IntVector.fromArray(INTS, coordinates, from + i).reinterpretAsFloats();
            u.sub(u.add(ROUNDER).sub(ROUNDER).reinterpretAsInts().and(repeat).reinterpretAsFloats())
                    .add(FIXER)
                    .reinterpretAsInts()
                    .max(least)
                    .sub(least)
                    .or(TURN & repeat)
                    .intoArray(fixed, i);
        }
    }

    /** Gives the pixels at this level or a coarser one the origins from a place on, as far as a vector reaches. */
    private static void setOriginsFrom(int level, int[] origins, int place, Samples samples) {
        IntVector table = IntVector.fromArray(INTS, origins, place).lanewise(LSHL, 2);
        for (int i = 0, count = samples.count; i < count; i += LANES) {
            IntVector coarser = IntVector.fromArray(INTS, samples.details, i)
                    .lanewise(ASHR, 8)
                    .and(0xFF)
                    .sub(level);
            coarser.selectFrom(table)
                    .blend(IntVector.fromArray(INTS, samples.lowers, i), coarser.compare(LT, 0))
                    .intoArray(samples.lowers, i);
        }
    }

    /** Takes each pixel's origin from its lower address. */
    private static void place(Sampler sampler, int[] details, int step, Samples samples) {
        int firstX = FINE_SHIFT - sampler.widthShift + step;
        int firstY = FINE_SHIFT - sampler.heightShift + step;
        int lastX = FINE_SHIFT - Math.max(sampler.widthShift - sampler.lastLevel, 0);
        int lastY = FINE_SHIFT - Math.max(sampler.heightShift - sampler.lastLevel, 0);
        int unlimitedX = sampler.repeatS >>> 1;
        int unlimitedY = sampler.repeatT >>> 1;
        IntVector lastOfLargest = IntVector.broadcast(INTS, (1 << FINE_SHIFT) - 1);
        for (int i = 0, count = samples.count; i < count; i += LANES) {
            IntVector detail = IntVector.fromArray(INTS, details, i);
            IntVector level = detail.lanewise(ASHR, 8).and(0xFF);
            // Both the bits of a share and, in 1/512 texel, the half texel less half a step.
            IntVector bilinear = detail.lanewise(ASHR, 31).and(0xFF);
            IntVector shiftX = level.add(firstX).min(lastX);
            IntVector shiftY = level.add(firstY).min(lastY);
            IntVector lastColumn = lastOfLargest.lanewise(ASHR, shiftX);
            IntVector lastRow = lastOfLargest.lanewise(ASHR, shiftY);
            IntVector x = IntVector.fromArray(INTS, samples.fixedS, i)
                    .lanewise(ASHR, shiftX)
                    .sub(bilinear)
                    .max(0)
                    .min(lastColumn.lanewise(LSHL, 9).or(unlimitedX));
            IntVector y = IntVector.fromArray(INTS, samples.fixedT, i)
                    .lanewise(ASHR, shiftY)
                    .sub(bilinear)
                    .max(0)
                    .min(lastRow.lanewise(LSHL, 9).or(unlimitedY));
            IntVector pitch = lastColumn.add(2).lanewise(LSHL, 2);
            IntVector lower = y.lanewise(ASHR, 9)
                    .and(lastRow)
                    .mul(pitch)
                    .add(x.lanewise(ASHR, 9)
                            .and(lastColumn)
                            .lanewise(LSHL, 2)
                            .add(IntVector.fromArray(INTS, samples.lowers, i)));
            x.lanewise(ASHR, 1).and(bilinear).mul(BOTH_HALVES).intoArray(samples.across, i);
            y.lanewise(ASHR, 1).and(bilinear).mul(BOTH_HALVES).intoArray(samples.up, i);
            lower.intoArray(samples.lowers, i);
            lower.add(pitch).intoArray(samples.uppers, i);
        }
    }
}
