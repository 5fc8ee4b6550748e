package binnacle.sc.shading;

import static binnacle.sc.GL.GL_EXP;
import static binnacle.sc.GL.GL_LINEAR;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Series;

/** Moves each pixel towards the fog's colour, by a share that a table gives for its depth from the eye. */
final class Fog {
    private static final int STEPS = 1024;

    /** The arguments at which exponential fog, and squared exponential fog, leave less than half a level of colour. */
    private static final float EXP_END = 6.5f;

    private static final float EXP2_END = 2.6f;

    private static final int[] LINEAR = new int[STEPS + 1];
    private static final int[] EXP = new int[STEPS + 1];
    private static final int[] EXP2 = new int[STEPS + 1];

    static {
        // Running products, since thousands of series would show in the start-up time.
        double ratio = Series.exp(-EXP_END / (double) STEPS);
        double step = EXP2_END / (double) STEPS;
        double squareRatio = Series.exp(-step * step);
        double ratioGrowth = squareRatio * squareRatio;
        double clear = 1;
        double squareClear = 1;
        for (int i = 0; i <= STEPS; i++) {
            LINEAR[i] = (256 * i + STEPS / 2) / STEPS;
            EXP[i] = (int) (256.5 - 256 * clear);
            EXP2[i] = (int) (256.5 - 256 * squareClear);
            clear *= ratio;
            squareClear *= squareRatio;
            squareRatio *= ratioGrowth;
        }
    }

    private final int[] shares = new int[Samples.CHUNK];
    private final int[] fogged = new int[Samples.CHUNK];

    /** @param depths each pixel's eye z, as float bits */
    void apply(TextureKernels kernels, DrawState state, int[] depths, int pixels, int[] colours) {
        int mode = state.get(DrawState.FOG_MODE);
        int[] table = mode == GL_LINEAR ? LINEAR : mode == GL_EXP ? EXP : EXP2;
        float steps = STEPS / (mode == GL_LINEAR ? 1 : mode == GL_EXP ? EXP_END : EXP2_END);
        float scale = state.real(DrawState.FOG_SCALE) * steps;
        float bias = state.real(DrawState.FOG_BIAS) * steps;
        int fog = state.get(DrawState.FOG_COLOUR) & Factor.RGB;
        for (int from = 0; from < pixels; from += Samples.CHUNK) {
            int count = Math.min(Samples.CHUNK, pixels - from);
            for (int i = 0; i < count; i++) {
                float argument = Math.abs(Numbers.real(depths[from + i])) * scale + bias;
                int step =
                        Math.max(Numbers.bits(argument + Numbers.ROUNDER), Numbers.ROUNDER_BITS) - Numbers.ROUNDER_BITS;
                int share = table[Math.min(step, STEPS)];
                fogged[i] = (colours[from + i] & Factor.ALPHA) | fog;
                // A weight cannot say 256, so full fog is set outright.
                colours[from + i] = share == 256 ? fogged[i] : colours[from + i];
                shares[i] = share;
            }
            kernels.mix(fogged, shares, count, from, colours);
        }
    }
}
