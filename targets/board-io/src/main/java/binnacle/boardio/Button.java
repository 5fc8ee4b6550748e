package binnacle.boardio;

/** A contact whose level counts once it has been steady for 10 ms, which outlasts both bounce and stray pulses. */
final class Button implements Control {
    private static final long STEADY_NANOS = 10_000_000;

    private final Runnable onPress;
    private boolean closed;
    private long changedNanos;
    private boolean pressed;
    private int presses;

    Button(Runnable onPress) {
        this.onPress = onPress;
    }

    /** A button that is down at the start, or stuck, has not been pressed. */
    synchronized void start(boolean closedNow) {
        closed = closedNow;
        pressed = closedNow;
    }

    synchronized void edge(boolean closedNow, long nanos) {
        settle(nanos);
        closed = closedNow;
        changedNanos = nanos;
    }

    private void settle(long nanos) {
        if (closed != pressed && nanos - changedNanos >= STEADY_NANOS) {
            pressed = closed;
            presses += pressed ? 1 : 0;
        }
    }

    private synchronized int takePresses(long nowNanos) {
        settle(nowNanos);
        int taken = presses;
        presses = 0;
        return taken;
    }

    @Override
    public void dispatch(long nowNanos) {
        for (int left = takePresses(nowNanos); left > 0; left--) {
            onPress.run();
        }
    }
}
