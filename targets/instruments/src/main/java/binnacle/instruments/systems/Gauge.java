package binnacle.instruments.systems;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Frame;
import binnacle.instruments.Limits;
import binnacle.instruments.Options;
import binnacle.instruments.Palette;
import binnacle.instruments.Quantities;
import binnacle.instruments.Severity;
import binnacle.instruments.Unit;
import binnacle.instruments.Units;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Text;
import binnacle.instruments.symbols.Bands;
import java.util.Map;

/** A quantity as a dial, a bar or a readout shows it: with a name, a unit, a scale and the aircraft's limits. */
final class Gauge {
    final Quantity quantity;
    final String label;
    Unit unit;
    double min;
    double max = 1;
    Bands bands = new Bands();

    private final Unit own;
    private final boolean unitGiven;
    private final double givenMin;
    private final double givenMax;
    private final int givenDecimals;
    private Limits limits;
    private int decimals;

    /** Only a gauge with a scale takes the options min and max. */
    Gauge(Options options, boolean hasScale) {
        options.require("value");
        quantity = options.choice("value", Quantity.values(), Quantity.ENGINE_RPM);
        own = Unit.of(quantity);
        label = options.text("label", Quantities.label(quantity));
        unitGiven = options.has("unit");
        unit = options.choice("unit", own.alternatives(), own);
        givenDecimals = options.wholeNumber("decimals", -1, 0, 7);
        givenMin = hasScale ? options.number("min", Double.NaN) : Double.NaN;
        givenMax = hasScale ? options.number("max", Double.NaN) : Double.NaN;
        if (givenMax <= givenMin) {
            options.reject("max", "must be above min");
        }
        limits = Limits.unmarked(quantity);
    }

    static Options showing(Quantity quantity) {
        return new Options(Map.of("value", quantity.name()));
    }

    void install(Aircraft aircraft, Units units) {
        unit = unitGiven ? unit : units.of(quantity);
        limits = aircraft.limits(quantity);
        bands = Bands.ofLimits(limits, unit);
        min = Double.isNaN(givenMin) ? unit.from(own, limits.min()) : givenMin;
        max = Double.isNaN(givenMax) ? unit.from(own, limits.max()) : givenMax;
        if (max <= min) {
            // One end was given, and it lies beyond the other's default.
            double length = Math.max(1, Math.abs(max) + Math.abs(min));
            min = Double.isNaN(givenMin) ? max - length : min;
            max = Math.max(max, min + length);
        }
        decimals = givenDecimals < 0 ? Quantities.decimals(quantity, max - min) : givenDecimals;
    }

    double value(Frame frame) {
        return unit.from(own, frame.value(quantity));
    }

    /** How far along the scale a value lies, parked at the ends. */
    double share(double value) {
        return Math.clamp((value - min) / (max - min), 0, 1);
    }

    /** Crosses out the whole instrument unless its quantity is usable. */
    boolean flag(Frame frame) {
        double width = frame.width() - 4;
        double height = frame.height() - 4;
        return frame.flag(label, quantity, -width / 2, -height / 2, width, height);
    }

    int color(Frame frame) {
        return frame.palette().of(limits.severity(frame.value(quantity)));
    }

    /** Draws the digits. Beyond a limit they get a plate, so that colour is not the only cue; a warning's flashes. */
    void drawDigits(Canvas canvas, Frame frame, double x, double y, double largest, double room, Align align) {
        Text digits = digits(frame);
        double size = canvas.sizeToFit(digits, largest, room);
        Severity severity = limits.severity(frame.value(quantity));
        int color = frame.palette().of(severity);
        if (severity == Severity.CAUTION || (severity == Severity.WARNING && frame.isFlashOn())) {
            double width = canvas.textWidth(digits, size);
            double left = align == Align.LEFT ? x : align == Align.CENTER ? x - width / 2 : x - width;
            canvas.box(left - size * 0.14, y - size * 0.52, width + size * 0.28, size * 1.04, color);
            color = severity == Severity.WARNING ? frame.palette().white : Palette.BLACK;
        }
        canvas.text(digits, x, y, size, align, color);
    }

    private Text digits(Frame frame) {
        if (quantity != Quantity.UTC_TIME_S) {
            return frame.text().number(value(frame), decimals);
        }
        long seconds = (long) value(frame);
        long minutes = seconds / 60;
        long hours = minutes / 60;
        Text clock = frame.text().padded((double) hours, 2).add(':');
        return clock.padded((double) (minutes % 60), 2).add(':').padded((double) (seconds % 60), 2);
    }

    /** Draws the name and the unit. */
    void drawCaption(Canvas canvas, Frame frame, double x, double y, double size, double room, Align align) {
        Text caption = frame.text().add(label);
        // "VOLTS" needs no "V".
        if (unit != Unit.NONE && !label.equals(unit.name())) {
            caption.add("  ").add(unit.label());
        }
        canvas.text(caption, x, y, canvas.sizeToFit(caption, size, room), align, frame.palette().grey);
    }
}
