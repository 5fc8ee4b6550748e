package binnacle.flightdata.demo;

import binnacle.flightdata.decode.TrafficReport;
import binnacle.flightdata.math.Degrees;

/** The demo's other aircraft, each on a wide circle near the start. */
final class DemoTraffic {
    private static final String[] CALL_SIGNS = {"DEMO1   ", "DEMO2   ", "DEMO3   ", "DEMO4   ", "DEMO5   "};
    private static final double[] CENTRE_AHEAD_NM = {2.5, 0, -1, 3, 1};
    private static final double[] CENTRE_RIGHT_NM = {-1, 3, 0, 4, 0};
    private static final double[] RADIUS_NM = {1.2, 2.4, 4.5, 1.5, 8};
    /** Negative is anticlockwise. */
    private static final double[] SPEED_KT = {95, -120, 140, -70, 230};

    private static final double[] START_DEG = {60, 10, 300, 200, 335};
    private static final double[] ABOVE_START_FT = {1400, -600, 2300, -1100, 5200};
    private static final double[] RISE_AND_FALL_FT = {0, 0, 500, 0, 900};
    private static final double RISE_DEG_PER_SECOND = 1.5;

    static final int COUNT = CALL_SIGNS.length;

    private DemoTraffic() {}

    static void report(int target, double seconds, DemoStart start, TrafficReport report) {
        double radians = SPEED_KT[target] / 3600 / RADIUS_NM[target] * seconds;
        double around = start.headingDeg() + START_DEG[target] + radians * Degrees.PER_RADIAN;
        double cos = Degrees.cos(start.headingDeg());
        double sin = Degrees.sin(start.headingDeg());
        double north = CENTRE_AHEAD_NM[target] * cos - CENTRE_RIGHT_NM[target] * sin;
        double east = CENTRE_AHEAD_NM[target] * sin + CENTRE_RIGHT_NM[target] * cos;
        double phase = RISE_DEG_PER_SECOND * seconds;
        report.id = target + 1;
        report.latitudeDeg = start.latitudeAt(north + RADIUS_NM[target] * Degrees.cos(around));
        report.longitudeDeg = start.longitudeAt(east + RADIUS_NM[target] * Degrees.sin(around));
        report.pressureAltitudeFt =
                start.altitudeFeet() + ABOVE_START_FT[target] + RISE_AND_FALL_FT[target] * Degrees.sin(phase);
        report.verticalSpeedFpm =
                RISE_AND_FALL_FT[target] * Degrees.cos(phase) * 60 * RISE_DEG_PER_SECOND / Degrees.PER_RADIAN;
        report.groundSpeedKt = Math.abs(SPEED_KT[target]);
        report.trackTrueDeg = Degrees.bearing(around + Math.copySign(90, SPEED_KT[target]));
        report.alert = false;
        report.airborne = true;
        report.callSign = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            report.callSign = report.callSign << 8 | CALL_SIGNS[target].charAt(i);
        }
    }
}
