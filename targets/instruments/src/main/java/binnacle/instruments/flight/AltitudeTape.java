package binnacle.instruments.flight;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Control;
import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Text;
import binnacle.instruments.readings.Altitude;
import binnacle.instruments.readings.Selections;
import binnacle.instruments.readings.Steps;
import binnacle.instruments.symbols.Field;

/** The altitude tape, to the right of the origin, with the baro setting below it. */
final class AltitudeTape {
    private static final double WIDTH = Layout.ALTITUDE_WIDTH;

    private final Quantity chosen;
    private final Tape tape = new Tape(1, WIDTH, Double.NEGATIVE_INFINITY);
    private final Drums drums = new Drums(1, WIDTH, 4);

    AltitudeTape(Quantity chosen) {
        this.chosen = chosen;
    }

    void install(Unit unit, boolean closeRange) {
        double step = Steps.atLeast(unit.from(Unit.FT, closeRange ? 20 : 100));
        tape.graduate(step, Steps.partsOf(step));
        drums.setStep(closeRange ? 1 : (int) step / 5);
    }

    void draw(Canvas canvas, Frame frame, double halfHeight) {
        Quantity source = source(frame);
        Unit unit = frame.units().altitude();
        Palette palette = frame.palette();
        // The bug is an altitude above the sea, and means nothing against a height.
        boolean height = source == Quantity.HEIGHT_ABOVE_HOME_FT || source == Quantity.HEIGHT_ABOVE_GROUND_FT;
        double bug = height ? Double.NaN : unit.from(Unit.FT, Selections.altitudeBugFt(frame));
        tape.drawHeader(canvas, frame, Altitude.name(source), unit, bug, halfHeight);
        frame.offer(Control.ALTITUDE_BUG, 0, -halfHeight - Field.HEIGHT, WIDTH, halfHeight);
        if (frame.flag("ALT", source, 0, -halfHeight, WIDTH, 2 * halfHeight)) {
            return;
        }
        double altitude = unit.from(Unit.FT, Altitude.feet(frame, source));
        tape.moveTo(halfHeight, altitude);
        canvas.save();
        tape.begin(canvas);
        canvas.halo(true);
        tape.drawScale(canvas, frame, true);
        tape.drawTrend(canvas, frame, unit.from(Unit.FT, frame.state().ratePerSecond(source)));
        tape.drawBug(canvas, frame, bug);
        drums.draw(
                canvas,
                frame,
                altitude,
                Palette.BLACK,
                source == Quantity.GPS_ALTITUDE_FT ? palette.magenta : palette.white);
        canvas.restore();
    }

    /** Says below the tape what the altitude is measured from, where the header may not. Returns the height taken. */
    double drawDatum(Canvas canvas, Frame frame, double y) {
        Quantity source = source(frame);
        if (!Double.isNaN(Altitude.baroInHg(frame, source))) {
            Text setting = Altitude.addBaro(frame, source, frame.text());
            Field.draw(canvas, frame, frame.units().baro().label(), setting, Altitude.baroColor(frame), 0, y, WIDTH);
            frame.offer(Control.BARO, 0, y - 2 * Field.HEIGHT, WIDTH, 4 * Field.HEIGHT);
            return Field.HEIGHT;
        }
        if (source == Quantity.GPS_ALTITUDE_FT && !Double.isNaN(Selections.altitudeBugFt(frame))) {
            Field.draw(canvas, frame, "ALT", Altitude.name(source), frame.palette().magenta, 0, y, WIDTH);
            return Field.HEIGHT;
        }
        return 0;
    }

    private Quantity source(Frame frame) {
        return chosen == Quantity.INDICATED_ALTITUDE_FT ? Altitude.source(frame) : chosen;
    }
}
