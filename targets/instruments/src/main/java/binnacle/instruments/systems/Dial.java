package binnacle.instruments.systems;

import binnacle.instruments.Aircraft;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Options;
import binnacle.instruments.Palette;
import binnacle.instruments.Units;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Angles;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Text;
import binnacle.instruments.readings.Steps;
import binnacle.instruments.symbols.Sweep;

/** Any quantity on an arc, with its limits and digits. */
public final class Dial implements Instrument {
    private static final double RADIUS = 62;
    private static final double HALF_SWEEP_DEG = 112;

    private final Gauge gauge;
    private Sweep sweep = new Sweep(0, 1, 0, 0);

    public Dial(Options options) {
        gauge = new Gauge(options, true);
    }

    @Override
    public void install(Aircraft aircraft, Units units) {
        gauge.install(aircraft, units);
        sweep = new Sweep(gauge.min, gauge.max, -HALF_SWEEP_DEG, HALF_SWEEP_DEG);
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        frame.fit(148, 146);
        if (gauge.flag(frame)) {
            return;
        }
        Palette palette = frame.palette();
        canvas.translate(0, 1);
        canvas.arc(RADIUS, -HALF_SWEEP_DEG, HALF_SWEEP_DEG, 6, palette.rim);
        sweep.drawBands(canvas, palette, gauge.bands, RADIUS, 6);
        drawScale(canvas, frame);
        gauge.drawDigits(canvas, frame, 0, 36, 25, 84, Align.CENTER);
        gauge.drawCaption(canvas, frame, 0, 57, 12, 130, Align.CENTER);
        canvas.halo(true);
        canvas.rotate(sweep.angle(gauge.value(frame)));
        canvas.fill(
                canvas.path()
                        .to(0, -RADIUS)
                        .to(3.2, -RADIUS + 16)
                        .to(2, 0)
                        .to(-2, 0)
                        .to(-3.2, -RADIUS + 16),
                gauge.color(frame));
        canvas.fill(canvas.path().circle(0, 0, 5), palette.rim);
    }

    private void drawScale(Canvas canvas, Frame frame) {
        double step = Steps.atLeast((gauge.max - gauge.min) / 7);
        double first = Math.ceil(gauge.min / step - 1e-6);
        boolean thousands = step >= 500;
        for (int i = 0; i < 8 && (first + i) * step <= gauge.max + step * 1e-6; i++) {
            double value = (first + i) * step;
            double angle = sweep.angle(value);
            canvas.tick(angle, RADIUS - 10, RADIUS - 4, 1.3, frame.palette().white);
            if (!thousands || step > 500 || value % 1000 == 0) {
                Text label = frame.text().number(thousands ? value / 1000 : value, Steps.decimalsOf(step));
                label.add(thousands && value != 0 ? "k" : "");
                double size = canvas.sizeToFit(label, 11.5, 24);
                double radius = RADIUS - 17 - Math.abs(Angles.sin(angle)) * canvas.textWidth(label, size) * 0.25;
                canvas.text(
                        label,
                        radius * Angles.sin(angle),
                        -radius * Angles.cos(angle),
                        size,
                        Align.CENTER,
                        frame.palette().grey);
            }
        }
    }
}
