package binnacle.flightdata.feed;

import static binnacle.flightdata.testing.Wire.*;
import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.decode.Format;
import binnacle.flightdata.testing.Mavlink;
import binnacle.flightdata.testing.Samples;
import com.sun.management.ThreadMXBean;
import io.dronefleet.mavlink.common.ScaledPressure;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.DatagramSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** This module's tests run without escape analysis, so the compiler hides no allocation. */
// [utest->req~loop-allocates-nothing~1]
class AllocationTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @TempDir
    Path folder;

    private final FlightState state = new FlightState();

    @ParameterizedTest
    @EnumSource
    void decodingSamplingAndLoopingAllocateNothing(Format format) throws IOException {
        try (Feed feed = Bench.play(folder, Samples.stream(format, 100), ascii("damage\n"))) {
            assertPlaysWithoutAllocating(feed, 3000);
        }
    }

    @Test
    void aLogAllocatesNothing() throws IOException {
        try (Feed feed = Bench.play(folder, LogTest.versionOneLog())) {
            assertPlaysWithoutAllocating(feed, 3000);
        }
    }

    @Test
    void anHourOfTheDemoMergedWithAMountedSensorAllocatesNothing() throws IOException {
        Path sensor = Files.write(folder.resolve("sensor"), garminLog(0, 30_000));
        try (Feed feed = Feed.open(List.of(Source.parse(sensor + ",facing=left"), Source.demo()), null)) {
            assertPlaysWithoutAllocating(feed, 36_000);
        }
    }

    @Test
    void aLiveLinkWithALogAllocatesNothingOnTheFrameThread() throws IOException {
        int port = Cockpit.freeUdpPort();
        byte[] messages = join(
                Mavlink.frame(Mavlink.armedPlane()),
                Mavlink.frame(Mavlink.attitude(0, 5, 0, 0)),
                Mavlink.frame(ScaledPressure.builder().pressAbs(900).build()));
        try (Cockpit cockpit = new Cockpit(folder.resolve("log"), "udp:127.0.0.1:" + port);
                DatagramSocket socket = new DatagramSocket(0, Cockpit.LOOPBACK)) {
            Cockpit.Step send = Cockpit.sending(socket, port, messages);
            cockpit.awaitPitch(5, send);
            assertSettlesAtNothing(() -> {
                long allocated = 0;
                for (int frame = 0; frame < 100; frame++) {
                    send.run();
                    LockSupport.parkNanos(1_000_000);
                    long before = THREADS.getCurrentThreadAllocatedBytes();
                    cockpit.feed.sample(cockpit.state.timeNanos() + 100_000_000, cockpit.state);
                    allocated += THREADS.getCurrentThreadAllocatedBytes() - before;
                }
                return allocated;
            });
        }
    }

    private void assertPlaysWithoutAllocating(Feed feed, int frames) throws IOException {
        Playback playback = Bench.patient(feed);
        playback.setLooping(true);
        long reader = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("recordings"))
                .mapToLong(Thread::threadId)
                .max()
                .orElseThrow();
        assertSettlesAtNothing(() -> {
            long readerBefore = THREADS.getThreadAllocatedBytes(reader);
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < frames; frame++) {
                playback.sample(frame * 101_000_000L, state);
            }
            long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
            return allocated + THREADS.getThreadAllocatedBytes(reader) - readerBefore;
        });
    }

    private interface Run {
        long allocatedBytes() throws IOException;
    }

    /** Loading a class or compiling a method allocates once. The code's own allocation would be in every run. */
    private static void assertSettlesAtNothing(Run run) throws IOException {
        long allocated = run.allocatedBytes();
        for (int attempt = 0; attempt < 5 && allocated > 0; attempt++) {
            allocated = run.allocatedBytes();
        }
        assertThat(allocated).isZero();
    }
}
