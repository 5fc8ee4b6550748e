package binnacle.boardio;

import binnacle.display.Rotation;
import java.util.concurrent.atomic.AtomicInteger;

/** The newest tap on the screen, turned to match the picture. */
final class Taps implements Control {
    /** A touch screen's range is divided into this many steps. */
    static final int STEPS = 1 << 15;

    private static final int NONE = -1;

    private final Rotation rotation;
    private final Board.TapListener listener;
    private final AtomicInteger newest = new AtomicInteger(NONE);

    Taps(Rotation rotation, Board.TapListener listener) {
        this.rotation = rotation;
        this.listener = listener;
    }

    /** Takes a tap in steps from the screen's own top left. */
    void add(int x, int y) {
        newest.set(rotation.pictureY(x, y, STEPS, STEPS) * STEPS + rotation.pictureX(x, y, STEPS, STEPS));
    }

    @Override
    public void dispatch(long nowNanos) {
        int tap = newest.getAndSet(NONE);
        if (tap != NONE) {
            int row = tap / STEPS;
            listener.tapped((float) (tap % STEPS) / STEPS, (float) row / STEPS);
        }
    }
}
