package binnacle.flightdata.feed;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.testing.States;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A live feed with a frame loop, on the real clock. It waits for conditions, so a busy machine only makes it slower. */
final class Cockpit implements AutoCloseable {
    static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    /** What the device under test does between two frames. */
    interface Step {
        void run() throws IOException;
    }

    final Feed feed;
    final FlightState state = new FlightState();
    final List<String> notices = new CopyOnWriteArrayList<>();
    final List<Long> frameTimes = new ArrayList<>();
    final List<String> frames = new ArrayList<>();

    Cockpit(String source) throws SourceException {
        this(null, source);
    }

    Cockpit(Path log, String... sources) throws SourceException {
        List<Source> parsed = new ArrayList<>();
        for (String source : sources) {
            parsed.add(Source.parse(source));
        }
        feed = Feed.open(parsed, log, notices::add);
    }

    static int freeUdpPort() throws IOException {
        try (DatagramSocket socket = new DatagramSocket(0, LOOPBACK)) {
            return socket.getLocalPort();
        }
    }

    static Step sending(DatagramSocket socket, int port, byte[] bytes) {
        return () -> socket.send(new DatagramPacket(bytes, bytes.length, LOOPBACK, port));
    }

    void fly(Step step, BooleanSupplier until) throws IOException {
        long deadline = feed.elapsedNanos() + Bench.nanos(30);
        do {
            assertThat(feed.elapsedNanos())
                    .as("still waiting; notices: %s", notices)
                    .isLessThan(deadline);
            step.run();
            LockSupport.parkNanos(Bench.nanos(0.02));
            feed.sample(feed.elapsedNanos(), state);
            frameTimes.add(state.timeNanos());
            frames.add(States.everything(state));
        } while (!until.getAsBoolean());
    }

    void awaitPitch(double degrees, Step step) throws IOException {
        fly(
                step,
                () -> state.reason(Quantity.PITCH_DEG) == Reason.NONE
                        && Math.abs(state.value(Quantity.PITCH_DEG) - degrees) < 0.01);
    }

    /** Flies on without data, and checks that no frame shows as valid an attitude that is a second old. */
    void awaitLoss() throws IOException {
        fly(
                () -> assertThat(state.reason(Quantity.PITCH_DEG) == Reason.NONE
                                && state.ageSeconds(Quantity.PITCH_DEG) >= 1)
                        .isFalse(),
                () -> state.reason(Quantity.PITCH_DEG) == Reason.LINK_LOST);
    }

    void awaitNotice(String phrase, Step step) throws IOException {
        fly(step, () -> notices.stream().anyMatch(notice -> notice.contains(phrase)));
    }

    @Override
    public void close() {
        feed.close();
    }
}
