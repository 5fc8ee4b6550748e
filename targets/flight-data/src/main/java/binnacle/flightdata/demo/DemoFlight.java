package binnacle.flightdata.demo;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.Atmosphere;
import binnacle.flightdata.decode.Message;
import binnacle.flightdata.math.Degrees;

/** A generated flight, sent as messages like any source's. Each is a function of its number alone. */
public final class DemoFlight {
    public static final long INTERVAL_NANOS = 50 * MILLISECOND;
    public static final long LAP_NANOS = Circuit.PERIOD_SECONDS * SECOND;

    private static final double WAYPOINT_AHEAD_NM = 12;
    private static final double FULL_SCALE_NM = 2;
    private static final double GROUND_BELOW_START_FT = 3000;
    private static final double GEOID_FT = 150;
    private static final double BUG_LEAD_SECONDS = 5;

    private final DemoStart start;
    private final Circuit circuit;

    public DemoFlight(DemoStart start) {
        this.start = start;
        circuit = new Circuit(start);
    }

    /** Fills in the message that is sent at {@code number} times {@link #INTERVAL_NANOS}, which may be negative. */
    public void message(long number, Message message) {
        double flightSeconds = seconds(number * INTERVAL_NANOS);
        double lapSeconds = seconds(Math.floorMod(number * INTERVAL_NANOS, LAP_NANOS));
        message.begin("demo");
        putAttitude(lapSeconds, message);
        putAirData(lapSeconds, message);
        putPosition(lapSeconds, message);
        putNavigation(lapSeconds, message);
        message.put(UTC_TIME_S, Math.floorMod(10 * 3600 + (long) Math.floor(flightSeconds), 86_400));
        DemoEngine.put(lapSeconds, flightSeconds, message);
        message.hasTraffic = true;
        DemoTraffic.report(Math.floorMod(number, DemoTraffic.COUNT), flightSeconds, start, message.traffic);
    }

    private void putAttitude(double seconds, Message message) {
        // Light chop. Each wave fits a lap a whole number of times.
        double chop = Degrees.sin(seconds * 51) + 0.5 * Degrees.sin(seconds * 117);
        double sway = Degrees.sin(seconds * 39) + 0.4 * Degrees.sin(seconds * 93);
        double bank = circuit.bankDeg(seconds);
        double load = 1 / Degrees.cos(bank);
        double speedRatio = Circuit.CRUISE_KT / circuit.indicatedAirspeedKt(seconds);
        double lift = load * speedRatio * speedRatio;
        double forwardFps = circuit.trueAirspeedKt(seconds) / KNOTS_PER_MPS * FEET_PER_METRE;
        double climbAngle = Degrees.atan2(Circuit.CLIMB_FT.ratePerSecond(seconds), forwardFps);
        double angleOfAttack = 3.5 * lift - 1.5;
        // The ball lags a little while the bank changes.
        double rollRate = circuit.bankDeg(seconds + 0.5) - circuit.bankDeg(seconds - 0.5);
        message.put(PITCH_DEG, climbAngle + angleOfAttack * Degrees.cos(bank) + 0.15 * chop);
        message.put(ROLL_DEG, bank + 0.5 * sway);
        message.put(HEADING_MAGNETIC_DEG, circuit.headingDeg(seconds));
        message.put(HEADING_TRUE_DEG, circuit.headingDeg(seconds));
        message.put(TURN_RATE_DEG_PER_S, Circuit.TURN_DEG.ratePerSecond(seconds));
        message.put(SLIP_G, 0.003 * rollRate + 0.004 * sway);
        message.put(LOAD_G, load + 0.02 * chop);
        message.put(ANGLE_OF_ATTACK_PERCENT, 22 * lift);
    }

    /** A standard day, so every kind of altitude agrees. */
    private void putAirData(double seconds, Message message) {
        double feet = circuit.altitudeFeet(seconds);
        message.put(INDICATED_AIRSPEED_KT, circuit.indicatedAirspeedKt(seconds));
        message.put(TRUE_AIRSPEED_KT, circuit.trueAirspeedKt(seconds));
        message.put(PRESSURE_ALTITUDE_FT, feet);
        message.put(INDICATED_ALTITUDE_FT, feet);
        message.put(DENSITY_ALTITUDE_FT, feet);
        message.put(BARO_SETTING_INHG, Atmosphere.STANDARD_INHG);
        message.put(VERTICAL_SPEED_FPM, 60 * Circuit.CLIMB_FT.ratePerSecond(seconds));
        message.put(OUTSIDE_AIR_C, Math.max(-56.5, 15 - 1.98e-3 * feet));
        message.put(WIND_FROM_MAGNETIC_DEG, direction(-circuit.windNorthKt(), -circuit.windEastKt()));
        message.put(WIND_SPEED_KT, length(circuit.windNorthKt(), circuit.windEastKt()));
    }

    private void putPosition(double seconds, Message message) {
        double feet = circuit.altitudeFeet(seconds);
        double heading = circuit.headingDeg(seconds);
        double northKt = circuit.trueAirspeedKt(seconds) * Degrees.cos(heading) + circuit.windNorthKt();
        double eastKt = circuit.trueAirspeedKt(seconds) * Degrees.sin(heading) + circuit.windEastKt();
        message.put(LATITUDE_DEG, start.latitudeAt(circuit.northNm(seconds)));
        message.put(LONGITUDE_DEG, start.longitudeAt(circuit.eastNm(seconds)));
        message.put(GPS_ALTITUDE_FT, feet);
        message.put(ELLIPSOID_ALTITUDE_FT, feet + GEOID_FT);
        message.put(HEIGHT_ABOVE_GROUND_FT, feet - start.altitudeFeet() + GROUND_BELOW_START_FT);
        message.put(HEIGHT_ABOVE_HOME_FT, feet - start.altitudeFeet() + GROUND_BELOW_START_FT);
        message.put(GROUND_SPEED_KT, length(northKt, eastKt));
        message.put(TRACK_TRUE_DEG, direction(northKt, eastKt));
        message.put(TRACK_MAGNETIC_DEG, direction(northKt, eastKt));
        message.put(MAGNETIC_VARIATION_DEG, 0);
        message.put(SATELLITES, 12);
    }

    /** The course runs to a waypoint ahead of the start, and a little to its right. */
    private void putNavigation(double seconds, Message message) {
        double course = Degrees.bearing(Math.rint(start.headingDeg()) + 20);
        double waypointBearing = course + 3;
        double northNm = WAYPOINT_AHEAD_NM * Degrees.cos(waypointBearing) - circuit.northNm(seconds);
        double eastNm = WAYPOINT_AHEAD_NM * Degrees.sin(waypointBearing) - circuit.eastNm(seconds);
        double courseToTheRightNm = eastNm * Degrees.cos(course) - northNm * Degrees.sin(course);
        message.put(COURSE_MAGNETIC_DEG, course);
        message.put(COURSE_DEVIATION, courseToTheRightNm / FULL_SCALE_NM);
        message.put(COURSE_FULL_SCALE_NM, FULL_SCALE_NM);
        message.put(GLIDESLOPE_DEVIATION, (400 - Circuit.CLIMB_FT.at(seconds)) / 600);
        message.put(NAVIGATION_SOURCE, 0);
        message.put(TO_FROM, 1);
        message.put(WAYPOINT_BEARING_TRUE_DEG, direction(northNm, eastNm));
        message.put(WAYPOINT_DISTANCE_NM, length(northNm, eastNm));
        double turn = Circuit.TURN_DEG.goal(seconds, BUG_LEAD_SECONDS);
        message.put(HEADING_BUG_DEG, Degrees.bearing(start.headingDeg() + turn));
        message.put(ALTITUDE_BUG_FT, start.altitudeFeet() + Circuit.CLIMB_FT.goal(seconds, BUG_LEAD_SECONDS));
        message.put(AIRSPEED_BUG_KT, Circuit.CRUISE_KT + Circuit.SPEED_CHANGE_KT.goal(seconds, BUG_LEAD_SECONDS));
        double climbFpm = 60 * Circuit.CLIMB_FT.ratePerSecond(seconds + BUG_LEAD_SECONDS);
        message.put(VERTICAL_SPEED_BUG_FPM, 100 * Math.rint(climbFpm / 100));
    }

    private static double direction(double north, double east) {
        return Degrees.bearing(Degrees.atan2(east, north));
    }

    private static double length(double north, double east) {
        return Math.sqrt(north * north + east * east);
    }
}
