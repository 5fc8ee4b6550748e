package binnacle.instruments.symbols;

import binnacle.instruments.Aircraft;
import binnacle.instruments.Limits;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.VSpeed;

/** The coloured ranges of a scale, in the unit that it shows. An open end is infinite. */
public final class Bands {
    private static final int CAPACITY = 8;
    private static final double OPEN = Double.POSITIVE_INFINITY;

    /** What a range means. The last two are single lines. */
    public enum Kind {
        NORMAL,
        CAUTION,
        WARNING,
        STALL,
        FLAPS,
        RED_LINE,
        BLUE_LINE
    }

    private final double[] froms = new double[CAPACITY];
    private final double[] tos = new double[CAPACITY];
    private final Kind[] kinds = new Kind[CAPACITY];
    private int count;

    public static Bands ofSpeeds(Aircraft aircraft, Unit unit) {
        double stall = unit.from(Unit.KT, aircraft.knots(VSpeed.VS0));
        double cleanStall = unit.from(Unit.KT, aircraft.knots(VSpeed.VS1));
        double rough = unit.from(Unit.KT, aircraft.knots(VSpeed.VNO));
        double never = unit.from(Unit.KT, aircraft.knots(VSpeed.VNE));
        double control = unit.from(Unit.KT, aircraft.knots(VSpeed.VMCA));
        double climb = unit.from(Unit.KT, aircraft.knots(VSpeed.VYSE));
        return new Bands()
                .add(Kind.STALL, 0, or(stall, cleanStall))
                .add(Kind.NORMAL, or(cleanStall, stall), or(rough, never))
                .add(Kind.CAUTION, rough, never)
                .add(Kind.WARNING, never, OPEN)
                .add(Kind.FLAPS, or(stall, cleanStall), unit.from(Unit.KT, aircraft.knots(VSpeed.VFE)))
                .add(Kind.RED_LINE, control, control)
                .add(Kind.BLUE_LINE, climb, climb);
    }

    public static Bands ofLimits(Limits limits, Unit unit) {
        Bands bands = new Bands()
                .add(Kind.NORMAL, limits.normalFrom(), limits.normalTo())
                .add(Kind.CAUTION, or(limits.warningBelow(), -OPEN), limits.cautionBelow())
                .add(Kind.CAUTION, limits.cautionAbove(), or(limits.warningAbove(), OPEN))
                .add(Kind.WARNING, -OPEN, limits.warningBelow())
                .add(Kind.WARNING, limits.warningAbove(), OPEN);
        Unit own = Unit.of(limits.quantity());
        for (int i = 0; i < bands.count; i++) {
            bands.froms[i] = unit.from(own, bands.froms[i]);
            bands.tos[i] = unit.from(own, bands.tos[i]);
        }
        return bands;
    }

    public int count() {
        return count;
    }

    public double from(int band) {
        return froms[band];
    }

    public double to(int band) {
        return tos[band];
    }

    public Kind kind(int band) {
        return kinds[band];
    }

    public boolean isLine(int band) {
        return kinds[band] == Kind.RED_LINE || kinds[band] == Kind.BLUE_LINE;
    }

    public int color(int band, Palette palette) {
        return switch (kinds[band]) {
            case NORMAL -> palette.green;
            case CAUTION -> palette.amber;
            case WARNING, STALL, RED_LINE -> palette.red;
            case FLAPS -> palette.white;
            case BLUE_LINE -> palette.cyan;
        };
    }

    private Bands add(Kind kind, double from, double to) {
        if (from <= to) {
            froms[count] = from;
            tos[count] = to;
            kinds[count++] = kind;
        }
        return this;
    }

    private static double or(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }
}
