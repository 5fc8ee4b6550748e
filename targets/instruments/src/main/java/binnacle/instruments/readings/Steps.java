package binnacle.instruments.readings;

/** Round numbers for scales. */
public final class Steps {
    private Steps() {}

    /** The least of 1, 2 or 5 times a power of ten that is not below a size. */
    public static double atLeast(double size) {
        double power = powerBelow(size);
        return power * (size <= power ? 1 : size <= 2 * power ? 2 : size <= 5 * power ? 5 : 10);
    }

    /** Into how many round parts such a step divides. */
    public static int partsOf(double step) {
        return Math.rint(step / powerBelow(step)) == 2 ? 4 : 5;
    }

    private static double powerBelow(double size) {
        double power = 1;
        while (power > size && power > 1e-9) {
            power /= 10;
        }
        while (power * 10 < size) {
            power *= 10;
        }
        return power;
    }

    public static int decimalsOf(double step) {
        return step > 0.99 ? 0 : step > 0.099 ? 1 : 2;
    }
}
