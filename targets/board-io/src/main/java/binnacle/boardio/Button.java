package binnacle.boardio;

import org.jspecify.annotations.Nullable;

/**
 * A contact whose level counts once it has been steady for 10 ms, which outlasts both bounce and stray pulses. If holding
 * it means something else, a short press is known only at its end.
 */
// [impl->req~contacts~1]
final class Button implements Control {
    private static final long STEADY_NANOS = 10_000_000;
    private static final long HOLD_NANOS = 1_000_000_000;

    private final Tally presses;
    private final @Nullable Tally holds;
    private boolean closed;
    private long changedNanos;
    private boolean pressed;
    private long pressedNanos;
    private boolean undecided;

    Button(Runnable onPress, @Nullable Runnable onHold) {
        presses = Tally.runningEachTime(onPress);
        holds = onHold == null ? null : Tally.runningEachTime(onHold);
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

    private synchronized void settle(long nanos) {
        if (closed != pressed && nanos - changedNanos >= STEADY_NANOS) {
            pressed = closed;
            pressedNanos = changedNanos;
            if (holds == null ? pressed : undecided) {
                presses.add(1);
            }
            undecided = pressed;
        }
        if (holds != null && undecided && closed && nanos - pressedNanos >= HOLD_NANOS) {
            undecided = false;
            holds.add(1);
        }
    }

    @Override
    public void dispatch(long nowNanos) {
        settle(nowNanos);
        presses.dispatch(nowNanos);
        if (holds != null) {
            holds.dispatch(nowNanos);
        }
    }
}
