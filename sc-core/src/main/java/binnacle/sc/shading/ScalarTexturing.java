package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.ONE_BITS;
import static binnacle.sc.data.Numbers.ROUNDER;
import static binnacle.sc.data.Numbers.bits;
import static binnacle.sc.data.Numbers.real;

/** Texturing a pixel at a time. */
public final class ScalarTexturing implements TextureKernels {
    /** A colour spread over a long, 16 bits a channel, so that one multiplication scales all four. */
    private static final long CHANNELS = 0x00FF_00FF_00FF_00FFL;

    private static final long HALVES = 0x0080_0080_0080_0080L;

    @Override
    public void address(Sampler sampler, int from, int[] s, int[] t, int count, int[] addresses, int[] weights) {
        int widthShift = sampler.widthShift;
        int heightShift = sampler.heightShift;
        int repeatS = sampler.repeatS;
        int repeatT = sampler.repeatT;
        int bilinear = sampler.magnifyBilinear;
        int pitch = sampler.pitches[0];
        for (int i = 0; i < count; i++) {
            int x = position(s[from + i], widthShift, repeatS, bilinear);
            int y = position(t[from + i], heightShift, repeatT, bilinear);
            addresses[i] = (y >> 8) * pitch + (x >> 8);
            weights[i] = (x & 0xFF) | (y & 0xFF) << 16;
        }
    }

    @Override
    public boolean chooseDetail(Sampler sampler, int from, int[] spans, int count, int[] details) {
        int fractions = 0;
        for (int i = 0; i < count; i++) {
            // A float's bits are close to its logarithm, and that of the square is twice the level.
            int detail = (spans[from + i] - ONE_BITS) >> 16;
            int minified = Math.min((detail + sampler.detailBias) & sampler.detailMask, sampler.lastLevel << 8);
            details[i] = detail <= sampler.magnifyLimit
                    ? sampler.magnifyBilinear & Sampler.BILINEAR
                    : (sampler.minifyBilinear & Sampler.BILINEAR) | minified;
            fractions |= details[i];
        }
        return (fractions & 0xFF) != 0;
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
        for (int i = 0; i < count; i++) {
            int bilinear = details[i] >> 31;
            int level = Math.min((details[i] >> 8 & 15) + step, sampler.lastLevel);
            int widthShift = Math.max(sampler.widthShift - level, 0);
            int x = position(s[from + i], widthShift, sampler.repeatS, bilinear);
            int y = position(t[from + i], Math.max(sampler.heightShift - level, 0), sampler.repeatT, bilinear);
            addresses[i] = (((y >> 8) << widthShift) + (y >> 8) + (x >> 8)) << 4 | level;
            weights[i] = ((x & 0xFF) | (y & 0xFF) << 16) & bilinear;
        }
    }

    @Override
    public void filter(Quads quads, int[] weights, int count, int to, int[] texels) {
        for (int i = 0; i < count; i++) {
            int right = weights[i] & 0xFF;
            long lower = mix(spread(quads.lowerLeft[i]), spread(quads.lowerRight[i]), right);
            long upper = mix(spread(quads.upperLeft[i]), spread(quads.upperRight[i]), right);
            texels[to + i] = gather(mix(lower, upper, weights[i] >>> 16));
        }
    }

    @Override
    public void mix(int[] others, int[] weights, int count, int at, int[] colours) {
        for (int i = 0; i < count; i++) {
            colours[at + i] = gather(mix(spread(colours[at + i]), spread(others[i]), weights[i] & 0xFF));
        }
    }

    /** A coordinate's wrapped position in 1/256 texel; if bilinear, measured from the first texel's centre. */
    private static int position(int coordinate, int sizeShift, int repeat, int bilinear) {
        float whole = real(bits(real(coordinate) + ROUNDER - ROUNDER) & repeat);
        int fixed = bits(real(coordinate) - whole + Sampler.FIXER);
        int start = Sampler.start(sizeShift, bilinear);
        int position = (Math.max(fixed, start & ~repeat) - start) >> (Sampler.FIXED_SHIFT - sizeShift);
        return Math.min(position, Sampler.greatest(sizeShift, repeat)) & ((256 << sizeShift) - 1);
    }

    private static long spread(int colour) {
        return (colour & 0x00FF00FFL) | (colour & 0xFF00FF00L) << 24;
    }

    private static int gather(long channels) {
        return (int) (channels | channels >>> 24);
    }

    private static long mix(long first, long second, int share) {
        return ((first << 8) + (second - first) * share + HALVES) >>> 8 & CHANNELS;
    }
}
