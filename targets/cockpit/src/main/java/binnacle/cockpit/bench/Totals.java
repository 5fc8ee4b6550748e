package binnacle.cockpit.bench;

import binnacle.sc.Statistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A context's counts and stage times at one moment, from which those of a frame follow. */
final class Totals {
    private final Statistics statistics;
    private final Map<Statistics.Counter, Long> counts = new LinkedHashMap<>();
    private final Map<Statistics.Stage, Long> nanos = new LinkedHashMap<>();
    private final long frames;

    Totals(Statistics statistics) {
        this.statistics = statistics;
        this.frames = statistics.count(Statistics.Counter.FRAMES);
        for (Statistics.Counter counter : Statistics.Counter.values()) {
            counts.put(counter, statistics.count(counter));
        }
        counts.remove(Statistics.Counter.FRAMES);
        for (Statistics.Stage stage : Statistics.Stage.values()) {
            nanos.put(stage, statistics.nanos(stage));
        }
    }

    Map<String, Double> countsPerFrameSince() {
        Map<String, Double> means = new LinkedHashMap<>();
        counts.forEach((counter, then) -> means.put(key(counter), perFrame(statistics.count(counter) - then)));
        return means;
    }

    Map<String, Double> stageMillisPerFrameSince() {
        Map<String, Double> means = new LinkedHashMap<>();
        nanos.forEach((stage, then) -> means.put(key(stage), perFrame(statistics.nanos(stage) - then) / 1e6));
        return means;
    }

    private double perFrame(long amount) {
        return (double) amount / (double) (statistics.count(Statistics.Counter.FRAMES) - frames);
    }

    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
