package binnacle.cockpit.fly;

import binnacle.display.linux.Threads;
import java.util.concurrent.locks.LockSupport;

/**
 * Gives frames the right of way while the kernels and terrain warm up: the JVM's compilers and those threads get only the
 * time that frames leave. Where that is too little they get their usual share back, so that the warm-up still ends.
 */
// [impl->req~frames-come-first~1]
final class RightOfWay {
    static final long PERIOD_NANOS = 100_000_000;

    /** At first the compilers work on the frames' own code, which holding them back would only delay. */
    static final int PERIODS_BEFORE = 15;

    /** After the switch of kernels, the JVM compiles their callers anew for about this many periods. */
    static final int PERIODS_AFTER = 20;

    /** Less than this in a period, between them, and the threads count as starved. */
    private static final long STARVED_NANOS = PERIOD_NANOS / 4;

    static final String WARM_UP = "binnacle-warm-u";
    private static final String BACKGROUND = "C[12] CompilerThre|" + WARM_UP;

    private final Threads threads;
    private int[] background = {};
    private long[] nanosBefore = {};

    /** The periods of usual share that are left, and that the next starving will bring. */
    private int respite;

    private int nextRespite = 1;

    RightOfWay(Threads threads) {
        this.threads = threads;
    }

    /** Call it once the first frame has started the warm-up. It does nothing where the system does not allow it. */
    static void start() {
        Thread.ofPlatform().daemon().name("binnacle-right-of-way").start(() -> {
            Threads threads = Threads.local();
            if (threads != null) {
                new RightOfWay(threads).keep(() -> LockSupport.parkNanos(PERIOD_NANOS));
            }
        });
    }

    /** Returns when the warm-up is over, with every thread as it was. Once the kernels are warm, it allocates nothing. */
    void keep(Runnable sleepPeriod) {
        for (int period = 0; period < PERIODS_BEFORE; period++) {
            sleepPeriod.run();
        }
        int[] warmUp = threads.named(WARM_UP);
        if (warmUp.length == 0 || !canUndo()) {
            return;
        }
        // The JVM adds no compiler later: see jvm.options.
        background = threads.named(BACKGROUND);
        nanosBefore = new long[background.length];
        for (int thread : warmUp) {
            while (threads.processorNanos(thread) >= 0) {
                rulePeriod(sleepPeriod);
            }
        }
        for (int period = 0; period < PERIODS_AFTER; period++) {
            rulePeriod(sleepPeriod);
        }
        setIdle(false);
    }

    boolean canUndo() {
        return threads.setIdle(Threads.CALLER, true) && threads.setIdle(Threads.CALLER, false);
    }

    private void rulePeriod(Runnable sleepPeriod) {
        setIdle(respite == 0);
        long nanos = nanosRunDuring(sleepPeriod);
        if (respite > 0) {
            respite--;
        } else if (nanos < STARVED_NANOS) {
            // A starved thread can hold up the whole JVM, so on a busy machine each new try comes twice as late.
            respite = nextRespite;
            nextRespite *= 2;
        } else {
            nextRespite = 1;
        }
    }

    private void setIdle(boolean idle) {
        for (int thread : background) {
            threads.setIdle(thread, idle);
        }
    }

    private long nanosRunDuring(Runnable sleepPeriod) {
        for (int i = 0; i < background.length; i++) {
            nanosBefore[i] = threads.processorNanos(background[i]);
        }
        sleepPeriod.run();
        long nanos = 0;
        for (int i = 0; i < background.length; i++) {
            nanos += Math.max(threads.processorNanos(background[i]) - nanosBefore[i], 0);
        }
        return nanos;
    }
}
