package binnacle.flightdata.demo;

import static binnacle.flightdata.Quantity.*;

import binnacle.flightdata.decode.Message;
import binnacle.flightdata.math.Degrees;

/** The demo's engine: six cylinders and a constant-speed propeller, worked harder in the climbs. */
final class DemoEngine {
    private static final double CRUISE_PERCENT = 65;
    private static final double[][] POWER_CHANGES = {
        {3, 3, 20}, {56, 5, -20}, {103, 3, 10}, {128, 4, -10}, {146, 5, -15}, {216, 5, 15}
    };
    private static final Schedule POWER = new Schedule(2, POWER_CHANGES);
    /** The metal follows the same changes slowly. */
    private static final Schedule HEAT = new Schedule(18, POWER_CHANGES);

    private static final double[] CYLINDER_SPREAD = {-0.6, 0.3, 1, -0.2, 0.6, -1};
    private static final double REFUEL_EVERY_HOURS = 2;

    private DemoEngine() {}

    static void put(double lapSeconds, double flightSeconds, Message message) {
        double power = POWER.at(lapSeconds);
        double heat = HEAT.at(lapSeconds);
        double tremble = Degrees.sin(lapSeconds * 63);
        message.put(ENGINE_POWER_PERCENT, CRUISE_PERCENT + power);
        message.put(THROTTLE_PERCENT, 72 + 1.2 * power);
        message.put(ENGINE_RPM, 2350 + 9 * power + 4 * tremble);
        message.put(MANIFOLD_PRESSURE_INHG, 22 + 0.16 * power);
        message.put(FUEL_FLOW_GPH, 9.6 + 0.17 * power);
        message.put(FUEL_PRESSURE_PSI, 24 + 0.05 * power);
        message.put(OIL_PRESSURE_PSI, 72 + 0.2 * power - 0.1 * heat);
        message.put(OIL_TEMPERATURE_C, 86 + 0.3 * heat);
        for (int cylinder = 0; cylinder < CYLINDERS; cylinder++) {
            message.put(cylinderHead(cylinder), 178 + 0.8 * heat + 8 * CYLINDER_SPREAD[cylinder]);
            message.put(exhaustGas(cylinder), 725 + 1.3 * power + 18 * CYLINDER_SPREAD[(cylinder + 2) % CYLINDERS]);
        }
        double hours = Math.max(0, flightSeconds) / 3600;
        double burnt = 9.6 * (hours % REFUEL_EVERY_HOURS);
        message.put(FUEL_LEFT_GAL, 19 - burnt / 2);
        message.put(FUEL_RIGHT_GAL, 17.5 - burnt / 2);
        message.put(FUEL_REMAINING_GAL, 36.5 - burnt);
        message.put(ENGINE_HOURS, 412.6 + hours % 10_000);
        message.put(BATTERY_VOLTS, 14.1 + 0.002 * power);
        message.put(BATTERY_AMPS, 6 + 0.05 * power);
        message.put(BATTERY_PERCENT, Math.rint(96 - 2 * burnt));
        message.put(ARMED, 1);
        message.put(FLIGHT_MODE, 0);
    }
}
