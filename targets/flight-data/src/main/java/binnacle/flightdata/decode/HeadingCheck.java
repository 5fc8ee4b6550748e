package binnacle.flightdata.decode;

import binnacle.flightdata.math.Degrees;

/** Holds a GDL 90 heading against the track, because some firmware sends the track in whole degrees as tenths. */
final class HeadingCheck {
    /** From this ground speed on, no likely wind turns the track further than that from the heading. */
    private static final double IN_FLIGHT_KT = 60;

    private static final double DRIFT_MAX_DEG = 50;
    /** A track comes in steps of 1.4 degrees. */
    private static final double SAME_DEG = 2;

    private static final double WHOLE_DEGREES_MAX = 36;

    private double trackDeg = Double.NaN;
    private boolean inFlight;
    private boolean wholeDegrees;

    void reset() {
        setTrack(Double.NaN, 0);
        wholeDegrees = false;
    }

    void keepIn(Bookmark bookmark) {
        trackDeg = bookmark.keep(trackDeg);
        inFlight = bookmark.keep(inFlight);
        wholeDegrees = bookmark.keep(wholeDegrees);
    }

    /** The track is NaN if it is unknown. */
    void setTrack(double trackDeg, double groundSpeedKt) {
        this.trackDeg = trackDeg;
        inFlight = groundSpeedKt >= IN_FLIGHT_KT;
    }

    /** At low speed any heading could be right, unless it is a tenth of the track. That doubt stands until disproved. */
    boolean doubts(double headingDeg) {
        if (headingDeg < 0 || headingDeg > WHOLE_DEGREES_MAX || offTrackDeg(headingDeg) <= SAME_DEG) {
            wholeDegrees = false;
        } else if (offTrackDeg(headingDeg * 10) <= SAME_DEG) {
            wholeDegrees = true;
        }
        return wholeDegrees || (inFlight && offTrackDeg(headingDeg) > DRIFT_MAX_DEG);
    }

    private double offTrackDeg(double degrees) {
        return Math.abs(Degrees.signed(degrees - trackDeg));
    }
}
