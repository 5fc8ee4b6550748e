package binnacle.flightdata.decode;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.math.Degrees;

/** The messages of GDL 90, with the Stratux, Levil and ForeFlight extensions. */
final class Gdl90Messages {
    private static final int REPORT_LENGTH = 28;
    private static final int NO_ADDRESS = -1;
    private static final int TRUE_TRACK = 1;
    private static final int MAGNETIC_HEADING = 2;
    private static final int TRUE_HEADING = 3;

    private final byte[] frame;
    private final HeadingCheck headingCheck = new HeadingCheck();
    private boolean stratux;
    private boolean levilAttitudeSeen;
    private boolean altitudeIsMsl;
    private int ownAddress = NO_ADDRESS;
    private long lastHeartbeatNanos = Message.NO_TIME;
    private int heartbeatsAtSameTime;

    Gdl90Messages(byte[] frame) {
        this.frame = frame;
    }

    void reset() {
        stratux = false;
        levilAttitudeSeen = false;
        altitudeIsMsl = false;
        ownAddress = NO_ADDRESS;
        headingCheck.reset();
        lastHeartbeatNanos = Message.NO_TIME;
        heartbeatsAtSameTime = 0;
    }

    void keepIn(Bookmark bookmark) {
        stratux = bookmark.keep(stratux);
        levilAttitudeSeen = bookmark.keep(levilAttitudeSeen);
        altitudeIsMsl = bookmark.keep(altitudeIsMsl);
        ownAddress = bookmark.keep(ownAddress);
        headingCheck.keepIn(bookmark);
        lastHeartbeatNanos = bookmark.keep(lastHeartbeatNanos);
        heartbeatsAtSameTime = bookmark.keep(heartbeatsAtSameTime);
    }

    /** Fills in the message, and says whether it is of a known type. */
    boolean decode(int length, Message message) {
        int id = u8(0);
        if (id == 0x00 && length == 7) {
            decodeHeartbeat(message);
        } else if (id == 0x0A && length >= REPORT_LENGTH) {
            decodeOwnship(message);
        } else if (id == 0x14 && length >= REPORT_LENGTH) {
            message.begin("14 traffic");
            message.hasTraffic = readReport(message.traffic) && (message.traffic.id & 0xFFFFFF) != ownAddress;
        } else if (id == 0x0B && length >= 5) {
            message.begin("0B geometric altitude");
            message.put(altitudeIsMsl ? GPS_ALTITUDE_FT : ELLIPSOID_ALTITUDE_FT, i16(1) * 5);
        } else if (id == 0x4C && length >= 16 && u8(1) == 0x45 && u8(2) == 1) {
            decodeLevilAttitude(length, message);
        } else if (id == 0x65 && length >= 12 && u8(1) == 1) {
            decodeForeFlightAttitude(message);
        } else if (id == 0x65 && length >= 39 && u8(1) == 0) {
            message.begin("65 ForeFlight id");
            altitudeIsMsl = (u8(38) & 1) != 0;
            message.retract(altitudeIsMsl ? ELLIPSOID_ALTITUDE_FT : GPS_ALTITUDE_FT);
        } else if (id == 0xCC && length == 2) {
            message.begin("CC Stratux heartbeat");
            if (!stratux) {
                message.retract(HEADING_MAGNETIC_DEG);
            }
            stratux = true;
        } else {
            message.begin("other");
            return false;
        }
        return true;
    }

    private void decodeHeartbeat(Message message) {
        message.begin("00 heartbeat");
        message.trafficReceiverHeard = true;
        int seconds = (u8(2) & 0x80) << 9 | u8(4) << 8 | u8(3);
        message.clockNanos = seconds * SECOND;
        heartbeatsAtSameTime = message.clockNanos == lastHeartbeatNanos ? heartbeatsAtSameTime + 1 : 0;
        lastHeartbeatNanos = message.clockNanos;
        // A receiver without the time repeats one value, but still beats once a second.
        message.stampNanos = message.clockNanos + Math.max(0, heartbeatsAtSameTime - 1) * SECOND;
        message.put(UTC_TIME_S, (u8(2) & 1) == 0 ? Double.NaN : seconds);
        if ((u8(1) & 0x80) == 0) {
            headingCheck.setTrack(Double.NaN, 0);
            putPosition(message.traffic, Reason.NO_GPS_FIX, message);
            message.put(TRACK_TRUE_DEG, Double.NaN, Reason.NO_GPS_FIX);
            message.put(altitudeIsMsl ? GPS_ALTITUDE_FT : ELLIPSOID_ALTITUDE_FT, Double.NaN, Reason.NO_GPS_FIX);
        }
    }

    private void decodeOwnship(Message message) {
        message.begin("0A ownship");
        TrafficReport own = message.traffic;
        Reason failure = readReport(own) ? Reason.NONE : Reason.NO_GPS_FIX;
        ownAddress = own.id & 0xFFFFFF;
        int direction = u8(12) & 3;
        double track = direction == TRUE_TRACK ? directionDeg() : Double.NaN;
        headingCheck.setTrack(failure == Reason.NONE ? track : Double.NaN, own.groundSpeedKt);
        putPosition(own, failure, message);
        message.put(TRACK_TRUE_DEG, track, failure);
        message.beginFallbacks();
        message.put(PRESSURE_ALTITUDE_FT, own.pressureAltitudeFt);
        message.put(VERTICAL_SPEED_FPM, own.verticalSpeedFpm);
        if (direction >= MAGNETIC_HEADING) {
            message.put(direction == TRUE_HEADING ? HEADING_TRUE_DEG : HEADING_MAGNETIC_DEG, directionDeg());
        }
    }

    private static void putPosition(TrafficReport own, Reason failure, Message message) {
        boolean fixed = failure == Reason.NONE;
        message.put(LATITUDE_DEG, fixed ? own.latitudeDeg : Double.NaN, failure);
        message.put(LONGITUDE_DEG, fixed ? own.longitudeDeg : Double.NaN, failure);
        message.put(GROUND_SPEED_KT, fixed ? own.groundSpeedKt : Double.NaN, failure);
    }

    /** Says whether the report has a position. */
    private boolean readReport(TrafficReport report) {
        int altitude = u16(11) >> 4;
        int speed = u16(14) >> 4;
        int climb = u16(15) << 20 >> 20;
        int direction = u8(12) & 3;
        report.id = (u8(1) & 0x0F) << 24 | (i24(2) & 0xFFFFFF);
        report.alert = u8(1) >> 4 == 1;
        report.latitudeDeg = i24(5) * 180.0 / (1 << 23);
        report.longitudeDeg = i24(8) * 180.0 / (1 << 23);
        report.pressureAltitudeFt = altitude == 0xFFF ? Double.NaN : altitude * 25 - 1000;
        report.airborne = (u8(12) & 8) != 0;
        report.groundSpeedKt = speed == 0xFFF ? Double.NaN : speed;
        report.verticalSpeedFpm = climb == -0x800 ? Double.NaN : climb * 64;
        report.trackTrueDeg = direction == TRUE_TRACK || direction == TRUE_HEADING ? directionDeg() : Double.NaN;
        report.callSign = 0;
        for (int i = 19; i < 27; i++) {
            report.callSign = report.callSign << 8 | u8(i);
        }
        return (i24(5) != 0 || i24(8) != 0 || u8(13) >> 4 != 0) && LATITUDE_DEG.isPossible(report.latitudeDeg);
    }

    private double directionDeg() {
        return u8(17) * 360.0 / 256;
    }

    private void decodeLevilAttitude(int length, Message message) {
        levilAttitudeSeen = true;
        message.begin("4C attitude");
        message.tickNanos = 50 * MILLISECOND;
        message.put(ROLL_DEG, tenths(4));
        message.put(PITCH_DEG, tenths(6));
        // Stratux has no compass: it steers its gyro heading by the GPS track, which is true.
        putHeading(stratux ? HEADING_TRUE_DEG : HEADING_MAGNETIC_DEG, tenths(8), message);
        message.put(SLIP_G, Degrees.sin(tenths(10)));
        message.put(TURN_RATE_DEG_PER_S, tenths(12));
        message.put(LOAD_G, tenths(14));
        if (length >= 22) {
            message.put(INDICATED_AIRSPEED_KT, tenths(16));
            message.put(PRESSURE_ALTITUDE_FT, unsigned(18) - 5000);
            message.put(VERTICAL_SPEED_FPM, signed(20));
        }
    }

    private void decodeForeFlightAttitude(Message message) {
        message.begin("65 ForeFlight attitude");
        message.tickNanos = levilAttitudeSeen ? 0 : 200 * MILLISECOND;
        message.put(TRUE_AIRSPEED_KT, unsigned(10));
        message.beginFallbacks();
        message.put(ROLL_DEG, tenths(2));
        message.put(PITCH_DEG, tenths(4));
        message.put(INDICATED_AIRSPEED_KT, unsigned(8));
        if (u16(6) == 0xFFFF) {
            message.put(HEADING_TRUE_DEG, Double.NaN);
            message.put(HEADING_MAGNETIC_DEG, Double.NaN);
        } else {
            putHeading(i16(6) < 0 ? HEADING_MAGNETIC_DEG : HEADING_TRUE_DEG, (u16(6) << 17 >> 17) / 10.0, message);
        }
    }

    private void putHeading(Quantity heading, double degrees, Message message) {
        boolean doubted = headingCheck.doubts(degrees);
        message.put(heading, Degrees.bearing(degrees), doubted ? Reason.IMPLAUSIBLE : Reason.NONE);
    }

    private double tenths(int offset) {
        return signed(offset) / 10;
    }

    private double signed(int offset) {
        return i16(offset) == 0x7FFF ? Double.NaN : i16(offset);
    }

    private double unsigned(int offset) {
        return u16(offset) == 0xFFFF ? Double.NaN : u16(offset);
    }

    private int u8(int offset) {
        return frame[offset] & 0xFF;
    }

    private int u16(int offset) {
        return u8(offset) << 8 | u8(offset + 1);
    }

    private int i16(int offset) {
        return (short) u16(offset);
    }

    private int i24(int offset) {
        return i16(offset) << 8 | u8(offset + 2);
    }
}
