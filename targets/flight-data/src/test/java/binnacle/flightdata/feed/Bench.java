package binnacle.flightdata.feed;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.link.Chunk;
import binnacle.flightdata.testing.States;
import binnacle.flightdata.testing.Wire;
import binnacle.flightdata.track.Merge;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A link's receiver on a clock that the test turns. */
final class Bench {
    final Receiver receiver;
    private long nowNanos;

    /** The options are written as after a source: ",format=nmea". */
    Bench(String options) {
        try {
            receiver = new Receiver("bench", Options.NONE.withAll("bench", options));
        } catch (SourceException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A new bench that has just had these messages for the fifth time, a tenth of a second apart. */
    static Bench hearing(byte[]... messages) {
        return new Bench("").repeat(5, 0.1, messages);
    }

    static long nanos(double seconds) {
        return Math.round(seconds * 1e9);
    }

    /** Opens a recording with this content. */
    static Feed play(Path folder, byte[]... content) throws IOException {
        return open(Files.write(Files.createTempFile(folder, "flight", ""), Wire.join(content)));
    }

    static Feed open(Object source) throws SourceException {
        return Feed.open(List.of(Source.parse(source.toString())), null);
    }

    /** A playback that a busy machine cannot make give up. */
    static Playback patient(Feed feed) {
        return new Playback(feed, nanos(600));
    }

    static States at(Feed feed, double seconds) {
        FlightState state = new FlightState();
        feed.sample(nanos(seconds), state);
        return States.assertState(state);
    }

    Bench after(double seconds) {
        nowNanos += nanos(seconds);
        return this;
    }

    /** Delivers the messages in one piece. */
    Bench hear(byte[]... messages) {
        byte[] bytes = Wire.join(messages);
        Chunk chunk = new Chunk();
        System.arraycopy(bytes, 0, chunk.bytes, 0, bytes.length);
        chunk.length = bytes.length;
        chunk.timeNanos = nowNanos;
        receiver.accept(chunk);
        return this;
    }

    Bench repeat(int times, double intervalSeconds, byte[]... messages) {
        for (int i = 0; i < times; i++) {
            after(intervalSeconds).hear(messages);
        }
        return this;
    }

    FlightState state() {
        FlightState state = new FlightState();
        new Merge(receiver.intake.tracker).fill(nowNanos, state);
        return state;
    }

    States shows() {
        return States.assertState(state());
    }
}
