package binnacle.flightdata.feed;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Reason;
import binnacle.flightdata.math.Units;
import binnacle.flightdata.track.Merge;
import binnacle.flightdata.track.Tracker;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One or more sources, open and merged. Use it from one thread. */
public final class Feed implements AutoCloseable {
    public static final int SOURCES_MAX = 16;

    /** A century; later times are taken as this. */
    static final long TIME_MAX_NANOS = 36_525 * Units.DAY;

    private final long originNanoTime;
    private final Timeline[] timelines;
    private final RecordingReader reader;
    private final Merge merge;
    private final boolean live;
    private final @Nullable LogWriter log;
    private long latestNanos;

    Feed(long originNanoTime, List<Timeline> opened, @Nullable LogWriter log) {
        this.originNanoTime = originNanoTime;
        this.log = log;
        timelines = opened.toArray(new Timeline[0]);
        List<Tracker> trackers = new ArrayList<>();
        List<Timeline> recordings = new ArrayList<>();
        boolean anyLive = false;
        for (Timeline timeline : timelines) {
            anyLive |= timeline.isLive();
            if (timeline.isRecording()) {
                recordings.add(timeline);
            }
            for (Intake intake : timeline.intakes()) {
                trackers.add(intake.tracker);
            }
        }
        live = anyLive;
        reader = new RecordingReader(recordings);
        merge = new Merge(trackers.toArray(new Tracker[0]));
    }

    /** As the other {@code open}, but it keeps quiet about its links. */
    public static Feed open(List<Source> sources, @Nullable Path log) throws SourceException {
        return open(sources, log, new Silence());
    }

    /**
     * Opens sources. A link that is down is no error: it is tried again for ever.
     *
     * @param sources highest priority first
     * @param log a file in which to record what the links bring, or null
     * @param notices told in one line when a link fails or returns; it is called on any thread
     */
    public static Feed open(List<Source> sources, @Nullable Path log, Consumer<String> notices) throws SourceException {
        if (sources.isEmpty() || sources.size() > SOURCES_MAX) {
            throw new SourceException(
                    "sources", "there are " + sources.size() + ", but must be from 1 to " + SOURCES_MAX);
        }
        long originNanoTime = System.nanoTime();
        List<Timeline> opened = new ArrayList<>();
        try {
            for (Source source : sources) {
                Timeline timeline = timelineOf(source, originNanoTime, log != null, notices);
                opened.add(timeline);
                if (log != null && !timeline.isLive()) {
                    throw new SourceException(source.name(), "it is not live, so there is nothing to log");
                }
            }
            return new Feed(originNanoTime, opened, log == null ? null : startLog(log, sources, opened, notices));
        } catch (SourceException e) {
            for (Timeline timeline : opened) {
                timeline.close();
            }
            throw e;
        }
    }

    /** Whether any source is a link. Then time cannot be paused or turned back. */
    public boolean isLive() {
        return live;
    }

    /** Whether there is a log that cannot be written at present, as on a full disk. */
    public boolean isLogFailing() {
        return log != null && log.isFailing();
    }

    /** The real time since the feed was opened: the clock for a live feed. */
    public long elapsedNanos() {
        return System.nanoTime() - originNanoTime;
    }

    /**
     * Fills in the state at a time. It allocates nothing, and never waits for a link. Unless the feed is live, times may
     * come in any order, and the result does not depend on the earlier ones. It does wait until a recording has been
     * read that far, so a display should use a {@link Playback}.
     */
    public void sample(long nanos, FlightState state) {
        sampleWithin(nanos, RecordingReader.FOR_EVER, state);
    }

    /** Lets {@link #sampleWithin} give up waiting. */
    void readInBackground() {
        reader.start();
    }

    /** As {@link #sample}, but if the recordings are not read in time it flags every reading, and returns false. */
    boolean sampleWithin(long nanos, long patienceNanos, FlightState state) {
        latestNanos = Math.clamp(nanos, live ? latestNanos : 0, TIME_MAX_NANOS);
        for (Timeline timeline : timelines) {
            if (!timeline.isRecording()) {
                timeline.advanceTo(latestNanos);
            }
        }
        if (log != null) {
            log.shown(latestNanos);
        }
        boolean read = reader.reach(latestNanos, patienceNanos);
        if (read) {
            merge.fill(latestNanos, state);
        } else {
            Merge.fillWithFlags(latestNanos, Reason.SEEKING, state);
        }
        return read;
    }

    /** The time of the last message, which takes one reading through to find; Long.MAX_VALUE if there is no end. */
    public long durationNanos() {
        for (Timeline timeline : timelines) {
            if (!timeline.isRecording()) {
                return Timeline.ENDLESS;
            }
        }
        if (knownEndNanos() == Timeline.ENDLESS) {
            reader.reach(Timeline.ENDLESS, RecordingReader.FOR_EVER);
        }
        return knownEndNanos();
    }

    /** As {@link #durationNanos}, but Long.MAX_VALUE until a sample has reached the end. It reads nothing. */
    public long knownEndNanos() {
        long end = 0;
        for (Timeline timeline : timelines) {
            end = Math.max(end, timeline.endNanos());
        }
        return end;
    }

    @Override
    public void close() {
        reader.close();
        if (log != null) {
            log.close();
        }
        for (Timeline timeline : timelines) {
            timeline.close();
        }
    }

    Timeline timeline(int source) {
        return timelines[source];
    }

    private static Timeline timelineOf(Source source, long originNanoTime, boolean logged, Consumer<String> notices)
            throws SourceException {
        Address address = source.address();
        if (source.isDemo()) {
            return new DemoTimeline(source);
        }
        if (address.kind() == Address.Kind.FILE && !isPipeOrDevice(new File(address.place()))) {
            return Replay.of(source, new RecordingFile(source.name(), address.path()));
        }
        return Links.open(source, originNanoTime, logged, notices);
    }

    private static boolean isPipeOrDevice(File file) {
        return file.exists() && !file.isFile() && !file.isDirectory();
    }

    private static LogWriter startLog(Path path, List<Source> sources, List<Timeline> inputs, Consumer<String> notices)
            throws SourceException {
        LogWriter log = new LogWriter(path, sources, notices);
        for (int i = 0; i < inputs.size(); i++) {
            ((LiveInput) inputs.get(i)).logTo(log, i);
        }
        return log;
    }

    /** Not a lambda: the first of those costs a program's start tens of milliseconds. */
    private static final class Silence implements Consumer<String> {
        @Override
        public void accept(String notice) {}
    }
}
