package binnacle.sc.stages;

/** Arithmetic on {@code 0xAARRGGBB} for stages. It has no branches, and gives the same bits on every machine. */
public final class Colours {
    private static final int PAIR = 0x00FF00FF;
    private static final int ONE_BITS = 0x3F800000;
    private static final int INFINITY_BITS = 0x7F800000;

    /** Added to a small float, it leaves the nearest integer in the sum's low bits. */
    private static final float ROUNDER = 0x1.8p23f;

    private Colours() {}

    /** The nearest of 0 to 255 to a value from 0 to 1. Others are held to that range, and NaN gives 0. */
    public static int toByte(float value) {
        int bits = Float.floatToRawIntBits(value);
        // The sign of a NaN differs between processors; the difference is negative for one whose sign is clear.
        int held = Math.min(bits & ~((bits | (INFINITY_BITS - bits)) >> 31), ONE_BITS);
        return Float.floatToRawIntBits(Float.intBitsToFloat(held) * 255 + ROUNDER) & 0xFF;
    }

    /** Makes opaque colours from channels of 0 to 1. */
    public static void pack(float[] red, float[] green, float[] blue, int count, int[] colours) {
        // One loop for all three would be too long for the JIT to vectorise.
        for (int i = 0; i < count; i++) {
            colours[i] = 0xFF000000 | toByte(red[i]) << 16;
        }
        for (int i = 0; i < count; i++) {
            colours[i] |= toByte(green[i]) << 8;
        }
        for (int i = 0; i < count; i++) {
            colours[i] |= toByte(blue[i]);
        }
    }

    /** Multiplies red, green and blue by {@code light / 255}, for a light of 0 to 255, and keeps alpha. */
    public static int scale(int colour, int light) {
        int share = light + (light >> 7);
        return (colour & 0xFF000000)
                | (((colour & PAIR) * share + 0x00800080) >>> 8 & PAIR)
                | (((colour & 0xFF00) * share + 0x8000) >>> 8 & 0xFF00);
    }

    /** Goes from the first colour, at an amount of 0, to the second, at 255, in all four channels. */
    public static int mix(int first, int second, int amount) {
        int share = amount + (amount >> 7);
        int redBlue = (first & PAIR) * (256 - share) + (second & PAIR) * share + 0x00800080;
        int alphaGreen = (first >>> 8 & PAIR) * (256 - share) + (second >>> 8 & PAIR) * share + 0x00800080;
        return (redBlue >>> 8 & PAIR) | (alphaGreen & ~PAIR);
    }
}
