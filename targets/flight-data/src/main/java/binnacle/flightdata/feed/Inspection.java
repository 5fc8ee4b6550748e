package binnacle.flightdata.feed;

import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.demo.DemoFlight;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Answers "why is it crossed out?": what a source sends, how often, and what is missing. */
// [impl->req~inspection~1]
public final class Inspection {
    private static final long LIVE_STEP_NANOS = 20 * MILLISECOND;
    private static final long REPLAY_STEP_NANOS = 100 * MILLISECOND;
    /** Far into a very long recording, the steps grow to this fraction of the time so far. */
    private static final long LATE_STEP_DIVISOR = 10_000;

    private final String text;
    private final String json;

    private Inspection(String text, String json) {
        this.text = text;
        this.json = json;
    }

    /** Reads a recording or a terrain tile to its end, or listens to a link for {@code liveSeconds}. */
    public static Inspection of(Source source, double liveSeconds) throws SourceException {
        if (source.isTerrain()) {
            TileReport report = TileReport.of(source);
            return new Inspection(report.text(), report.json());
        }
        try (Feed feed = Feed.open(List.of(source), null)) {
            Timeline timeline = feed.timeline(0);
            // Only a log has more than one source.
            List<Findings> findings =
                    Arrays.stream(timeline.intakes()).map(Findings::new).toList();
            if (timeline instanceof LiveInput input) {
                listen(feed, input, Math.round(liveSeconds * SECOND), findings.getFirst());
            } else {
                play(timeline, timeline.isRecording() ? Feed.TIME_MAX_NANOS : DemoFlight.LAP_NANOS, findings);
            }
            return new Inspection(
                    String.join("\n", findings.stream().map(TextReport::of).toList()), JsonReport.of(findings));
        }
    }

    /** The report for a person. */
    public String text() {
        return text;
    }

    /** The report as one JSON object. */
    public String json() {
        return json;
    }

    private static void listen(Feed feed, LiveInput input, long lengthNanos, Findings found) {
        long start = feed.elapsedNanos();
        for (long now = start; now - start < lengthNanos; ) {
            LockSupport.parkNanos(LIVE_STEP_NANOS);
            long before = now;
            now = feed.elapsedNanos();
            input.advanceTo(now);
            found.watch(now, now - before);
            found.watchedNanos = now - start;
        }
        found.live = true;
        found.transmits = input.transmits;
        found.linkProblem = input.link.problem();
        found.droppedBytes = input.link.droppedBytes();
    }

    private static void play(Timeline timeline, long lastNanos, List<Findings> findings) {
        long now = 0;
        while (now < lastNanos && now <= timeline.endNanos()) {
            long step = Math.max(REPLAY_STEP_NANOS, now / LATE_STEP_DIVISOR);
            timeline.advanceTo(now);
            for (Findings found : findings) {
                found.watch(now, step);
            }
            now += step;
        }
        for (Findings found : findings) {
            found.watchedNanos = Math.min(lastNanos, timeline.endNanos());
        }
    }
}
