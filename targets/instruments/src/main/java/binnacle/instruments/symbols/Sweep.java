package binnacle.instruments.symbols;

import binnacle.instruments.Palette;
import binnacle.instruments.canvas.Canvas;

/** A round scale: the angles between which it runs from its least to its greatest value. */
public record Sweep(double min, double max, double fromDeg, double toDeg) {
    /** The angle of a value, parked at the ends. */
    public double angle(double value) {
        return fromDeg + Math.clamp((value - min) / (max - min), 0, 1) * (toDeg - fromDeg);
    }

    /** Paints the bands at a radius. Those of the flaps lie just inside the rest; the stall's is left out. */
    public void drawBands(Canvas canvas, Palette palette, Bands bands, double radius, double width) {
        for (int i = 0; i < bands.count(); i++) {
            double from = angle(bands.from(i));
            double to = angle(bands.to(i));
            int color = bands.color(i, palette);
            if (bands.isLine(i)) {
                canvas.tick(from, radius - 2 * width, radius + width / 2, width / 2, color);
            } else if (bands.kind(i) == Bands.Kind.FLAPS) {
                canvas.arc(radius - width * 0.8, from, to, width * 0.6, color);
            } else if (bands.kind(i) != Bands.Kind.STALL) {
                canvas.arc(radius, from, to, width, color);
            }
        }
    }
}
