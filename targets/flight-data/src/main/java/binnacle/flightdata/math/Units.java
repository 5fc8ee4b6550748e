package binnacle.flightdata.math;

/** Conversion factors. */
public final class Units {
    public static final long MICROSECOND = 1000;
    public static final long MILLISECOND = 1_000_000;
    public static final long SECOND = 1_000_000_000;
    public static final long HOUR = 3600 * SECOND;
    public static final long DAY = 24 * HOUR;

    public static final double FEET_PER_METRE = 1 / 0.3048;
    public static final double METRES_PER_NM = 1852;
    public static final double KNOTS_PER_MPS = 3600 / METRES_PER_NM;
    public static final double FPM_PER_MPS = 60 * FEET_PER_METRE;
    public static final double GRAVITY_MPS2 = 9.80665;

    private Units() {}

    public static double seconds(long nanos) {
        return nanos / (double) SECOND;
    }

    public static double celsius(double fahrenheit) {
        return (fahrenheit - 32) / 1.8;
    }
}
