package binnacle.tests.panels;

import static binnacle.flightdata.Quantity.*;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.Target;
import binnacle.flightdata.feed.Source;
import binnacle.flightdata.feed.SourceException;

/** The flight states that the panels' goldens show. */
enum Situation {
    /** A gentle climbing turn on an approach course, with every sensor working. */
    NORMAL,
    /** Inverted and steeply nose down, too fast, with the engine beyond its limits and a traffic alert. */
    EXTREME,
    /** Each group of sensors lost in another way. */
    FAILED;

    private static final double LATITUDE = 47.5;
    private static final double LONGITUDE = 8.5;

    FlightState state() {
        FlightState state = engine(navigation(flight(new FlightState())));
        return switch (this) {
            case NORMAL -> traffic(state);
            case EXTREME -> extreme(traffic(state));
            case FAILED -> failed(state);
        };
    }

    /** A demo flight whose generated ground suits these situations. */
    static Source demoNearby() throws SourceException {
        return Source.demoFrom(LATITUDE, LONGITUDE, 4400, 35);
    }

    private static FlightState flight(FlightState state) {
        return state.set(PITCH_DEG, 5.5)
                .set(ROLL_DEG, 14)
                .set(HEADING_MAGNETIC_DEG, 47)
                .set(TURN_RATE_DEG_PER_S, 2.4)
                .set(SLIP_G, 0.025)
                .set(LOAD_G, 1.1)
                .set(INDICATED_AIRSPEED_KT, 97.2)
                .setRate(INDICATED_AIRSPEED_KT, 1.5)
                .set(TRUE_AIRSPEED_KT, 104)
                .set(PRESSURE_ALTITUDE_FT, 4330)
                .setRate(PRESSURE_ALTITUDE_FT, 11)
                .set(BARO_SETTING_INHG, 30.06)
                .set(VERTICAL_SPEED_FPM, 650)
                .set(OUTSIDE_AIR_C, 9)
                .set(HEIGHT_ABOVE_HOME_FT, 276)
                .set(ARMED, 1);
    }

    private static FlightState navigation(FlightState state) {
        return state.set(LATITUDE_DEG, LATITUDE)
                .set(LONGITUDE_DEG, LONGITUDE)
                .set(GPS_ALTITUDE_FT, 4460)
                .set(SATELLITES, 14)
                .set(UTC_TIME_S, 50_709)
                .set(GROUND_SPEED_KT, 95)
                .set(TRACK_TRUE_DEG, 54)
                .set(MAGNETIC_VARIATION_DEG, 3)
                .set(WIND_FROM_MAGNETIC_DEG, 10)
                .set(WIND_SPEED_KT, 12)
                .set(HEADING_BUG_DEG, 80)
                .set(ALTITUDE_BUG_FT, 4700)
                .set(COURSE_MAGNETIC_DEG, 68)
                .set(COURSE_DEVIATION, 0.38)
                .set(GLIDESLOPE_DEVIATION, 0.3)
                .set(NAVIGATION_SOURCE, 2)
                .set(TO_FROM, 1)
                .set(WAYPOINT_BEARING_TRUE_DEG, 5)
                .set(WAYPOINT_DISTANCE_NM, 12.4);
    }

    private static FlightState engine(FlightState state) {
        double[] heads = {182, 191, 204, 188};
        double[] exhausts = {728, 741, 756, 733};
        for (int i = 0; i < heads.length; i++) {
            state.set(Quantity.cylinderHead(i), heads[i]).set(Quantity.exhaustGas(i), exhausts[i]);
        }
        return state.set(ENGINE_RPM, 2480)
                .set(MANIFOLD_PRESSURE_INHG, 24.6)
                .set(OIL_PRESSURE_PSI, 72)
                .set(OIL_TEMPERATURE_C, 88)
                .set(FUEL_FLOW_GPH, 11.3)
                .set(FUEL_PRESSURE_PSI, 26)
                .set(FUEL_LEFT_GAL, 17.5)
                .set(FUEL_RIGHT_GAL, 14.2)
                .set(BATTERY_VOLTS, 14.1)
                .set(BATTERY_AMPS, 8.5)
                .set(BATTERY_PERCENT, 76)
                .set(THROTTLE_PERCENT, 58);
    }

    private static FlightState traffic(FlightState state) {
        state.traffic().setReason(Reason.NONE, 0);
        target(state, "HBKLM", 3.6, 0.6, 600).setVelocity(110, 160, -700);
        target(state, "SWR41X", -0.8, 4.9, 5200).setVelocity(240, 300, 1800);
        target(state, "DEFGA", -2.4, -2.9, -1500).setVelocity(90, 20, 0);
        target(state, "", 2.5, -3.3, -300);
        return state;
    }

    private static Target target(FlightState state, String callSign, double northNm, double eastNm, double feetAbove) {
        // At this latitude a minute of longitude is 0.6756 miles.
        return state.traffic()
                .add(state.traffic().count(), LATITUDE + northNm / 60, LONGITUDE + eastNm / 60 / 0.6756)
                .setPressureAltitudeFt(state.value(PRESSURE_ALTITUDE_FT) + feetAbove)
                .setCallSign(callSign);
    }

    private static FlightState extreme(FlightState state) {
        state.set(PITCH_DEG, -38)
                .set(ROLL_DEG, -128)
                .set(HEADING_MAGNETIC_DEG, 359.7)
                .set(TURN_RATE_DEG_PER_S, -14)
                .set(SLIP_G, -0.4)
                .set(LOAD_G, 4.4)
                .set(INDICATED_AIRSPEED_KT, 179.5)
                .setRate(INDICATED_AIRSPEED_KT, 8)
                .set(PRESSURE_ALTITUDE_FT, 9859)
                .setRate(PRESSURE_ALTITUDE_FT, -180)
                .set(GPS_ALTITUDE_FT, 9990)
                .set(VERTICAL_SPEED_FPM, -10_800)
                .set(HEIGHT_ABOVE_HOME_FT, -42)
                .set(COURSE_DEVIATION, -3)
                .set(GLIDESLOPE_DEVIATION, -2)
                .set(TO_FROM, -1)
                .set(ENGINE_RPM, 3120)
                .set(OIL_PRESSURE_PSI, 18)
                .set(CHT_3_C, 231)
                .set(FUEL_RIGHT_GAL, 3.1)
                .set(BATTERY_PERCENT, 4)
                .set(THROTTLE_PERCENT, 100);
        target(state, "N825V", 1.2, 0.7, 100).setVelocity(140, 215, 0).setAlert(true);
        target(state, "", -2, -9, -200).setAlert(true);
        return state;
    }

    private static FlightState failed(FlightState state) {
        for (Quantity quantity : Quantity.values()) {
            if (state.isUsable(quantity)) {
                switch (quantity.group()) {
                    case ATTITUDE, NAVIGATION -> state.fail(quantity, Reason.LINK_LOST, 4.2);
                    case AIR_DATA -> state.fail(quantity, Reason.SENSOR_INVALID, 12);
                    case POSITION -> state.fail(quantity, Reason.NO_GPS_FIX, 190);
                    case SYSTEMS -> state.fail(quantity, Reason.TIMED_OUT, 31);
                }
            }
        }
        state.traffic().setReason(Reason.LINK_LOST, 8);
        return state.set(BATTERY_VOLTS, 13.8, Reason.SLOW_DATA, 1.5)
                .set(CHT_1_C, 182)
                .set(CHT_2_C, 191);
    }
}
