package binnacle.instruments.systems;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Options;
import binnacle.instruments.Palette;
import binnacle.instruments.Quantities;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Colors;
import binnacle.instruments.canvas.Path;

/** A legend that lights while a quantity is beyond a threshold. */
public final class Lamp implements Instrument {
    private enum Hue {
        GREEN,
        AMBER,
        RED,
        CYAN,
        WHITE
    }

    private final Quantity quantity;
    private final String label;
    private final String offLabel;
    private final double onBelow;
    private final double onAbove;
    private final Hue hue;

    public Lamp(Options options) {
        options.require("value");
        quantity = options.choice("value", Quantity.values(), Quantity.ARMED);
        label = options.text("label", Quantities.label(quantity));
        offLabel = options.text("off-label", label);
        Unit own = Unit.of(quantity);
        Unit unit = options.choice("unit", own.alternatives(), own);
        onBelow = own.from(unit, options.number("on-below", Double.NaN));
        onAbove = own.from(unit, options.number("on-above", Double.isNaN(onBelow) ? 0.5 : Double.NaN));
        hue = options.choice("color", Hue.values(), Hue.GREEN);
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        frame.fit(96, 40);
        double width = frame.width() - 12;
        if (frame.flag(label, quantity, -width / 2 - 4, -frame.height() / 2 + 2, width + 8, frame.height() - 4)) {
            return;
        }
        Palette palette = frame.palette();
        boolean lit = frame.value(quantity) > onAbove || frame.value(quantity) < onBelow;
        Path outline = canvas.path().roundedRectangle(-width / 2, -14, width, 28, 4);
        canvas.fill(outline, lit ? color(palette) : palette.face);
        if (!lit) {
            canvas.stroke(outline, 1, palette.rim);
        }
        String text = lit ? label : offLabel;
        int ink = lit ? Palette.BLACK : Colors.mix(palette.rim, palette.grey, 0.5);
        canvas.text(text, 0, 0, canvas.sizeToFit(text, 15, width - 10), Align.CENTER, ink);
    }

    private int color(Palette palette) {
        return switch (hue) {
            case GREEN -> palette.green;
            case AMBER -> palette.amber;
            case RED -> palette.red;
            case CYAN -> palette.cyan;
            case WHITE -> palette.white;
        };
    }
}
