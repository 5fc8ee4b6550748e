package binnacle.instruments.panel;

import binnacle.instruments.Control;
import org.jspecify.annotations.Nullable;

/** The places of the last frame that a touch can act on, in pixels. Those beyond the capacity are ignored. */
final class TouchAreas {
    private static final int CAPACITY = 64;

    private final Control[] controls = new Control[CAPACITY];
    private final double[] sides = new double[4 * CAPACITY];
    private int count;

    void clear() {
        count = 0;
    }

    void add(Control control, double left, double top, double right, double bottom) {
        if (count < CAPACITY) {
            sides[4 * count] = left;
            sides[4 * count + 1] = top;
            sides[4 * count + 2] = right;
            sides[4 * count + 3] = bottom;
            controls[count++] = control;
        }
    }

    @Nullable
    Control at(double x, double y) {
        for (int i = count - 1; i >= 0; i--) {
            if (x >= sides[4 * i] && y >= sides[4 * i + 1] && x < sides[4 * i + 2] && y < sides[4 * i + 3]) {
                return controls[i];
            }
        }
        return null;
    }
}
