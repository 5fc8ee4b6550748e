package binnacle.flightdata.decode;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.math.Units.MILLISECOND;

import binnacle.flightdata.Reason;
import java.nio.charset.StandardCharsets;

/** FIX-Gateway's Net-FIX: lines of {@code KEY;value;flags}. */
final class FixDecoder extends LineDecoder {
    private static final Field[] FIELDS = {
        new Field("PITCH", PITCH_DEG),
        new Field("ROLL", ROLL_DEG),
        new Field("HEAD", HEADING_MAGNETIC_DEG),
        new Field("ROT", TURN_RATE_DEG_PER_S),
        new Field("ALAT", SLIP_G, -1),
        new Field("ANORM", LOAD_G),
        new Field("IAS", INDICATED_AIRSPEED_KT),
        new Field("TAS", TRUE_AIRSPEED_KT),
        new Field("ALT", INDICATED_ALTITUDE_FT),
        new Field("PALT", PRESSURE_ALTITUDE_FT),
        new Field("DALT", DENSITY_ALTITUDE_FT),
        new Field("VS", VERTICAL_SPEED_FPM),
        new Field("OAT", OUTSIDE_AIR_C),
        new Field("BARO", BARO_SETTING_INHG),
        new Field("LAT", LATITUDE_DEG),
        new Field("LONG", LONGITUDE_DEG),
        new Field("AGL", HEIGHT_ABOVE_GROUND_FT),
        new Field("GS", GROUND_SPEED_KT),
        new Field("TRACK", TRACK_TRUE_DEG),
        new Field("COURSE", COURSE_MAGNETIC_DEG),
        new Field("CDI", COURSE_DEVIATION),
        new Field("GSI", GLIDESLOPE_DEVIATION),
        new Field("TACH1", ENGINE_RPM),
        new Field("MAP1", MANIFOLD_PRESSURE_INHG),
        new Field("OILP1", OIL_PRESSURE_PSI),
        new Field("OILT1", OIL_TEMPERATURE_C),
        new Field("FUELP1", FUEL_PRESSURE_PSI),
        new Field("FUELF1", FUEL_FLOW_GPH),
        new Field("FUELQ1", FUEL_LEFT_GAL),
        new Field("FUELQ2", FUEL_RIGHT_GAL),
        new Field("FUELQT", FUEL_REMAINING_GAL),
        new Field("VOLT", BATTERY_VOLTS),
        new Field("CURRNT", BATTERY_AMPS),
        new Field("CHT11", CHT_1_C),
        new Field("CHT12", CHT_2_C),
        new Field("CHT13", CHT_3_C),
        new Field("CHT14", CHT_4_C),
        new Field("CHT15", CHT_5_C),
        new Field("CHT16", CHT_6_C),
        new Field("EGT11", EGT_1_C),
        new Field("EGT12", EGT_2_C),
        new Field("EGT13", EGT_3_C),
        new Field("EGT14", EGT_4_C),
        new Field("EGT15", EGT_5_C),
        new Field("EGT16", EGT_6_C),
    };

    /** A subscription brings only writes, so a setting that nobody touches must be read to stay fresh. */
    private static final long READ_EVERY_NANOS = 500 * MILLISECOND;

    private static final long NOMINAL_INTERVAL_NANOS = 50 * MILLISECOND;

    private final byte[] subscribeAll = commands("@s");
    private final byte[] readAll = commands("@r");
    private boolean subscribed;
    private long nextReadNanos;
    /** The earliest of {@link #FIELDS} that has come; its updates pace a recording. */
    private int pacingField = FIELDS.length;

    @Override
    void restartStream() {
        super.restartStream();
        subscribed = false;
        nextReadNanos = 0;
    }

    @Override
    void forgetSource() {
        pacingField = FIELDS.length;
    }

    @Override
    void keepSourceIn(Bookmark bookmark) {
        pacingField = bookmark.keep(pacingField);
    }

    @Override
    public void request(long nowNanos, Requests requests) {
        if (!subscribed) {
            requests.send(subscribeAll, subscribeAll.length);
            subscribed = true;
        }
        if (nowNanos >= nextReadNanos) {
            requests.send(readAll, readAll.length);
            nextReadNanos = nowNanos + READ_EVERY_NANOS;
        }
    }

    @Override
    boolean decodeLine(Message message) {
        int key = line.has(0, "@r") ? 2 : 0;
        int value = line.find(';', key) + 1;
        int flags = line.find(';', value) + 1;
        int field = fieldNamed(key, value - key - 1);
        if (field < 0 || !areFlags(flags)) {
            return false;
        }
        message.begin(key == 0 ? "update" : "reply");
        pacingField = Math.min(pacingField, field);
        message.tickNanos = field == pacingField ? NOMINAL_INTERVAL_NANOS : 0;
        FIELDS[field].put(line.number(value, flags - value - 1), failure(flags), message);
        return true;
    }

    /** The flags are annunciate, old, bad, failed and, optionally, secondary failed. */
    private boolean areFlags(int offset) {
        for (int i = offset; i < line.length(); i++) {
            if (line.at(i) != '0' && line.at(i) != '1') {
                return false;
            }
        }
        return line.length() - offset == 4 || line.length() - offset == 5;
    }

    private Reason failure(int flags) {
        if (line.at(flags + 2) == '1' || line.at(flags + 3) == '1') {
            return Reason.SENSOR_INVALID;
        }
        return line.at(flags + 1) == '1' ? Reason.TIMED_OUT : Reason.NONE;
    }

    private int fieldNamed(int offset, int length) {
        for (int i = 0; i < FIELDS.length; i++) {
            if (FIELDS[i].name().length() == length && line.has(offset, FIELDS[i].name())) {
                return i;
            }
        }
        return -1;
    }

    private static byte[] commands(String command) {
        StringBuilder text = new StringBuilder();
        for (Field field : FIELDS) {
            text.append(command).append(field.name()).append('\n');
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
