package binnacle.flightdata.feed;

import binnacle.flightdata.decode.Decoder;
import binnacle.flightdata.decode.Format;
import binnacle.flightdata.decode.Message;
import binnacle.flightdata.track.Tracker;
import org.jspecify.annotations.Nullable;

/** Where one source's messages end up, whether they are live, replayed or generated. */
final class Intake {
    final String name;
    final Tracker tracker;
    /** Null for the demo, and until the format has been detected. */
    @Nullable
    Format format;

    @Nullable
    Decoder decoder;

    long bytes;
    /** Kept only for an inspection. */
    @Nullable
    Tally tally;

    Intake(String name, Options options) {
        this.name = name;
        tracker = options.newTracker();
    }

    void apply(Message message, long timeNanos) {
        tracker.apply(message, timeNanos);
        if (tally != null) {
            tally.add(message, timeNanos, format == Format.GDL90);
        }
    }
}
