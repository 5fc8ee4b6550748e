package binnacle.instruments;

import binnacle.flightdata.Quantity;

/**
 * The scale of a quantity's gauges and the marks on it, in the quantity's own unit; NaN where there is no mark. A
 * reading beyond a caution or a warning raises an alert on every page. The normal range is only painted green.
 */
public record Limits(
        Quantity quantity,
        double min,
        double max,
        double warningBelow,
        double cautionBelow,
        double cautionAbove,
        double warningAbove,
        double normalFrom,
        double normalTo) {
    private static final double NONE = Double.NaN;
    /** A default scale runs this share of its length beyond the last mark. */
    private static final double ROOM_BEYOND_MARKS = 0.08;

    public static Limits unmarked(Quantity quantity) {
        double[] scale = Quantities.usualScale(quantity);
        return new Limits(quantity, scale[0], scale[1], NONE, NONE, NONE, NONE, NONE, NONE);
    }

    public static Limits from(Quantity quantity, Options options) {
        Unit own = Unit.of(quantity);
        Unit unit = options.choice("unit", own.alternatives(), own);
        String[] keys = {
            "min", "warning-below", "caution-below", "normal-from", "normal-to", "caution-above", "warning-above", "max"
        };
        double[] marks = new double[keys.length];
        int highest = -1;
        for (int i = 0; i < keys.length; i++) {
            marks[i] = own.from(unit, options.number(keys[i], NONE));
            if (highest >= 0 && marks[i] < marks[highest]) {
                options.reject(keys[i], "must not be below " + keys[highest]);
            } else if (!Double.isNaN(marks[i])) {
                highest = i;
            }
        }
        double[] scale = scaleAround(quantity, marks);
        if (scale[1] <= scale[0]) {
            options.reject("max", "must be above min");
        }
        boolean marked = !Double.isNaN(firstOf(marks, 1, 2, 3, 4, 5, 6));
        return new Limits(
                quantity,
                scale[0],
                scale[1],
                marks[1],
                marks[2],
                marks[5],
                marks[6],
                marked ? or(firstOf(marks, 3, 2, 1), scale[0]) : NONE,
                marked ? or(firstOf(marks, 4, 5, 6), scale[1]) : NONE);
    }

    /** A reading exactly on a limit is still within it. NaN is normal: a lost reading is flagged, not judged. */
    public Severity severity(double value) {
        if (value < warningBelow || value > warningAbove) {
            return Severity.WARNING;
        }
        return value < cautionBelow || value > cautionAbove ? Severity.CAUTION : Severity.NORMAL;
    }

    public boolean canAlert() {
        return severity(Double.NEGATIVE_INFINITY) != Severity.NORMAL
                || severity(Double.POSITIVE_INFINITY) != Severity.NORMAL;
    }

    Limits appliedTo(Quantity other) {
        return new Limits(
                other, min, max, warningBelow, cautionBelow, cautionAbove, warningAbove, normalFrom, normalTo);
    }

    /** The ends as given; failing that the usual ones, moved out to take in every mark. */
    private static double[] scaleAround(Quantity quantity, double[] marks) {
        double[] scale = Quantities.usualScale(quantity);
        double room = (scale[1] - scale[0]) * ROOM_BEYOND_MARKS;
        for (double mark : marks) {
            scale[0] = mark < scale[0] ? mark - room : scale[0];
            scale[1] = mark > scale[1] ? mark + room : scale[1];
        }
        return new double[] {or(marks[0], scale[0]), or(marks[marks.length - 1], scale[1])};
    }

    private static double firstOf(double[] marks, int... indices) {
        double first = NONE;
        for (int index : indices) {
            first = or(first, marks[index]);
        }
        return first;
    }

    private static double or(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }
}
