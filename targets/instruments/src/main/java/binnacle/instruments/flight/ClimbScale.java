package binnacle.instruments.flight;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Colors;
import binnacle.instruments.canvas.Text;

/** The vertical speed: a fixed scale to the right of the origin, and a pointer that parks at its ends. */
final class ClimbScale {
    private static final double WIDTH = Layout.CLIMB_WIDTH;

    private ClimbScale() {}

    static void draw(Canvas canvas, Frame frame, double halfHeight, boolean closeRange) {
        if (frame.flag("VS", Quantity.VERTICAL_SPEED_FPM, 1, -halfHeight, WIDTH - 1, 2 * halfHeight)) {
            return;
        }
        Palette palette = frame.palette();
        Unit unit = frame.units().verticalSpeed();
        boolean metric = unit == Unit.MPS;
        double fullScale = metric ? (closeRange ? 4 : 10) : 2000;
        double length = halfHeight - 14;
        canvas.box(0, -halfHeight, WIDTH, 2 * halfHeight, Colors.fade(Palette.SHADE, 1.0 / 1.4));
        canvas.save();
        canvas.halo(true);
        for (int tick = -4; tick <= 4; tick++) {
            double y = -tick * length / 4;
            canvas.line(1, y, tick == 0 ? 16 : tick % 2 == 0 ? 10 : 6, y, 1.5, palette.white);
            if (tick % 2 == 0 && tick != 0) {
                Text label = frame.text().number(Math.abs(tick) * fullScale / (metric ? 4 : 4000), 0);
                canvas.text(label, 22, y, 15, Align.CENTER, palette.white);
            }
        }
        double bug = unit.from(Unit.FPM, frame.value(Quantity.VERTICAL_SPEED_BUG_FPM));
        if (!Double.isNaN(bug)) {
            double y = -Math.clamp(bug / fullScale, -1, 1) * length;
            canvas.line(3, y - 7, 3, y + 7, 4, palette.cyan);
        }
        double climb = unit.from(Unit.FPM, frame.value(Quantity.VERTICAL_SPEED_FPM));
        double y = -Math.clamp(climb / fullScale, -1, 1) * length;
        canvas.line(3, 0, 3, y, 4, palette.white);
        canvas.fill(canvas.path().to(1, y).to(17, y - 7).to(17, y + 7), palette.white);
        if (Math.abs(frame.value(Quantity.VERTICAL_SPEED_FPM)) >= 100) {
            Text digits = frame.text().number(metric ? climb : Math.rint(climb / 50) * 50, metric ? 1 : 0);
            double middle = -Math.copySign(halfHeight + 10, climb);
            canvas.halo(false);
            canvas.box(0, middle - 10, WIDTH + 3, 20, palette.face);
            canvas.text(
                    digits, WIDTH / 2 + 1.5, middle, canvas.sizeToFit(digits, 14, WIDTH), Align.CENTER, palette.white);
        }
        canvas.restore();
    }
}
