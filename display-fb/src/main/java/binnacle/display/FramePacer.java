package binnacle.display;

import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/**
 * Paces a frame loop by the monotonic clock, since a driver's vsync may return at once, and notices when the loop falls
 * behind. It allocates nothing.
 */
// [impl->req~pacing~1]
// [impl->req~clock-steps~1]
public final class FramePacer {
    /** The highest rate that can be asked for. */
    public static final int FPS_MAX = 240;

    /** Below this rate a display is slow, unless no more than twice as much was asked for. */
    public static final int SLOW_FPS = 10;

    private static final long SECOND_NANOS = 1_000_000_000;
    private static final int GOOD_SECONDS_TO_CLEAR = 2;

    private final long periodNanos;
    private final long slowPeriodNanos;
    private final LongSupplier clock;
    private final LongConsumer sleep;

    private boolean started;
    private long dueNanos;
    private long windowStartNanos;
    private int windowFrames;
    private int goodSeconds = GOOD_SECONDS_TO_CLEAR;

    /**
     * A pacer whose first frame is due at once.
     *
     * @throws IllegalArgumentException unless the rate is from 1 to {@link #FPS_MAX}
     */
    public FramePacer(int fps) {
        this(fps, System::nanoTime, LockSupport::parkNanos);
    }

    FramePacer(int fps, LongSupplier clock, LongConsumer sleep) {
        if (fps < 1 || fps > FPS_MAX) {
            throw new IllegalArgumentException("a frame rate is from 1 to " + FPS_MAX + ", not " + fps);
        }
        periodNanos = SECOND_NANOS / fps;
        slowPeriodNanos = Math.max(SECOND_NANOS / SLOW_FPS, 2 * periodNanos);
        this.clock = clock;
        this.sleep = sleep;
    }

    /** Sleeps until the next frame is due, and gives {@link System#nanoTime}. Frames that were missed are not made up. */
    public long awaitFrame() {
        long now = clock.getAsLong();
        if (!started) {
            started = true;
            windowStartNanos = now;
            dueNanos = now + periodNanos;
            return now;
        }
        while (dueNanos - now > 0 && !Thread.currentThread().isInterrupted()) {
            sleep.accept(dueNanos - now);
            now = clock.getAsLong();
        }
        dueNanos = (now - dueNanos > periodNanos / 2 ? now : dueNanos) + periodNanos;
        count(now);
        return now;
    }

    private void count(long now) {
        windowFrames++;
        long elapsed = now - windowStartNanos;
        if (elapsed >= SECOND_NANOS) {
            boolean good = elapsed <= windowFrames * slowPeriodNanos;
            goodSeconds = good ? Math.min(goodSeconds + 1, GOOD_SECONDS_TO_CLEAR) : 0;
            windowStartNanos = now;
            windowFrames = 0;
        }
    }

    /**
     * True from a second with fewer than {@link #SLOW_FPS} frames, or fewer than half of those asked for if that is
     * less, until two good seconds have followed.
     */
    public boolean slow() {
        return goodSeconds < GOOD_SECONDS_TO_CLEAR;
    }
}
