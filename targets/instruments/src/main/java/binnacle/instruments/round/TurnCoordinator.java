package binnacle.instruments.round;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Palette;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Angles;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Path;

/** The rate of turn, as an aeroplane that tilts onto a mark at standard rate, and the slip ball. */
public final class TurnCoordinator implements Instrument {
    private static final double TILT_DEG_PER_RATE = 20.0 / 3;
    private static final double MOST_TILT_DEG = 33;
    private static final double BALL_STOP_G = 0.217;
    /** The tube is an arc about a point far above the face. */
    private static final double TUBE_RADIUS = 200;

    private static final double TUBE_CENTER_Y = 52 - TUBE_RADIUS;
    private static final double TUBE_HALF_DEG = 11;
    private static final double[] AEROPLANE = {
        -72, -1, -72, 2.4, -8, 6, 8, 6, 72, 2.4, 72, -1, 2, -1, 2, -10, 22, -10, 22, -13, 1.8, -13.5, 0.9, -28, -0.9,
        -28, -1.8, -13.5, -22, -13, -22, -10, -2, -10, -2, -1
    };

    @Override
    public void draw(Canvas canvas, Frame frame) {
        // The ball works without the gyro, so the face is crossed out whole only when both are lost.
        Quantity turn = Quantity.TURN_RATE_DEG_PER_S;
        Quantity working =
                frame.state().isUsable(turn) || !frame.state().isUsable(Quantity.SLIP_G) ? turn : Quantity.SLIP_G;
        if (!Face.begin(canvas, frame, working == turn ? "TURN" : "SLIP", working)) {
            return;
        }
        if (!frame.flag("TURN", turn, -62, -62, 124, 88)) {
            drawTurn(canvas, frame, frame.value(turn));
        }
        if (!frame.flag("SLIP", Quantity.SLIP_G, -56, 34, 112, 36)) {
            drawBall(canvas, frame.palette(), frame.value(Quantity.SLIP_G));
        }
    }

    private static void drawTurn(Canvas canvas, Frame frame, double rate) {
        int white = frame.palette().white;
        for (int side = -1; side <= 1; side += 2) {
            canvas.tick(side * 90, 78, Face.SCALE_RADIUS, 4, white);
            canvas.tick(side * (90 + 3 * TILT_DEG_PER_RATE), 78, Face.SCALE_RADIUS, 4, white);
            canvas.text(side < 0 ? "L" : "R", side * 70, 45, 17, Align.CENTER, white);
        }
        Face.caption(canvas, frame, "TURN", 0, -62);
        Face.caption(canvas, frame, "2 MIN", 0, 78);
        canvas.save();
        canvas.rotate(Math.clamp(rate * TILT_DEG_PER_RATE, -MOST_TILT_DEG, MOST_TILT_DEG));
        canvas.fill(canvas.path().polygon(AEROPLANE), white);
        canvas.fill(canvas.path().circle(0, 1, 9), white);
        canvas.restore();
    }

    private static void drawBall(Canvas canvas, Palette palette, double slip) {
        canvas.translate(0, TUBE_CENTER_Y);
        double endX = TUBE_RADIUS * Angles.sin(TUBE_HALF_DEG);
        double endY = TUBE_RADIUS * Angles.cos(TUBE_HALF_DEG);
        Path tube = canvas.path()
                .arc(0, 0, TUBE_RADIUS + 11, 180 - TUBE_HALF_DEG, 180 + TUBE_HALF_DEG)
                .arc(-endX, endY, 11, 180 + TUBE_HALF_DEG, 360 + TUBE_HALF_DEG)
                .arc(0, 0, TUBE_RADIUS - 11, 180 + TUBE_HALF_DEG, 180 - TUBE_HALF_DEG)
                .arc(endX, endY, 11, -TUBE_HALF_DEG, 180 - TUBE_HALF_DEG);
        canvas.fill(tube, palette.rim);
        double angle = Math.clamp(slip / BALL_STOP_G, -1, 1) * TUBE_HALF_DEG;
        Path ball = canvas.path().circle(TUBE_RADIUS * Angles.sin(angle), TUBE_RADIUS * Angles.cos(angle), 9);
        canvas.fill(ball, Math.abs(slip) >= BALL_STOP_G ? palette.amber : palette.white);
        canvas.tick(180 - 3.2, TUBE_RADIUS - 11, TUBE_RADIUS + 11, 1.6, palette.grey);
        canvas.tick(180 + 3.2, TUBE_RADIUS - 11, TUBE_RADIUS + 11, 1.6, palette.grey);
    }
}
