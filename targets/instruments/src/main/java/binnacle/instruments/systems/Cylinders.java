package binnacle.instruments.systems;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Palette;
import binnacle.instruments.Units;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Colors;
import binnacle.instruments.readings.Sources;
import binnacle.instruments.symbols.Bands;

/** A column for each cylinder's head temperature, above one for its exhaust. */
public final class Cylinders implements Instrument {
    private static final double CAPTION_WIDTH = 34;

    private final Gauge[] heads = new Gauge[Quantity.CYLINDERS];
    private final Gauge[] exhausts = new Gauge[Quantity.CYLINDERS];

    public Cylinders() {
        for (int i = 0; i < Quantity.CYLINDERS; i++) {
            heads[i] = new Gauge(Gauge.showing(Quantity.cylinderHead(i)), true);
            exhausts[i] = new Gauge(Gauge.showing(Quantity.exhaustGas(i)), true);
        }
    }

    @Override
    public void install(Aircraft aircraft, Units units) {
        for (int i = 0; i < Quantity.CYLINDERS; i++) {
            heads[i].install(aircraft, units);
            exhausts[i].install(aircraft, units);
        }
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        frame.fit(250, 150);
        double height = frame.height() / 2;
        drawRow(canvas, frame, "CHT", heads, -height + 3, height - 6);
        drawRow(canvas, frame, "EGT", exhausts, 3, height - 6);
    }

    private static void drawRow(Canvas canvas, Frame frame, String name, Gauge[] gauges, double top, double height) {
        int count = 1;
        Quantity best = gauges[0].quantity;
        for (int i = 0; i < gauges.length; i++) {
            count = Sources.hasBeenHeard(frame, gauges[i].quantity) ? i + 1 : count;
            best = frame.state().isUsable(gauges[i].quantity) ? gauges[i].quantity : best;
        }
        double left = -frame.width() / 2 + 4;
        if (frame.flag(name, best, left, top, -2 * left, height)) {
            return;
        }
        int grey = frame.palette().grey;
        canvas.text(name, left + 2, top + height / 2 - 7, 12, Align.LEFT, grey);
        canvas.text(gauges[0].unit.label(), left + 2, top + height / 2 + 8, 12, Align.LEFT, grey);
        double pitch = (-2 * left - CAPTION_WIDTH) / count;
        for (int i = 0; i < count; i++) {
            double x = left + CAPTION_WIDTH + (i + 0.5) * pitch;
            if (!frame.flag(gauges[i].label, gauges[i].quantity, x - pitch / 2 + 2, top, pitch - 4, height)) {
                gauges[i].drawDigits(canvas, frame, x, top + 8, 14, pitch - 5, Align.CENTER);
                canvas.text(frame.text().number(i + 1, 0), x, top + height - 5, 10.5, Align.CENTER, grey);
                drawColumn(canvas, frame, gauges[i], x, top + height - 13, Math.min(pitch * 0.5, 22), height - 31);
            }
        }
    }

    private static void drawColumn(
            Canvas canvas, Frame frame, Gauge gauge, double x, double bottom, double width, double height) {
        Palette palette = frame.palette();
        double level = gauge.share(gauge.value(frame)) * height;
        int normal = gauge.bands.count() > 0 ? palette.green : palette.grey;
        int color = gauge.color(frame) == palette.white ? normal : gauge.color(frame);
        canvas.box(x - width / 2, bottom - height, width, height, Colors.mix(palette.face, palette.rim, 0.5));
        canvas.box(x - width / 2, bottom - level, width, level, color);
        for (int i = 0; i < gauge.bands.count(); i++) {
            if (gauge.bands.kind(i) != Bands.Kind.NORMAL) {
                double limit = gauge.bands.to(i) < gauge.max && gauge.bands.from(i) < gauge.min
                        ? gauge.bands.to(i)
                        : gauge.bands.from(i);
                double y = bottom - gauge.share(limit) * height;
                canvas.line(x - width / 2 - 3, y, x + width / 2 + 3, y, 1.25, gauge.bands.color(i, palette));
            }
        }
    }
}
