package binnacle.instruments.round;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Control;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.readings.Altitude;
import binnacle.instruments.readings.Selections;

/** The three-pointer altimeter, with the altitude in digits too, since three pointers are easily misread. */
public final class Altimeter implements Instrument {
    @Override
    public void draw(Canvas canvas, Frame frame) {
        Quantity source = Altitude.source(frame);
        if (!Face.begin(canvas, frame, "ALT", source)) {
            return;
        }
        Palette palette = frame.palette();
        Unit unit = frame.units().altitude();
        for (int tick = 0; tick < 50; tick++) {
            Face.tick(canvas, frame, tick * 7.2, tick % 5 == 0);
            if (tick % 5 == 0) {
                Face.numeral(canvas, frame, frame.text().number(tick / 5.0, 0), tick * 7.2, 21);
            }
        }
        double altitude = unit.from(Unit.FT, Altitude.feet(frame, source));
        int color = Altitude.isBarometric(source) ? palette.white : palette.magenta;
        Face.caption(
                canvas, frame, frame.text().add(Altitude.name(source)).add(' ').add(unit.label()), 0, -47);
        frame.offer(Control.ALTITUDE_BUG, -70, -70, 140, 70);
        double bug = unit.from(Unit.FT, Selections.altitudeBugFt(frame));
        // The bug goes with the long hand, so it means something only within half a turn.
        Face.bug(canvas, Math.abs(bug - altitude) < 500 ? bug * 0.36 : Double.NaN, palette.cyan);
        canvas.tick(altitude * 0.0036, 0, Face.RADIUS - 12, 1.2, palette.grey);
        Face.bug(canvas, altitude * 0.0036, palette.grey);
        Face.needle(canvas, altitude * 0.036, 60, 5.5, color);
        Face.needle(canvas, altitude * 0.36, 88, 3.2, color);
        Face.hub(canvas, frame);
        Face.window(canvas, frame, frame.text().number(Math.rint(altitude / 10) * 10, 0), 0, -26, 62, color);
        if (!Double.isNaN(Altitude.baroInHg(frame, source))) {
            Face.window(
                    canvas, frame, Altitude.addBaro(frame, source, frame.text()), 0, 26, 56, Altitude.baroColor(frame));
            frame.offer(Control.BARO, -70, 0, 140, 70);
        }
    }
}
