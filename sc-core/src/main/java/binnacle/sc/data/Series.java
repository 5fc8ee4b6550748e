package binnacle.sc.data;

/**
 * Sines and powers from their series. {@code Math}'s differ between machines and {@code StrictMath}'s allocate; these
 * do neither, and are good to well past a float's precision.
 */
// [impl->req~exact-arithmetic~1]
public final class Series {
    static final double LN_2 = 0.6931471805599453;

    /** The highest powers in the two series. */
    static final int EXP_TERMS = 9;

    static final int LN_TERMS = 13;

    private static final double SQRT_2 = 1.4142135623730951;

    private Series() {}

    /** Exact at every multiple of 90°. */
    public static double sinDegrees(double degrees) {
        double turn = withinTurn(degrees);
        double quarters = Math.rint(turn / 90);
        double radians = (turn - 90 * quarters) * (Math.PI / 180);
        int quadrant = (int) quarters & 3;
        double value = (quadrant & 1) == 0 ? radians * alternating(radians, 1) : alternating(radians, 0);
        return quadrant < 2 ? value : -value;
    }

    public static double cosDegrees(double degrees) {
        return sinDegrees(withinTurn(degrees) + 90);
    }

    /** e to a power of at most 0. */
    public static double exp(double exponent) {
        if (!(exponent > -700)) {
            return 0;
        }
        double doublings = Math.rint(exponent / LN_2);
        double rest = exponent - doublings * LN_2;
        double sum = 1;
        for (int term = EXP_TERMS; term > 0; term--) {
            sum = 1 + sum * rest * (1.0 / term);
        }
        return sum * twoTo((int) doublings);
    }

    /** A positive float to a power from 0 to 128. A result past e^700 is held there. */
    public static double power(float base, float exponent) {
        double logarithm = exponent * ln(base);
        return logarithm <= 0 ? exp(logarithm) : 1 / exp(-Math.min(logarithm, 699));
    }

    /** The power of two that is nearest to a value, by their ratio. */
    static int doublingsOf(double value) {
        return Math.getExponent(value * SQRT_2);
    }

    static double twoTo(int exponent) {
        return Double.longBitsToDouble((1023L + exponent) << 52);
    }

    private static double ln(double value) {
        int doublings = doublingsOf(value);
        double mantissa = value * twoTo(-doublings);
        double ratio = (mantissa - 1) / (mantissa + 1);
        double sum = 0;
        for (int term = LN_TERMS; term > 0; term -= 2) {
            sum = 1.0 / term + sum * ratio * ratio;
        }
        return 2 * ratio * sum + doublings * LN_2;
    }

    private static double withinTurn(double degrees) {
        return Math.abs(degrees) <= 720 ? degrees : degrees % 360;
    }

    /** The cosine's series for {@code odd} 0; the sine's, divided by the angle, for 1. */
    private static double alternating(double radians, int odd) {
        double sum = 1;
        for (int term = 12 + odd; term > 1; term -= 2) {
            sum = 1 - sum * radians * radians * (1.0 / (term * (term - 1)));
        }
        return sum;
    }
}
