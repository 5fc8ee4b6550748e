package binnacle.flightdata.math;

/** Trigonometry in degrees. It gives the same bits everywhere and, unlike StrictMath.sin, allocates nothing. */
public final class Degrees {
    public static final double PER_RADIAN = 180 / Math.PI;

    private static final int SERIES_LAST_POWER = 19;

    private Degrees() {}

    public static double sin(double degrees) {
        double angle = signed(degrees);
        double x = (Math.abs(angle) > 90 ? Math.copySign(180, angle) - angle : angle) / PER_RADIAN;
        // Taylor's series, from the smallest term; within a quarter turn the rest is below 1e-15.
        double sum = 1;
        for (int power = SERIES_LAST_POWER; power > 1; power -= 2) {
            sum = 1 - sum * x * x / (power * (power - 1));
        }
        return x * sum;
    }

    public static double cos(double degrees) {
        return sin(degrees + 90);
    }

    public static double atan2(double y, double x) {
        return StrictMath.atan2(y, x) * PER_RADIAN;
    }

    /** The same direction, from 0 up to but not including 360. */
    public static double bearing(double degrees) {
        double wrapped = degrees - 360 * Math.floor(degrees / 360);
        return wrapped == 360 ? 0 : wrapped;
    }

    /** The same direction, from -180 to 180. */
    public static double signed(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }
}
