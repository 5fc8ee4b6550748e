package binnacle.sc.schedule;

import java.util.concurrent.locks.LockSupport;

/** A thread that draws tiles when there are any, and otherwise sleeps. */
final class Worker extends Thread {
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

    private void awaitWork() {
        long start = System.nanoTime();
        while (!queue.hasWork() && System.nanoTime() - start < spinNanos) {
            Thread.onSpinWait();
        }
        sleeping = true;
        // A stray interrupt would make every park return at once.
        if (!queue.hasWork() && !stopping && !Thread.interrupted()) {
            LockSupport.park();
        }
        sleeping = false;
    }
}
