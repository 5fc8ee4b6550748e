package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.ONE_BITS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static binnacle.sc.data.Species.LONGS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;

import binnacle.sc.data.Lanes;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link ScalarTexturing}. Colours are mixed in 16-bit lanes: red and blue, then alpha and green. */
public class VectorTexturing implements TextureKernels {
    private static final short LOW = 0xFF;
    private static final short HIGH = (short) 0xFF00;
    private static final short HALF = 128;
    private static final int WHOLES = 0x01000100;
    private static final long LEFT = 0xFFFFFFFFL;

    @Override
    public void address(Sampler sampler, int level, int bilinear, int[] s, int[] t, Samples samples) {
        if (sampler.repeatS != sampler.repeatT) {
            VectorAddressing.mixed(sampler, level, bilinear, s, t, samples);
        } else if (sampler.repeatS != 0) {
            VectorAddressing.repeating(sampler, level, bilinear, s, t, samples);
        } else {
            VectorAddressing.clamped(sampler, level, bilinear, s, t, samples);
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
            // A bit for each level, above the fractions. A shift takes the low five bits of its count.
            found = found.or(IntVector.broadcast(INTS, 1 << 8).lanewise(LSHL, chosen.lanewise(ASHR, 8)))
                    .or(chosen.and(0xFF));
        }
        int all = found.reduceLanes(OR);
        return all >>> 8 | (-(all & 0xFF) & BETWEEN_LEVELS);
    }

    @Override
    public void addressLevels(Sampler sampler, int[] s, int[] t, int levels, int step, Samples samples) {
        VectorAddressing.inLevels(sampler, s, t, levels, step, samples);
    }

    @Override
    public void pick(Samples samples, int[] texels, int to) {
        fetchWords(samples.segment, samples.lowers, samples.count, texels, to);
    }

    private static void fetchWords(MemorySegment memory, int[] addresses, int count, int[] into, int to) {
        for (int i = 0; i < count; i++) {
            into[to + i] = memory.get(ValueLayout.JAVA_INT_UNALIGNED, Integer.toUnsignedLong(addresses[i]));
        }
    }

    private static void fetchPairs(MemorySegment memory, int[] addresses, int count, long[] even, long[] odd) {
        for (int i = 0; i < count; i++) {
            even[i] = memory.get(ValueLayout.JAVA_LONG_UNALIGNED, Integer.toUnsignedLong(addresses[2 * i]));
            odd[i] = memory.get(ValueLayout.JAVA_LONG_UNALIGNED, Integer.toUnsignedLong(addresses[2 * i + 1]));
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
        fetchWords(samples.segment, samples.lowers, samples.count, samples.lowerLeft, 0);
        mixFours(sampler.spread, sampler.fill, samples, texels, to);
    }

    private static void mixFours(int spread, int fill, Samples samples, int[] texels, int to) {
        int eight = Lanes.byteBits();
        for (int i = 0, count = samples.count; i < count; i += LANES) {
            ShortVector four = IntVector.fromArray(INTS, samples.lowerLeft, i).reinterpretAsShorts();
            IntVector rows = four.lanewise(LSHR, eight)
                    .sub(four.and(LOW))
                    .mul(IntVector.fromArray(INTS, samples.across, i).reinterpretAsShorts())
                    .add(four.lanewise(LSHL, eight).add(HALF))
                    .lanewise(LSHR, eight)
                    .reinterpretAsInts();
            // The low halves alone count from here on.
            ShortVector lower = rows.reinterpretAsShorts();
            rows.lanewise(LSHR, 16)
                    .reinterpretAsShorts()
                    .sub(lower)
                    .mul(IntVector.fromArray(INTS, samples.up, i).reinterpretAsShorts())
                    .add(lower.lanewise(LSHL, eight).add(HALF))
                    .reinterpretAsInts()
                    .lanewise(LSHR, 8)
                    .and(0xFF)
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
        int eight = Lanes.byteBits();
        VectorMask<Integer> odd =
                IntVector.fromArray(INTS, Lanes.INDEX, 0).and(1).compare(GT, 0);
        for (int pair = 0, pairs = samples.count / 2; pair < pairs; pair += LANES / 2) {
            int i = 2 * pair;
            ShortVector across = IntVector.fromArray(INTS, samples.across, i).reinterpretAsShorts();
            ShortVector up = IntVector.fromArray(INTS, samples.up, i).reinterpretAsShorts();
            LongVector evens = LongVector.fromArray(LONGS, samples.evenLower, pair);
            LongVector odds = LongVector.fromArray(LONGS, samples.oddLower, pair);
            ShortVector left = evens.reinterpretAsInts()
                    .blend(odds.lanewise(LSHL, 32).reinterpretAsInts(), odd)
                    .reinterpretAsShorts();
            ShortVector right = evens.lanewise(LSHR, 32)
                    .reinterpretAsInts()
                    .blend(odds.reinterpretAsInts(), odd)
                    .reinterpretAsShorts();
            // Each holds the lower row in its low half and the upper in its high.
            IntVector luminances = right.and(LOW)
                    .sub(left.and(LOW))
                    .mul(across)
                    .add(left.lanewise(LSHL, eight).add(HALF))
                    .lanewise(LSHR, eight)
                    .reinterpretAsInts();
            IntVector alphas = right.lanewise(LSHR, eight)
                    .sub(left.lanewise(LSHR, eight))
                    .mul(across)
                    .add(left.and(HIGH).add(HALF))
                    .lanewise(LSHR, eight)
                    .reinterpretAsInts();
            ShortVector lower =
                    luminances.and(0xFF).or(alphas.lanewise(LSHL, 16)).reinterpretAsShorts();
            ShortVector upper =
                    luminances.lanewise(LSHR, 16).or(alphas.and(0xFF0000)).reinterpretAsShorts();
            IntVector mixed = upper.sub(lower)
                    .mul(up)
                    .add(lower.lanewise(LSHL, eight).add(HALF))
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
        int eight = Lanes.byteBits();
        VectorMask<Integer> odd =
                IntVector.fromArray(INTS, Lanes.INDEX, 0).and(1).compare(GT, 0);
        for (int pair = 0, pairs = samples.count / 2; pair < pairs; pair += LANES / 2) {
            int i = 2 * pair;
            IntVector across = IntVector.fromArray(INTS, samples.across, i);
            IntVector up = IntVector.fromArray(INTS, samples.up, i);
            ShortVector right = across.reinterpretAsShorts();
            ShortVector left = IntVector.broadcast(INTS, WHOLES).sub(across).reinterpretAsShorts();
            ShortVector upper = up.reinterpretAsShorts();
            ShortVector lower = IntVector.broadcast(INTS, WHOLES).sub(up).reinterpretAsShorts();
            // Even and odd pixels were fetched apart, so a shift and a blend sort their pairs into left and right
            // texels.
            LongVector evenLower = LongVector.fromArray(LONGS, samples.evenLower, pair);
            LongVector oddLower = LongVector.fromArray(LONGS, samples.oddLower, pair);
            LongVector evenUpper = LongVector.fromArray(LONGS, samples.evenUpper, pair);
            LongVector oddUpper = LongVector.fromArray(LONGS, samples.oddUpper, pair);
            ShortVector a = evenLower
                    .reinterpretAsInts()
                    .blend(oddLower.lanewise(LSHL, 32).reinterpretAsInts(), odd)
                    .reinterpretAsShorts();
            ShortVector b = evenLower
                    .lanewise(LSHR, 32)
                    .reinterpretAsInts()
                    .blend(oddLower.reinterpretAsInts(), odd)
                    .reinterpretAsShorts();
            ShortVector c = evenUpper
                    .reinterpretAsInts()
                    .blend(oddUpper.lanewise(LSHL, 32).reinterpretAsInts(), odd)
                    .reinterpretAsShorts();
            ShortVector d = evenUpper
                    .lanewise(LSHR, 32)
                    .reinterpretAsInts()
                    .blend(oddUpper.reinterpretAsInts(), odd)
                    .reinterpretAsShorts();
            ShortVector redBlue = a.and(LOW)
                    .mul(left)
                    .add(b.and(LOW).mul(right))
                    .add(HALF)
                    .lanewise(LSHR, eight)
                    .mul(lower)
                    .add(c.and(LOW)
                            .mul(left)
                            .add(d.and(LOW).mul(right))
                            .add(HALF)
                            .lanewise(LSHR, eight)
                            .mul(upper));
            ShortVector alphaGreen = a.lanewise(LSHR, eight)
                    .mul(left)
                    .add(b.lanewise(LSHR, eight).mul(right))
                    .add(HALF)
                    .lanewise(LSHR, eight)
                    .mul(lower)
                    .add(c.lanewise(LSHR, eight)
                            .mul(left)
                            .add(d.lanewise(LSHR, eight).mul(right))
                            .add(HALF)
                            .lanewise(LSHR, eight)
                            .mul(upper));
            redBlue.add(HALF)
                    .lanewise(LSHR, eight)
                    .or(alphaGreen.add(HALF).and(HIGH))
                    .reinterpretAsInts()
                    .intoArray(texels, to + i);
        }
    }

    @Override
    public void mix(int[] others, int[] weights, int count, int at, int[] colours) {
        int eight = Lanes.byteBits();
        for (int i = 0; i < count; i += LANES) {
            IntVector share = IntVector.fromArray(INTS, weights, i).and(0xFF);
            IntVector shares = share.or(share.lanewise(LSHL, 16));
            ShortVector taken = shares.reinterpretAsShorts();
            ShortVector kept = IntVector.broadcast(INTS, WHOLES).sub(shares).reinterpretAsShorts();
            ShortVector colour = IntVector.fromArray(INTS, colours, at + i).reinterpretAsShorts();
            ShortVector other = IntVector.fromArray(INTS, others, i).reinterpretAsShorts();
            ShortVector redBlue = colour.and(LOW).mul(kept).add(other.and(LOW).mul(taken));
            ShortVector alphaGreen = colour.lanewise(LSHR, eight)
                    .mul(kept)
                    .add(other.lanewise(LSHR, eight).mul(taken));
            redBlue.add(HALF)
                    .lanewise(LSHR, eight)
                    .or(alphaGreen.add(HALF).and(HIGH))
                    .reinterpretAsInts()
                    .intoArray(colours, at + i);
        }
    }
}
