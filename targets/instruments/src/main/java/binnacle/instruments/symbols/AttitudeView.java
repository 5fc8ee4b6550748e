package binnacle.instruments.symbols;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.canvas.Angles;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Colors;
import binnacle.instruments.canvas.Path;
import binnacle.instruments.readings.Sources;

/** The artificial horizon about the origin. Its size is set by the radius of its roll scale. */
// [impl->req~attitude~1]
public final class AttitudeView {
    private static final double DEGREES_IN_RADIUS = 24;
    private static final double[] WING = {0, 0, 12, 4.2, 5, 4.2};
    private static final double[] WING_SHADE = {0, 0, 7.9, 4.2, 5, 4.2};
    private static final double[] WING_TIP = {13.6, 0, 14.5, -0.52, 19, -0.52, 19, 0.52, 14.5, 0.52};

    private AttitudeView() {}

    public static Quantity source(Frame frame) {
        return Sources.worse(frame, Quantity.PITCH_DEG, Quantity.ROLL_DEG);
    }

    /** The scale of the ladder, which all that is drawn in perspective must share. */
    public static double perDegree(double radius) {
        return radius / DEGREES_IN_RADIUS;
    }

    /**
     * Draws the sky and the ground out to {@code reach}. Their boundary stays inside the ellipse of the two half-axes.
     */
    public static void drawBackdrop(
            Canvas canvas, Frame frame, double radius, double halfWidth, double halfHeight, double reach) {
        double roll = frame.value(Quantity.ROLL_DEG);
        double across = halfWidth * Angles.sin(roll);
        double along = halfHeight * Angles.cos(roll);
        double limit = Math.sqrt(across * across + along * along);
        canvas.save();
        canvas.rotate(-roll);
        Backdrop.draw(canvas, frame.palette(), pitch(frame), perDegree(radius), limit, reach);
        canvas.restore();
    }

    /** Draws the true horizon line, the ladder as far as {@code window}, the roll scale and the aircraft symbol. */
    public static void drawSymbols(Canvas canvas, Frame frame, Lens lens, double radius, double window, double reach) {
        double pitch = pitch(frame);
        double roll = frame.value(Quantity.ROLL_DEG);
        double perDegree = perDegree(radius);
        canvas.save();
        canvas.halo(true);
        canvas.save();
        canvas.rotate(-roll);
        double horizon = lens.offset(pitch) * perDegree;
        canvas.line(-reach, horizon, reach, horizon, 2, frame.palette().white);
        PitchLadder.draw(canvas, frame, lens, pitch, perDegree, window);
        canvas.restore();
        RollScale.draw(canvas, frame, roll, radius);
        aircraft(canvas, frame.palette(), perDegree);
        canvas.restore();
    }

    private static double pitch(Frame frame) {
        return Math.clamp(frame.value(Quantity.PITCH_DEG), -90, 90);
    }

    private static void aircraft(Canvas canvas, Palette palette, double size) {
        for (int side = -1; side <= 1; side += 2) {
            canvas.halo(true);
            canvas.fill(mirrored(canvas, WING_TIP, side * size, Math.max(size, 6)), palette.yellow);
            canvas.fill(mirrored(canvas, WING, side * size, size), palette.yellow);
            canvas.halo(false);
            canvas.fill(
                    mirrored(canvas, WING_SHADE, side * size, size), Colors.mix(palette.yellow, Palette.BLACK, 0.36));
        }
    }

    private static Path mirrored(Canvas canvas, double[] points, double scaleX, double scaleY) {
        Path path = canvas.path();
        for (int i = 0; i < points.length; i += 2) {
            path.to(points[i] * scaleX, points[i + 1] * scaleY);
        }
        return path;
    }
}
