package binnacle.instruments.systems;

import binnacle.instruments.Aircraft;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Options;
import binnacle.instruments.Units;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.symbols.Bands;

/** Any quantity on a straight scale with its limits: level in a wide place, upright in a tall one. */
public final class Bar implements Instrument {
    private static final double THICKNESS = 6;

    private final Gauge gauge;

    public Bar(Options options) {
        gauge = new Gauge(options, true);
    }

    @Override
    public void install(Aircraft aircraft, Units units) {
        gauge.install(aircraft, units);
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        boolean upright = frame.height() > frame.width();
        frame.fit(upright ? 62 : 104, upright ? 120 : 42);
        if (gauge.flag(frame)) {
            return;
        }
        if (upright) {
            double top = -frame.height() / 2;
            gauge.drawCaption(canvas, frame, 0, top + 10, 12, frame.width() - 4, Align.CENTER);
            gauge.drawDigits(canvas, frame, 0, -top - 14, 18, frame.width() - 10, Align.CENTER);
            canvas.translate(0, -4);
            canvas.rotate(-90);
            drawScale(canvas, frame, frame.height() - 58);
        } else {
            double half = frame.width() / 2 - 8;
            double digitsRoom = half * 0.7;
            gauge.drawCaption(canvas, frame, -half, -5.5, 11.5, 2 * half - digitsRoom - 3, Align.LEFT);
            gauge.drawDigits(canvas, frame, half, -7.5, 17, digitsRoom, Align.RIGHT);
            canvas.translate(0, 10);
            drawScale(canvas, frame, 2 * half);
        }
    }

    private void drawScale(Canvas canvas, Frame frame, double length) {
        Bands bands = gauge.bands;
        double start = -length / 2;
        double pointer = start + gauge.share(gauge.value(frame)) * length;
        canvas.box(start, -THICKNESS / 2, length, THICKNESS, frame.palette().rim);
        if (bands.count() == 0) {
            double zero = start + gauge.share(0) * length;
            canvas.box(zero, -THICKNESS / 2, pointer - zero, THICKNESS, frame.palette().grey);
        }
        for (int i = 0; i < bands.count(); i++) {
            double from = gauge.share(bands.from(i)) * length;
            double to = gauge.share(bands.to(i)) * length;
            canvas.box(start + from, -THICKNESS / 2, to - from, THICKNESS, bands.color(i, frame.palette()));
        }
        canvas.halo(true);
        canvas.fill(canvas.path().to(pointer, 3).to(pointer + 5, -7.5).to(pointer - 5, -7.5), gauge.color(frame));
    }
}
