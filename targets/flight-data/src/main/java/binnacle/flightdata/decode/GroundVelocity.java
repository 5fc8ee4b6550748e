package binnacle.flightdata.decode;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.math.Degrees;
import binnacle.flightdata.math.Units;

/** Ground speed and track from a velocity's parts. */
final class GroundVelocity {
    /** Below this, the direction is noise. */
    private static final double TRACK_NEEDS_MPS = 0.3;

    private GroundVelocity() {}

    static void put(double northMps, double eastMps, Reason failure, Message message) {
        double speedMps = Math.sqrt(northMps * northMps + eastMps * eastMps);
        double track = speedMps >= TRACK_NEEDS_MPS ? Degrees.bearing(Degrees.atan2(eastMps, northMps)) : Double.NaN;
        message.put(Quantity.GROUND_SPEED_KT, speedMps * Units.KNOTS_PER_MPS, failure);
        message.put(Quantity.TRACK_TRUE_DEG, track, failure);
    }
}
