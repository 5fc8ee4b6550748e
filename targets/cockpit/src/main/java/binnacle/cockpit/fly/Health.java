package binnacle.cockpit.fly;

import binnacle.sc.SelfCheck;
import binnacle.sc.Statistics;
import binnacle.sc.Statistics.Buffer;
import binnacle.sc.Statistics.Counter;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the self-test and the monitor have found, and how near the display has come to its limits. It outlasts a change
 * of context. Only a finding or a summary allocates.
 */
// [impl->req~monitor-annunciates~1]
// [impl->req~flight-is-counted~1]
final class Health {
    private final Consumer<String> report;
    /** Of the contexts that are closed. */
    private final Map<Counter, Long> earlierCounts = new EnumMap<>(Counter.class);

    private final Map<Buffer, Mark> earlierMarks = new EnumMap<>(Buffer.class);

    private @Nullable Statistics statistics;
    private boolean selfTestFailed;
    private boolean mismatched;
    private long missedDeadlines;

    private record Mark(long used, long capacity) {}

    Health(Consumer<String> report) {
        this.report = report;
    }

    /** From now on, frames are drawn by the context that has these statistics. */
    void watch(Statistics next) {
        for (Counter counter : Counter.values()) {
            earlierCounts.put(counter, count(counter));
        }
        for (Buffer buffer : Buffer.values()) {
            earlierMarks.put(buffer, mark(buffer));
        }
        statistics = next;
    }

    /** The display goes on after a failure: a marked picture serves a pilot better than none. */
    // [impl->req~selftest-at-start~1]
    void selfTest() {
        List<String> failed = SelfCheck.quick().checks().stream()
                .filter(check -> !check.passed())
                .map(SelfCheck.Check::name)
                .toList();
        selfTestFailed = !failed.isEmpty();
        if (selfTestFailed) {
            report.accept("the self-test failed, so this machine draws wrong pixels: " + String.join("; ", failed));
        }
    }

    void afterFrame() {
        if (!mismatched && statistics != null && statistics.count(Counter.MONITOR_MISMATCHES) > 0) {
            mismatched = true;
            report.accept("the monitor found a wrong tile in frame " + count(Counter.FRAMES)
                    + "; only the scalar kernels draw from now on. Run binnacle selftest and binnacle doctor");
        }
    }

    /** Each period without a frame is a missed deadline. The time of the work would mislead: a screen may wait in it. */
    void frameStarted(long nanosSinceLast, long periodNanos) {
        missedDeadlines += Math.max(0, (nanosSinceLast + periodNanos / 2) / periodNanos - 1);
    }

    boolean trustsVectorKernels() {
        return !mismatched;
    }

    /** What to annunciate, until the program ends; empty if all is well. */
    String fault() {
        return selfTestFailed ? "SELF-TEST FAILED" : mismatched ? "RENDER FAULT" : "";
    }

    String summary() {
        StringJoiner marks = new StringJoiner(", ", "; high water: ", "");
        for (Buffer buffer : Buffer.values()) {
            Mark mark = mark(buffer);
            if (mark.capacity > 0) {
                marks.add(buffer.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " " + mark.used + " of "
                        + mark.capacity);
            }
        }
        return "frames " + count(Counter.FRAMES) + ", missed deadlines " + missedDeadlines + ", flushes "
                + count(Counter.FLUSHES) + ", pixels over the sample budget " + count(Counter.PIXELS_OVER_BUDGET)
                + ", triangles not retained " + count(Counter.TRIANGLES_NOT_RETAINED)
                + ", tiles monitored " + count(Counter.TILES_MONITORED) + ", mismatches "
                + count(Counter.MONITOR_MISMATCHES) + marks;
    }

    private long count(Counter counter) {
        return earlierCounts.getOrDefault(counter, 0L) + (statistics == null ? 0 : statistics.count(counter));
    }

    /** Capacities differ with the screen's size, so the fuller buffer counts. */
    private Mark mark(Buffer buffer) {
        Mark earlier = earlierMarks.getOrDefault(buffer, new Mark(0, 0));
        Mark now = statistics == null ? earlier : new Mark(statistics.highWater(buffer), statistics.capacity(buffer));
        return earlier.used * now.capacity > now.used * earlier.capacity ? earlier : now;
    }
}
