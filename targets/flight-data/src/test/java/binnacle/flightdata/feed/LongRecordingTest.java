package binnacle.flightdata.feed;

import static binnacle.flightdata.Quantity.PITCH_DEG;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.flightdata.testing.Wire;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

// [utest->req~long-recordings~1]
class LongRecordingTest {
    private static final ThreadMXBean METER = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    /** For the JIT's one-off objects. A byte for each message would be ten times this. */
    private static final int NOISE_BYTES = 32_000;

    private final byte[] minute = Wire.garminLog(0, 600);

    @TempDir
    Path folder;

    @Test
    void tenHoursPlayInTheMemoryOfOne() throws IOException {
        bytesToPlay(1);
        long oneHour = bytesToPlay(60);
        assertThat(bytesToPlay(600)).isLessThan(oneHour + NOISE_BYTES);
    }

    /** All that opening, playing and seeking allocate, garbage included. */
    private long bytesToPlay(int minutes) throws IOException {
        Path file = folder.resolve("flight");
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < minutes; i++) {
                out.write(minute);
            }
        }
        long before = METER.getCurrentThreadAllocatedBytes();
        try (Feed feed = Bench.open(file)) {
            assertThat(feed.durationNanos()).isEqualTo(Bench.nanos(60 * minutes - 0.1));
            Bench.at(feed, 60 * minutes - 30).has(PITCH_DEG, 30, 0.11);
        }
        return METER.getCurrentThreadAllocatedBytes() - before;
    }
}
