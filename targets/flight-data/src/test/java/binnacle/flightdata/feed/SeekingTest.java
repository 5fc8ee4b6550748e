package binnacle.flightdata.feed;

import static binnacle.flightdata.Quantity.PITCH_DEG;
import static binnacle.flightdata.Reason.SEEKING;
import static binnacle.flightdata.testing.Wire.garminLog;
import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.testing.States;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A seek or a disk may take any time, and the frames go on. */
// [utest->req~seeking~1]
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SeekingTest {
    private final FlightState state = new FlightState();
    private volatile boolean stalled;
    private volatile boolean broken;
    private Feed feed;
    private Feed reference;
    private Playback playback;
    private long nanoTime;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        Path path = Files.write(folder.resolve("flight"), garminLog(0, 6000));
        RecordingFile disk = new RecordingFile("flight", path) {
            @Override
            int read(long position, byte[] buffer, int offset, int length) {
                while (stalled) {
                    LockSupport.parkNanos(1_000_000);
                }
                if (broken) {
                    throw new ArithmeticException("a bug");
                }
                return super.read(position, buffer, offset, length);
            }
        };
        feed = new Feed(0, List.of(Replay.of(Source.parse(path.toString()), disk)), null);
        reference = Bench.open(path);
        playback = new Playback(feed);
        playback.seekTo(Bench.nanos(300));
        settle();
    }

    @AfterEach
    void close() {
        feed.close();
        reference.close();
        stalled = false;
    }

    @Test
    void aSeekThatTakesLongIsFlaggedAndThenLandsExactly() {
        stalled = true;
        playback.seekTo(Bench.nanos(100));
        playback.sample(nanoTime, state);
        for (int frame = 0; frame < 10; frame++) {
            assertAllFlagged();
            frame();
        }
        stalled = false;
        settle();
        assertExactlyAt(100);
        frame();
        assertThat(state.timeNanos()).isEqualTo(Bench.nanos(101));
    }

    @Test
    void aDiskThatStallsInPlayIsFlaggedAndNothingIsSkipped() {
        stalled = true;
        while (state.isUsable(PITCH_DEG)) {
            assertExactlyAt(state.timeNanos() / 1e9);
            frame();
        }
        assertAllFlagged();
        double seconds = state.timeNanos() / 1e9;
        stalled = false;
        settle();
        assertExactlyAt(seconds);
    }

    @Test
    void ofSeeksThatOvertakeEachOtherTheLastCounts() {
        playback.setPaused(true);
        stalled = true;
        new Random(1).ints(10, 0, 600).forEach(seconds -> {
            playback.seekTo(Bench.nanos(seconds));
            frame();
        });
        playback.seekTo(Bench.nanos(42));
        stalled = false;
        settle();
        assertExactlyAt(42);
    }

    @Test
    void theFeedItselfWaitsAndIsExactEvenDuringASeek() {
        stalled = true;
        playback.seekTo(0);
        frame();
        stalled = false;
        assertThat(feed.durationNanos()).isEqualTo(Bench.nanos(599.9));
        feed.sample(Bench.nanos(500), state);
        assertExactlyAt(500);
    }

    @Test
    void aBugInTheReadingReachesTheFrame() {
        broken = true;
        playback.seekTo(0);
        assertThatThrownBy(this::settle).hasRootCauseMessage("a bug");
    }

    private void frame() {
        nanoTime += Bench.nanos(1);
        playback.sample(nanoTime, state);
    }

    private void settle() {
        do {
            frame();
        } while (state.reason(PITCH_DEG) == SEEKING);
    }

    private void assertAllFlagged() {
        for (Quantity quantity : Quantity.values()) {
            States.assertState(state).is(quantity, SEEKING);
        }
        assertThat(state.traffic().reason()).isEqualTo(SEEKING);
    }

    private void assertExactlyAt(double seconds) {
        assertThat(state.isUsable(PITCH_DEG)).isTrue();
        assertThat(States.everything(state))
                .isEqualTo(States.everything(Bench.at(reference, seconds).state()));
    }
}
