package binnacle.flightdata.decode;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.Reason;

/** The "text out" lines of the Garmin G3X and G5. */
final class GarminDecoder extends LineDecoder {
    private static final int POSITION_LENGTH = 55;

    private boolean attitudeSeen;

    @Override
    void forgetSource() {
        attitudeSeen = false;
    }

    @Override
    void keepSourceIn(Bookmark bookmark) {
        attitudeSeen = bookmark.keep(attitudeSeen);
    }

    @Override
    boolean decodeLine(Message message) {
        if (line.at(0) == '@') {
            return decodePosition(message);
        }
        if (!checkSum() || line.at(0) != '=') {
            return false;
        }
        if (line.has(1, "11") && line.length() >= 57) {
            decodeAttitude(message);
        } else if (line.has(1, "21") && line.length() >= 40) {
            decodeBugs(message);
        } else if (line.has(1, "31") && line.length() >= 219) {
            message.begin("=3 engine");
            EfisFields.putEngine(line, message);
        } else if (line.has(1, "71") && line.length() >= 16) {
            message.begin("=7 height");
            message.put(HEIGHT_ABOVE_GROUND_FT, line.number(11, 3) * 100);
        } else {
            message.begin("other");
        }
        if (!attitudeSeen) {
            message.stampNanos = stampNanos();
        }
        return true;
    }

    private long stampNanos() {
        return Stamps.ofSeconds(line.timeOfDay(3) + line.number(9, 2) / 100);
    }

    private void decodeAttitude(Message message) {
        attitudeSeen = true;
        message.begin("=1 attitude and air data");
        message.stampNanos = stampNanos();
        message.clockNanos = message.stampNanos;
        message.tickNanos = 100 * MILLISECOND;
        EfisFields.putAttitudeAndAirData(line, message);
        EfisFields.putBaroSetting(line, 52, message);
    }

    private void decodeBugs(Message message) {
        message.begin("=2 air data and bugs");
        message.put(TRUE_AIRSPEED_KT, line.number(11, 4) / 10);
        message.put(DENSITY_ALTITUDE_FT, line.number(15, 6));
        message.put(HEADING_BUG_DEG, line.number(21, 3));
        message.put(ALTITUDE_BUG_FT, line.number(24, 6));
        message.put(AIRSPEED_BUG_KT, line.number(30, 4) / 10);
        message.put(VERTICAL_SPEED_BUG_FPM, line.number(34, 4) * 10);
    }

    /** This line has no sum, so its length and its letters must vouch for it. */
    private boolean decodePosition(Message message) {
        if (line.length() != POSITION_LENGTH || (line.at(1) != '_' && Double.isNaN(line.number(1, 12)))) {
            return false;
        }
        message.begin("@ position");
        if (!attitudeSeen) {
            message.stampNanos = Stamps.ofSeconds(line.timeOfDay(7));
        }
        int fix = line.at(30);
        boolean solid = fix == 'G' || fix == 'D' || fix == 'S';
        Reason failure = solid || fix == 'g' || fix == 'd' ? Reason.NONE : Reason.NO_GPS_FIX;
        message.put(UTC_TIME_S, line.timeOfDay(7));
        message.put(
                LATITUDE_DEG, line.sign(13, 'N', 'S') * (line.number(14, 2) + line.number(16, 5) / 60_000), failure);
        message.put(
                LONGITUDE_DEG, line.sign(21, 'E', 'W') * (line.number(22, 3) + line.number(25, 5) / 60_000), failure);
        message.put(GPS_ALTITUDE_FT, line.number(34, 6) * FEET_PER_METRE, solid ? Reason.NONE : Reason.NO_GPS_FIX);
        double eastMps = line.sign(40, 'E', 'W') * line.number(41, 4) / 10;
        double northMps = line.sign(45, 'N', 'S') * line.number(46, 4) / 10;
        GroundVelocity.put(northMps, eastMps, failure, message);
        return true;
    }
}
