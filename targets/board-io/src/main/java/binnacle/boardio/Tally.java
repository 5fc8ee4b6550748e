package binnacle.boardio;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Adds up clicks or key presses between frames. */
final class Tally implements Control {
    private final AtomicInteger sum = new AtomicInteger();
    private final IntConsumer onChange;

    Tally(IntConsumer onChange) {
        this.onChange = onChange;
    }

    static Tally runningEachTime(Runnable action) {
        return new Tally(times -> {
            for (int i = 0; i < times; i++) {
                action.run();
            }
        });
    }

    void add(int steps) {
        sum.addAndGet(steps);
    }

    @Override
    public void dispatch(long nowNanos) {
        int steps = sum.getAndSet(0);
        if (steps != 0) {
            onChange.accept(steps);
        }
    }
}
