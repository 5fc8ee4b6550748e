package binnacle.sc.data;

/** Each rounding of the pipeline, defined once, from operations that give the same bits on every machine. */
// [impl->req~hostile-values~1]
// [impl->req~exact-arithmetic~1]
// [impl->req~same-bits-on-arm~1]
public final class Numbers {
    /** Added to a float below 2^22 in size, it leaves the nearest integer (ties to even) in the sum's low bits. */
    public static final float ROUNDER = 0x1.8p23f;

    public static final int ROUNDER_BITS = 0x4B400000;
    public static final int ONE_BITS = 0x3F800000;

    private Numbers() {}

    /** The nearest integer to a value of at most 2^22 in size. */
    public static int round(float value) {
        return bits(value + ROUNDER) - ROUNDER_BITS;
    }

    /** The nearest integer from 0 to 255 to any value but NaN. */
    public static int roundToByte(float value) {
        return clamp(bits(value + ROUNDER), ROUNDER_BITS, ROUNDER_BITS + 255) - ROUNDER_BITS;
    }

    /** The value held to [0, 1], with NaN as 0. */
    public static float unit(float value) {
        return value > 0 ? (value < 1 ? value : 1) : 0;
    }

    /** The value held to [-limit, limit], with NaN as 0. */
    public static float bounded(float value, float limit) {
        if (Math.abs(value) <= limit) {
            return value;
        }
        return value > 0 ? limit : value < 0 ? -limit : 0;
    }

    /**
     * The bits of any value but NaN, held to [0, 1]. Floats from zero up are ordered as their bits are, and integer
     * minimum and maximum are far cheaper than Java's float ones.
     */
    public static int unitBits(float value) {
        return clamp(bits(value), 0, ONE_BITS);
    }

    public static int clamp(int value, int low, int high) {
        return Math.min(Math.max(value, low), high);
    }

    /** {@code value / 255}, rounded to nearest, for values from 0 to 255². */
    public static int divide255(int value) {
        int biased = value + 128;
        return (biased + (biased >>> 8)) >>> 8;
    }

    /** A colour from four channels in [0, 1], as {@code 0xAARRGGBB}. */
    public static int argb(float[] rgba) {
        return argb(rgba[0] * 255, rgba[1] * 255, rgba[2] * 255, rgba[3] * 255);
    }

    /** A colour from four channels in [0, 255], as {@code 0xAARRGGBB}. */
    public static int argb(float red, float green, float blue, float alpha) {
        return round(alpha) << 24 | round(red) << 16 | round(green) << 8 | round(blue);
    }

    /** A colour from four unsigned bytes, as {@code 0xAARRGGBB}. */
    public static int argbOfBytes(byte red, byte green, byte blue, byte alpha) {
        return alpha << 24 | (red & 0xFF) << 16 | (green & 0xFF) << 8 | (blue & 0xFF);
    }

    public static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }

    public static float real(int bits) {
        return Float.intBitsToFloat(bits);
    }
}
