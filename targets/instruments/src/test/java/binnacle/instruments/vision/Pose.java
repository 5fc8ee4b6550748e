package binnacle.instruments.vision;

import static binnacle.flightdata.Quantity.*;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import binnacle.flightdata.FlightState;

/**
 * An aircraft, and where it sees a point on an 800 x 480 flight display. This shares nothing with the product: it goes
 * through earth-centred coordinates and the textbook's three rotations.
 */
record Pose(double latitude, double longitude, double metres, double heading, double pitch, double roll) {
    /** The aircraft symbol's tip, and the ladder's scale there. */
    static final double CENTRE_X = 400;

    static final double CENTRE_Y = 199.33;
    static final double PIXELS_PER_DEGREE = 7.347;

    FlightState state() {
        return new FlightState()
                .set(LATITUDE_DEG, latitude)
                .set(LONGITUDE_DEG, longitude)
                .set(GPS_ALTITUDE_FT, metres / 0.3048)
                .set(PRESSURE_ALTITUDE_FT, metres / 0.3048)
                .set(INDICATED_AIRSPEED_KT, 100)
                .set(VERTICAL_SPEED_FPM, 0)
                .set(HEADING_TRUE_DEG, heading)
                .set(PITCH_DEG, pitch)
                .set(ROLL_DEG, roll);
    }

    double[] see(double atLatitude, double atLongitude, double atMetres) {
        double[] from = earthCentred(latitude, longitude, metres);
        double[] to = earthCentred(atLatitude, atLongitude, atMetres);
        double[] outAndEast = turn(to[0] - from[0], to[1] - from[1], longitude);
        double[] upAndNorth = turn(outAndEast[0], to[2] - from[2], latitude);
        double[] aheadAndRight = turn(upAndNorth[1], outAndEast[1], heading);
        double[] noseAndUp = turn(aheadAndRight[0], upAndNorth[0], pitch);
        double[] rightAndDown = turn(aheadAndRight[1], -noseAndUp[1], roll);
        double scale = Math.toDegrees(PIXELS_PER_DEGREE) / noseAndUp[0];
        return new double[] {CENTRE_X + scale * rightAndDown[0], CENTRE_Y + scale * rightAndDown[1]};
    }

    /** A vector's parts along two axes, after the first has turned towards the second. */
    private static double[] turn(double first, double second, double degrees) {
        double angle = toRadians(degrees);
        return new double[] {first * cos(angle) + second * sin(angle), second * cos(angle) - first * sin(angle)};
    }

    private static double[] earthCentred(double latitude, double longitude, double metres) {
        double squared = 0.00669437999014;
        double sine = sin(toRadians(latitude));
        double normal = 6_378_137 / Math.sqrt(1 - squared * sine * sine);
        double out = (normal + metres) * cos(toRadians(latitude));
        return new double[] {
            out * cos(toRadians(longitude)), out * sin(toRadians(longitude)), (normal * (1 - squared) + metres) * sine
        };
    }
}
