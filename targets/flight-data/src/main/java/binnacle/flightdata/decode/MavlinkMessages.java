package binnacle.flightdata.decode;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.decode.MavlinkWire.*;
import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.Atmosphere;
import binnacle.flightdata.Reason;
import binnacle.flightdata.math.Degrees;

/** The MAVLink messages that a flight display needs. */
final class MavlinkMessages {
    // The health bits of the inertial sensors are not used: ArduPilot clears them, in normal flight, for a spare
    // sensor or an old calibration.
    private static final int BAROMETER = 0x08;
    private static final int PITOT = 0x10;
    private static final int FIX_2D = 2;
    private static final int FIX_3D = 3;

    /** As much of a payload as any of these messages uses. */
    final byte[] payload = new byte[32];

    private final MavlinkVehicle vehicle;
    private int failedSensors;
    /** An autopilot that sends no GPS status is taken at its word. */
    private int fix = FIX_3D;

    private boolean bootTimeSeen;

    MavlinkMessages(MavlinkVehicle vehicle) {
        this.vehicle = vehicle;
    }

    void reset() {
        failedSensors = 0;
        fix = FIX_3D;
        bootTimeSeen = false;
    }

    void keepIn(Bookmark bookmark) {
        failedSensors = bookmark.keep(failedSensors);
        fix = bookmark.keep(fix);
        bootTimeSeen = bookmark.keep(bootTimeSeen);
    }

    void decode(int id, int sender, Message message) {
        if (id == HEARTBEAT) {
            vehicle.heardHeartbeat(sender, u8(4), u8(5));
        } else if (id != REQUEST_DATA_STREAM && crcExtra(id) != UNKNOWN) {
            vehicle.heardFlightData(sender);
        }
        if (sender != vehicle.address()) {
            message.begin("from other senders");
            message.foreign = true;
            return;
        }
        switch (id) {
            case HEARTBEAT -> decodeHeartbeat(message);
            case SYS_STATUS -> decodeStatus(message);
            case GPS_RAW_INT -> decodeGps(message);
            case SCALED_PRESSURE -> decodePressure(message);
            case ATTITUDE -> decodeAttitude(message);
            case GLOBAL_POSITION_INT -> decodePosition(message);
            case NAV_CONTROLLER_OUTPUT -> decodeNavigation(message);
            case VFR_HUD -> decodeHud(message);
            default -> message.begin("other");
        }
    }

    private void decodeHeartbeat(Message message) {
        message.begin("HEARTBEAT");
        message.tickNanos = bootTimeSeen ? 0 : SECOND;
        message.put(FLIGHT_MODE, (double) u32(0));
        message.put(ARMED, u8(6) >> 7);
    }

    private void decodeStatus(Message message) {
        message.begin("SYS_STATUS");
        failedSensors = i32(0) & i32(4) & ~i32(8);
        // Without a sensor, ArduPilot sends 0 V, and PX4 its marker of -1 scaled as amperes.
        message.put(BATTERY_VOLTS, u16(14) == 0 ? Double.NaN : unsigned(14) / 1000);
        message.put(BATTERY_AMPS, i16(16) == -1 || i16(16) == -100 ? Double.NaN : i16(16) / 100.0);
        message.put(BATTERY_PERCENT, payload[30] == -1 ? Double.NaN : payload[30]);
    }

    private void decodeGps(Message message) {
        message.begin("GPS_RAW_INT");
        fix = u8(28);
        message.put(SATELLITES, u8(29) == 0xFF ? Double.NaN : u8(29));
        message.beginFallbacks();
        Reason failure = putPosition(8, message);
        message.put(GROUND_SPEED_KT, unsigned(24) / 100 * KNOTS_PER_MPS, failure);
        message.put(TRACK_TRUE_DEG, unsigned(26) / 100, failure);
    }

    private void decodePressure(Message message) {
        message.begin("SCALED_PRESSURE");
        double feet = Atmosphere.pressureAltitudeFeet(f32(4) / Atmosphere.HPA_PER_INHG);
        message.put(PRESSURE_ALTITUDE_FT, feet, health(BAROMETER));
    }

    private void decodeAttitude(Message message) {
        message.begin("ATTITUDE");
        stampFromBootTime(message);
        message.clockNanos = message.stampNanos;
        double roll = Degrees.signed(degrees(4));
        // A float's half pi is a little more than 90 degrees.
        double pitch = Math.abs(degrees(8)) < 90.001 ? Math.clamp(degrees(8), -90, 90) : degrees(8);
        message.put(PITCH_DEG, pitch);
        message.put(ROLL_DEG, roll);
        message.put(HEADING_TRUE_DEG, Degrees.bearing(degrees(12)));
        // The rates are about the body's axes; straight up, the heading has none.
        double aboutVertical = degrees(20) * Degrees.sin(roll) + degrees(24) * Degrees.cos(roll);
        message.put(TURN_RATE_DEG_PER_S, aboutVertical / Math.max(Degrees.cos(pitch), 0.2));
    }

    private void decodePosition(Message message) {
        message.begin("GLOBAL_POSITION_INT");
        stampFromBootTime(message);
        Reason failure = putPosition(4, message);
        GroundVelocity.put(i16(20) / 100.0, i16(22) / 100.0, failure, message);
        // The autopilot's estimate is the vehicle's altimeter: its barometer, set by GPS. Ground stations show it too.
        message.put(INDICATED_ALTITUDE_FT, feet(12), altitudeFailure(failure));
        message.put(HEIGHT_ABOVE_HOME_FT, feet(16));
        message.beginFallbacks();
        message.put(VERTICAL_SPEED_FPM, -i16(24) / 100.0 * FPM_PER_MPS);
        message.put(HEADING_TRUE_DEG, unsigned(26) / 100);
    }

    /** Latitude, longitude and altitude, which stand together in two messages. */
    private Reason putPosition(int offset, Message message) {
        boolean fixed = fix >= FIX_2D && (i32(offset) != 0 || i32(offset + 4) != 0);
        Reason failure = fixed ? Reason.NONE : Reason.NO_GPS_FIX;
        message.put(LATITUDE_DEG, i32(offset) / 1e7, failure);
        message.put(LONGITUDE_DEG, i32(offset + 4) / 1e7, failure);
        message.put(GPS_ALTITUDE_FT, feet(offset + 8), altitudeFailure(failure));
        return failure;
    }

    private Reason altitudeFailure(Reason positionFailure) {
        return fix >= FIX_3D ? positionFailure : Reason.NO_GPS_FIX;
    }

    private double feet(int millimetresOffset) {
        return i32(millimetresOffset) / 1000.0 * FEET_PER_METRE;
    }

    private void decodeNavigation(Message message) {
        message.begin("NAV_CONTROLLER_OUTPUT");
        boolean hasWaypoint = u16(24) > 0;
        message.put(WAYPOINT_BEARING_TRUE_DEG, hasWaypoint ? Degrees.bearing(i16(22)) : Double.NaN);
        message.put(WAYPOINT_DISTANCE_NM, hasWaypoint ? u16(24) / METRES_PER_NM : Double.NaN);
    }

    /** Its altitude is left out: some autopilots put the height over home there. */
    private void decodeHud(Message message) {
        message.begin("VFR_HUD");
        message.put(INDICATED_AIRSPEED_KT, Math.max(0, f32(0)) * KNOTS_PER_MPS, health(PITOT));
        message.put(VERTICAL_SPEED_FPM, f32(12) * FPM_PER_MPS);
        message.put(THROTTLE_PERCENT, u16(18));
    }

    private void stampFromBootTime(Message message) {
        bootTimeSeen = true;
        message.stampNanos = u32(0) * MILLISECOND;
    }

    private Reason health(int sensor) {
        return (failedSensors & sensor) == 0 ? Reason.NONE : Reason.SENSOR_INVALID;
    }

    private double degrees(int offset) {
        return f32(offset) * Degrees.PER_RADIAN;
    }

    private double unsigned(int offset) {
        return u16(offset) == 0xFFFF ? Double.NaN : u16(offset);
    }

    private int u8(int offset) {
        return payload[offset] & 0xFF;
    }

    private int u16(int offset) {
        return u8(offset) | u8(offset + 1) << 8;
    }

    private int i16(int offset) {
        return (short) u16(offset);
    }

    private int i32(int offset) {
        return u16(offset) | u16(offset + 2) << 16;
    }

    private long u32(int offset) {
        return Integer.toUnsignedLong(i32(offset));
    }

    private double f32(int offset) {
        return Float.intBitsToFloat(i32(offset));
    }
}
