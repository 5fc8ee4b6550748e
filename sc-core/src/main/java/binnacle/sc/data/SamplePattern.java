package binnacle.sc.data;

/**
 * Where the samples of an important pixel lie. They form a (0,m,2)-net: however the pixel is cut into as many equal
 * binary rectangles as there are samples, each holds one. Of those nets, a search chose these for the least error in
 * the areas of random edges, slivers and specks.
 */
// [impl->req~sample-pattern~1]
public final class SamplePattern {
    /** Positions are in steps of 1/128 pixel. */
    public static final int STEP_BITS = 7;

    /** No sample lies farther from the centre along an axis, in 1/256 pixel. */
    public static final int REACH = 114;

    /** Each sample's x and then its y, in steps from the centre. */
    private static final int[] FOUR = {-48, -16, -16, 48, 16, -48, 48, 16};

    private static final int[] EIGHT = {-56, 24, -40, -40, -24, -8, -8, 56, 8, -56, 24, 8, 40, 40, 56, -24};
    private static final int[] SIXTEEN = {
        -57, 39, -49, -52, -47, -17, -39, 7, -28, 49, -20, -39, -9, 20, -4, -12, 4, 47, 9, -57, 23, 9, 25, -25, 39, 57,
        47, -47, 49, 28, 57, -7
    };

    public final int count;

    /** The mask of all samples. */
    public final int all;

    /** Each sample's distance from the centre in steps, padded to the lanes of a block. */
    public final int[] stepsX = new int[Block.PIXELS];

    public final int[] stepsY = new int[Block.PIXELS];

    /** The same in pixels. */
    public final float[] x = new float[Block.PIXELS];

    public final float[] y = new float[Block.PIXELS];

    public SamplePattern(int count) {
        this.count = count;
        all = (1 << count) - 1;
        int[] steps = count == 4 ? FOUR : count == 8 ? EIGHT : SIXTEEN;
        for (int sample = 0; sample < count; sample++) {
            stepsX[sample] = steps[2 * sample];
            stepsY[sample] = steps[2 * sample + 1];
            x[sample] = (float) stepsX[sample] / (1 << STEP_BITS);
            y[sample] = (float) stepsY[sample] / (1 << STEP_BITS);
        }
    }
}
