package binnacle.instruments.symbols;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Text;
import binnacle.instruments.readings.Heading;

/** An arrow that flies with the wind, and its speed, in a field of {@link #WIDTH}. */
public final class Wind {
    public static final double WIDTH = 58;

    private static final double[] ARROW = {0, 10, 5, 2, 1.2, 2, 1.2, -10, -1.2, -10, -1.2, 2, -5, 2};

    private Wind() {}

    /** Draws nothing unless the wind is known against the aircraft's nose. */
    public static void draw(Canvas canvas, Frame frame, Heading heading, double x, double y) {
        double angle = heading.fromMagnetic(frame.value(Quantity.WIND_FROM_MAGNETIC_DEG)) - heading.degrees();
        double speed = frame.units().speed().from(Unit.KT, frame.value(Quantity.WIND_SPEED_KT));
        if (!Double.isNaN(angle + speed) && !heading.isTrack()) {
            int color = frame.palette().white;
            canvas.box(x, y, WIDTH, Field.HEIGHT, Palette.SHADE);
            Text text = frame.text().number(speed, 0);
            canvas.text(text, x + 41, y + Field.HEIGHT / 2, canvas.sizeToFit(text, 17, 28), Align.CENTER, color);
            canvas.save();
            canvas.translate(x + 14, y + Field.HEIGHT / 2);
            canvas.rotate(angle);
            canvas.fill(canvas.path().polygon(ARROW), color);
            canvas.restore();
        }
    }
}
