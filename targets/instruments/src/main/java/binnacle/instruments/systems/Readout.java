package binnacle.instruments.systems;

import binnacle.instruments.Aircraft;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Options;
import binnacle.instruments.Units;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;

/** Any quantity in digits, under its name. */
public final class Readout implements Instrument {
    private final Gauge gauge;

    public Readout(Options options) {
        gauge = new Gauge(options, false);
    }

    @Override
    public void install(Aircraft aircraft, Units units) {
        gauge.install(aircraft, units);
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        frame.fit(96, 52);
        if (!gauge.flag(frame)) {
            gauge.drawCaption(canvas, frame, 0, -14, 11, frame.width() - 8, Align.CENTER);
            gauge.drawDigits(canvas, frame, 0, 8, 24, frame.width() - 14, Align.CENTER);
        }
    }
}
