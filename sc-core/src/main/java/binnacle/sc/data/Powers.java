package binnacle.sc.data;

/**
 * {@link Series#power} of many bases, with the same roundings. One power is a long chain of steps that wait for each other;
 * here each step is a loop over all bases.
 */
public final class Powers {
    private final double[] arguments;
    private final double[] doublings;
    private final double[] sums;

    public Powers(int capacity) {
        arguments = new double[capacity];
        doublings = new double[capacity];
        sums = new double[capacity];
    }

    /** Whether {@link #raise} is right for a base. For any other its result is arbitrary. */
    public static boolean takes(float base) {
        return base > 0 && base < 1;
    }

    /** Raises the first bases to a power from 0 to 128. */
    public void raise(float[] bases, float exponent, int count, float[] results) {
        for (int i = 0; i < count; i++) {
            int doubled = Series.doublingsOf(bases[i]);
            doublings[i] = doubled;
            arguments[i] = bases[i] * Series.twoTo(-doubled);
        }
        takeLogarithms(exponent, count);
        for (int term = Series.EXP_TERMS; term > 0; term--) {
            addExpTerm(1.0 / term, count);
        }
        for (int i = 0; i < count; i++) {
            // Far below this a float is zero already.
            results[i] = (float) (sums[i] * Series.twoTo(Math.max((int) doublings[i], -1000)));
        }
    }

    /** Leaves the logarithm of each power as whole doublings and a rest, and the sums at 1. */
    private void takeLogarithms(double exponent, int count) {
        for (int i = 0; i < count; i++) {
            arguments[i] = (arguments[i] - 1) / (arguments[i] + 1);
            sums[i] = 0;
        }
        for (int term = Series.LN_TERMS; term > 0; term -= 2) {
            addLnTerm(1.0 / term, count);
        }
        for (int i = 0; i < count; i++) {
            arguments[i] = exponent * (2 * arguments[i] * sums[i] + doublings[i] * Series.LN_2);
        }
        for (int i = 0; i < count; i++) {
            doublings[i] = Math.rint(arguments[i] / Series.LN_2);
            arguments[i] -= doublings[i] * Series.LN_2;
            sums[i] = 1;
        }
    }

    private void addLnTerm(double term, int count) {
        for (int i = 0; i < count; i++) {
            sums[i] = term + sums[i] * arguments[i] * arguments[i];
        }
    }

    private void addExpTerm(double share, int count) {
        for (int i = 0; i < count; i++) {
            sums[i] = 1 + sums[i] * arguments[i] * share;
        }
    }
}
