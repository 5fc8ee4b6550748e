package binnacle.flightdata.track;

/** The usual time between a quantity's samples. */
final class Cadence {
    private final long[] intervals = new long[8];
    private int count;
    private int next;
    private long usualNanos;

    void reset() {
        count = 0;
        next = 0;
        usualNanos = 0;
    }

    /** 0 until an interval is known. */
    long usualNanos() {
        return usualNanos;
    }

    void add(long intervalNanos) {
        intervals[next] = intervalNanos;
        next = (next + 1) % intervals.length;
        count = Math.min(count + 1, intervals.length);
        long sum = 0;
        long longest = 0;
        for (int i = 0; i < count; i++) {
            sum += intervals[i];
            longest = Math.max(longest, intervals[i]);
        }
        // Without the longest, so that one dropout does not make a fast source slow.
        usualNanos = count == 1 ? sum : (sum - longest) / (count - 1);
    }
}
