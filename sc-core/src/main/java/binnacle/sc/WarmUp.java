package binnacle.sc;

import binnacle.sc.geometry.LightingRehearsal;
import binnacle.sc.schedule.KernelSet;
import binnacle.sc.schedule.VectorGuards;
import binnacle.sc.schedule.VectorKernels;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Gets the vector kernels compiled, once for the whole JVM, on a thread of its own. It rehearses tiny frames until none
 * allocates, which only C2's code achieves, and checks each against the scalar kernels, and those against the known bits.
 */
// [impl->req~warm-up~1]
final class WarmUp implements Runnable {
    /** Contexts of one sample do not wait for the kernels of anti-aliasing, nor pay for compiling them. */
    static final WarmUp PLAIN = new WarmUp(Rehearsal.PLAIN_ACTS);

    static final WarmUp WITH_SAMPLES = new WarmUp(Rehearsal.ACTS);

    /** A small board may need fifteen times a PC's ten seconds, and more beside its frames. */
    private static final long SECONDS_LIMIT = Long.getLong("binnacle.warmUpSeconds", 600);

    private static final long GARBAGE_LIMIT = 8L << 30;
    private static final String WRONG_BITS = "the kernels failed their self-check";

    private static final int REHEARSALS_BYTES = 6 << 20;

    /** For the self-check's contexts and the classes that are loaded. */
    private static final int WORKING_BYTES = 4 << 20;

    /** The kernels are warm after this many takes of every act in a row without allocation. */
    private static final int CLEAN_TAKES = 24;

    /**
     * These takes, and then the self-check, come without a rest, so that the compiler has seen the vector kernels and the rare
     * paths before it optimises the frames' code. Later, they would make it drop that code.
     */
    private static final int EARLY_TAKES = 4;

    private static final long NAP_NANOS = 1_000_000;

    /** The thread rests as long as it works, and up to this many times as long to keep out of a frame's way. */
    private static final int MOST_REST = 3;

    /** Taken here, on the thread that makes the first context. */
    private final Preloader preloader = Preloader.OF_CALLERS;

    private final int acts;
    private final AtomicInteger framesInProgress = new AtomicInteger();
    private final AtomicBoolean begun = new AtomicBoolean();
    private final Thread thread = new Thread(this, "binnacle-warm-up");
    private volatile KernelSet kernels = KernelSet.SCALAR;
    private volatile @Nullable String outcome;
    private SoftReference<Rehearsals> prepared = new SoftReference<>(null);
    private long startNanos;
    private long restedNanos;
    private long garbage;
    private int cleanFrames;

    private record Rehearsals(Rehearsal scalar, Rehearsal vector, LightingRehearsal lighting) implements AutoCloseable {
        /** Both start on the scalar kernels, as merely loading the vector ones would hold the first frame back. */
        Rehearsals(int acts) {
            this(new Rehearsal(KernelSet.SCALAR, acts), new Rehearsal(KernelSet.SCALAR, acts), new LightingRehearsal());
        }

        @Override
        public void close() {
            scalar.close();
            vector.close();
        }
    }

    private WarmUp(int acts) {
        this.acts = acts;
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

    /** A context's tiles start or stop being drawn. */
    void setDrawing(boolean drawing) {
        framesInProgress.addAndGet(drawing ? 1 : -1);
    }

    /**
     * Takes the rehearsals' memory along with a context's, so that the collector need not stop a later frame to copy it. It is
     * held softly: a program in a tight heap needs it more.
     */
    synchronized void prepare() {
        if (!begun.get() && prepared.get() == null && VectorGuards.hasModule()) {
            try {
                prepared = new SoftReference<>(new Rehearsals(acts));
            } catch (OutOfMemoryError tight) {
                // The warm-up tries again, and says so if it fails.
            }
        }
    }

    void begin() {
        if (!begun.get() && begun.compareAndSet(false, true)) {
            thread.start();
        }
    }

    void await() {
        begin();
        while (outcome == null && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(20 * NAP_NANOS);
        }
    }

    @Override
    public void run() {
        String obstacle;
        try {
            CallRehearsal.play();
            obstacle = rehearseIfPossible();
            preloader.run();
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

    /** Returns what stood in the way, or null. */
    private @Nullable String rehearseIfPossible() {
        Rehearsals rehearsals = takePrepared();
        String obstacle = VectorGuards.obstacle();
        if (obstacle != null) {
            return obstacle;
        }
        if (!Heap.hasRoomFor(rehearsals != null ? WORKING_BYTES : WORKING_BYTES + REHEARSALS_BYTES)) {
            return "the heap has no room for the warm-up; raise -Xmx";
        }
        return rehearse(rehearsals != null ? rehearsals : new Rehearsals(acts));
    }

    private synchronized @Nullable Rehearsals takePrepared() {
        Rehearsals rehearsals = prepared.get();
        prepared.clear();
        return rehearsals;
    }

    /** Returns what went wrong, or null. */
    private @Nullable String rehearse(Rehearsals rehearsals) {
        if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean meter)
                || !meter.isThreadAllocatedMemoryEnabled()) {
            return "this Java runtime does not count allocation";
        }
        startNanos = System.nanoTime();
        try (rehearsals) {
            rehearsals.vector.use(VectorKernels.SET);
            String obstacle = null;
            int frame = 0;
            while (obstacle == null && frame < EARLY_TAKES * acts) {
                obstacle = play(rehearsals, frame++, meter);
            }
            if (obstacle == null && !SelfCheck.full(KernelSet.SCALAR, acts).passed()) {
                return WRONG_BITS;
            }
            // Warm acts go on too: a later one can throw their kernels back to the interpreter.
            while (obstacle == null && cleanFrames < CLEAN_TAKES * acts) {
                rest();
                obstacle = play(rehearsals, frame++, meter);
            }
            return obstacle;
        }
    }

    /** Plays a frame with both sets of kernels. Returns what went wrong, or null. */
    private @Nullable String play(Rehearsals rehearsals, int frame, ThreadMXBean meter) {
        int act = frame % acts;
        int take = frame / acts;
        long before = meter.getCurrentThreadAllocatedBytes();
        Picture picture = rehearsals.vector.play(act, take);
        long allocated = meter.getCurrentThreadAllocatedBytes() - before;
        if (!Arrays.equals(picture.pixels(), rehearsals.scalar.play(act, take).pixels())) {
            return WRONG_BITS;
        }
        rehearsals.lighting.play(frame);
        cleanFrames = allocated == 0 ? cleanFrames + 1 : 0;
        garbage += allocated;
        if (garbage > GARBAGE_LIMIT) {
            return "the vector kernels still allocate after the warm-up: this CPU or compiler lacks an operation";
        }
        if (System.nanoTime() - startNanos > TimeUnit.SECONDS.toNanos(SECONDS_LIMIT)) {
            return "the vector kernels still allocate after " + SECONDS_LIMIT
                    + " s of warm-up: this machine is too busy or lacks an operation; -Dbinnacle.warmUpSeconds allows longer";
        }
        return null;
    }

    private void rest() {
        long before = System.nanoTime();
        long worked = before - startNanos - restedNanos;
        long rested = restedNanos;
        while (rested < (framesInProgress.get() > 0 ? MOST_REST : 1) * worked) {
            LockSupport.parkNanos(NAP_NANOS);
            rested = restedNanos + System.nanoTime() - before;
        }
        restedNanos = rested;
    }
}
