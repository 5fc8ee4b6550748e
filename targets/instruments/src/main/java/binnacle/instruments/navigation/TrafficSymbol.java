package binnacle.instruments.navigation;

import binnacle.flightdata.Target;
import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Path;
import binnacle.instruments.canvas.Text;

/** One other aircraft, about the origin. Shape and filling tell its urgency as well as colour does. */
final class TrafficSymbol {
    private static final double[] DIAMOND = {0, -8, 7, 0, 0, 8, -7, 0};
    private static final double[] ARROWHEAD = {0, -9, 7, 7, 0, 3.2, -7, 7};
    private static final double[] TREND = {0, -7, 4, -1, 1, -1, 1, 7, -1, 7, -1, -1, -4, -1};
    private static final double TREND_FPM = 500;

    /** In the order of drawing. */
    enum Urgency {
        OTHER,
        PROXIMATE,
        ALERT
    }

    private TrafficSymbol() {}

    /** The direction is that of its track on the screen, or NaN. */
    static void draw(Canvas canvas, Frame frame, Target target, Urgency urgency, double direction, boolean callSign) {
        Palette palette = frame.palette();
        int color = urgency == Urgency.ALERT ? palette.amber : target.isAirborne() ? palette.cyan : palette.grey;
        canvas.save();
        canvas.rotate(Double.isNaN(direction) ? 0 : direction);
        if (urgency == Urgency.ALERT) {
            canvas.fill(canvas.path().circle(0, 0, 10), color);
            canvas.scale(0.75);
        }
        Path shape = canvas.path().polygon(Double.isNaN(direction) ? DIAMOND : ARROWHEAD);
        if (urgency == Urgency.OTHER) {
            canvas.stroke(shape, 1.6, color);
        } else {
            canvas.fill(shape, urgency == Urgency.ALERT ? Palette.BLACK : color);
        }
        canvas.restore();
        drawLabels(canvas, frame, target, color, callSign);
    }

    /** Half a symbol, for an alert beyond the range; the centre of the display lies below it. */
    static void drawOffScale(Canvas canvas, Frame frame, Target target, double bearing) {
        canvas.fill(canvas.path().arc(0, 0, 10, bearing + 90, bearing + 270), frame.palette().amber);
        drawLabels(canvas, frame, target, frame.palette().amber, false);
    }

    private static void drawLabels(Canvas canvas, Frame frame, Target target, int color, boolean callSign) {
        double feet = target.feetAbove(frame.state());
        double side = feet < 0 ? 1 : -1;
        if (!Double.isNaN(feet)) {
            // Hundreds of feet, as in every traffic system; whole metres cannot be mistaken for them with their unit.
            Text text = frame.text().add(feet < 0 ? '-' : '+');
            if (frame.units().altitude() == Unit.M) {
                text.number(Math.rint(Math.abs(Unit.M.from(Unit.FT, feet)) / 10) * 10, 0)
                        .add('m');
            } else {
                text.padded(Math.abs(feet) / 100, 2);
            }
            canvas.text(text, 0, side * 18, 13, Align.CENTER, color);
        }
        if (callSign) {
            Text text = frame.text();
            for (int i = 0; i < target.callSignLength(); i++) {
                text.add(target.callSignCharAt(i));
            }
            canvas.text(text, 0, -side * 17, 10.5, Align.CENTER, frame.palette().grey);
        }
        if (Math.abs(target.verticalSpeedFpm()) > TREND_FPM) {
            canvas.save();
            canvas.translate(16, 0);
            canvas.rotate(target.verticalSpeedFpm() > 0 ? 0 : 180);
            canvas.fill(canvas.path().polygon(TREND), color);
            canvas.restore();
        }
    }
}
