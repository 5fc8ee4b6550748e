package binnacle.instruments.round;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Options;
import binnacle.instruments.Unit;
import binnacle.instruments.Units;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Text;
import binnacle.instruments.readings.Steps;
import binnacle.instruments.symbols.Sweep;

/** The round vertical speed indicator: zero at nine o'clock, and a climb clockwise. */
public final class VerticalSpeedIndicator implements Instrument {
    private final double givenMax;
    private Sweep sweep = new Sweep(0, 1, 0, 0);
    private double labelStep;

    public VerticalSpeedIndicator(Options options) {
        givenMax = options.number("max", Double.NaN, 1, 20_000);
    }

    @Override
    public void install(Aircraft aircraft, Units units) {
        double needed = !Double.isNaN(givenMax) ? givenMax : units.verticalSpeed() == Unit.MPS ? 10 : 2000;
        labelStep = Steps.atLeast(needed / 5);
        double max = Math.ceil(needed / labelStep) * labelStep;
        sweep = new Sweep(-max, max, -90 - 166, -90 + 166);
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        if (!Face.begin(canvas, frame, "VS", Quantity.VERTICAL_SPEED_FPM)) {
            return;
        }
        Unit unit = frame.units().verticalSpeed();
        boolean hundreds = labelStep >= 100;
        int ticksPerLabel = Steps.partsOf(labelStep);
        long last = Math.round(sweep.max() / labelStep) * ticksPerLabel;
        for (long tick = -last; tick <= last; tick++) {
            double climb = tick * labelStep / ticksPerLabel;
            Face.tick(canvas, frame, sweep.angle(climb), tick % ticksPerLabel == 0);
            if (tick % ticksPerLabel == 0) {
                Text label = frame.text().number(Math.abs(climb) / (hundreds ? 100 : 1), Steps.decimalsOf(labelStep));
                Face.numeral(canvas, frame, label, sweep.angle(climb), 19);
            }
        }
        double climb = unit.from(Unit.FPM, frame.value(Quantity.VERTICAL_SPEED_FPM));
        Face.caption(canvas, frame, frame.text().add(hundreds ? "100 " : "").add(unit.label()), 40, 0);
        Text digits =
                unit == Unit.MPS ? frame.text().number(climb, 1) : frame.text().number(Math.rint(climb / 10) * 10, 0);
        Face.bug(
                canvas,
                sweep.angle(unit.from(Unit.FPM, frame.value(Quantity.VERTICAL_SPEED_BUG_FPM))),
                frame.palette().cyan);
        Face.needle(canvas, sweep.angle(climb), 88, 3.4, frame.palette().white);
        Face.hub(canvas, frame);
        Face.window(canvas, frame, digits, 0, 30, 60, frame.palette().white);
    }
}
