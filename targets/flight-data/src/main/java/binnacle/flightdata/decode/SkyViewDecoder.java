package binnacle.flightdata.decode;

import static binnacle.flightdata.Quantity.*;

/** The ADAHRS, system and engine lines of the Dynon SkyView. */
final class SkyViewDecoder extends LineDecoder {
    private final DynonClock clock = new DynonClock(16);
    private int pacingType;

    @Override
    void forgetSource() {
        clock.reset();
        pacingType = 0;
    }

    @Override
    void keepSourceIn(Bookmark bookmark) {
        clock.keepIn(bookmark);
        pacingType = bookmark.keep(pacingType);
    }

    @Override
    boolean decodeLine(Message message) {
        if (!checkSum() || line.at(0) != '!') {
            return false;
        }
        int type = line.at(1);
        if (type == '1' && line.length() >= 72) {
            decodeAttitude(message);
        } else if (type == '2' && line.length() >= 91) {
            decodeSystem(message);
        } else if (type == '3' && line.length() >= 223) {
            message.begin("!3 engine");
            EfisFields.putEngine(line, message);
            message.put(ENGINE_POWER_PERCENT, line.number(217, 3));
        } else {
            message.begin("other");
            return true;
        }
        stamp(type, message);
        return true;
    }

    /** One type of line paces the recording, since the types need not be in order among themselves. */
    private void stamp(int type, Message message) {
        if (type != pacingType && (type == '1' || pacingType == 0)) {
            pacingType = type;
            clock.reset();
        }
        if (type == pacingType) {
            clock.stamp(line, 3, message);
        }
        if (type != '1') {
            message.clockNanos = Message.NO_TIME;
        }
    }

    private void decodeAttitude(Message message) {
        message.begin("!1 attitude and air data");
        EfisFields.putAttitudeAndAirData(line, message);
        EfisFields.putBaroSetting(line, 56, message);
        message.put(TRUE_AIRSPEED_KT, line.number(52, 4) / 10);
        message.put(DENSITY_ALTITUDE_FT, line.number(59, 6));
        message.put(WIND_FROM_MAGNETIC_DEG, line.number(65, 3));
        message.put(WIND_SPEED_KT, line.number(68, 2));
        message.put(UTC_TIME_S, line.timeOfDay(3));
    }

    private void decodeSystem(Message message) {
        message.begin("!2 bugs and course");
        message.put(HEADING_BUG_DEG, line.number(11, 3));
        message.put(ALTITUDE_BUG_FT, line.number(14, 5) * 10);
        message.put(AIRSPEED_BUG_KT, line.number(19, 4) / 10);
        message.put(VERTICAL_SPEED_BUG_FPM, line.number(23, 4) * 10);
        message.put(COURSE_MAGNETIC_DEG, line.number(27, 3));
        message.put(NAVIGATION_SOURCE, line.number(30, 1));
        message.put(COURSE_FULL_SCALE_NM, line.number(32, 2) / 10);
        message.put(COURSE_DEVIATION, line.number(34, 3) / 100);
        message.put(GLIDESLOPE_DEVIATION, line.number(37, 3) / 100);
    }
}
