package binnacle.sc.shading;

import static binnacle.sc.GL.GL_EXP;
import static binnacle.sc.GL.GL_LINEAR;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Series;

/** Moves each pixel towards the fog's colour, by a share that a table gives for its depth from the eye. */
public final class Fog {
    static final int STEPS = 1024;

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

    /** Room for the vector kernel's steps and shares. */
    final int[] shares = new int[Samples.CHUNK];

    /** The fog's share of 256 at each step. A pixel's step is its distance times the scale plus the bias, rounded. */
    int[] table = LINEAR;

    float scale;
    float bias;
    int colour;

    Fog() {}

    /** @param depths each pixel's eye z, as float bits */
    void apply(ColourKernels kernels, DrawState state, int[] depths, int pixels, int[] colours) {
        int mode = state.get(DrawState.FOG_MODE);
        float steps = STEPS / (mode == GL_LINEAR ? 1 : mode == GL_EXP ? EXP_END : EXP2_END);
        table = mode == GL_LINEAR ? LINEAR : mode == GL_EXP ? EXP : EXP2;
        scale = state.real(DrawState.FOG_SCALE) * steps;
        bias = state.real(DrawState.FOG_BIAS) * steps;
        colour = state.get(DrawState.FOG_COLOUR);
        for (int from = 0; from < pixels; from += Samples.CHUNK) {
            kernels.fog(this, depths, Math.min(Samples.CHUNK, pixels - from), from, colours);
        }
    }
}
