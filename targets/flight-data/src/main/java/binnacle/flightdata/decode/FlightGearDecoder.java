package binnacle.flightdata.decode;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.Reason;

/** FlightGear's generic protocol, as laid out in flightgear/binnacle.xml: a tag, the time, the fields and an end mark. */
final class FlightGearDecoder extends LineDecoder {
    static final Field[] FIELDS = {
        new Field("/orientation/pitch-deg", PITCH_DEG),
        new Field("/orientation/roll-deg", ROLL_DEG),
        new Field("/orientation/heading-magnetic-deg", HEADING_MAGNETIC_DEG),
        new Field("/orientation/heading-deg", HEADING_TRUE_DEG),
        new Field("/orientation/track-deg", TRACK_TRUE_DEG),
        new Field("/orientation/yaw-rate-degps", TURN_RATE_DEG_PER_S),
        new Field("/accelerations/pilot/y-accel-fps_sec", SLIP_G, -1 / (GRAVITY_MPS2 * FEET_PER_METRE)),
        new Field("/accelerations/pilot/z-accel-fps_sec", LOAD_G, -1 / (GRAVITY_MPS2 * FEET_PER_METRE)),
        new Field("/instrumentation/airspeed-indicator/indicated-speed-kt", INDICATED_AIRSPEED_KT),
        new Field("/instrumentation/airspeed-indicator/true-speed-kt", TRUE_AIRSPEED_KT),
        new Field("/instrumentation/altimeter/indicated-altitude-ft", INDICATED_ALTITUDE_FT),
        new Field("/instrumentation/altimeter/setting-inhg", BARO_SETTING_INHG),
        new Field("/instrumentation/vertical-speed-indicator/indicated-speed-fpm", VERTICAL_SPEED_FPM),
        new Field("/environment/temperature-degc", OUTSIDE_AIR_C),
        new Field("/environment/magnetic-variation-deg", MAGNETIC_VARIATION_DEG),
        new Field("/position/latitude-deg", LATITUDE_DEG),
        new Field("/position/longitude-deg", LONGITUDE_DEG),
        new Field("/position/altitude-ft", GPS_ALTITUDE_FT),
        new Field("/position/altitude-agl-ft", HEIGHT_ABOVE_GROUND_FT),
        new Field("/velocities/groundspeed-kt", GROUND_SPEED_KT),
        new Field("/engines/engine/rpm", ENGINE_RPM),
        new Field("/engines/engine/mp-inhg", MANIFOLD_PRESSURE_INHG),
        new Field("/engines/engine/oil-pressure-psi", OIL_PRESSURE_PSI),
        Field.fahrenheit("/engines/engine/oil-temperature-degf", OIL_TEMPERATURE_C),
        Field.fahrenheit("/engines/engine/egt-degf", EGT_1_C),
        Field.fahrenheit("/engines/engine/cht-degf", CHT_1_C),
        new Field("/engines/engine/fuel-flow-gph", FUEL_FLOW_GPH),
        new Field("/consumables/fuel/tank[0]/level-gal_us", FUEL_LEFT_GAL),
        new Field("/consumables/fuel/tank[1]/level-gal_us", FUEL_RIGHT_GAL),
        new Field("/systems/electrical/volts", BATTERY_VOLTS),
        new Field("/instrumentation/nav/radials/selected-deg", COURSE_MAGNETIC_DEG),
    };

    /** After the fields come two needles, each behind the flag that says whether it has a signal. */
    static final String[] NEEDLES = {
        "/instrumentation/nav/in-range",
        "/instrumentation/nav/heading-needle-deflection-norm",
        "/instrumentation/nav/gs-in-range",
        "/instrumentation/nav/gs-needle-deflection-norm"
    };

    private static final int FIRST_FIELD = 2;
    private static final int FIRST_NEEDLE = FIRST_FIELD + FIELDS.length;
    private static final int END_MARK = FIRST_NEEDLE + NEEDLES.length;

    private final CommaFields fields = new CommaFields(line);

    @Override
    void forgetSource() {}

    @Override
    void keepSourceIn(Bookmark bookmark) {}

    @Override
    boolean decodeLine(Message message) {
        fields.split(line.length());
        if (!line.has(0, "FG1,") || fields.count() != END_MARK + 1 || !line.has(fields.start(END_MARK), "END")) {
            return false;
        }
        message.begin("FG1");
        message.stampNanos = Stamps.ofSeconds(fields.number(1));
        message.clockNanos = message.stampNanos;
        for (int i = 0; i < FIELDS.length; i++) {
            FIELDS[i].put(fields.number(FIRST_FIELD + i), Reason.NONE, message);
        }
        message.put(COURSE_DEVIATION, needle(FIRST_NEEDLE));
        message.put(GLIDESLOPE_DEVIATION, needle(FIRST_NEEDLE + 2));
        return true;
    }

    private double needle(int flagField) {
        return fields.number(flagField) > 0 ? fields.number(flagField + 1) : Double.NaN;
    }
}
