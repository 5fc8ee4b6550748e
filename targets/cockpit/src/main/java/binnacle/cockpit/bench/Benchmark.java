package binnacle.cockpit.bench;

import binnacle.sc.GlContext;
import binnacle.sc.Statistics;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/** Times a workload's frames once the JVM has compiled what is hot in them. */
// [impl->req~benchmarks~1]
final class Benchmark {
    private static final long WINDOW_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
    private static final long WINDOW_NANOS_MAX = TimeUnit.SECONDS.toNanos(2);
    /** The JVM counts calls, not time: the quiet windows must outlast the 100 after which it optimises a frame's code. */
    private static final int WINDOW_FRAMES = 40;

    private static final long WARM_UP_NANOS_MAX = TimeUnit.SECONDS.toNanos(60);
    private static final long FRAME_NANOS_MAX = TimeUnit.HOURS.toNanos(1);
    private static final int QUIET_WINDOWS = 3;
    private static final double QUIET_COMPILING_SHARE = 0.02;
    /** The system counts a process's time in steps of 10 ms. */
    private static final double QUIET_BACKGROUND_SHARE = 0.1;

    private static final double STILL_IMPROVING = 0.97;
    private static final int RUNS_MAX = 3;

    /** One more would take 4 MB, for which the warm-up may have left no room. */
    private static final int DIGITS = 3;

    private final Workload workload;
    private final Histogram frameNanos = new Histogram(FRAME_NANOS_MAX, DIGITS);
    private final JvmActivity jvm = new JvmActivity();
    private long allocatedBytes;
    private long compilingMillis;

    private Benchmark(Workload workload) {
        this.workload = workload;
    }

    static Result run(Workload workload, double seconds) {
        workload.frames().next();
        long firstFrameMillis = System.currentTimeMillis() - JvmActivity.startMillis();
        Benchmark benchmark = new Benchmark(workload);
        boolean settled = benchmark.warmUp();
        Result.Times times = benchmark.measure((long) (seconds * 1e9));
        GlContext gl = workload.gl();
        Totals totals = benchmark.timeStages();
        return new Result(
                times,
                gl.kernelStatus(),
                gl.config().threads(),
                gl.config().samples(),
                firstFrameMillis,
                settled,
                totals.stageMillisPerFrameSince(),
                totals.countsPerFrameSince());
    }

    /** Draws until the compiler is idle and frames get no faster. False if the time ran out first. */
    private boolean warmUp() {
        workload.gl().awaitKernels();
        long deadline = System.nanoTime() + WARM_UP_NANOS_MAX;
        timeFrames(0, workload.frameCount());
        long bestMedian = Long.MAX_VALUE;
        int quietWindows = 0;
        while (quietWindows < QUIET_WINDOWS && System.nanoTime() - deadline < 0) {
            long window =
                    Math.clamp(WINDOW_FRAMES * frameNanos.getValueAtPercentile(50), WINDOW_NANOS, WINDOW_NANOS_MAX);
            long background = jvm.backgroundNanos();
            timeFrames(window, 1);
            boolean idle = TimeUnit.MILLISECONDS.toNanos(compilingMillis) <= QUIET_COMPILING_SHARE * window
                    && jvm.backgroundNanos() - background <= QUIET_BACKGROUND_SHARE * window;
            long median = frameNanos.getValueAtPercentile(50);
            quietWindows = idle && median >= STILL_IMPROVING * (double) bestMedian ? quietWindows + 1 : 0;
            bestMedian = Math.min(bestMedian, median);
        }
        return quietWindows == QUIET_WINDOWS;
    }

    /**
     * The JVM can allocate a few bytes, once, when it optimises a class of the JDK or of a library
     * late. So a run that allocated is repeated, and its bytes are told apart; what a frame itself allocates shows in
     * every run.
     */
    private Result.Times measure(long nanos) {
        long earlierBytes = 0;
        timeFrames(nanos, workload.frameCount());
        for (int run = 1; allocatedBytes > 0 && run < RUNS_MAX; run++) {
            earlierBytes += allocatedBytes;
            timeFrames(nanos, workload.frameCount());
        }
        return new Result.Times(
                (double) frameNanos.getValueAtPercentile(50) / 1e6,
                (double) frameNanos.getValueAtPercentile(99) / 1e6,
                (double) frameNanos.getMaxValue() / 1e6,
                frameNanos.getTotalCount(),
                (double) allocatedBytes / (double) frameNanos.getTotalCount(),
                earlierBytes,
                compilingMillis);
    }

    /** Reading the clock takes paths that compiled code has never seen, so the first window is left to the compiler. */
    private Totals timeStages() {
        Statistics statistics = workload.gl().statistics();
        statistics.setTiming(true);
        timeFrames(2 * WINDOW_NANOS, 1);
        Totals before = new Totals(statistics);
        timeFrames(WINDOW_NANOS, workload.frameCount());
        return before;
    }

    /** Draws whole rounds of frames, at least one, until the time is up. */
    private void timeFrames(long nanos, int framesPerRound) {
        frameNanos.reset();
        long compilingBefore = jvm.compilingMillis();
        long allocatedBefore = jvm.allocatedBytes();
        long start = System.nanoTime();
        do {
            for (int frame = 0; frame < framesPerRound; frame++) {
                timeFrame();
            }
        } while (System.nanoTime() - start < nanos);
        allocatedBytes = jvm.allocatedBytes() - allocatedBefore;
        compilingMillis = jvm.compilingMillis() - compilingBefore;
    }

    private void timeFrame() {
        long start = System.nanoTime();
        workload.frames().next();
        frameNanos.recordValue(Math.min(System.nanoTime() - start, FRAME_NANOS_MAX));
    }
}
