package binnacle.sc.data;

/**
 * Where the samples of an important pixel lie. They form a (0,m,2)-net: however the pixel is cut into as many equal
 * binary rectangles as there are samples, each holds one. Of those nets, these keep their samples far apart.
 */
public final class SamplePattern {
    /** Positions are in steps of 1/32 pixel. */
    public static final int STEP_BITS = 5;

    /** The farthest that a sample lies from the centre along an axis, in 1/256 pixel. */
    public static final int REACH = 120;

    /** The row of the sample in each column. */
    private static final int[] FOUR = {1, 3, 0, 2};

    private static final int[] EIGHT = {7, 2, 5, 0, 3, 6, 1, 4};
    private static final int[] SIXTEEN = {15, 4, 10, 1, 6, 13, 3, 8, 0, 12, 5, 9, 14, 2, 11, 7};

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
        int[] rows = count == FOUR.length ? FOUR : count == EIGHT.length ? EIGHT : SIXTEEN;
        int half = 1 << (STEP_BITS - 1);
        for (int sample = 0; sample < count; sample++) {
            stepsX[sample] = (2 * sample + 1) * half / count - half;
            stepsY[sample] = (2 * rows[sample] + 1) * half / count - half;
            x[sample] = stepsX[sample] / (2f * half);
            y[sample] = stepsY[sample] / (2f * half);
        }
    }
}
