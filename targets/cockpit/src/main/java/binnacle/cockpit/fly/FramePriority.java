package binnacle.cockpit.fly;

import binnacle.display.linux.Threads;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Runs the threads that draw at real-time priority, for as long as they leave the others enough time. Linux gives any
 * other thread, even an idle one, a whole tick of a core now and then, which is longer than a frame.
 */
// [impl->req~frames-run-in-real-time~1]
final class FramePriority {
    static final long PERIOD_NANOS = 100_000_000;

    /** Frames get the priority after this many light periods in a row, and lose it after one that is not. */
    static final int LIGHT_PERIODS = 10;

    /** What frames may take of a core in a light period. The sources, the compilers and the system need the rest. */
    private static final long LIGHT_NANOS = PERIOD_NANOS * 3 / 4;

    private static final String WORKERS = "binnacle-tiles";

    private final Threads threads;
    private final int loopThread;
    private final int workerCount;
    private final int cores;
    private int[] drawing;
    private long[] nanosBefore = new long[1];

    /** False at first, and while a new context brings new workers. */
    private boolean knowsWorkers;

    private boolean mayStarveWarmUp;

    FramePriority(Threads threads, int loopThread, int workerCount, int cores) {
        this.threads = threads;
        this.loopThread = loopThread;
        this.workerCount = workerCount;
        this.cores = cores;
        drawing = new int[] {loopThread};
        mayStarveWarmUp = cores == 1;
    }

    /** Call it from the frame loop's thread. It does nothing where the system does not allow it. */
    static void start(int workerCount, BooleanSupplier flying) {
        int loopThread = Threads.numberOfCaller();
        Thread.ofPlatform().daemon().name("binnacle-priority").start(() -> {
            Threads threads = loopThread < 0 ? null : Threads.local();
            if (threads != null) {
                new FramePriority(
                                threads,
                                loopThread,
                                workerCount,
                                Runtime.getRuntime().availableProcessors())
                        .keep(flying, () -> LockSupport.parkNanos(PERIOD_NANOS));
            }
        });
    }

    /** Returns when the flight is over, with the priority taken away. It allocates only to find other threads. */
    void keep(BooleanSupplier flying, Runnable sleepPeriod) {
        // Else a frame that never ends could keep this thread from lowering it.
        if (!threads.putCallerFirst()) {
            return;
        }
        int lightPeriods = 0;
        while (flying.getAsBoolean()) {
            if (!knowsWorkers) {
                findWorkers();
            }
            if (!isLightDuring(sleepPeriod) || !knowsWorkers) {
                if (lightPeriods == LIGHT_PERIODS) {
                    setRealTime(false);
                }
                lightPeriods = 0;
            } else if (lightPeriods < LIGHT_PERIODS && ++lightPeriods == LIGHT_PERIODS) {
                if (wouldStarveWarmUp()) {
                    lightPeriods = 0;
                } else {
                    setRealTime(true);
                }
            }
        }
        if (lightPeriods == LIGHT_PERIODS) {
            setRealTime(false);
        }
    }

    /**
     * A thread that sets off a collection spins until no other holds an array in native code, as one that loads classes does.
     * In real time on the only core, it would keep that thread from ever letting go.
     */
    private boolean wouldStarveWarmUp() {
        mayStarveWarmUp = mayStarveWarmUp && threads.named(RightOfWay.WARM_UP).length > 0;
        return mayStarveWarmUp;
    }

    private void findWorkers() {
        int[] workers = threads.named(WORKERS);
        knowsWorkers = workers.length >= workerCount;
        if (!knowsWorkers) {
            return;
        }
        for (int worker : workers) {
            // A loop that was ever raised starts them at niceness 0, behind the rest of the service.
            threads.passNicenessTo(worker);
        }
        drawing = Arrays.copyOf(workers, workers.length + 1);
        drawing[workers.length] = loopThread;
        nanosBefore = new long[drawing.length];
    }

    private void setRealTime(boolean realTime) {
        for (int thread : drawing) {
            threads.setRealTime(thread, realTime);
        }
    }

    private boolean isLightDuring(Runnable sleepPeriod) {
        for (int i = 0; i < drawing.length; i++) {
            nanosBefore[i] = threads.processorNanos(drawing[i]);
        }
        sleepPeriod.run();
        long most = 0;
        long total = 0;
        for (int i = 0; i < drawing.length; i++) {
            long nanos = threads.processorNanos(drawing[i]);
            if (nanos < 0) {
                knowsWorkers = false;
                return false;
            }
            most = Math.max(most, nanos - nanosBefore[i]);
            total += nanos - nanosBefore[i];
        }
        return most <= LIGHT_NANOS && total <= cores * LIGHT_NANOS;
    }
}
