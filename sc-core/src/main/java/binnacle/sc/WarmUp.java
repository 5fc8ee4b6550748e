package binnacle.sc;

import binnacle.sc.schedule.KernelSet;
import binnacle.sc.schedule.VectorGuards;
import binnacle.sc.schedule.VectorKernels;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Gets the vector kernels compiled, once for the whole JVM, on a thread of its own. It rehearses tiny frames until none
 * allocates, which only C2's code achieves, and checks each against the scalar kernels.
 */
// [impl->req~warm-up~1]
final class WarmUp implements Runnable {
    static final WarmUp SHARED = new WarmUp();

    private static final long SECONDS_LIMIT = Long.getLong("binnacle.warmUpSeconds", 180);
    private static final long GARBAGE_LIMIT = 8L << 30;
    private static final String WRONG_BITS = "the vector kernels drew wrong bits";

    /** An act is warm after this many frames in a row without allocation. */
    private static final int CLEAN_FRAMES = 24;

    /** The thread works this long and then sleeps, which leaves a core to the frame loop and the compiler. */
    private static final long SLICE_NANOS = 2_000_000;

    private final AtomicBoolean begun = new AtomicBoolean();
    private final Thread thread = new Thread(this, "binnacle-warm-up");
    private volatile KernelSet kernels = KernelSet.SCALAR;
    private volatile @Nullable String outcome;
    private long startNanos;
    private long sliceStartNanos;
    private long garbage;

    private WarmUp() {
        thread.setDaemon(true);
    }

    KernelSet kernels() {
        return kernels;
    }

    /** How it ended, or null while it has not. */
    @Nullable
    String outcome() {
        return outcome;
    }

    boolean foundWrongBits() {
        return WRONG_BITS.equals(outcome);
    }

    void begin() {
        if (!begun.get() && begun.compareAndSet(false, true)) {
            thread.start();
        }
    }

    void await() {
        begin();
        while (outcome == null && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(10 * SLICE_NANOS);
        }
    }

    @Override
    public void run() {
        String obstacle;
        try {
            CallRehearsal.play();
            obstacle = VectorGuards.obstacle();
            obstacle = obstacle != null ? obstacle : rehearse();
            if (obstacle == null && !SelfCheck.quick(VectorKernels.SET).passed()) {
                obstacle = WRONG_BITS;
            }
        } catch (RuntimeException | LinkageError | OutOfMemoryError failure) {
            obstacle = "the warm-up failed: " + failure;
        }
        if (obstacle == null) {
            kernels = VectorKernels.SET;
            outcome = "warmed up in " + (System.nanoTime() - startNanos) / 1_000_000 + " ms, with " + (garbage >> 20)
                    + " MiB of garbage";
        } else {
            outcome = obstacle;
            System.err.println("binnacle: drawing with scalar kernels: " + obstacle);
        }
    }

    /** Returns what went wrong, or null. */
    private @Nullable String rehearse() {
        if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean meter)
                || !meter.isThreadAllocatedMemoryEnabled()) {
            return "this Java runtime does not count allocation";
        }
        startNanos = System.nanoTime();
        sliceStartNanos = startNanos;
        try (Rehearsal scalar = new Rehearsal(KernelSet.SCALAR);
                Rehearsal vector = new Rehearsal(VectorKernels.SET)) {
            int[] cleanFrames = new int[Rehearsal.ACTS];
            int warmActs = 0;
            for (int frame = 0; warmActs < Rehearsal.ACTS; frame++) {
                // Warm acts go on too: a later one can throw their kernels back to the interpreter.
                int act = frame % Rehearsal.ACTS;
                long before = meter.getCurrentThreadAllocatedBytes();
                Picture picture = vector.play(act, frame / Rehearsal.ACTS);
                long allocated = meter.getCurrentThreadAllocatedBytes() - before;
                if (!Arrays.equals(
                        picture.pixels(),
                        scalar.play(act, frame / Rehearsal.ACTS).pixels())) {
                    return WRONG_BITS;
                }
                warmActs -= cleanFrames[act] >= CLEAN_FRAMES ? 1 : 0;
                cleanFrames[act] = allocated == 0 ? cleanFrames[act] + 1 : 0;
                warmActs += cleanFrames[act] >= CLEAN_FRAMES ? 1 : 0;
                garbage += allocated;
                if (garbage > GARBAGE_LIMIT
                        || System.nanoTime() - startNanos > TimeUnit.SECONDS.toNanos(SECONDS_LIMIT)) {
                    return "the vector kernels still allocate after the warm-up: this CPU or compiler lacks an operation";
                }
                yieldAfterSlice();
            }
            return null;
        }
    }

    private void yieldAfterSlice() {
        long worked = System.nanoTime() - sliceStartNanos;
        if (worked > SLICE_NANOS) {
            LockSupport.parkNanos(Math.min(worked, 10 * SLICE_NANOS));
            sliceStartNanos = System.nanoTime();
        }
    }
}
