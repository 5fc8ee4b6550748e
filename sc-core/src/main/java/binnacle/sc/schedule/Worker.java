package binnacle.sc.schedule;

import binnacle.sc.data.Errand;
import binnacle.sc.data.Tally;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A thread that draws tiles when there are any, else runs its errand if it has one, and otherwise sleeps. */
final class Worker extends Thread {
    /** Set before the thread starts. */
    @Nullable
    Errand errand;

    private final TileQueue queue;
    private final int number;
    private final TileRenderer renderer;
    private final long spinNanos;
    private volatile boolean sleeping;
    private volatile boolean stopping;

    /** @param spins false when threads outnumber cores, where spinning would take the core from one with work */
    Worker(TileQueue queue, int number, TileRenderer renderer, boolean spins) {
        super("binnacle-tiles");
        this.queue = queue;
        this.number = number;
        this.renderer = renderer;
        spinNanos = spins ? TileQueue.SPIN_NANOS : 0;
        setDaemon(true);
    }

    @Override
    public void run() {
        while (!stopping) {
            queue.work(number, renderer);
            if (errand != null && errand.hasWork()) {
                int outer = renderer.tally.enter(Tally.GEOMETRY);
                errand.help();
                renderer.tally.enter(outer);
            }
            awaitWork();
        }
    }

    void wake() {
        if (sleeping) {
            LockSupport.unpark(this);
        }
    }

    void finish() {
        stopping = true;
        LockSupport.unpark(this);
    }

    private boolean hasWork() {
        return queue.hasWork() || (errand != null && errand.hasWork());
    }

    private void awaitWork() {
        long start = System.nanoTime();
        while (!hasWork() && System.nanoTime() - start < spinNanos) {
            Thread.onSpinWait();
        }
        sleeping = true;
        // A stray interrupt would make every park return at once.
        if (!hasWork() && !stopping && !Thread.interrupted()) {
            LockSupport.park();
        }
        sleeping = false;
    }
}
