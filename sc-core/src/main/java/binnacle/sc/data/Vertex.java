package binnacle.sc.data;

/**
 * The words of a finished vertex. A vertex is known by the offset of its first word.
 *
 * <p>Every value that a kernel reads is finite and within the limits here, so no kernel meets a NaN, whose bits differ
 * between x86 and ARM.
 */
public final class Vertex {
    public static final int WORDS = 12;

    /** Window position in 1/256 pixel, y up, within {@link #POSITION_LIMIT}. */
    public static final int X = 0;

    public static final int Y = 1;

    /** In the low byte, the clip planes that the vertex lies beyond. Above it, in a scene of fine colours, see {@link #remainders}. */
    public static final int OUTCODE = 2;

    public static final int OUTCODE_BITS = 0xFF;

    /** The outcode of a vertex that clipping made in such a scene. No other vertex that is drawn has this bit. */
    public static final int CLIPPED = 0x80;

    /** {@code 0xAARRGGBB}: as OpenGL has it, a colour is rounded before it is interpolated. */
    public static final int COLOUR = 3;

    /** Floats from here on: window depth, then clip w. */
    public static final int Z = 4;

    public static final int W = 5;

    /** s and t of each texture unit. */
    public static final int TEXTURE = 6;

    /** Eye z, for fog. */
    public static final int EYE_Z = 10;

    public static final int SUBPIXEL_BITS = 8;
    public static final int SUBPIXELS = 1 << SUBPIXEL_BITS;
    public static final int HALF_PIXEL = SUBPIXELS / 2;

    /** In pixels. Positions then take 23 bits with their sign, and their differences are exact as floats. */
    public static final float POSITION_LIMIT = 16383;

    /** The largest texture coordinate or eye depth. */
    public static final float VARYING_LIMIT = 0x1p20f;

    private Vertex() {}

    /** What rounding takes from red, green and blue in [0, 255]: a signed byte of 1/256 each, for {@link #OUTCODE}. */
    public static int remainders(float red, float green, float blue) {
        return remainder(red) << 24 | remainder(green) << 16 | remainder(blue) << 8;
    }

    /** The remainder of the channel that lies this far up in a colour, from a vertex's {@link #OUTCODE}. */
    public static float remainderAt(int shift, int word) {
        return (byte) (word >> (shift + 8)) / 256f;
    }

    private static int remainder(float channel) {
        return Numbers.clamp(Numbers.round((channel - Numbers.round(channel)) * 256), -127, 127) & 0xFF;
    }

    /** The first pixel whose centre is at or after a position. */
    public static int firstPixel(int position) {
        return (position + HALF_PIXEL - 1) >> SUBPIXEL_BITS;
    }
}
