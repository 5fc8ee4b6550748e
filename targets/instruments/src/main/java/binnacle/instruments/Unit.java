package binnacle.instruments;

import binnacle.flightdata.Atmosphere;
import binnacle.flightdata.Quantity;
import java.util.ArrayList;
import java.util.List;

/** A unit of measure. */
// [impl->req~units~1]
public enum Unit {
    KT("KT", Kind.SPEED, 1),
    MPH("MPH", Kind.SPEED, 1852 / 1609.344),
    KMH("KM/H", Kind.SPEED, 1.852),
    MPS("M/S", Kind.SPEED, 1852 / 3600.0),
    FPM("FPM", Kind.SPEED, 1852 / 0.3048 / 60),
    FT("FT", Kind.LENGTH, 1),
    M("M", Kind.LENGTH, 0.3048),
    NM("NM", Kind.LENGTH, 0.3048 / 1852),
    KM("KM", Kind.LENGTH, 0.3048 / 1000),
    MI("MI", Kind.LENGTH, 1 / 5280.0),
    INHG("IN", Kind.PRESSURE, 1),
    HPA("hPa", Kind.PRESSURE, Atmosphere.HPA_PER_INHG),
    PSI("PSI", Kind.PRESSURE, Atmosphere.HPA_PER_INHG / 68.947573),
    BAR("BAR", Kind.PRESSURE, Atmosphere.HPA_PER_INHG / 1000),
    C("°C", Kind.TEMPERATURE, 1),
    F("°F", Kind.TEMPERATURE, 1.8),
    GAL("GAL", Kind.VOLUME, 1),
    L("L", Kind.VOLUME, 3.785411784),
    GPH("GPH", Kind.FLOW, 1),
    LPH("L/H", Kind.FLOW, 3.785411784),
    DEG("°", Kind.OTHER, 1),
    DEG_PER_S("°/S", Kind.OTHER, 1),
    PERCENT("%", Kind.OTHER, 1),
    G("G", Kind.OTHER, 1),
    VOLTS("V", Kind.OTHER, 1),
    AMPS("A", Kind.OTHER, 1),
    HOURS("H", Kind.OTHER, 1),
    NONE("", Kind.OTHER, 1);

    private enum Kind {
        SPEED,
        LENGTH,
        PRESSURE,
        TEMPERATURE,
        VOLUME,
        FLOW,
        OTHER
    }

    private final String label;
    private final Kind kind;
    /** How many of this unit make the first of its kind. */
    private final double perBase;

    Unit(String label, Kind kind, double perBase) {
        this.label = label;
        this.kind = kind;
        this.perBase = perBase;
    }

    /** The unit that a quantity comes in, which ends its name. Not for use while drawing: it allocates. */
    public static Unit of(Quantity quantity) {
        for (Unit unit : values()) {
            if (quantity.name().endsWith("_" + unit.name())) {
                return unit;
            }
        }
        return NONE;
    }

    /** As written on the screen. */
    public String label() {
        return label;
    }

    /** Converts a value into this unit from another of the same kind. */
    public double from(Unit other, double value) {
        return other == this ? value : (value - other.zero()) / other.perBase * perBase + zero();
    }

    /** The units that this one converts to, itself included. */
    public Unit[] alternatives() {
        List<Unit> alike = new ArrayList<>();
        for (Unit unit : values()) {
            if (unit == this || (unit.kind == kind && kind != Kind.OTHER)) {
                alike.add(unit);
            }
        }
        return alike.toArray(new Unit[0]);
    }

    private double zero() {
        return this == F ? 32 : 0;
    }
}
