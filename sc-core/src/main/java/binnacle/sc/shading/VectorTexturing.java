package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.ONE_BITS;
import static binnacle.sc.data.Numbers.ROUNDER;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static binnacle.sc.data.Species.LONGS;
import static binnacle.sc.shading.Sampler.FIXED_SHIFT;
import static binnacle.sc.shading.Sampler.FIXER;
import static binnacle.sc.shading.Sampler.FIXER_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;

/** The twin of {@link ScalarTexturing}. Colours are mixed in 16-bit lanes: red and blue, then alpha and green. */
public class VectorTexturing implements TextureKernels {
    private static final short LOW = 0xFF;
    private static final short HIGH = (short) 0xFF00;
    private static final short HALF = 128;
    private static final int WHOLES = 0x01000100;
    private static final int HALVES = 0x00800080;
    private static final int PAIR = 0x00FF00FF;
    private static final long LEFT = 0xFFFFFFFFL;

    @Override
    public void address(Sampler sampler, int level, int bilinear, int[] s, int[] t, Samples samples) {
        int from = samples.from;
        int count = samples.count;
        int origin = sampler.origins[level];
        int weightBits = bilinear & 0xFF;
        int widthShift = Math.max(sampler.widthShift - level, 0);
        int heightShift = Math.max(sampler.heightShift - level, 0);
        int repeatS = sampler.repeatS;
        int repeatT = sampler.repeatT;
        int startX = Sampler.start(widthShift, bilinear);
        int startY = Sampler.start(heightShift, bilinear);
        int greatestX = Sampler.greatest(widthShift, repeatS);
        int greatestY = Sampler.greatest(heightShift, repeatT);
        int pitch = sampler.pitches[level];
        for (int i = 0; i < count; i += LANES) {
            FloatVector u = IntVector.fromArray(INTS, s, from + i).reinterpretAsFloats();
            FloatVector v = IntVector.fromArray(INTS, t, from + i).reinterpretAsFloats();
            IntVector x = u.sub(u.add(ROUNDER)
                            .sub(ROUNDER)
                            .reinterpretAsInts()
                            .and(repeatS)
                            .reinterpretAsFloats())
                    .add(FIXER)
                    .reinterpretAsInts()
                    .max(startX & ~repeatS)
                    .sub(startX)
                    .lanewise(ASHR, FIXED_SHIFT - widthShift)
                    .min(greatestX)
                    .and((256 << widthShift) - 1);
            IntVector y = v.sub(v.add(ROUNDER)
                            .sub(ROUNDER)
                            .reinterpretAsInts()
                            .and(repeatT)
                            .reinterpretAsFloats())
                    .add(FIXER)
                    .reinterpretAsInts()
                    .max(startY & ~repeatT)
                    .sub(startY)
                    .lanewise(ASHR, FIXED_SHIFT - heightShift)
                    .min(greatestY)
                    .and((256 << heightShift) - 1);
            IntVector lower =
                    y.lanewise(ASHR, 8).mul(pitch).add(x.lanewise(ASHR, 8)).add(origin);
            lower.intoArray(samples.lowers, i);
            lower.add(pitch).intoArray(samples.uppers, i);
            x.and(weightBits).or(y.and(weightBits).lanewise(LSHL, 16)).intoArray(samples.weights, i);
        }
    }

    @Override
    public int chooseDetail(Sampler sampler, int[] spans, Samples samples) {
        int from = samples.from;
        int count = samples.count;
        int bias = sampler.detailBias;
        int mask = sampler.detailMask;
        int last = sampler.lastLevel << 8;
        int limit = sampler.magnifyLimit;
        int minifyFilter = sampler.minifyBilinear & Sampler.BILINEAR;
        int magnifyFilter = sampler.magnifyBilinear & Sampler.BILINEAR;
        IntVector found = IntVector.zero(INTS);
        for (int i = 0; i < count; i += LANES) {
            IntVector detail =
                    IntVector.fromArray(INTS, spans, from + i).sub(ONE_BITS).lanewise(ASHR, 16);
            IntVector chosen = detail.add(bias)
                    .and(mask)
                    .min(last)
                    .or(minifyFilter)
                    .blend(magnifyFilter, detail.compare(LE, limit));
            chosen.intoArray(samples.details, i);
            found = found.or(IntVector.broadcast(INTS, 1)
                            .lanewise(LSHL, chosen.lanewise(ASHR, 8).and(15)))
                    .or(chosen.and(0xFF).neg().and(BETWEEN_LEVELS));
        }
        return found.reduceLanes(OR);
    }

    @Override
    public void addressLevels(Sampler sampler, int[] s, int[] t, int levels, int step, Samples samples) {
        positionsInLevels(sampler.widthShift, sampler.repeatS, sampler.lastLevel, s, step, samples, samples.lowers);
        positionsInLevels(sampler.heightShift, sampler.repeatT, sampler.lastLevel, t, step, samples, samples.weights);
        int first = Integer.numberOfTrailingZeros(levels);
        placeInLevels(sampler, sampler.origins[Math.min(first + step, sampler.lastLevel)], step, samples);
        // NEON cannot look a lane up in a table, but a chunk spans few levels: the others each get a pass.
        int previous = first;
        for (int rest = levels & (levels - 1) & ~BETWEEN_LEVELS; rest != 0; rest &= rest - 1) {
            int level = Integer.numberOfTrailingZeros(rest);
            moveLevelsFrom(
                    level,
                    sampler.origins[Math.min(level + step, sampler.lastLevel)]
                            - sampler.origins[Math.min(previous + step, sampler.lastLevel)],
                    samples);
            previous = level;
        }
    }

    private static void placeInLevels(Sampler sampler, int origin, int step, Samples samples) {
        int firstShift = sampler.widthShift - step;
        int leastShift = Math.max(sampler.widthShift - sampler.lastLevel, 0);
        for (int i = 0, count = samples.count; i < count; i += LANES) {
            IntVector detail = IntVector.fromArray(INTS, samples.details, i);
            IntVector shift = IntVector.broadcast(INTS, firstShift)
                    .sub(detail.lanewise(ASHR, 8).and(15))
                    .max(leastShift);
            IntVector pitch = IntVector.broadcast(INTS, 1).lanewise(LSHL, shift).add(1);
            IntVector x = IntVector.fromArray(INTS, samples.lowers, i);
            IntVector y = IntVector.fromArray(INTS, samples.weights, i);
            IntVector lower =
                    y.lanewise(ASHR, 8).mul(pitch).add(x.lanewise(ASHR, 8)).add(origin);
            lower.intoArray(samples.lowers, i);
            lower.add(pitch).intoArray(samples.uppers, i);
            x.and(0xFF)
                    .or(y.and(0xFF).lanewise(LSHL, 16))
                    .and(detail.lanewise(ASHR, 31))
                    .intoArray(samples.weights, i);
        }
    }

    /** Moves the addresses of the pixels at this level or a coarser one. */
    private static void moveLevelsFrom(int level, int distance, Samples samples) {
        for (int i = 0, count = samples.count; i < count; i += LANES) {
            IntVector move = IntVector.broadcast(INTS, (level << 8) - 1)
                    .sub(IntVector.fromArray(INTS, samples.details, i).and(0xFFF))
                    .lanewise(ASHR, 31)
                    .and(distance);
            IntVector.fromArray(INTS, samples.lowers, i).add(move).intoArray(samples.lowers, i);
            IntVector.fromArray(INTS, samples.uppers, i).add(move).intoArray(samples.uppers, i);
        }
    }

    private static void positionsInLevels(
            int firstShift, int repeat, int lastLevel, int[] coordinates, int step, Samples samples, int[] positions) {
        int from = samples.from;
        int count = samples.count;
        int[] details = samples.details;
        int leastShift = Math.max(firstShift - lastLevel, 0);
        for (int i = 0; i < count; i += LANES) {
            IntVector detail = IntVector.fromArray(INTS, details, i);
            IntVector shift = detail.lanewise(ASHR, 8)
                    .and(15)
                    .add(FIXED_SHIFT - firstShift + step)
                    .min(FIXED_SHIFT - leastShift);
            IntVector start = IntVector.broadcast(INTS, 255)
                    .lanewise(LSHL, shift)
                    .lanewise(ASHR, 1)
                    .and(detail.lanewise(ASHR, 31))
                    .add(FIXER_BITS);
            IntVector wrap = IntVector.broadcast(INTS, (256 << FIXED_SHIFT) - 1).lanewise(ASHR, shift);
            FloatVector u = IntVector.fromArray(INTS, coordinates, from + i).reinterpretAsFloats();
            u.sub(u.add(ROUNDER).sub(ROUNDER).reinterpretAsInts().and(repeat).reinterpretAsFloats())
                    .add(FIXER)
                    .reinterpretAsInts()
                    .max(start.and(~repeat))
                    .sub(start)
                    .lanewise(ASHR, shift)
                    .min(wrap.sub(255).or(repeat >>> 1))
                    .and(wrap)
                    .intoArray(positions, i);
        }
    }

    private static void fetchPairs(MemorySegment memory, int[] addresses, int count, long[] even, long[] odd) {
        for (int i = 0; i < count; i++) {
            even[i] = memory.get(ValueLayout.JAVA_LONG_UNALIGNED, 4L * addresses[2 * i]);
            odd[i] = memory.get(ValueLayout.JAVA_LONG_UNALIGNED, 4L * addresses[2 * i + 1]);
        }
    }

    private static void lookUpPairs(Sampler sampler, Samples samples, long[] pairs) {
        for (int i = 0; i < samples.count / 2; i++) {
            pairs[i] = (samples.colourOf(sampler, (int) pairs[i]) & LEFT)
                    | (long) samples.colourOf(sampler, (int) (pairs[i] >> 32)) << 32;
        }
    }

    @Override
    public void filterChannel(Sampler sampler, Samples samples, int[] texels, int to) {
        samples.fetch(samples.lowers, 0, samples.lowerLeft, 0);
        int spread = sampler.spread;
        int fill = sampler.fill;
        for (int i = 0, count = samples.count; i < count; i += LANES) {
            IntVector four = IntVector.fromArray(INTS, samples.lowerLeft, i);
            IntVector both = IntVector.fromArray(INTS, samples.weights, i);
            IntVector left = four.and(PAIR);
            IntVector rows = four.lanewise(LSHR, 8)
                    .and(PAIR)
                    .sub(left)
                    .mul(both.and(0xFF))
                    .add(left.lanewise(LSHL, 8))
                    .add(HALVES);
            IntVector lower = rows.lanewise(LSHR, 8).and(0xFF);
            rows.lanewise(LSHR, 24)
                    .sub(lower)
                    .mul(both.lanewise(LSHR, 16))
                    .add(128)
                    .lanewise(ASHR, 8)
                    .add(lower)
                    .mul(spread)
                    .or(fill)
                    .intoArray(texels, to + i);
        }
    }

    @Override
    public void filterTwoChannels(Samples samples, int[] texels, int to) {
        fetchPairs(samples.segment, samples.lowers, samples.count / 2, samples.evenLower, samples.oddLower);
        mixColumns(samples, texels, to);
    }

    private static void mixColumns(Samples samples, int[] texels, int to) {
        int[] weights = samples.weights;
        for (int i = 0, count = samples.count; i < count; i += LANES) {
            IntVector both = IntVector.fromArray(INTS, weights, i);
            ShortVector across = both.and(0xFF).or(both.lanewise(LSHL, 16)).reinterpretAsShorts();
            ShortVector up = both.lanewise(LSHR, 16).or(both.and(0xFF0000)).reinterpretAsShorts();
            LongVector even = LongVector.fromArray(LONGS, samples.evenLower, i >> 1);
            LongVector odd = LongVector.fromArray(LONGS, samples.oddLower, i >> 1);
            ShortVector left = even.and(LEFT).or(odd.lanewise(LSHL, 32)).reinterpretAsShorts();
            ShortVector right = even.lanewise(LSHR, 32).or(odd.and(~LEFT)).reinterpretAsShorts();
            // Each holds the lower row in its low half and the upper in its high.
            IntVector luminances = right.and(LOW)
                    .sub(left.and(LOW))
                    .mul(across)
                    .add(left.lanewise(LSHL, 8))
                    .add(HALF)
                    .lanewise(LSHR, 8)
                    .reinterpretAsInts();
            IntVector alphas = right.lanewise(LSHR, 8)
                    .sub(left.lanewise(LSHR, 8))
                    .mul(across)
                    .add(left.and(HIGH))
                    .add(HALF)
                    .lanewise(LSHR, 8)
                    .reinterpretAsInts();
            ShortVector lower =
                    luminances.and(0xFF).or(alphas.lanewise(LSHL, 16)).reinterpretAsShorts();
            ShortVector upper =
                    luminances.lanewise(LSHR, 16).or(alphas.and(0xFF0000)).reinterpretAsShorts();
            IntVector mixed = upper.sub(lower)
                    .mul(up)
                    .add(lower.lanewise(LSHL, 8))
                    .add(HALF)
                    .and(HIGH)
                    .reinterpretAsInts();
            IntVector green = mixed.and(0xFF00);
            mixed.or(green.lanewise(LSHL, 8)).or(green.lanewise(LSHR, 8)).intoArray(texels, to + i);
        }
    }

    @Override
    public void filter(Sampler sampler, Samples samples, int[] texels, int to) {
        fetchPairs(samples.segment, samples.lowers, samples.count / 2, samples.evenLower, samples.oddLower);
        fetchPairs(samples.segment, samples.uppers, samples.count / 2, samples.evenUpper, samples.oddUpper);
        if (sampler.paletteLength != 0) {
            lookUpPairs(sampler, samples, samples.evenLower);
            lookUpPairs(sampler, samples, samples.oddLower);
            lookUpPairs(sampler, samples, samples.evenUpper);
            lookUpPairs(sampler, samples, samples.oddUpper);
        }
        mixPairs(samples, texels, to);
    }

    private static void mixPairs(Samples samples, int[] texels, int to) {
        int[] weights = samples.weights;
        int count = samples.count;
        for (int i = 0; i < count; i += LANES) {
            IntVector both = IntVector.fromArray(INTS, weights, i);
            IntVector across = both.and(0xFF).or(both.lanewise(LSHL, 16));
            IntVector up = both.lanewise(LSHR, 16).or(both.and(0xFF0000));
            ShortVector right = across.reinterpretAsShorts();
            ShortVector left = IntVector.broadcast(INTS, WHOLES).sub(across).reinterpretAsShorts();
            ShortVector upper = up.reinterpretAsShorts();
            ShortVector lower = IntVector.broadcast(INTS, WHOLES).sub(up).reinterpretAsShorts();
            // Even and odd pixels were fetched apart, so shifts alone sort their pairs into left and right texels.
            LongVector evenLower = LongVector.fromArray(LONGS, samples.evenLower, i >> 1);
            LongVector oddLower = LongVector.fromArray(LONGS, samples.oddLower, i >> 1);
            LongVector evenUpper = LongVector.fromArray(LONGS, samples.evenUpper, i >> 1);
            LongVector oddUpper = LongVector.fromArray(LONGS, samples.oddUpper, i >> 1);
            ShortVector a = evenLower.and(LEFT).or(oddLower.lanewise(LSHL, 32)).reinterpretAsShorts();
            ShortVector b = evenLower.lanewise(LSHR, 32).or(oddLower.and(~LEFT)).reinterpretAsShorts();
            ShortVector c = evenUpper.and(LEFT).or(oddUpper.lanewise(LSHL, 32)).reinterpretAsShorts();
            ShortVector d = evenUpper.lanewise(LSHR, 32).or(oddUpper.and(~LEFT)).reinterpretAsShorts();
            ShortVector redBlue = a.and(LOW)
                    .mul(left)
                    .add(b.and(LOW).mul(right))
                    .add(HALF)
                    .lanewise(LSHR, 8)
                    .mul(lower)
                    .add(c.and(LOW)
                            .mul(left)
                            .add(d.and(LOW).mul(right))
                            .add(HALF)
                            .lanewise(LSHR, 8)
                            .mul(upper));
            ShortVector alphaGreen = a.lanewise(LSHR, 8)
                    .mul(left)
                    .add(b.lanewise(LSHR, 8).mul(right))
                    .add(HALF)
                    .lanewise(LSHR, 8)
                    .mul(lower)
                    .add(c.lanewise(LSHR, 8)
                            .mul(left)
                            .add(d.lanewise(LSHR, 8).mul(right))
                            .add(HALF)
                            .lanewise(LSHR, 8)
                            .mul(upper));
            redBlue.add(HALF)
                    .lanewise(LSHR, 8)
                    .or(alphaGreen.add(HALF).and(HIGH))
                    .reinterpretAsInts()
                    .intoArray(texels, to + i);
        }
    }

    @Override
    public void mix(int[] others, int[] weights, int count, int at, int[] colours) {
        for (int i = 0; i < count; i += LANES) {
            IntVector share = IntVector.fromArray(INTS, weights, i).and(0xFF);
            IntVector shares = share.or(share.lanewise(LSHL, 16));
            ShortVector taken = shares.reinterpretAsShorts();
            ShortVector kept = IntVector.broadcast(INTS, WHOLES).sub(shares).reinterpretAsShorts();
            ShortVector colour = IntVector.fromArray(INTS, colours, at + i).reinterpretAsShorts();
            ShortVector other = IntVector.fromArray(INTS, others, i).reinterpretAsShorts();
            ShortVector redBlue = colour.and(LOW).mul(kept).add(other.and(LOW).mul(taken));
            ShortVector alphaGreen = colour.lanewise(LSHR, 8)
                    .mul(kept)
                    .add(other.lanewise(LSHR, 8).mul(taken));
            redBlue.add(HALF)
                    .lanewise(LSHR, 8)
                    .or(alphaGreen.add(HALF).and(HIGH))
                    .reinterpretAsInts()
                    .intoArray(colours, at + i);
        }
    }
}
