package binnacle.sc.schedule;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Splits a list of tiles into a share for each thread, which is much the same in every frame. A tile's picture and depth
 * then stay in one core's cache. A thread takes from the end of its own share, and after that from the start of others.
 */
final class TileShares {
    /** What {@link #claim} returns when no tile is left. */
    static final long NONE = 0;

    /** Shares lie a cache line apart. */
    private static final int SPACING = 16;

    /** The places in the list that are left of each share; see {@link #range}. */
    private final AtomicLongArray ranges;

    private final int shares;
    private final int mostAtOnce;

    /** With one share, all threads take from the end, and so start the tiles in order. */
    TileShares(int shares, int mostAtOnce) {
        this.shares = shares;
        this.mostAtOnce = mostAtOnce;
        ranges = new AtomicLongArray(shares * SPACING);
    }

    static int start(long range) {
        return (int) range;
    }

    /** Exclusive. */
    static int end(long range) {
        return (int) (range >> Integer.SIZE);
    }

    /** Offers the first places of the list. None may be left of the last offer. */
    void offer(int count) {
        for (int share = 0; share < shares; share++) {
            ranges.set(share * SPACING, range(count * share / shares, count * (share + 1) / shares));
        }
    }

    boolean isEmpty() {
        int left = 0;
        for (int share = 0; share < shares; share++) {
            long range = ranges.get(share * SPACING);
            left |= end(range) - start(range);
        }
        return left == 0;
    }

    /** Returns a range of places that now belong to this thread. */
    long claim(int thread) {
        long claimed = NONE;
        for (int step = 0; step < shares && claimed == NONE; step++) {
            claimed = claimFrom((thread + step) % shares * SPACING, step == 0);
        }
        return claimed;
    }

    private long claimFrom(int at, boolean fromEnd) {
        for (long range = ranges.get(at); start(range) < end(range); range = ranges.get(at)) {
            // Fewer towards the end, so that all threads finish together.
            int count = Math.clamp((end(range) - start(range)) / 4, 1, mostAtOnce);
            int cut = fromEnd ? end(range) - count : start(range) + count;
            long lower = range(start(range), cut);
            long upper = range(cut, end(range));
            if (ranges.compareAndSet(at, range, fromEnd ? lower : upper)) {
                return fromEnd ? upper : lower;
            }
        }
        return NONE;
    }

    private static long range(int start, int end) {
        return (long) end << Integer.SIZE | start;
    }
}
