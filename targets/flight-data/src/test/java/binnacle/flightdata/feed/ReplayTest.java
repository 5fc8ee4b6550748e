package binnacle.flightdata.feed;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.Reason.UNSTEADY;
import static binnacle.flightdata.testing.Wire.*;
import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.decode.Format;
import binnacle.flightdata.testing.Samples;
import binnacle.flightdata.testing.States;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ReplayTest {
    @TempDir
    Path folder;

    // [utest->req~replay~1]
    @ParameterizedTest
    @EnumSource
    void seekingInAnyOrderGivesTheStateThatPlayingGives(Format format) throws IOException {
        byte[] recording = Samples.stream(format, 80);
        try (Feed played = Bench.play(folder, recording);
                Feed sought = Bench.play(folder, recording)) {
            List<String> frames = new ArrayList<>();
            for (int frame = 0; frame < 300; frame++) {
                frames.add(States.everything(Bench.at(played, frame / 30.0).state()));
            }
            new Random(1)
                    .ints(30, 0, frames.size())
                    .forEach(frame -> assertThat(States.everything(
                                    Bench.at(sought, frame / 30.0).state()))
                            .isEqualTo(frames.get(frame)));
            Bench.at(sought, 2)
                    .has(format == Format.NMEA ? GROUND_SPEED_KT : PITCH_DEG, format == Format.NMEA ? 22.4 : 5);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "GDL90, 10",
        "MAVLINK, 9.9",
        "MAVLINK_TLOG, 9.9",
        "GARMIN, 9.9",
        "DYNON_D100, 9.9",
        "DYNON_SKYVIEW, 9.9",
        "NMEA, 9.9",
        "FLIGHTGEAR, 9.9",
        "XPLANE, 3.3",
        "FIX_GATEWAY, 4.95"
    })
    void aFileIsPacedByItsTimesOrItsNominalRate(Format format, double seconds) throws IOException {
        try (Feed feed = Bench.play(folder, Samples.stream(format, 100))) {
            assertThat(feed.durationNanos() / 1e9).isCloseTo(seconds, within(0.03));
        }
    }

    // [utest->req~no-extrapolation~1]
    @Test
    void aReplayNeverLooksAhead() throws IOException {
        try (Feed feed = Bench.play(folder, garmin(5, 1, 0, 0), garmin(5.1, 1, 0, 0), garmin(5.2, 40, 0, 0))) {
            Bench.at(feed, 0).has(PITCH_DEG, 1, 0);
            Bench.at(feed, 0.199).has(PITCH_DEG, 1, 0);
            Bench.at(feed, 0.3).has(PITCH_DEG, 40, 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"86398, 0, 3.9", "86398, 30, 33.9", "50000, 100, 3.9", "100, 50000, 3.9"})
    void midnightKeepsItsLengthAndAClockThatIsSetMakesNoGap(int first, int second, double seconds) throws IOException {
        try (Feed feed = Bench.play(folder, garminLog(first, 20), garminLog(second, 20))) {
            assertThat(feed.durationNanos()).isEqualTo(Bench.nanos(seconds));
        }
    }

    @Test
    void aStoppedClockGivesWayToTheNominalRate() throws IOException {
        try (Feed feed =
                Bench.play(folder, ascii(new String(garmin(0, 1, 0, 0), StandardCharsets.US_ASCII).repeat(111)))) {
            assertThat(feed.durationNanos()).isEqualTo(Bench.nanos(10));
        }
    }

    @Test
    void dynonsFractionNeedNotBeInStepWithItsSecondsAndAGapIsKept() throws IOException {
        byte[][] lines =
                List.of("12000008", "12000112", "12000100", "12000104", "12000108", "12000212", "12000712").stream()
                        .map(time -> skyView(time, 0))
                        .toArray(byte[][]::new);
        try (Feed feed = Bench.play(folder, lines)) {
            assertThat(feed.durationNanos()).isEqualTo(Bench.nanos(6.25));
        }
    }

    @Test
    void gdl90AttitudeIsSpreadBetweenHeartbeatsWhateverItsRate() throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        for (int i = 0; i < 100; i++) {
            stream.writeBytes(join(i % 10 == 0 ? heartbeat(true, i / 10) : new byte[0], levil(0, i)));
        }
        try (Feed feed = Bench.play(folder, stream.toByteArray())) {
            Bench.at(feed, 5.55).has(PITCH_DEG, 5.35, 0.01);
        }
    }

    // [utest->req~saved-text~1]
    @ParameterizedTest
    @EnumSource(names = {"GARMIN", "DYNON_D100", "DYNON_SKYVIEW", "NMEA", "FLIGHTGEAR", "FIX_GATEWAY"})
    void textAsPeopleSaveItReadsLikeCleanText(Format format) throws IOException {
        String clean = new String(Samples.stream(format, 30), StandardCharsets.US_ASCII).replace("\r", "");
        String expected = report(ascii(clean));
        for (String end : List.of("\n", "\r\n", "\r", "\r\r\n", "\n\n", " \t\r\n \r\n")) {
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                String text = clean.replace("\n", end);
                for (String saved : List.of(text, "\uFEFF" + text, "\uFEFF" + end + text.strip())) {
                    assertThat(report(saved.getBytes(Charset.forName(charset)))).isEqualTo(expected);
                }
            }
        }
    }

    @Test
    void playbackHasSpeedPauseSeekAndLoop() throws IOException {
        try (Feed feed = Bench.play(folder, garminLog(0, 101))) {
            Playback playback = Bench.patient(feed);
            assertThat(position(playback, 70)).isZero();
            playback.setSpeed(2);
            assertThat(position(playback, 71)).isEqualTo(2);
            playback.setPaused(true);
            assertThat(position(playback, 80)).isEqualTo(2);
            playback.setPaused(false);
            playback.seekBy(Bench.nanos(-5));
            assertThat(position(playback, 81)).isEqualTo(2);
            assertThat(position(playback, 86)).isEqualTo(12);
            assertThat(playback.hasEnded()).isTrue();
            playback.setLooping(true);
            assertThat(position(playback, 86.5)).isCloseTo(3, within(1e-6));
            assertThat(playback.hasEnded()).isFalse();
        }
    }

    // [utest->req~merging~1]
    @Test
    void sourcesMergeByPriorityAndFallOverQuantityByQuantity() throws IOException {
        Path first = Files.write(folder.resolve("first"), join(garminLog(0, 20), garminLog(6, 40)));
        Path second = Files.write(folder.resolve("second"), Samples.stream(Format.GDL90, 90));
        try (Feed feed = Feed.open(List.of(Source.parse(first.toString()), Source.parse(second.toString())), null)) {
            Bench.at(feed, 1)
                    .has(PITCH_DEG, 0.9)
                    .has(PRESSURE_ALTITUDE_FT, 3000)
                    .has(LATITUDE_DEG, 45);
            Bench.at(feed, 3).has(PITCH_DEG, 5).has(PRESSURE_ALTITUDE_FT, 3000);
            Bench.at(feed, 6.1)
                    .has(PITCH_DEG, 5)
                    .has(PRESSURE_ALTITUDE_FT, 4000)
                    .is(INDICATED_AIRSPEED_KT, UNSTEADY);
            assertThat(Bench.at(feed, 7).has(PITCH_DEG, 0.9).state().traffic().count())
                    .isEqualTo(8);
        }
    }

    private static double position(Playback playback, double realSeconds) {
        FlightState state = new FlightState();
        playback.sample(Bench.nanos(realSeconds), state);
        return state.timeNanos() / 1e9;
    }

    private String report(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("saved.txt"), content);
        return Inspection.of(Source.parse(file.toString()), 0).json().replaceFirst("\"bytes\": \\d+", "");
    }
}
