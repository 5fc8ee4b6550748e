package binnacle.flightdata.track;

import binnacle.flightdata.Quantity.Motion;
import binnacle.flightdata.decode.Bookmark;
import binnacle.flightdata.math.Degrees;
import binnacle.flightdata.math.Units;

/** Moves a number from where it is shown to its newest sample, and no further. */
// [impl->req~no-extrapolation~1]
final class Ease {
    static final long LONGEST_NANOS = 100 * Units.MILLISECOND;

    private final Motion motion;
    private double from;
    private double to;
    private long startNanos;
    private long lengthNanos;

    Ease(Motion motion) {
        this.motion = motion;
    }

    /** How much of an ease is done, from 0 to 1. */
    static double fraction(long elapsedNanos, long lengthNanos) {
        return lengthNanos <= 0 || elapsedNanos >= lengthNanos ? 1 : elapsedNanos / (double) lengthNanos;
    }

    /** A length of 0 jumps. */
    void moveTo(double value, long nowNanos, long lengthNanos) {
        from = at(nowNanos);
        to = value;
        startNanos = nowNanos;
        this.lengthNanos = lengthNanos;
    }

    void keepIn(Bookmark bookmark) {
        from = bookmark.keep(from);
        to = bookmark.keep(to);
        startNanos = bookmark.keep(startNanos);
        lengthNanos = bookmark.keep(lengthNanos);
    }

    double at(long nowNanos) {
        double fraction = fraction(nowNanos - startNanos, lengthNanos);
        if (motion == Motion.STEP || fraction == 1) {
            return motion == Motion.BEARING ? Degrees.bearing(to) : to;
        }
        if (motion == Motion.LINEAR) {
            return from + (to - from) * fraction;
        }
        double angle = from + Degrees.signed(to - from) * fraction;
        return motion == Motion.BEARING ? Degrees.bearing(angle) : Degrees.signed(angle);
    }
}
