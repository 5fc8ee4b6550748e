package binnacle.instruments.symbols;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Path;

/** The bank scale, its pointer, and the slip bar under the pointer. */
final class RollScale {
    private static final int[] TICKS_DEG = {10, 20, 30, 45, 60};
    private static final double LINE = 1.75;
    private static final double POINTER = 15;
    private static final double BAR_WIDTH = 24;
    /** One ball's width of slip moves the bar by its own width. */
    private static final double BALL_G = 0.125;

    private static final double MOST_BALLS = 1.75;
    private static final double STEEP_BANK_DEG = 65;

    private RollScale() {}

    static void draw(Canvas canvas, Frame frame, double roll, double radius) {
        Palette palette = frame.palette();
        boolean skyPointer = frame.aircraft().rollPointer() == Aircraft.RollPointer.SKY;
        canvas.save();
        canvas.rotate(skyPointer ? 0 : -roll);
        // The ticks stand on the arc, so it goes over their halos. Its ends turn up as the last two.
        for (int tick : TICKS_DEG) {
            double length = tick % 30 == 0 ? 17 : 9;
            if (tick < 60) {
                canvas.tick(tick, radius, radius + length, LINE, palette.white);
                canvas.tick(-tick, radius, radius + length, LINE, palette.white);
            }
        }
        Path arc = canvas.path().toPolar(-60, radius + 17).arc(0, 0, radius, -60, 60);
        canvas.stroke(arc.toPolar(60, radius + 17), LINE, palette.white);
        triangle(canvas, -radius - 1, -POINTER, palette.white);
        canvas.restore();

        canvas.save();
        canvas.rotate(skyPointer ? -roll : 0);
        triangle(canvas, -radius + 2, POINTER, Math.abs(roll) >= STEEP_BANK_DEG ? palette.amber : palette.white);
        slipBar(canvas, frame, -radius + 2 + POINTER + 2.5);
        canvas.restore();
    }

    private static void triangle(Canvas canvas, double tip, double height, int color) {
        canvas.fill(canvas.path().to(0, tip).to(9, tip + height).to(-9, tip + height), color);
    }

    /** Without a slip sensor the bar is removed, not centred. */
    private static void slipBar(Canvas canvas, Frame frame, double top) {
        double balls = frame.value(Quantity.SLIP_G) / BALL_G;
        if (!Double.isNaN(balls)) {
            double x = Math.clamp(balls, -MOST_BALLS, MOST_BALLS) * BAR_WIDTH;
            double half = BAR_WIDTH / 2;
            Path bar = canvas.path().to(x - half + 2, top).to(x + half - 2, top);
            bar.to(x + half + 1, top + 5).to(x - half - 1, top + 5);
            canvas.fill(bar, Math.abs(balls) >= MOST_BALLS ? frame.palette().amber : frame.palette().white);
        }
    }
}
