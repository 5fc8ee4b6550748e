package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.ONE_BITS;
import static binnacle.sc.data.Numbers.ROUNDER;
import static binnacle.sc.data.Numbers.bits;
import static binnacle.sc.data.Numbers.real;

/** Texturing a pixel at a time. */
// [impl->req~texture-filters~1]
public final class ScalarTexturing implements TextureKernels {
    private static final int PAIR = 0x00FF00FF;
    private static final int HALVES = 0x00800080;

    @Override
    public void address(Sampler sampler, int level, int bilinear, int[] s, int[] t, Samples samples) {
        int[] xs = samples.fixedS;
        int[] ys = samples.fixedT;
        positions(s, samples, Math.max(sampler.widthShift - level, 0), sampler.repeatS, bilinear, xs);
        positions(t, samples, Math.max(sampler.heightShift - level, 0), sampler.repeatT, bilinear, ys);
        int origin = sampler.origins[level];
        int pitch = sampler.pitches[level];
        int count = samples.count;
        for (int i = 0; i < count; i++) {
            place(samples, i, origin, pitch, xs[i], ys[i], bilinear);
        }
    }

    @Override
    public int chooseDetail(Sampler sampler, int[] spans, Samples samples) {
        int levels = 0;
        int fractions = 0;
        for (int i = 0; i < samples.count; i++) {
            // A float's bits are close to its logarithm, and that of the square is twice the level.
            int detail = (spans[samples.from + i] - ONE_BITS) >> 16;
            int minified = Math.min((detail + sampler.detailBias) & sampler.detailMask, sampler.lastLevel << 8);
            int chosen = detail <= sampler.magnifyLimit
                    ? sampler.magnifyBilinear & Sampler.BILINEAR
                    : (sampler.minifyBilinear & Sampler.BILINEAR) | minified;
            samples.details[i] = chosen;
            levels |= 1 << ((chosen >> 8) & 15);
            fractions |= chosen & 0xFF;
        }
        return levels | (fractions != 0 ? BETWEEN_LEVELS : 0);
    }

    @Override
    public void addressLevels(Sampler sampler, int[] s, int[] t, int levels, int step, Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            int bilinear = samples.details[i] >> 31;
            int level = Math.min(((samples.details[i] >> 8) & 15) + step, sampler.lastLevel);
            int x = position(
                    fixed(s[samples.from + i], sampler.repeatS),
                    Math.max(sampler.widthShift - level, 0),
                    sampler.repeatS,
                    bilinear);
            int y = position(
                    fixed(t[samples.from + i], sampler.repeatT),
                    Math.max(sampler.heightShift - level, 0),
                    sampler.repeatT,
                    bilinear);
            place(samples, i, sampler.origins[level], sampler.pitches[level], x, y, bilinear);
        }
    }

    @Override
    public void pick(Samples samples, int[] texels, int to) {
        fetch(samples, 0, texels, to);
    }

    @Override
    public void filter(Sampler sampler, Samples samples, int[] texels, int to) {
        mixAcross(sampler, samples, samples.lowers, samples.lowerLeft, samples.lowerRight);
        mixAcross(sampler, samples, samples.uppers, samples.upperLeft, samples.upperRight);
        mixInto(samples.lowerLeft, samples.upperLeft, samples.up, samples.count);
        System.arraycopy(samples.lowerLeft, 0, texels, to, samples.count);
    }

    @Override
    public void filterChannel(Sampler sampler, Samples samples, int[] texels, int to) {
        int[] fours = samples.lowerLeft;
        int[] across = samples.across;
        int[] up = samples.up;
        int spread = sampler.spread;
        int fill = sampler.fill;
        int count = samples.count;
        fetch(samples, 0, fours, 0);
        for (int i = 0; i < count; i++) {
            int rows = mixPair(fours[i] & PAIR, (fours[i] >>> 8) & PAIR, across[i]);
            fours[i] = mixPair(rows & 0xFF, rows >>> 16, up[i]) * spread | fill;
        }
        System.arraycopy(fours, 0, texels, to, count);
    }

    @Override
    public void filterTwoChannels(Samples samples, int[] texels, int to) {
        int[] columns = samples.lowerLeft;
        int[] up = samples.up;
        int count = samples.count;
        fetch(samples, 0, columns, 0);
        fetch(samples, 1, samples.lowerRight, 0);
        mixInto(columns, samples.lowerRight, samples.across, count);
        for (int i = 0; i < count; i++) {
            int lower = (columns[i] & 0xFF) | (columns[i] & 0xFF00) << 8;
            int upper = (columns[i] >>> 16 & 0xFF) | (columns[i] >>> 8 & 0xFF0000);
            int mixed = mixPair(lower, upper, up[i]);
            columns[i] = (mixed & 0xFF) * 0x010101 | mixed >>> 16 << 24;
        }
        System.arraycopy(columns, 0, texels, to, count);
    }

    @Override
    public void mix(int[] others, int[] weights, int count, int at, int[] colours) {
        for (int i = 0; i < count; i++) {
            colours[at + i] = mixColours(colours[at + i], others[i], weights[i] & 0xFF);
        }
    }

    private static void positions(
            int[] coordinates, Samples samples, int sizeShift, int repeat, int bilinear, int[] into) {
        int from = samples.from;
        int count = samples.count;
        for (int i = 0; i < count; i++) {
            into[i] = fixed(coordinates[from + i], repeat);
        }
        // A loop of integers alone, which the JIT can vectorise.
        for (int i = 0; i < count; i++) {
            into[i] = position(into[i], sizeShift, repeat, bilinear);
        }
    }

    /** A coordinate, less its whole part if it repeats, in the fixed point of {@link Sampler#FIXER}. */
    private static int fixed(int coordinate, int repeat) {
        float value = real(coordinate);
        return bits((repeat == 0 ? value : value - (value + ROUNDER - ROUNDER)) + Sampler.FIXER);
    }

    /** A fixed coordinate's wrapped position in 1/256 texel; if bilinear, measured from the first texel's centre. */
    private static int position(int fixed, int sizeShift, int repeat, int bilinear) {
        int start = Sampler.start(sizeShift, bilinear);
        int position = (Math.max(fixed, start & ~repeat) - start) >> (Sampler.FIXED_SHIFT - sizeShift);
        return Math.min(position, Sampler.greatest(sizeShift, repeat)) & ((256 << sizeShift) - 1);
    }

    private static void mixAcross(Sampler sampler, Samples samples, int[] addresses, int[] left, int[] right) {
        int[] memory = samples.memory;
        int count = samples.count;
        for (int i = 0; i < count; i++) {
            int at = addresses[i];
            left[i] = memory[at];
            right[i] = memory[at + 1];
        }
        samples.lookUp(sampler, left, 0);
        samples.lookUp(sampler, right, 0);
        mixInto(left, right, samples.across, count);
    }

    /** Fetches the word at each lower address plus {@code step}. */
    private static void fetch(Samples samples, int step, int[] into, int to) {
        int[] memory = samples.memory;
        int[] addresses = samples.lowers;
        for (int i = 0, count = samples.count; i < count; i++) {
            into[to + i] = memory[addresses[i] + step];
        }
    }

    private static void place(Samples samples, int i, int origin, int pitch, int x, int y, int bilinear) {
        int lower = origin + (y >> 8) * pitch + (x >> 8);
        samples.lowers[i] = lower;
        samples.uppers[i] = lower + pitch;
        samples.across[i] = x & 0xFF & bilinear;
        samples.up[i] = y & 0xFF & bilinear;
    }

    /** Moves the left colours towards the right ones. All arrays share one index, so the JIT can vectorise the loop. */
    private static void mixInto(int[] left, int[] right, int[] shares, int count) {
        for (int i = 0; i < count; i++) {
            left[i] = mixColours(left[i], right[i], shares[i]);
        }
    }

    static int mixColours(int first, int second, int share) {
        return mixPair(first & PAIR, second & PAIR, share)
                | mixPair((first >> 8) & PAIR, (second >> 8) & PAIR, share) << 8;
    }

    /** Mixes two channels with one multiplication: each lies in the low byte of a half. */
    private static int mixPair(int first, int second, int share) {
        return (((first << 8) + (second - first) * share + HALVES) >>> 8) & PAIR;
    }
}
