package binnacle.sc.data;

/** One thread's counts and times. Only that thread writes them. */
public final class Tally {
    public static final int VERTICES = 0;
    public static final int PRIMITIVES = 1;
    public static final int TRIANGLES_CULLED = 2;
    public static final int TRIANGLES_CLIPPED = 3;
    public static final int PIXELS_SHADED = 4;
    public static final int TILES_DRAWN = 5;
    public static final int TILES_REUSED = 6;
    public static final int EARLY_FLUSHES = 7;
    public static final int FRAMES = 8;
    public static final int IMPORTANT_PIXELS = 9;
    public static final int PIXELS_OVER_BUDGET = 10;
    public static final int SAMPLE_WORK = 11;
    public static final int TRIANGLES_NOT_RETAINED = 12;
    public static final int TILES_MONITORED = 13;
    public static final int MONITOR_MISMATCHES = 14;

    /** The stages whose time is kept; IDLE takes the time that belongs to none. */
    public static final int GEOMETRY = 15;

    public static final int BINNING = 16;
    public static final int COVERAGE = 17;
    public static final int SHADING = 18;
    public static final int OUTPUT = 19;
    public static final int ANTI_ALIASING = 20;
    public static final int IDLE = 21;

    /** Keeps two threads' counts 128 bytes apart, off each other's cache lines. */
    private static final int PADDING = 16;

    private final long[] values = new long[PADDING + IDLE + 1 + PADDING];
    private boolean timing;
    private int stage = IDLE;
    private long stageStartNanos;

    public void add(int counter, long amount) {
        values[PADDING + counter] += amount;
    }

    public long get(int counter) {
        return values[PADDING + counter];
    }

    public boolean isTiming() {
        return timing;
    }

    public void setTiming(boolean on) {
        timing = on;
        stage = IDLE;
    }

    /** Charges the time from now on to a stage, and returns the stage that was left. */
    public int enter(int next) {
        int left = stage;
        if (timing) {
            long now = System.nanoTime();
            add(left, now - stageStartNanos);
            stageStartNanos = now;
            stage = next;
        }
        return left;
    }
}
