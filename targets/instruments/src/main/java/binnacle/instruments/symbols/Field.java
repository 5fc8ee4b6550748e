package binnacle.instruments.symbols;

import binnacle.instruments.Frame;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;

/** A dark strip with a small name on the left and a value on the right. */
public final class Field {
    public static final double HEIGHT = 25;

    private static final double PADDING = 5;
    private static final double NAME_SIZE = 12;
    private static final double VALUE_SIZE = 18;

    private Field() {}

    public static void draw(
            Canvas canvas, Frame frame, String name, CharSequence value, int color, double x, double y, double width) {
        double middle = y + HEIGHT / 2;
        double room = width - 2 * PADDING - canvas.textWidth(name, NAME_SIZE) - 2;
        double size = canvas.sizeToFit(value, VALUE_SIZE, room);
        canvas.box(x, y, width, HEIGHT, frame.palette().face);
        canvas.text(name, x + PADDING, middle + (size - NAME_SIZE) * 0.36, NAME_SIZE, Align.LEFT, frame.palette().grey);
        canvas.text(value, x + width - PADDING, middle, size, Align.RIGHT, color);
    }
}
