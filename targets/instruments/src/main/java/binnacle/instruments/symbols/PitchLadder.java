package binnacle.instruments.symbols;

import binnacle.instruments.Frame;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Colors;
import binnacle.instruments.canvas.Path;
import binnacle.instruments.canvas.Text;

/** The rungs near the present pitch, which fade out at the ends of their window, and the chevrons of a steep one. */
final class PitchLadder {
    private static final double RUNG_DEG = 2.5;
    private static final double FADE_DEG = 2.5;
    private static final double LINE = 1.75;
    private static final double LABEL_SIZE = 16;

    private PitchLadder() {}

    /** Draws on a canvas that is already rolled; {@code window} is how far the ladder shows from the centre. */
    static void draw(Canvas canvas, Frame frame, Lens lens, double pitch, double perDegree, double window) {
        double windowDeg = lens.degreesAt(window / perDegree);
        int last = (int) Math.floor((pitch + windowDeg) / RUNG_DEG);
        for (int rung = (int) Math.ceil((pitch - windowDeg) / RUNG_DEG); rung <= last; rung++) {
            double degrees = rung * RUNG_DEG;
            double opacity = Math.min(1, (windowDeg - Math.abs(degrees - pitch)) / FADE_DEG);
            canvas.save();
            canvas.translate(0, lens.offset(pitch - degrees) * perDegree);
            if (Math.abs(degrees) > 90) {
                // Beyond the vertical lies the other side's ladder, upside down.
                canvas.rotate(180);
                degrees = Math.copySign(180, degrees) - degrees;
            }
            rung(canvas, frame, degrees, perDegree, opacity);
            canvas.restore();
        }
    }

    private static void rung(Canvas canvas, Frame frame, double degrees, double perDegree, double opacity) {
        int color = Colors.fade(frame.palette().white, opacity);
        int step = (int) Math.round(Math.abs(degrees) / RUNG_DEG);
        double half = 6.2 * perDegree;
        if (Math.abs(degrees) == 90) {
            canvas.stroke(canvas.path().circle(0, 0, 2.2 * perDegree), LINE, color);
        } else if (step % 4 == 0 && step > 0) {
            Text label = frame.text().number(Math.abs(degrees), 0);
            canvas.line(-half, 0, half, 0, LINE, color);
            canvas.text(label, -half - 6, 0, LABEL_SIZE, Align.RIGHT, color);
            canvas.text(label, half + 6, 0, LABEL_SIZE, Align.LEFT, color);
        } else if (step % 4 == 2 && (degrees > 40 || degrees < -25)) {
            chevron(canvas, Math.signum(degrees) * perDegree, Colors.fade(frame.palette().red, opacity), color);
        } else if (step % 4 == 2) {
            canvas.line(-half / 2, 0, half / 2, 0, LINE, color);
        } else if (step % 2 == 1 && Math.abs(degrees) < 20) {
            canvas.line(-half / 4.5, 0, half / 4.5, 0, LINE, color);
        }
    }

    /** Points at the horizon: down for a positive size. */
    private static void chevron(Canvas canvas, double size, int fill, int edge) {
        Path outline = canvas.path()
                .to(0, 3.4 * size)
                .to(5.4 * size, -3.2 * size)
                .to(2.9 * size, -3.2 * size)
                .to(0, 0.4 * size)
                .to(-2.9 * size, -3.2 * size)
                .to(-5.4 * size, -3.2 * size)
                .close();
        canvas.fill(outline, fill);
        canvas.halo(false);
        canvas.stroke(outline, 1.25, edge);
    }
}
