package binnacle.instruments.round;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Control;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Limits;
import binnacle.instruments.Palette;
import binnacle.instruments.Severity;
import binnacle.instruments.Unit;
import binnacle.instruments.Units;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.readings.Steps;
import binnacle.instruments.symbols.Bands;
import binnacle.instruments.symbols.Sweep;

/** The load factor, with marks at the most and the least since the pilot last reset them. */
public final class GMeter implements Instrument {
    private Limits limits = Limits.unmarked(Quantity.LOAD_G);
    private Sweep sweep = new Sweep(0, 1, 0, 0);
    private Bands bands = new Bands();
    private double least = Double.NaN;
    private double most = Double.NaN;
    private int resets;

    @Override
    public void install(Aircraft aircraft, Units units) {
        limits = aircraft.limits(Quantity.LOAD_G);
        bands = Bands.ofLimits(limits, Unit.G);
        // Level flight stands at nine o'clock.
        double perG = 300 / (limits.max() - limits.min());
        double from = -90 - (1 - limits.min()) * perG;
        sweep = new Sweep(limits.min(), limits.max(), from, from + 300);
    }

    @Override
    public void observe(Frame frame) {
        double load = frame.value(Quantity.LOAD_G);
        if (resets != frame.peakResets() || Double.isNaN(most)) {
            resets = frame.peakResets();
            least = load;
            most = load;
        }
        least = load < least ? load : least;
        most = load > most ? load : most;
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        if (!Face.begin(canvas, frame, "G", Quantity.LOAD_G)) {
            return;
        }
        Palette palette = frame.palette();
        frame.offer(Control.ACKNOWLEDGE, -70, -70, 140, 140);
        sweep.drawBands(canvas, palette, bands, Face.SCALE_RADIUS - 3, 6);
        double half = Math.max(1, Steps.atLeast((sweep.max() - sweep.min()) / 14)) / 2;
        for (long tick = (long) Math.ceil(sweep.min() / half); tick * half <= sweep.max(); tick++) {
            Face.tick(canvas, frame, sweep.angle(tick * half), tick % 2 == 0);
            if (tick % 2 == 0) {
                Face.numeral(canvas, frame, frame.text().number(tick * half, 0), sweep.angle(tick * half), 18);
            }
        }
        double load = frame.value(Quantity.LOAD_G);
        int color = palette.of(limits.severity(load));
        Face.needle(canvas, sweep.angle(load), 88, 3.4, color);
        Face.hub(canvas, frame);
        peak(canvas, frame, most, -30);
        peak(canvas, frame, least, 30);
        Face.window(canvas, frame, frame.text().number(load, 1).add(" G"), 42, 0, 52, color);
    }

    private void peak(Canvas canvas, Frame frame, double load, double y) {
        Severity severity = limits.severity(load);
        int color = severity == Severity.NORMAL
                ? frame.palette().cyan
                : frame.palette().of(severity);
        Face.bug(canvas, sweep.angle(load), color);
        Face.window(canvas, frame, frame.text().add(y < 0 ? "MAX " : "MIN ").number(load, 1), 0, y, 64, color);
    }
}
