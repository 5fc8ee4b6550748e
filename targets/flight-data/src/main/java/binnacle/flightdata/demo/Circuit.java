package binnacle.flightdata.demo;

import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.math.Degrees;

/**
 * The demo's path: four minutes of turns, a climb and a descent in a light aeroplane, which end where they began. The
 * path through the air does not close; the wind is whatever blows the aeroplane back to its start.
 */
final class Circuit {
    static final int PERIOD_SECONDS = 240;
    static final double CRUISE_KT = 118;

    static final Schedule TURN_DEG = new Schedule(
            3,
            new double[][] {{3, 14, 50}, {30, 17, -80}, {62, 26, 210}, {128, 10, -30}, {150, 24, 120}, {206, 22, 90}});
    /** It never goes below its start, so a start that clears the terrain keeps clear of it. */
    static final Schedule CLIMB_FT = new Schedule(5, new double[][] {{4, 48, 600}, {104, 20, 200}, {146, 72, -800}});

    static final Schedule SPEED_CHANGE_KT = new Schedule(
            5,
            new double[][] {{5, 20, -24}, {52, 16, 20}, {104, 14, -12}, {126, 14, 16}, {148, 22, 17}, {214, 18, -17}});

    private final DemoStart start;
    private final double[] northNm = new double[PERIOD_SECONDS + 1];
    private final double[] eastNm = new double[PERIOD_SECONDS + 1];

    Circuit(DemoStart start) {
        this.start = start;
        for (int second = 0; second < PERIOD_SECONDS; second++) {
            double distance = trueAirspeedKt(second + 0.5) / 3600;
            double heading = headingDeg(second + 0.5);
            northNm[second + 1] = northNm[second] + distance * Degrees.cos(heading);
            eastNm[second + 1] = eastNm[second] + distance * Degrees.sin(heading);
        }
    }

    double headingDeg(double seconds) {
        return Degrees.bearing(start.headingDeg() + TURN_DEG.at(seconds));
    }

    double altitudeFeet(double seconds) {
        return start.altitudeFeet() + CLIMB_FT.at(seconds);
    }

    double indicatedAirspeedKt(double seconds) {
        return CRUISE_KT + SPEED_CHANGE_KT.at(seconds);
    }

    /** About 1.6 % more than indicated for each 1000 ft. */
    double trueAirspeedKt(double seconds) {
        return indicatedAirspeedKt(seconds) * (1 + 1.6e-5 * altitudeFeet(seconds));
    }

    /** The bank that balances the turn. */
    double bankDeg(double seconds) {
        double radiansPerSecond = TURN_DEG.ratePerSecond(seconds) / Degrees.PER_RADIAN;
        return Degrees.atan2(trueAirspeedKt(seconds) / KNOTS_PER_MPS * radiansPerSecond, GRAVITY_MPS2);
    }

    double windNorthKt() {
        return -northNm[PERIOD_SECONDS] * 3600 / PERIOD_SECONDS;
    }

    double windEastKt() {
        return -eastNm[PERIOD_SECONDS] * 3600 / PERIOD_SECONDS;
    }

    /** The distance from the start, over the ground. */
    double northNm(double seconds) {
        return between(northNm, seconds) + windNorthKt() * seconds / 3600;
    }

    double eastNm(double seconds) {
        return between(eastNm, seconds) + windEastKt() * seconds / 3600;
    }

    private static double between(double[] bySecond, double seconds) {
        int whole = (int) seconds;
        return bySecond[whole] + (bySecond[whole + 1] - bySecond[whole]) * (seconds - whole);
    }
}
