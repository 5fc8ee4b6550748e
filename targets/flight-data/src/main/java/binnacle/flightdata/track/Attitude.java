package binnacle.flightdata.track;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.decode.Bookmark;
import binnacle.flightdata.math.Degrees;
import java.util.Arrays;

/**
 * Eases pitch, roll and heading as one rotation. Through the vertical, roll and heading jump by 180 degrees while the
 * aircraft hardly moves, so it is the directions of down and north that are eased, and the angles are read from them.
 */
// [impl->req~angles~1]
final class Attitude {
    static final int NO_AXIS = -1;

    private static final int PITCH = 0;
    private static final int ROLL = 1;
    private static final int MAGNETIC = 2;
    private static final int TRUE = 3;
    private static final int AXES = 4;

    private final Mounting mounting;
    private final double[] from = new double[AXES];
    private final double[] to = new double[AXES];
    private final double[] shown = new double[AXES];
    private final Direction down = new Direction();
    private final Direction north = new Direction();
    private final Direction goal = new Direction();
    private long startNanos;
    private long endNanos;
    private long tiltEndNanos;

    Attitude(Mounting mounting) {
        this.mounting = mounting;
    }

    static int axisOf(Quantity quantity) {
        return switch (quantity) {
            case PITCH_DEG -> PITCH;
            case ROLL_DEG -> ROLL;
            case HEADING_MAGNETIC_DEG -> MAGNETIC;
            case HEADING_TRUE_DEG -> TRUE;
            default -> NO_AXIS;
        };
    }

    void reset() {
        Arrays.fill(from, 0);
        Arrays.fill(to, 0);
        startNanos = Freshness.NEVER;
        endNanos = Freshness.NEVER;
        tiltEndNanos = Freshness.NEVER;
    }

    void keepIn(Bookmark bookmark) {
        bookmark.keep(from);
        bookmark.keep(to);
        startNanos = bookmark.keep(startNanos);
        endNanos = bookmark.keep(endNanos);
        tiltEndNanos = bookmark.keep(tiltEndNanos);
    }

    /** The angles may come one by one. A length of 0 makes this one jump. */
    void moveTo(int axis, double degrees, long nowNanos, long lengthNanos) {
        if (nowNanos != startNanos) {
            blend(nowNanos, Mounting.STRAIGHT);
            System.arraycopy(shown, 0, from, 0, AXES);
            startNanos = nowNanos;
        }
        to[axis] = axis >= MAGNETIC ? Degrees.bearing(degrees) : degrees;
        if (lengthNanos == 0) {
            from[axis] = to[axis];
        } else if (axis <= ROLL) {
            tiltEndNanos = nowNanos + lengthNanos;
            endNanos = tiltEndNanos;
        } else if (nowNanos >= tiltEndNanos) {
            // Otherwise a heading joins the ease of pitch and roll that is under way, and does not prolong it.
            endNanos = nowNanos + lengthNanos;
        }
    }

    /** Works out the angles for {@link #degrees}. */
    void show(long nowNanos) {
        blend(nowNanos, mounting);
    }

    double degrees(int axis) {
        return shown[axis];
    }

    private void blend(long nowNanos, Mounting frame) {
        double fraction = Ease.fraction(nowNanos - startNanos, endNanos - startNanos);
        boolean still = Arrays.equals(from, to);
        if (frame.isStraight() && (still || fraction == 0 || fraction == 1)) {
            System.arraycopy(fraction == 0 ? from : to, 0, shown, 0, AXES);
            return;
        }
        tilt(down.set(0, 0, 1), from).moveTowards(tilt(goal.set(0, 0, 1), to), fraction);
        frame.toAircraft(down);
        shown[PITCH] = Degrees.atan2(-down.x, Math.sqrt(down.y * down.y + down.z * down.z));
        shown[ROLL] = Degrees.atan2(down.y, down.z);
        for (int axis = MAGNETIC; axis <= TRUE; axis++) {
            tilt(north.set(1, 0, 0).yawAxes(from[axis]), from);
            north.moveTowards(tilt(goal.set(1, 0, 0).yawAxes(to[axis]), to), fraction);
            frame.toAircraft(north);
            double noseEast = down.y * north.z - down.z * north.y;
            double noseNorth = north.x - down.x * down.dot(north);
            shown[axis] = Degrees.bearing(Degrees.atan2(noseEast, noseNorth));
        }
    }

    private static Direction tilt(Direction direction, double[] angles) {
        return direction.pitchAxes(angles[PITCH]).rollAxes(angles[ROLL]);
    }
}
