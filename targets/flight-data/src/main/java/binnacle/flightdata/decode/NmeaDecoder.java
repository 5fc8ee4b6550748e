package binnacle.flightdata.decode;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.Reason;

/** NMEA 0183 from any talker: RMC, GGA and VTG of a GPS, and HDT and HDM of a compass. */
final class NmeaDecoder extends LineDecoder {
    private final CommaFields fields = new CommaFields(line);
    private boolean rmcSeen;
    private Reason fixFailure = Reason.NONE;

    NmeaDecoder() {
        super('$');
    }

    @Override
    void forgetSource() {
        rmcSeen = false;
        fixFailure = Reason.NONE;
    }

    @Override
    void keepSourceIn(Bookmark bookmark) {
        rmcSeen = bookmark.keep(rmcSeen);
        fixFailure = bookmark.keep(fixFailure);
    }

    @Override
    boolean decodeLine(Message message) {
        if (line.at(0) != '$') {
            return false;
        }
        int star = line.find('*', 0);
        int sum = 0;
        for (int i = 1; i < star; i++) {
            sum ^= line.at(i);
        }
        if (line.hexByte(star + 1) != sum) {
            countBadChecksum();
            return false;
        }
        fields.split(star);
        if (isType("RMC,")) {
            decodeRmc(message);
        } else if (isType("GGA,")) {
            decodeGga(message);
        } else if (isType("VTG,")) {
            decodeVtg(message);
        } else if (isType("HDT,") || isType("HDM,")) {
            message.begin("HDT and HDM");
            message.put(isType("HDT,") ? HEADING_TRUE_DEG : HEADING_MAGNETIC_DEG, fields.number(1));
        } else {
            message.begin("other");
        }
        return true;
    }

    /** A maker's own sentence begins with P, and Garmin has one called PGRMC. */
    private boolean isType(String type) {
        return line.at(1) != 'P' && line.has(3, type);
    }

    private void decodeRmc(Message message) {
        rmcSeen = true;
        message.begin("RMC");
        message.tickNanos = SECOND;
        boolean fixed = fields.letter(2) == 'A' && fields.letter(12) != 'N';
        putTimeAndPosition(3, fixed, message);
        message.clockNanos = fixed ? message.stampNanos : Message.NO_TIME;
        message.put(GROUND_SPEED_KT, fields.number(7), fixFailure);
        message.put(TRACK_TRUE_DEG, fields.number(8), fixFailure);
        message.put(MAGNETIC_VARIATION_DEG, fields.number(10) * sign(11, 'E', 'W'));
    }

    private void decodeGga(Message message) {
        message.begin("GGA");
        message.tickNanos = rmcSeen ? 0 : SECOND;
        boolean fixed = fields.number(6) > 0;
        Reason failure = fixed ? Reason.NONE : Reason.NO_GPS_FIX;
        message.put(SATELLITES, fields.number(7));
        message.put(GPS_ALTITUDE_FT, fields.number(9) * FEET_PER_METRE, failure);
        message.put(ELLIPSOID_ALTITUDE_FT, (fields.number(9) + fields.number(11)) * FEET_PER_METRE);
        message.beginFallbacks();
        putTimeAndPosition(2, fixed, message);
    }

    private void decodeVtg(Message message) {
        message.begin("VTG");
        // The old form has four numbers and no letters.
        int stride = fields.count() > 5 ? 2 : 1;
        Reason failure = fields.letter(9) == 'N' ? Reason.NO_GPS_FIX : fixFailure;
        message.put(TRACK_MAGNETIC_DEG, fields.number(1 + stride));
        message.beginFallbacks();
        message.put(TRACK_TRUE_DEG, fields.number(1), failure);
        message.put(GROUND_SPEED_KT, fields.number(1 + 2 * stride), failure);
    }

    private void putTimeAndPosition(int latitudeField, boolean fixed, Message message) {
        fixFailure = fixed ? Reason.NONE : Reason.NO_GPS_FIX;
        int time = fields.start(1);
        double seconds = fields.width(1) < 6 ? Double.NaN : line.timeOfDay(time);
        double fraction = fields.width(1) > 7 ? line.number(time + 6, fields.width(1) - 6) : 0;
        message.stampNanos = Stamps.ofSeconds(seconds + fraction);
        message.put(UTC_TIME_S, seconds);
        message.put(LATITUDE_DEG, degrees(latitudeField) * sign(latitudeField + 1, 'N', 'S'), fixFailure);
        message.put(LONGITUDE_DEG, degrees(latitudeField + 2) * sign(latitudeField + 3, 'E', 'W'), fixFailure);
    }

    private double degrees(int field) {
        double degreesAndMinutes = fields.number(field);
        double whole = Math.floor(degreesAndMinutes / 100);
        return whole + (degreesAndMinutes - whole * 100) / 60;
    }

    private double sign(int field, char positive, char negative) {
        return line.sign(fields.start(field), positive, negative);
    }
}
