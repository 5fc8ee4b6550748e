package binnacle.instruments;

import binnacle.flightdata.Quantity;

/** How a quantity is shown where the panel does not say. None of this is for use while drawing: it allocates. */
public final class Quantities {
    private Quantities() {}

    /** A short name in capitals. */
    public static String label(Quantity quantity) {
        return switch (quantity) {
            case INDICATED_AIRSPEED_KT -> "IAS";
            case TRUE_AIRSPEED_KT -> "TAS";
            case GROUND_SPEED_KT -> "GS";
            case HEADING_MAGNETIC_DEG -> "HDG";
            case TRACK_TRUE_DEG -> "TRK TRUE";
            case TRACK_MAGNETIC_DEG -> "TRK";
            case HEIGHT_ABOVE_HOME_FT -> "HEIGHT";
            case HEIGHT_ABOVE_GROUND_FT -> "AGL";
            case ANGLE_OF_ATTACK_PERCENT -> "AOA";
            case OUTSIDE_AIR_C -> "OAT";
            case ENGINE_RPM -> "RPM";
            case MANIFOLD_PRESSURE_INHG -> "MAN";
            case ENGINE_POWER_PERCENT -> "POWER";
            case OIL_PRESSURE_PSI -> "OIL PRESS";
            case OIL_TEMPERATURE_C -> "OIL TEMP";
            case FUEL_PRESSURE_PSI -> "FUEL PRESS";
            case FUEL_REMAINING_GAL -> "FUEL";
            case BATTERY_VOLTS -> "VOLTS";
            case BATTERY_AMPS -> "AMPS";
            case ENGINE_HOURS -> "ENGINE";
            case UTC_TIME_S -> "UTC";
            default -> nameWithoutUnit(quantity).replace("ALTITUDE", "ALT").replace('_', ' ');
        };
    }

    /** How many decimals tell readings apart on a scale of this length. */
    public static int decimals(Quantity quantity, double scaleLength) {
        return switch (quantity) {
            case LATITUDE_DEG, LONGITUDE_DEG -> 5;
            case SATELLITES, ARMED, FLIGHT_MODE, NAVIGATION_SOURCE, TO_FROM -> 0;
            case BARO_SETTING_INHG -> scaleLength < 50 ? 2 : 0;
            case ENGINE_HOURS, WAYPOINT_DISTANCE_NM, BATTERY_AMPS, BATTERY_VOLTS -> 1;
            default -> scaleLength < 3 ? 2 : scaleLength < 45 ? 1 : 0;
        };
    }

    static double[] usualScale(Quantity quantity) {
        return switch (firstCylinder(quantity)) {
            case PITCH_DEG, LATITUDE_DEG -> range(-90, 90);
            case ROLL_DEG, LONGITUDE_DEG, MAGNETIC_VARIATION_DEG -> range(-180, 180);
            case LOAD_G -> range(-4, 8);
            case SLIP_G, COURSE_DEVIATION, GLIDESLOPE_DEVIATION, TO_FROM -> range(-1, 1);
            case ENGINE_RPM -> range(0, 3500);
            case MANIFOLD_PRESSURE_INHG -> range(5, 40);
            case BARO_SETTING_INHG -> range(27, 32);
            case OUTSIDE_AIR_C -> range(-50, 50);
            case OIL_TEMPERATURE_C -> range(0, 150);
            case CHT_1_C -> range(0, 300);
            case EGT_1_C -> range(300, 950);
            case FUEL_PRESSURE_PSI -> range(0, 50);
            case FUEL_REMAINING_GAL -> range(0, 80);
            case SATELLITES -> range(0, 30);
            case NAVIGATION_SOURCE -> range(0, 2);
            default -> usualScale(Unit.of(quantity));
        };
    }

    private static double[] usualScale(Unit unit) {
        return switch (unit) {
            case KT -> range(0, 200);
            case FPM -> range(-2000, 2000);
            case FT -> range(0, 20_000);
            case PSI -> range(0, 125);
            case GAL -> range(0, 40);
            case GPH, VOLTS -> range(0, 30);
            case AMPS -> range(-60, 60);
            case DEG -> range(0, 360);
            case DEG_PER_S -> range(-6, 6);
            default -> range(0, 100);
        };
    }

    /** The same temperature of the first cylinder; any other quantity is returned as it is. */
    static Quantity firstCylinder(Quantity quantity) {
        String name = quantity.name();
        return name.startsWith("CHT_") ? Quantity.CHT_1_C : name.startsWith("EGT_") ? Quantity.EGT_1_C : quantity;
    }

    private static String nameWithoutUnit(Quantity quantity) {
        Unit unit = Unit.of(quantity);
        String name = quantity.name();
        return unit == Unit.NONE
                ? name
                : name.substring(0, name.length() - unit.name().length() - 1);
    }

    private static double[] range(double min, double max) {
        return new double[] {min, max};
    }
}
