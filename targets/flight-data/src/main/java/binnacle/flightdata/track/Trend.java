package binnacle.flightdata.track;

import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.decode.Bookmark;
import binnacle.flightdata.math.Degrees;
import java.util.Arrays;

/** A value's rate of change over the last second, or since the sample before if that is older. */
final class Trend {
    private static final long WINDOW_NANOS = SECOND;
    private static final long SHORTEST_NANOS = 200 * MILLISECOND;
    private static final int SLOTS = 16;
    private static final long SLOT_NANOS = 125 * MILLISECOND;
    /** Through the vertical a heading flips; that is no turn. */
    private static final double FLIP_DEG = 120;

    private final boolean angle;
    private final long[] times = new long[SLOTS];
    private final double[] values = new double[SLOTS];
    private final Ease rate = new Ease(Quantity.Motion.LINEAR);
    private long lastNanos;
    private double lastValue;

    Trend(Quantity quantity) {
        angle = quantity.motion() == Quantity.Motion.BEARING;
    }

    static boolean isKeptFor(Quantity quantity) {
        return switch (quantity) {
            case INDICATED_AIRSPEED_KT,
                    TRUE_AIRSPEED_KT,
                    GROUND_SPEED_KT,
                    PRESSURE_ALTITUDE_FT,
                    INDICATED_ALTITUDE_FT,
                    GPS_ALTITUDE_FT,
                    ELLIPSOID_ALTITUDE_FT,
                    HEIGHT_ABOVE_HOME_FT,
                    HEADING_MAGNETIC_DEG,
                    HEADING_TRUE_DEG,
                    TRACK_TRUE_DEG,
                    TRACK_MAGNETIC_DEG -> true;
            default -> false;
        };
    }

    void restart(long nowNanos) {
        Arrays.fill(times, Freshness.NEVER);
        lastNanos = nowNanos;
        rate.moveTo(0, nowNanos, 0);
    }

    void keepIn(Bookmark bookmark) {
        bookmark.keep(times);
        bookmark.keep(values);
        rate.keepIn(bookmark);
        lastNanos = bookmark.keep(lastNanos);
        lastValue = bookmark.keep(lastValue);
    }

    void add(double value, long nowNanos, long easeNanos) {
        long oldNanos = lastNanos;
        double oldValue = lastValue;
        for (int i = 0; i < SLOTS; i++) {
            if (times[i] < oldNanos && nowNanos - times[i] <= WINDOW_NANOS) {
                oldNanos = times[i];
                oldValue = values[i];
            }
        }
        if (nowNanos - oldNanos >= SHORTEST_NANOS) {
            double change = angle ? Degrees.signed(value - oldValue) : value - oldValue;
            boolean flipped = angle && Math.abs(change) > FLIP_DEG;
            rate.moveTo(flipped ? 0 : change / seconds(nowNanos - oldNanos), nowNanos, easeNanos);
        }
        int slot = Math.floorMod(Math.floorDiv(nowNanos, SLOT_NANOS), SLOTS);
        if (nowNanos - times[slot] > WINDOW_NANOS) {
            times[slot] = nowNanos;
            values[slot] = value;
        }
        lastNanos = nowNanos;
        lastValue = value;
    }

    double perSecond(long nowNanos) {
        return rate.at(nowNanos);
    }
}
