package binnacle.instruments;

import binnacle.flightdata.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What the panel knows of the aircraft: its V-speeds and limits. What is not given is not marked. */
public final class Aircraft {
    public static final Aircraft UNKNOWN = from(new Options(Map.of()));

    private static final double NONE = Double.NaN;

    /** Which part of the roll scale turns with the horizon. It must match the standby instrument. */
    public enum RollPointer {
        /** The scale turns, and the pointer is fixed. */
        GROUND,
        /** The pointer turns, and the scale is fixed. */
        SKY
    }

    private final double[] speedsKt;
    private final RollPointer rollPointer;
    private final List<Limits> limits;

    private Aircraft(double[] speedsKt, RollPointer rollPointer, List<Limits> limits) {
        this.speedsKt = speedsKt;
        this.rollPointer = rollPointer;
        this.limits = List.copyOf(limits);
    }

    public static Aircraft from(Options options) {
        Unit unit = options.choice("unit", new Unit[] {Unit.KT, Unit.MPH, Unit.KMH, Unit.MPS}, Unit.KT);
        double[] speedsKt = new double[VSpeed.values().length];
        for (VSpeed speed : VSpeed.values()) {
            speedsKt[index(speed)] = Unit.KT.from(unit, options.number(Options.nameOf(speed), NONE, 1, 3000));
        }
        checkRising(options, speedsKt, VSpeed.VS0, VSpeed.VS1, VSpeed.VNO, VSpeed.VNE);
        checkRising(options, speedsKt, VSpeed.VS0, VSpeed.VFE, VSpeed.VNE);
        return new Aircraft(
                speedsKt, options.choice("roll-pointer", RollPointer.values(), RollPointer.GROUND), List.of());
    }

    /** The imaginary four-seater of the demo flight. Its figures are for no real aircraft. */
    public static Aircraft demo() {
        double[] speedsKt = {45, 52, 95, 140, 170, 58, 64, 78, 71, NONE, NONE};
        return new Aircraft(
                speedsKt,
                RollPointer.GROUND,
                List.of(
                        new Limits(Quantity.ENGINE_RPM, 0, 3000, NONE, NONE, NONE, 2700, 2000, 2700),
                        new Limits(Quantity.MANIFOLD_PRESSURE_INHG, 10, 35, NONE, NONE, NONE, NONE, 15, 29),
                        new Limits(Quantity.OIL_PRESSURE_PSI, 0, 125, 25, 50, 95, 115, 50, 95),
                        new Limits(Quantity.OIL_TEMPERATURE_C, 20, 130, NONE, NONE, 110, 118, 60, 110),
                        new Limits(Quantity.FUEL_PRESSURE_PSI, 0, 50, 2, NONE, NONE, 45, 2, 45),
                        new Limits(Quantity.FUEL_LEFT_GAL, 0, 25, 2, 5, NONE, NONE, 5, 25),
                        new Limits(Quantity.FUEL_RIGHT_GAL, 0, 25, 2, 5, NONE, NONE, 5, 25),
                        new Limits(Quantity.CHT_1_C, 50, 275, NONE, NONE, 220, 250, 90, 220),
                        new Limits(Quantity.BATTERY_VOLTS, 10, 16, 11.5, 12.5, 14.8, 15.5, 12.5, 14.8),
                        new Limits(Quantity.LOAD_G, -3, 6, -1.5, NONE, NONE, 3.8, NONE, NONE)));
    }

    /** A copy with these limits, in place of any others for the same quantity. */
    public Aircraft withLimits(Limits added) {
        List<Limits> all = new ArrayList<>();
        for (Limits kept : limits) {
            if (kept.quantity() != added.quantity()) {
                all.add(kept);
            }
        }
        all.add(added);
        return new Aircraft(speedsKt, rollPointer, all);
    }

    /** NaN if not given. */
    public double knots(VSpeed speed) {
        return speedsKt[index(speed)];
    }

    public RollPointer rollPointer() {
        return rollPointer;
    }

    /**
     * The limits given for a quantity. A cylinder without its own has those of the first; anything else has a usual
     * scale and no marks. Not for use while drawing: it allocates.
     */
    public Limits limits(Quantity quantity) {
        for (Limits given : limits) {
            if (given.quantity() == quantity) {
                return given;
            }
        }
        Quantity first = Quantities.firstCylinder(quantity);
        return first == quantity ? Limits.unmarked(quantity) : limits(first).appliedTo(quantity);
    }

    /** Whether {@link #limits} has more for a quantity than the usual scale. */
    public boolean hasLimits(Quantity quantity) {
        Quantity first = Quantities.firstCylinder(quantity);
        for (Limits given : limits) {
            if (given.quantity() == quantity || given.quantity() == first) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Aircraft that
                && Arrays.equals(speedsKt, that.speedsKt)
                && rollPointer == that.rollPointer
                && limits.equals(that.limits);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(speedsKt) + limits.size();
    }

    @SuppressWarnings("EnumOrdinal") // Indexes a flat array, and is never stored.
    private static int index(VSpeed speed) {
        return speed.ordinal();
    }

    private static void checkRising(Options options, double[] speedsKt, VSpeed... order) {
        for (int high = 1; high < order.length; high++) {
            for (int low = high - 1; low >= 0; low--) {
                if (speedsKt[index(order[high])] < speedsKt[index(order[low])]) {
                    options.reject(Options.nameOf(order[high]), "must not be below " + Options.nameOf(order[low]));
                    return;
                }
            }
        }
    }
}
