package binnacle.instruments.symbols;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Control;
import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Angles;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Path;
import binnacle.instruments.canvas.Text;
import binnacle.instruments.readings.Heading;
import binnacle.instruments.readings.Selections;
import binnacle.instruments.readings.Sources;

/** The turning card about the origin, and the marks that ride on it. */
public final class CompassCard {
    private static final String[] LABELS = {"N", "3", "6", "E", "12", "15", "S", "21", "24", "W", "30", "33"};
    private static final double[] BUG = {-11, -3, -5, -3, 0, 3.5, 5, -3, 11, -3, 11, 6, -11, 6};
    private static final double[] DIAMOND = {0, 0, 5, 7.5, 0, 15, -5, 7.5};
    private static final double[] AEROPLANE = {
        0, -15, 2.2, -12, 2.4, -5, 15, 2, 15, 5, 2.4, 2.4, 1.8, 9.5, 6, 12.5, 6, 15, 0, 13.6, -6, 15, -6, 12.5, -1.8,
        9.5, -2.4, 2.4, -15, 5, -15, 2, -2.4, -5, -2.2, -12
    };
    private static final double TREND_SECONDS = 6;
    private static final double FASTEST_SHOWN_DEG_PER_S = 4;

    private CompassCard() {}

    /** Draws the part of the card within an angle of the lubber line, with the track and the bug. */
    public static void draw(Canvas canvas, Frame frame, Heading heading, double radius, double halfSpanDeg) {
        Palette palette = frame.palette();
        double labelSize = Math.clamp(radius * 0.13, 17, 21);
        for (int degrees = 0; degrees < 360; degrees += 5) {
            double angle = Angles.signed(degrees - heading.degrees());
            if (Math.abs(angle) <= halfSpanDeg) {
                canvas.tick(angle, radius - (degrees % 10 == 0 ? 12 : 7), radius, 1.5, palette.white);
                if (degrees % 30 == 0) {
                    canvas.save();
                    canvas.rotate(angle);
                    double size = degrees % 90 == 0 ? labelSize * 1.12 : labelSize;
                    canvas.text(LABELS[degrees / 30], 0, -radius + 16 + size / 2, size, Align.CENTER, palette.white);
                    canvas.restore();
                }
            }
        }
        double bug = Angles.signed(Selections.headingBugDeg(frame) - heading.degrees());
        // On an arc the bug parks at the end on its side.
        double parked = halfSpanDeg < 180 ? halfSpanDeg - 16 : 180;
        mark(canvas, BUG, Math.clamp(bug, -parked, parked), radius, palette.cyan);
        if (!heading.isTrack()) {
            mark(canvas, DIAMOND, heading.trackDeg(frame) - heading.degrees(), radius, palette.magenta);
        }
    }

    /** Draws the heading in a box that points at the top of the card. */
    public static void drawReadout(Canvas canvas, Frame frame, Heading heading, double radius) {
        Palette palette = frame.palette();
        Text text = frame.text().bearing(heading.degrees()).add(heading.isTrue() ? "T" : "");
        double half = heading.isTrue() ? 41 : 34;
        double bottom = -radius - 11;
        Path box = canvas.path().to(-half, bottom - 28).to(half, bottom - 28).to(half, bottom);
        box.to(7, bottom).to(0, bottom + 11).to(-7, bottom).to(-half, bottom).close();
        canvas.fill(box, Palette.BLACK);
        canvas.stroke(box, 1.25, palette.grey);
        canvas.text(text, 1, bottom - 14, 23, Align.CENTER, heading.isTrack() ? palette.magenta : palette.white);
        if (heading.isTrack()) {
            canvas.text("TRK", -half - 5, bottom - 14, 15, Align.RIGHT, palette.magenta);
        }
        frame.offer(Control.HEADING_BUG, -half, bottom - 28, 2 * half, 60);
    }

    /** Draws where the heading will be in six seconds, against marks for half and for standard rate. */
    public static void drawTurnRate(Canvas canvas, Frame frame, Heading heading, double radius) {
        Quantity turn = Quantity.TURN_RATE_DEG_PER_S;
        double rate = Sources.hasBeenHeard(frame, turn)
                ? frame.value(turn)
                : frame.state().ratePerSecond(heading.source());
        if (Double.isNaN(rate)) {
            return;
        }
        for (int mark = -2; mark <= 2; mark++) {
            if (mark != 0) {
                canvas.tick(9 * mark, radius + 2, radius + (mark % 2 == 0 ? 11 : 8), 1.5, frame.palette().white);
            }
        }
        double end = Math.clamp(rate, -FASTEST_SHOWN_DEG_PER_S, FASTEST_SHOWN_DEG_PER_S) * TREND_SECONDS;
        if (Math.abs(end) >= 1) {
            canvas.arc(radius + 5, 0, end, 4, frame.palette().magenta);
        }
        if (Math.abs(rate) > FASTEST_SHOWN_DEG_PER_S) {
            Path head = canvas.path().toPolar(end, radius).toPolar(end, radius + 10);
            canvas.fill(head.toPolar(end + Math.copySign(600 / radius, end), radius + 5), frame.palette().magenta);
        }
    }

    /** Our own aircraft from above, 30 units across. */
    public static void drawAeroplane(Canvas canvas, int color) {
        canvas.fill(canvas.path().polygon(AEROPLANE), color);
    }

    private static void mark(Canvas canvas, double[] shape, double angle, double radius, int color) {
        if (!Double.isNaN(angle)) {
            canvas.save();
            canvas.rotate(angle);
            canvas.translate(0, -radius);
            canvas.fill(canvas.path().polygon(shape), color);
            canvas.restore();
        }
    }
}
