package binnacle.sc.schedule;

import binnacle.sc.GlConfig;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The tiles of the one scene that is being drawn. Whoever takes a tile owns it, so drawing needs no lock. The
 * batch is written only while no tile is out, and published by {@link #unclaimed}.
 */
final class TileQueue {
    /** How long a thread with nothing to do looks for work before it sleeps: about what a wake-up costs. */
    static final long SPIN_NANOS = 100_000;

    /** The most tiles that a thread takes at once. Neighbours share cache lines of the picture, so they are best kept together. */
    private static final int MOST_AT_ONCE = 16;

    /** Time spent on each tile, kept while timing is on. */
    final long[] tileNanos;

    private final TileShares unclaimed;
    private final AtomicInteger unfinished = new AtomicInteger();
    private final int[] tiles;
    private final Batch batch;
    private final @Nullable Monitor monitor;
    private volatile @Nullable Thread waiter;
    private volatile @Nullable Throwable failure;

    TileQueue(GlConfig config, Batch batch, @Nullable Monitor monitor) {
        // The samples' ledger needs tiles to be started in order, and reuse makes their costs too uneven to take many.
        unclaimed = config.samples() > 1
                ? new TileShares(1, 1)
                : new TileShares(config.threads(), config.reuseTiles() ? 1 : MOST_AT_ONCE);
        this.batch = batch;
        this.monitor = monitor;
        tiles = new int[batch.scene.binEnds.length];
        tileNanos = new long[tiles.length];
    }

    /** Offers the batch's tiles; those of the last one must all be finished. */
    void publish() {
        int count = 0;
        for (int tile = 0; tile < tiles.length; tile++) {
            if (batch.resolves || !batch.scene.isBinEmpty(tile)) {
                tiles[count++] = tile;
            }
        }
        unfinished.set(count);
        unclaimed.offer(count);
    }

    boolean hasWork() {
        return !unclaimed.isEmpty();
    }

    /** Draws tiles until none is left to take. */
    void work(int thread, TileRenderer renderer) {
        for (long range = unclaimed.claim(thread); range != TileShares.NONE; range = unclaimed.claim(thread)) {
            // From left to right, as the processor reads ahead.
            for (int place = TileShares.start(range); place < TileShares.end(range); place++) {
                draw(renderer, tiles[place]);
            }
        }
    }

    /** Waits for the tiles that other threads have taken, and throws what any tile threw. */
    void await() {
        long start = unfinished.get() > 0 ? System.nanoTime() : 0;
        boolean interrupted = false;
        while (unfinished.get() > 0) {
            if (System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                waiter = Thread.currentThread();
                if (unfinished.get() > 0) {
                    LockSupport.park();
                    interrupted |= Thread.interrupted();
                }
                waiter = null;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        Throwable cause = failure;
        if (cause != null) {
            failure = null;
            throw new IllegalStateException("a tile could not be drawn", cause);
        }
    }

    private void draw(TileRenderer renderer, int tile) {
        try {
            boolean timed = renderer.tally.isTiming();
            long start = timed ? System.nanoTime() : 0;
            if (monitor != null && monitor.watches(tile)) {
                monitor.draw(renderer, batch);
            } else {
                renderer.draw(tile, batch);
            }
            if (timed) {
                tileNanos[tile] += System.nanoTime() - start;
            }
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            if (unfinished.decrementAndGet() == 0) {
                LockSupport.unpark(waiter);
            }
        }
    }
}
