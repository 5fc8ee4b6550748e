package binnacle.instruments.symbols;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Path;
import binnacle.instruments.canvas.Text;
import binnacle.instruments.readings.Heading;

/** The course arrow, the deviation needles and the bearing pointer. A needle that is lost is flagged, never centred. */
// [impl->req~guidance~1]
public final class Guidance {
    private static final double[] DIAMOND = {0, -10, 7, 0, 0, 10, -7, 0};
    private static final double NEEDLE_STOP = 1.15;
    private static final double FLAGGED_SECONDS = 30;
    private static final double SHAFT = 3.5;

    private Guidance() {}

    public static int color(Frame frame) {
        return frame.value(Quantity.NAVIGATION_SOURCE) > 0 ? frame.palette().green : frame.palette().magenta;
    }

    private static String sourceName(Frame frame) {
        double source = frame.value(Quantity.NAVIGATION_SOURCE);
        return source == 0 ? "GPS" : source == 1 ? "VOR" : source == 2 ? "LOC" : "NAV";
    }

    /** Draws all that lies inside a full compass card. */
    public static void drawOnCard(Canvas canvas, Frame frame, Heading heading, double radius) {
        double bearing = heading.fromTrue(frame.value(Quantity.WAYPOINT_BEARING_TRUE_DEG));
        if (!Double.isNaN(bearing)) {
            bearingPointer(canvas, bearing - heading.degrees(), radius, frame.palette().cyan);
        }
        double course = heading.courseDeg(frame);
        boolean hasNeedle = isExpected(frame, Quantity.COURSE_DEVIATION);
        drawCourseArrow(canvas, frame, heading, radius, radius * 0.42);
        if (hasNeedle) {
            canvas.save();
            // Without a course the needle stands upright, as on a plain indicator.
            canvas.rotate(Double.isNaN(course) ? 0 : course - heading.degrees());
            needle(canvas, frame, radius);
            canvas.restore();
        }
        CompassCard.drawAeroplane(canvas, frame.palette().white);
        if (hasNeedle) {
            frame.flag("CDI", Quantity.COURSE_DEVIATION, -radius * 0.42, radius * 0.16, radius * 0.84, radius * 0.3);
        }
    }

    /** Names the needle's source left of -x, and its full scale right of x: off the card, all of which it sweeps. */
    public static void drawLegend(Canvas canvas, Frame frame, double x, double y) {
        if (isExpected(frame, Quantity.COURSE_DEVIATION)) {
            canvas.text(sourceName(frame), -x, y, 14, Align.RIGHT, color(frame));
        }
        if (frame.state().isUsable(Quantity.COURSE_FULL_SCALE_NM)) {
            Unit unit = frame.units().distance();
            Text scale = frame.text().number(unit.from(Unit.NM, frame.value(Quantity.COURSE_FULL_SCALE_NM)), 1);
            canvas.text(scale.add(unit.label()), x, y, 14, Align.LEFT, color(frame));
        }
    }

    /** Draws the head and the tail of the course arrow, from the card's ticks in to a radius. */
    public static void drawCourseArrow(Canvas canvas, Frame frame, Heading heading, double radius, double inner) {
        double course = heading.courseDeg(frame);
        if (!Double.isNaN(course)) {
            double tip = -radius + 6;
            double half = SHAFT / 2;
            canvas.save();
            canvas.rotate(course - heading.degrees());
            Path arrow =
                    canvas.path().to(0, tip).to(9, tip + 20).to(half, tip + 20).to(half, -inner);
            canvas.fill(arrow.to(-half, -inner).to(-half, tip + 20).to(-9, tip + 20), color(frame));
            canvas.line(0, inner, 0, -tip, SHAFT, color(frame));
            canvas.restore();
        }
    }

    /** Draws a level scale of course deviation about the origin, if the source has one. */
    public static void drawLateralScale(Canvas canvas, Frame frame, double halfLength) {
        if (isExpected(frame, Quantity.COURSE_DEVIATION)
                && !frame.flag("CDI", Quantity.COURSE_DEVIATION, -halfLength - 12, -11, 2 * halfLength + 24, 22)) {
            canvas.save();
            canvas.rotate(90);
            scale(canvas, frame, Quantity.COURSE_DEVIATION, halfLength);
            canvas.restore();
            canvas.text(sourceName(frame), -halfLength * NEEDLE_STOP - 14, 0, 13, Align.RIGHT, color(frame));
        }
    }

    /** Draws an upright scale of glideslope deviation about the origin, if the source has one. */
    public static void drawGlideslope(Canvas canvas, Frame frame, double halfLength) {
        if (isExpected(frame, Quantity.GLIDESLOPE_DEVIATION)
                && !frame.flag("G/S", Quantity.GLIDESLOPE_DEVIATION, -11, -halfLength - 12, 22, 2 * halfLength + 24)) {
            scale(canvas, frame, Quantity.GLIDESLOPE_DEVIATION, halfLength);
        }
    }

    /** Leaving a beam is no failure, so the flag of a lost needle goes after a while, and its scale with it. */
    private static boolean isExpected(Frame frame, Quantity deviation) {
        return frame.state().isUsable(deviation) || frame.state().ageSeconds(deviation) < FLAGGED_SECONDS;
    }

    private static void scale(Canvas canvas, Frame frame, Quantity deviation, double halfLength) {
        double end = halfLength * NEEDLE_STOP + 10;
        canvas.box(-9, -end, 18, 2 * end, Palette.SHADE);
        canvas.line(-9, 0, 9, 0, 1.75, frame.palette().white);
        dots(canvas, frame, 0, halfLength);
        canvas.save();
        canvas.translate(0, -Math.clamp(frame.value(deviation), -NEEDLE_STOP, NEEDLE_STOP) * halfLength);
        canvas.fill(canvas.path().polygon(DIAMOND), color(frame));
        canvas.restore();
    }

    private static void needle(Canvas canvas, Frame frame, double radius) {
        double deviation = frame.value(Quantity.COURSE_DEVIATION);
        if (Double.isNaN(deviation)) {
            return;
        }
        double fullScale = radius * 0.44;
        double x = Math.clamp(deviation, -NEEDLE_STOP, NEEDLE_STOP) * fullScale;
        dots(canvas, frame, fullScale, 0);
        canvas.line(x, -radius * 0.4, x, radius * 0.4, SHAFT, color(frame));
        double toFrom = frame.value(Quantity.TO_FROM);
        if (toFrom > 0 || toFrom < 0) {
            double base = -toFrom * radius * 0.42;
            canvas.fill(canvas.path().to(0, base - toFrom * 13).to(9, base).to(-9, base), color(frame));
        }
    }

    private static void dots(Canvas canvas, Frame frame, double endX, double endY) {
        for (int dot = -2; dot <= 2; dot++) {
            if (dot != 0) {
                canvas.stroke(canvas.path().circle(endX * dot / 2, endY * dot / 2, 3.2), 1.4, frame.palette().white);
            }
        }
    }

    private static void bearingPointer(Canvas canvas, double angle, double radius, int color) {
        canvas.save();
        canvas.rotate(angle);
        canvas.line(0, -radius + 10, 0, -radius * 0.56, 2, color);
        canvas.stroke(canvas.path().to(-9, -radius + 25).to(0, -radius + 14).to(9, -radius + 25), 2, color);
        canvas.line(0, radius * 0.56, 0, radius - 10, 2, color);
        canvas.restore();
    }
}
