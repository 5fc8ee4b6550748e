package binnacle.sc.data;

/**
 * The rows of a run's table of floats. A row holds one value for every primitive, so that set-up is a few dense loops
 * over several primitives at once. With x and y measured in pixels from a primitive's vertex A:
 *
 * <pre>
 * depth = (Z + Z_DX * x) + Z_DY * y
 * w     = 1 / max((1 + Q_DX * x) + Q_DY * y, LEAST_Q)
 * value = (DX * x + DY * y) * w + FIRST
 * red   = (DX * x + (DY * y + RED_REMAINDER)) * w + FIRST, and so for green and blue
 * </pre>
 *
 * A value is thus perspective-correct, and exact if it is the same at every vertex.
 */
public final class Planes {
    /** The length of a row: room for a last vector, and no power of two, which would crowd a few cache sets. */
    public static final int ROW = Run.MAX_PRIMITIVES + Block.PIXELS;

    /** The centre of the tile's first pixel. */
    public static final int OFFSET_X = 0;

    public static final int OFFSET_Y = ROW;

    /** How the weights of vertices B and C grow per pixel. */
    public static final int B_DX = 2 * ROW;

    public static final int B_DY = 3 * ROW;
    public static final int C_DX = 4 * ROW;
    public static final int C_DY = 5 * ROW;

    /** Three rows each: a float at vertex A and then, {@link #B} and {@link #C} further on, at those vertices. */
    public static final int Z_AT = 6 * ROW;

    public static final int W_AT = 31 * ROW;
    public static final int FIRST_AT = 34 * ROW;
    public static final int SECOND_AT = 37 * ROW;
    public static final int B = ROW;
    public static final int C = 2 * ROW;

    /** Twice a triangle's area, until its weights are set up. */
    public static final int AREA = FIRST_AT;

    public static final int Z = 9 * ROW;
    public static final int Z_DX = 10 * ROW;
    public static final int Z_DY = 11 * ROW;

    /** The w of vertex A over those of B and C. */
    public static final int B_RATIO = 12 * ROW;

    public static final int C_RATIO = 13 * ROW;
    public static final int Q_DX = 14 * ROW;
    public static final int Q_DY = 15 * ROW;

    /** The values that are being interpolated. Each takes three rows: its own, then DX and DY. */
    public static final int RED = 16 * ROW;

    public static final int GREEN = 19 * ROW;
    public static final int BLUE = 22 * ROW;
    public static final int ALPHA = 25 * ROW;
    /** What a channel's first value lacks, being a whole number. It is zero unless the scene has fine colours. */
    public static final int RED_REMAINDER = 28 * ROW;

    public static final int GREEN_REMAINDER = 29 * ROW;
    public static final int BLUE_REMAINDER = 30 * ROW;
    /** How much rounding can move the channels of a primitive whose w is 1, in steps of 2^-24 of their range. */
    public static final int CONDITION = 40 * ROW;

    public static final int S = RED;
    public static final int T = GREEN;
    public static final int DX = ROW;
    public static final int DY = 2 * ROW;

    /** Rounding can take 1/w to zero at the far tip of a sliver. With this floor, 2^-24, no value overflows. */
    public static final int LEAST_Q_BITS = 0x33800000;

    /** From here on there are no rows, but room for a kernel's four tables of a row of blocks. */
    public static final int TABLES = 41 * ROW;

    static final int FLOATS = TABLES + 4 * Block.PER_ROW * Block.PIXELS;

    private Planes() {}

    /** Whether w is exactly 1 all over a primitive, as in any 2D drawing. */
    public static boolean isAffine(float[] planes, int primitive) {
        return (Numbers.bits(planes[Q_DX + primitive]) | Numbers.bits(planes[Q_DY + primitive])) << 1 == 0;
    }
}
