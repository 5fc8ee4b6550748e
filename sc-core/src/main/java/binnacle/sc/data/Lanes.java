package binnacle.sc.data;

/** For each pixel of a block, the constants that a vector kernel loads into its lanes. Nothing writes to them. */
@SuppressWarnings("MutablePublicArray") // A vector can be loaded from an array only.
public final class Lanes {
    public static final int[] COLUMN = {0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3};
    public static final int[] ROW = {0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3};

    /** The x in the tile of each pixel, for each column of blocks; and the y, for each row. */
    public static final float[] X = new float[Block.PER_ROW * Block.PIXELS];

    public static final float[] Y = new float[Block.PER_ROW * Block.PIXELS];

    /** The bits of a block's number that give its column, and its row. */
    public static final int X_BITS = Block.PER_ROW - 1;

    public static final int Y_BITS = Block.PER_TILE - Block.PER_ROW;

    /** Each lane's own number. */
    public static final int[] INDEX = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

    /** Each pixel's bit in a mask. NEON cannot make a lane mask from bits, so kernels test these instead. */
    public static final int[] BIT = {1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768};

    /** The same bits a byte higher: one that is set then exceeds any alpha, so a minimum masks that. */
    public static final int[] HIGH_BIT = new int[Block.PIXELS];

    static {
        for (int pixel = 0; pixel < Block.PIXELS; pixel++) {
            HIGH_BIT[pixel] = BIT[pixel] << Byte.SIZE;
        }
        for (int i = 0; i < X.length; i++) {
            int corner = i / Block.PIXELS * Block.SIDE;
            X[i] = (float) (corner + COLUMN[i % Block.PIXELS]);
            Y[i] = (float) (corner + ROW[i % Block.PIXELS]);
        }
    }

    private Lanes() {}

    /** Where a block's pixels start in {@link #X}. Bits above the block's number are ignored. */
    public static int xOf(int block) {
        return (block & X_BITS) * Block.PIXELS;
    }

    /** Where a block's pixels start in {@link #Y}. */
    public static int yOf(int block) {
        return (block & Y_BITS) * (Block.PIXELS / Block.PER_ROW);
    }

    /** 8, but not as a constant: on x86 the JIT loads a constant anew for each shift of 16-bit lanes, and this only once. */
    public static int byteBits() {
        return INDEX[Byte.SIZE];
    }
}
