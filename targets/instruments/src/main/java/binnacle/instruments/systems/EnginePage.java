package binnacle.instruments.systems;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Units;
import binnacle.instruments.canvas.Canvas;

/** A piston engine's dials, cylinders and bars, arranged for the shape of their place. */
public final class EnginePage implements Instrument {
    private static final Quantity[] BARS = {
        Quantity.OIL_PRESSURE_PSI,
        Quantity.OIL_TEMPERATURE_C,
        Quantity.FUEL_FLOW_GPH,
        Quantity.FUEL_PRESSURE_PSI,
        Quantity.FUEL_LEFT_GAL,
        Quantity.FUEL_RIGHT_GAL,
        Quantity.BATTERY_VOLTS,
        Quantity.BATTERY_AMPS
    };

    private final Dial manifold = new Dial(Gauge.showing(Quantity.MANIFOLD_PRESSURE_INHG));
    private final Dial speed = new Dial(Gauge.showing(Quantity.ENGINE_RPM));
    private final Cylinders cylinders = new Cylinders();
    private final Bar[] bars = new Bar[BARS.length];

    public EnginePage() {
        for (int i = 0; i < bars.length; i++) {
            bars[i] = new Bar(Gauge.showing(BARS[i]));
        }
    }

    @Override
    public void install(Aircraft aircraft, Units units) {
        manifold.install(aircraft, units);
        speed.install(aircraft, units);
        cylinders.install(aircraft, units);
        for (Bar bar : bars) {
            bar.install(aircraft, units);
        }
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        boolean wide = frame.width() > frame.height();
        double gap = Math.rint(Math.min(frame.width(), frame.height()) / 90);
        double left = gap - frame.width() / 2;
        double top = gap - frame.height() / 2;
        double right = -left;
        double bottom = frame.height() / 2;
        double width = Math.rint((right - left) * (wide ? 0.61 : 1));
        double height = Math.rint((bottom - top) * (wide ? 1 : 0.66));
        double dials = Math.rint(height * 0.48);

        card(canvas, frame, left, top, width, dials, gap);
        frame.drawPart(manifold, left, top, width / 2, dials);
        frame.drawPart(speed, left + width / 2, top, width / 2, dials);
        card(canvas, frame, left, top + dials + gap, width, height - dials - gap, gap);
        frame.drawPart(cylinders, left + gap, top + dials + 2 * gap, width - 2 * gap, height - dials - 3 * gap);

        double x = wide ? left + width + gap : left;
        double y = wide ? top : top + height + gap;
        card(canvas, frame, x, y, right - x, bottom - y, gap);
        int columns = wide ? 1 : 2;
        double barWidth = (right - x) / columns;
        double barHeight = (bottom - y - 2 * gap) * columns / bars.length;
        for (int i = 0; i < bars.length; i++) {
            int row = i / columns;
            frame.drawPart(bars[i], x + (i % columns) * barWidth, y + gap + row * barHeight, barWidth, barHeight);
        }
    }

    private static void card(Canvas canvas, Frame frame, double x, double y, double width, double height, double gap) {
        canvas.fill(canvas.path().roundedRectangle(x, y, width, height, 1.5 * gap), frame.palette().face);
    }
}
