package binnacle.flightdata.decode;

import static binnacle.flightdata.Quantity.*;

import binnacle.flightdata.Quantity;

/** The columns that Garmin's and Dynon SkyView's lines have in common. */
final class EfisFields {
    private static final int FIRST_CYLINDER_COLUMN = 107;

    private EfisFields() {}

    static void putAttitudeAndAirData(Line line, Message message) {
        message.put(PITCH_DEG, line.number(11, 4) / 10);
        message.put(ROLL_DEG, line.number(15, 5) / 10);
        message.put(HEADING_MAGNETIC_DEG, line.number(20, 3));
        message.put(INDICATED_AIRSPEED_KT, line.number(23, 4) / 10);
        message.put(PRESSURE_ALTITUDE_FT, line.number(27, 6));
        message.put(TURN_RATE_DEG_PER_S, line.number(33, 4) / 10);
        message.put(SLIP_G, line.number(37, 3) / 100);
        message.put(LOAD_G, line.number(40, 3) / 10);
        message.put(ANGLE_OF_ATTACK_PERCENT, line.number(43, 2));
        message.put(VERTICAL_SPEED_FPM, line.number(45, 4) * 10);
        message.put(OUTSIDE_AIR_C, line.number(49, 3));
    }

    static void putBaroSetting(Line line, int offset, Message message) {
        message.put(BARO_SETTING_INHG, (2750 + line.number(offset, 3)) / 100);
    }

    static void putEngine(Line line, Message message) {
        message.put(OIL_PRESSURE_PSI, line.number(11, 3));
        message.put(OIL_TEMPERATURE_C, line.number(14, 4));
        message.put(ENGINE_RPM, line.number(18, 4));
        message.put(MANIFOLD_PRESSURE_INHG, line.number(26, 3) / 10);
        message.put(FUEL_FLOW_GPH, line.number(29, 3) / 10);
        message.put(FUEL_PRESSURE_PSI, line.number(35, 3) / 10);
        message.put(FUEL_LEFT_GAL, line.number(38, 3) / 10);
        message.put(FUEL_RIGHT_GAL, line.number(41, 3) / 10);
        message.put(FUEL_REMAINING_GAL, line.number(44, 3) / 10);
        message.put(BATTERY_VOLTS, line.number(47, 3) / 10);
        message.put(BATTERY_AMPS, line.number(53, 4) / 10);
        message.put(ENGINE_HOURS, line.number(57, 5) / 10);
        for (int cylinder = 0; cylinder < Quantity.CYLINDERS; cylinder++) {
            int column = FIRST_CYLINDER_COLUMN - 8 * cylinder;
            message.put(cylinderHead(cylinder), line.number(column, 4));
            message.put(exhaustGas(cylinder), line.number(column + 4, 4));
        }
    }
}
