package binnacle.flightdata.track;

import binnacle.flightdata.decode.Bookmark;
import binnacle.flightdata.math.Units;

/**
 * The usual wait for a quantity's next sample. Each interval counts by its length, so a radio that delivers ten samples
 * at once every second is as slow as it looks. The median of a few stretches keeps one dropout from making a source slow.
 */
// [impl->req~steady-data~1]
final class Cadence {
    private static final long STRETCH_NANOS = 500 * Units.MILLISECOND;

    private final long[] stretches = new long[5];
    private int count;
    private int next;
    private long sum;
    private double sumOfSquares;
    private long usualNanos;

    void reset() {
        count = 0;
        next = 0;
        sum = 0;
        sumOfSquares = 0;
        usualNanos = 0;
    }

    void keepIn(Bookmark bookmark) {
        bookmark.keep(stretches);
        count = bookmark.keep(count);
        next = bookmark.keep(next);
        sum = bookmark.keep(sum);
        sumOfSquares = bookmark.keep(sumOfSquares);
        usualNanos = bookmark.keep(usualNanos);
    }

    /** 0 until an interval is known. */
    long usualNanos() {
        return usualNanos;
    }

    void add(long intervalNanos) {
        sum += intervalNanos;
        sumOfSquares += (double) intervalNanos * intervalNanos;
        if (count == 0 || sum >= STRETCH_NANOS) {
            stretches[next] = Math.round(sumOfSquares / sum);
            next = (next + 1) % stretches.length;
            count = Math.min(count + 1, stretches.length);
            sum = 0;
            sumOfSquares = 0;
            usualNanos = lowerMedian();
        }
    }

    /** The least value that at least half do not exceed. */
    private long lowerMedian() {
        long median = Long.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            int notAbove = 0;
            for (int j = 0; j < count; j++) {
                notAbove += stretches[j] <= stretches[i] ? 1 : 0;
            }
            median = 2 * notAbove >= count ? Math.min(median, stretches[i]) : median;
        }
        return median;
    }
}
