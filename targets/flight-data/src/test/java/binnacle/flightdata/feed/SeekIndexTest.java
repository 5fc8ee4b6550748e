package binnacle.flightdata.feed;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.decode.Format;
import binnacle.flightdata.testing.Samples;
import binnacle.flightdata.testing.States;
import binnacle.flightdata.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SeekIndexTest {
    private static final int MOMENTS = 150;

    @TempDir
    Path folder;

    private long bytesRead;

    @ParameterizedTest
    @EnumSource(Format.class)
    void aSeekFromABookmarkGivesTheStateThatPlayingGives(Format format) throws IOException {
        Random random = new Random(1);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        for (int tenth = 0; tenth < 400; tenth += random.nextInt(20) == 0 ? 15 : 1) {
            stream.writeBytes(Samples.tenth(format, tenth));
        }
        assertSeeksLikePlaying(stream.toByteArray());
    }

    /** Each device's messages are cut across records, and the change of device makes the link detect anew. */
    @Test
    void alsoInALogOfALinkWhoseDeviceChanges() throws IOException {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        log.writeBytes(LogTest.versionOneLog());
        double seconds = 3;
        for (Format format : Format.values()) {
            byte[] stream = Samples.stream(format, 300);
            for (int at = 0; at < 6000; at += 37) {
                log.writeBytes(LogTest.record(0, seconds += 0.05, Arrays.copyOfRange(stream, at, at + 37)));
            }
        }
        assertSeeksLikePlaying(log.toByteArray());
    }

    @Test
    void aSeekInWhatHasBeenReadReadsLittleOfIt() throws IOException {
        Path path = Files.write(folder.resolve("flight"), Wire.garminLog(0, 36_000));
        RecordingFile disk = new RecordingFile("flight", path) {
            @Override
            int read(long position, byte[] buffer, int offset, int length) {
                bytesRead += length;
                return super.read(position, buffer, offset, length);
            }
        };
        try (Feed feed = new Feed(0, List.of(Replay.of(Source.parse(path.toString()), disk)), null)) {
            feed.durationNanos();
            for (int seconds : new int[] {3590, 10, 3000, 1799}) {
                bytesRead = 0;
                feed.sample(Bench.nanos(seconds), new FlightState());
                assertThat(bytesRead).isLessThan(Files.size(path) / 10);
            }
        }
    }

    private void assertSeeksLikePlaying(byte[] recording) throws IOException {
        Path path = Files.write(folder.resolve("flight"), recording);
        FlightState state = new FlightState();
        try (Feed seeking = Bench.open(path);
                Feed playing = Bench.open(path)) {
            long step = seeking.durationNanos() / MOMENTS + 1;
            List<String> played = new ArrayList<>();
            for (int moment = 0; moment <= MOMENTS; moment++) {
                playing.sample(moment * step, state);
                played.add(States.everything(state));
            }
            new Random(2).ints(2 * MOMENTS, 0, MOMENTS + 1).forEach(moment -> {
                seeking.sample(moment * step, state);
                assertThat(States.everything(state)).isEqualTo(played.get(moment));
            });
        }
    }
}
