package binnacle.flightdata.decode;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.math.Units.*;

/** The one line of the Dynon EFIS-D10 and D100. */
final class DynonD100Decoder extends LineDecoder {
    private static final int LENGTH = 51;

    private final DynonClock clock = new DynonClock(64);

    @Override
    void forgetSource() {
        clock.reset();
    }

    @Override
    void keepSourceIn(Bookmark bookmark) {
        clock.keepIn(bookmark);
    }

    @Override
    boolean decodeLine(Message message) {
        if (!checkSum() || line.length() != LENGTH || Double.isNaN(line.number(0, 8))) {
            return false;
        }
        message.begin("attitude and air data");
        clock.stamp(line, 0, message);
        message.put(PITCH_DEG, line.number(8, 4) / 10);
        message.put(ROLL_DEG, line.number(12, 5) / 10);
        message.put(HEADING_MAGNETIC_DEG, line.number(17, 3));
        message.put(INDICATED_AIRSPEED_KT, line.number(20, 4) / 10 * KNOTS_PER_MPS);
        message.put(SLIP_G, line.number(33, 3) / 100);
        message.put(LOAD_G, line.number(36, 3) / 10);
        message.put(ANGLE_OF_ATTACK_PERCENT, line.number(39, 2));
        // Two columns take turns between two meanings.
        double feet = line.number(24, 5) * FEET_PER_METRE;
        double rate = line.number(29, 4) / 10;
        int status = line.hexByte(45);
        if (status >= 0 && (status & 1) == 1) {
            message.put(PRESSURE_ALTITUDE_FT, feet);
            message.put(VERTICAL_SPEED_FPM, rate * 60);
        } else if (status >= 0) {
            message.put(INDICATED_ALTITUDE_FT, feet);
            message.put(TURN_RATE_DEG_PER_S, rate);
        }
        return true;
    }
}
