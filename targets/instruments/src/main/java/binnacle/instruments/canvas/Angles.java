package binnacle.instruments.canvas;

/** Trigonometry in degrees that gives the same bits on every machine and, unlike StrictMath's, never allocates. */
public final class Angles {
    private Angles() {}

    public static double sin(double degrees) {
        double folded = Math.clamp(signed(degrees), -180, 180);
        if (Math.abs(folded) > 90) {
            folded = Math.copySign(180, folded) - folded;
        }
        if (Math.abs(folded) == 90) {
            return Math.signum(folded);
        }
        // Taylor's series to the 15th power, which is within 1e-11 up to a right angle.
        double x = folded * (Math.PI / 180);
        double sum = 1;
        for (int power = 15; power > 1; power -= 2) {
            sum = 1 - sum * x * x / (power * (power - 1));
        }
        return x * sum;
    }

    public static double cos(double degrees) {
        return sin(degrees + 90);
    }

    /** The direction, clockwise from ahead, of a point that lies so far to the right and ahead: -180 to 180. */
    public static double direction(double right, double ahead) {
        return StrictMath.atan2(right, ahead) * (180 / Math.PI);
    }

    /** The same angle from -180 to 180. */
    public static double signed(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }

    /** The same angle from 0 up to 360. */
    public static double bearing(double degrees) {
        return degrees - 360 * Math.floor(degrees / 360);
    }
}
