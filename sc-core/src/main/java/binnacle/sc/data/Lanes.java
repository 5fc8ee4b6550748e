package binnacle.sc.data;

/** For each pixel of a block, the constants that a vector kernel loads into its lanes. Nothing writes to them. */
@SuppressWarnings("MutablePublicArray") // A vector can be loaded from an array only.
public final class Lanes {
    public static final int[] COLUMN = {0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3};
    public static final int[] ROW = {0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3};
    public static final float[] X = {0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3};
    public static final float[] Y = {0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3};

    /** Each pixel's bit in a mask. NEON cannot make a lane mask from bits, so kernels test these instead. */
    public static final int[] BIT = {1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768};

    private Lanes() {}
}
