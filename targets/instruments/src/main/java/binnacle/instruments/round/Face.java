package binnacle.instruments.round;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Angles;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Colors;
import binnacle.instruments.canvas.Path;

/** What the round gauges share: a face of radius 100, its failure flag, its lettering and its needles. */
final class Face {
    static final double RADIUS = 100;
    /** Where the ticks start. */
    static final double SCALE_RADIUS = 94;

    private static final double LEAST_LEGIBLE_PIXELS = 7.5;

    private Face() {}

    /** Fits and draws an empty face. Returns false, with the gauge crossed out, if the quantity is not usable. */
    static boolean begin(Canvas canvas, Frame frame, String name, Quantity quantity) {
        if (!fit(canvas, frame, name, quantity)) {
            return false;
        }
        canvas.fill(outline(canvas), frame.palette().face);
        drawRim(canvas, frame);
        return true;
    }

    /** As {@link #begin}, but leaves a working gauge's face and rim to the caller. */
    static boolean fit(Canvas canvas, Frame frame, String name, Quantity quantity) {
        frame.fit(2 * RADIUS + 10, 2 * RADIUS + 10);
        boolean usable = frame.state().isUsable(quantity);
        canvas.save();
        if (!usable) {
            canvas.clip(outline(canvas));
        }
        frame.flag(name, quantity, -RADIUS, -RADIUS, 2 * RADIUS, 2 * RADIUS);
        canvas.restore();
        if (!usable) {
            drawRim(canvas, frame);
        }
        return usable;
    }

    static Path outline(Canvas canvas) {
        return canvas.path().circle(0, 0, RADIUS - 1);
    }

    static void drawRim(Canvas canvas, Frame frame) {
        Palette palette = frame.palette();
        // Beyond five pixels a line takes three times the triangles.
        double width = Math.min(4.5, 5 * canvas.pixel());
        canvas.stroke(
                canvas.path().circle(0, 0, RADIUS - 1.2 + width / 4),
                width,
                Colors.mix(palette.face, palette.rim, 0.55));
        canvas.stroke(
                canvas.path().circle(0, 0, RADIUS - 1.2 + width * 0.75), 1, Colors.mix(palette.rim, palette.grey, 0.3));
    }

    static void tick(Canvas canvas, Frame frame, double degrees, boolean major) {
        canvas.tick(degrees, SCALE_RADIUS - (major ? 13 : 7), SCALE_RADIUS, major ? 2.2 : 1.3, frame.palette().white);
    }

    /** An upright number just inside the ticks. */
    static void numeral(Canvas canvas, Frame frame, CharSequence text, double degrees, double size) {
        double across = Angles.sin(degrees);
        double up = Angles.cos(degrees);
        double radius =
                SCALE_RADIUS - 17 - Math.abs(across) * canvas.textWidth(text, size) / 2 - Math.abs(up) * size * 0.37;
        canvas.text(text, across * radius, -up * radius, size, Align.CENTER, frame.palette().white);
    }

    static void caption(Canvas canvas, Frame frame, CharSequence text, double x, double y) {
        double size = Math.clamp(LEAST_LEGIBLE_PIXELS * canvas.pixel(), 11, 15);
        canvas.text(text, x, y, size, Align.CENTER, frame.palette().grey);
    }

    /** A value in a black window. Draw it after the needles, so that they never hide a digit. */
    static void window(Canvas canvas, Frame frame, CharSequence text, double x, double y, double width, int color) {
        Path outline = canvas.path().roundedRectangle(x - width / 2, y - 11, width, 22, 3);
        canvas.fill(outline, Palette.BLACK);
        canvas.stroke(outline, 1, frame.palette().rim);
        canvas.text(text, x, y, canvas.sizeToFit(text, 17, width - 6), Align.CENTER, color);
    }

    static void needle(Canvas canvas, double degrees, double length, double halfWidth, int color) {
        canvas.save();
        canvas.halo(true);
        canvas.rotate(degrees);
        Path path = canvas.path()
                .to(0, -length)
                .to(halfWidth, -length + 4 * halfWidth)
                .to(2.4, 14);
        canvas.fill(path.to(-2.4, 14).to(-halfWidth, -length + 4 * halfWidth), color);
        canvas.restore();
    }

    static void hub(Canvas canvas, Frame frame) {
        canvas.fill(canvas.path().circle(0, 0, 7), frame.palette().rim);
        canvas.fill(canvas.path().circle(0, 0, 2.5), frame.palette().face);
    }

    /** A mark on the rim for what the pilot selected; none at an angle of NaN. */
    static void bug(Canvas canvas, double degrees, int color) {
        if (!Double.isNaN(degrees)) {
            Path path = canvas.path().toPolar(degrees, RADIUS - 12).toPolar(degrees + 4, RADIUS);
            canvas.save();
            canvas.halo(true);
            canvas.fill(path.toPolar(degrees - 4, RADIUS), color);
            canvas.restore();
        }
    }
}
