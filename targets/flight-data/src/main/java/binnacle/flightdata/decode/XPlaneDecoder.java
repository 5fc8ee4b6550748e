package binnacle.flightdata.decode;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import java.util.Arrays;

/**
 * X-Plane's RREF protocol: we subscribe to datarefs, and get "RREF", one byte, and pairs of index and value. No index of
 * ours spells "RREF", so the datagrams can be read as a stream.
 */
final class XPlaneDecoder extends Decoder {
    private static final String GAUGES = "sim/cockpit2/gauges/indicators/";
    private static final String POSITION = "sim/flightmodel/position/";
    private static final String ENGINE = "sim/cockpit2/engine/indicators/";
    private static final String RADIOS = "sim/cockpit2/radios/indicators/";
    private static final double AVGAS_GALLONS_PER_KG = 1 / 2.72;

    /** Each of these decides how to read the field at the same place in {@link #FIELDS}. */
    private static final String[] SWITCHES = {
        RADIOS + "hsi_display_horizontal_pilot",
        RADIOS + "hsi_display_vertical_pilot",
        "sim/aircraft/engine/acf_oilT_is_C",
        "sim/aircraft/engine/acf_EGT_is_C",
        "sim/aircraft/engine/acf_CHT_is_C"
    };

    private static final Field[] FIELDS = {
        new Field(RADIOS + "hsi_hdef_dots_pilot", COURSE_DEVIATION, 0.5),
        new Field(RADIOS + "hsi_vdef_dots_pilot", GLIDESLOPE_DEVIATION, -0.5),
        new Field(ENGINE + "oil_temperature_deg_C[0]", OIL_TEMPERATURE_C),
        new Field(ENGINE + "EGT_deg_C[0]", EGT_1_C),
        new Field(ENGINE + "CHT_deg_C[0]", CHT_1_C),
        new Field(GAUGES + "pitch_AHARS_deg_pilot", PITCH_DEG),
        new Field(GAUGES + "roll_AHARS_deg_pilot", ROLL_DEG),
        new Field(GAUGES + "heading_AHARS_deg_mag_pilot", HEADING_MAGNETIC_DEG),
        new Field(GAUGES + "airspeed_kts_pilot", INDICATED_AIRSPEED_KT),
        new Field(GAUGES + "true_airspeed_kts_pilot", TRUE_AIRSPEED_KT),
        new Field(GAUGES + "altitude_ft_pilot", INDICATED_ALTITUDE_FT),
        new Field(GAUGES + "vvi_fpm_pilot", VERTICAL_SPEED_FPM),
        new Field(POSITION + "psi", HEADING_TRUE_DEG),
        new Field(POSITION + "R", TURN_RATE_DEG_PER_S),
        new Field(POSITION + "latitude", LATITUDE_DEG),
        new Field(POSITION + "longitude", LONGITUDE_DEG),
        new Field(POSITION + "elevation", GPS_ALTITUDE_FT, FEET_PER_METRE),
        new Field(POSITION + "y_agl", HEIGHT_ABOVE_GROUND_FT, FEET_PER_METRE),
        new Field(POSITION + "groundspeed", GROUND_SPEED_KT, KNOTS_PER_MPS),
        new Field(POSITION + "hpath", TRACK_TRUE_DEG),
        new Field("sim/flightmodel/forces/g_nrml", LOAD_G),
        new Field("sim/flightmodel/forces/g_side", SLIP_G, -1),
        new Field("sim/cockpit2/temperature/outside_air_temp_degc", OUTSIDE_AIR_C),
        new Field("sim/cockpit2/gauges/actuators/barometer_setting_in_hg_pilot", BARO_SETTING_INHG),
        new Field("sim/cockpit2/autopilot/heading_dial_deg_mag_pilot", HEADING_BUG_DEG),
        new Field("sim/cockpit2/autopilot/altitude_dial_ft", ALTITUDE_BUG_FT),
        new Field("sim/cockpit2/radios/actuators/hsi_obs_deg_mag_pilot", COURSE_MAGNETIC_DEG),
        new Field(ENGINE + "engine_speed_rpm[0]", ENGINE_RPM),
        new Field(ENGINE + "MPR_in_hg[0]", MANIFOLD_PRESSURE_INHG),
        new Field(ENGINE + "oil_pressure_psi[0]", OIL_PRESSURE_PSI),
        new Field(ENGINE + "fuel_flow_kg_sec[0]", FUEL_FLOW_GPH, 3600 * AVGAS_GALLONS_PER_KG),
        new Field("sim/cockpit2/fuel/fuel_quantity[0]", FUEL_LEFT_GAL, AVGAS_GALLONS_PER_KG),
        new Field("sim/cockpit2/fuel/fuel_quantity[1]", FUEL_RIGHT_GAL, AVGAS_GALLONS_PER_KG),
        new Field("sim/cockpit2/electrical/bus_volts[0]", BATTERY_VOLTS),
    };

    private static final int DATAREFS = SWITCHES.length + FIELDS.length;
    /** Far from zero, so that damage seldom looks like an index. */
    private static final int FIRST_INDEX = 0x4200;

    private static final int RREF = 'R' | 'R' << 8 | 'E' << 16 | 'F' << 24;
    private static final int HEADER_BYTES = 5;
    private static final int PAIR_BYTES = 8;
    private static final int REQUEST_BYTES = 413;
    private static final int RATE_HZ = 30;

    private final byte[] request = new byte[REQUEST_BYTES];
    private final double[] switches = new double[SWITCHES.length];
    private final boolean[] heard = new boolean[DATAREFS];
    private boolean inDatagram;
    private long nextRequestNanos;

    XPlaneDecoder() {
        Arrays.fill(switches, Double.NaN);
    }

    @Override
    void restartStream() {
        inDatagram = false;
        nextRequestNanos = 0;
        Arrays.fill(heard, false);
    }

    @Override
    void forgetSource() {
        Arrays.fill(switches, Double.NaN);
    }

    @Override
    void keepStreamIn(Bookmark bookmark) {
        inDatagram = bookmark.keep(inDatagram);
    }

    @Override
    void keepSourceIn(Bookmark bookmark) {
        bookmark.keep(switches);
    }

    /** A request can be lost, and a simulator that restarts forgets them all: ask again for whatever is silent. */
    @Override
    public void request(long nowNanos, Requests requests) {
        if (nowNanos >= nextRequestNanos) {
            for (int dataref = 0; dataref < DATAREFS; dataref++) {
                if (!heard[dataref]) {
                    subscribe(dataref, RATE_HZ, requests);
                }
            }
            Arrays.fill(heard, false);
            nextRequestNanos = nowNanos + SECOND;
        }
    }

    @Override
    public void cancelRequests(Requests requests) {
        for (int dataref = 0; dataref < DATAREFS; dataref++) {
            subscribe(dataref, 0, requests);
        }
    }

    @Override
    public boolean next(Message message) {
        while (available() >= PAIR_BYTES) {
            int dataref = i32(0) - FIRST_INDEX;
            if (i32(0) == RREF) {
                inDatagram = true;
                skip(HEADER_BYTES);
            } else if (inDatagram && dataref >= 0 && dataref < DATAREFS) {
                decode(dataref, Float.intBitsToFloat(i32(4)), message);
                addEvidence(1);
                skip(PAIR_BYTES);
                return true;
            } else {
                inDatagram = false;
                skip(1);
            }
        }
        return false;
    }

    private void decode(int dataref, double value, Message message) {
        message.begin("RREF value");
        heard[dataref] = true;
        if (dataref < SWITCHES.length) {
            switches[dataref] = value;
            return;
        }
        int index = dataref - SWITCHES.length;
        Field field = FIELDS[index];
        message.tickNanos = field.quantity() == PITCH_DEG ? SECOND / RATE_HZ : 0;
        field.put(index < SWITCHES.length ? switched(field, value, switches[index]) : value, Reason.NONE, message);
    }

    /** A needle counts only while it has a signal. A temperature is in the aircraft's own unit, whatever its name. */
    private static double switched(Field field, double value, double setting) {
        if (setting > 0) {
            return value;
        }
        return setting == 0 && field.quantity().group() == Quantity.Group.SYSTEMS ? celsius(value) : Double.NaN;
    }

    private void subscribe(int dataref, int rateHz, Requests requests) {
        String name = dataref < SWITCHES.length ? SWITCHES[dataref] : FIELDS[dataref - SWITCHES.length].name();
        Arrays.fill(request, (byte) 0);
        putInt(0, RREF);
        putInt(HEADER_BYTES, rateHz);
        putInt(HEADER_BYTES + 4, FIRST_INDEX + dataref);
        for (int i = 0; i < name.length(); i++) {
            request[HEADER_BYTES + PAIR_BYTES + i] = (byte) name.charAt(i);
        }
        requests.send(request, REQUEST_BYTES);
    }

    private void putInt(int offset, int value) {
        for (int i = 0; i < Integer.BYTES; i++) {
            request[offset + i] = (byte) (value >> (8 * i));
        }
    }

    private int i32(int offset) {
        return peek(offset) | peek(offset + 1) << 8 | peek(offset + 2) << 16 | peek(offset + 3) << 24;
    }
}
