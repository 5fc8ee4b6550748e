package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.ONE_BITS;
import static binnacle.sc.data.Numbers.ROUNDER;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static binnacle.sc.shading.Sampler.FIXED_SHIFT;
import static binnacle.sc.shading.Sampler.FIXER;
import static binnacle.sc.shading.Sampler.FIXER_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/** The twin of {@link ScalarTexturing}. Colours are mixed in 16-bit lanes: red and blue, then alpha and green. */
public final class VectorTexturing implements TextureKernels {
    private static final short LOW = 0xFF;
    private static final short HIGH = (short) 0xFF00;
    private static final short HALF = 128;
    private static final int WHOLES = 0x01000100;

    @Override
    public void address(Sampler sampler, int from, int[] s, int[] t, int count, int[] addresses, int[] weights) {
        int widthShift = sampler.widthShift;
        int heightShift = sampler.heightShift;
        int repeatS = sampler.repeatS;
        int repeatT = sampler.repeatT;
        int startX = Sampler.start(widthShift, sampler.magnifyBilinear);
        int startY = Sampler.start(heightShift, sampler.magnifyBilinear);
        int greatestX = Sampler.greatest(widthShift, repeatS);
        int greatestY = Sampler.greatest(heightShift, repeatT);
        int pitch = sampler.pitches[0];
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
            y.lanewise(ASHR, 8).mul(pitch).add(x.lanewise(ASHR, 8)).intoArray(addresses, i);
            x.and(0xFF).or(y.and(0xFF).lanewise(LSHL, 16)).intoArray(weights, i);
        }
    }

    @Override
    public boolean chooseDetail(Sampler sampler, int from, int[] spans, int count, int[] details) {
        int bias = sampler.detailBias;
        int mask = sampler.detailMask;
        int last = sampler.lastLevel << 8;
        int limit = sampler.magnifyLimit;
        int minifyFilter = sampler.minifyBilinear & Sampler.BILINEAR;
        int magnifyFilter = sampler.magnifyBilinear & Sampler.BILINEAR;
        boolean between = false;
        for (int i = 0; i < count; i += LANES) {
            IntVector detail =
                    IntVector.fromArray(INTS, spans, from + i).sub(ONE_BITS).lanewise(ASHR, 16);
            IntVector chosen = detail.add(bias)
                    .and(mask)
                    .min(last)
                    .or(minifyFilter)
                    .blend(magnifyFilter, detail.compare(LE, limit));
            chosen.intoArray(details, i);
            between |= chosen.and(0xFF).compare(NE, 0).anyTrue();
        }
        return between;
    }

    @Override
    public void addressLevels(
            Sampler sampler,
            int from,
            int[] s,
            int[] t,
            int count,
            int[] details,
            int step,
            int[] addresses,
            int[] weights) {
        positionsInLevels(
                sampler.widthShift, sampler.repeatS, sampler.lastLevel, from, s, count, details, step, addresses);
        positionsInLevels(
                sampler.heightShift, sampler.repeatT, sampler.lastLevel, from, t, count, details, step, weights);
        int lastLevel = sampler.lastLevel;
        int widthShift = sampler.widthShift;
        for (int i = 0; i < count; i += LANES) {
            IntVector detail = IntVector.fromArray(INTS, details, i);
            IntVector level = detail.lanewise(ASHR, 8).and(15).add(step).min(lastLevel);
            IntVector x = IntVector.fromArray(INTS, addresses, i);
            IntVector y = IntVector.fromArray(INTS, weights, i);
            IntVector row = y.lanewise(ASHR, 8);
            row.lanewise(LSHL, IntVector.broadcast(INTS, widthShift).sub(level).max(0))
                    .add(row)
                    .add(x.lanewise(ASHR, 8))
                    .lanewise(LSHL, 4)
                    .or(level)
                    .intoArray(addresses, i);
            x.and(0xFF)
                    .or(y.and(0xFF).lanewise(LSHL, 16))
                    .and(detail.lanewise(ASHR, 31))
                    .intoArray(weights, i);
        }
    }

    private static void positionsInLevels(
            int firstShift,
            int repeat,
            int lastLevel,
            int from,
            int[] coordinates,
            int count,
            int[] details,
            int step,
            int[] positions) {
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

    @Override
    public void filter(Quads quads, int[] weights, int count, int to, int[] texels) {
        int[] lowerLeft = quads.lowerLeft;
        int[] lowerRight = quads.lowerRight;
        int[] upperLeft = quads.upperLeft;
        int[] upperRight = quads.upperRight;
        for (int i = 0; i < count; i += LANES) {
            IntVector both = IntVector.fromArray(INTS, weights, i);
            IntVector across = both.and(0xFF).or(both.lanewise(LSHL, 16));
            IntVector up = both.lanewise(LSHR, 16).or(both.and(0xFF0000));
            ShortVector right = across.reinterpretAsShorts();
            ShortVector left = IntVector.broadcast(INTS, WHOLES).sub(across).reinterpretAsShorts();
            ShortVector upper = up.reinterpretAsShorts();
            ShortVector lower = IntVector.broadcast(INTS, WHOLES).sub(up).reinterpretAsShorts();
            ShortVector a = IntVector.fromArray(INTS, lowerLeft, i).reinterpretAsShorts();
            ShortVector b = IntVector.fromArray(INTS, lowerRight, i).reinterpretAsShorts();
            ShortVector c = IntVector.fromArray(INTS, upperLeft, i).reinterpretAsShorts();
            ShortVector d = IntVector.fromArray(INTS, upperRight, i).reinterpretAsShorts();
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
