package binnacle.flightdata.feed;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.testing.Wire.*;
import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.decode.Format;
import binnacle.flightdata.testing.Samples;
import binnacle.flightdata.testing.States;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramSocket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

// [utest->req~logs~1]
@Timeout(120)
class LogTest {
    @TempDir
    Path folder;

    @Test
    void aLogOfTwoLinksReplaysToTheSameFramesWithTheSameOptions() throws IOException {
        Path log = folder.resolve("flight.log");
        int first = Cockpit.freeUdpPort();
        int second = Cockpit.freeUdpPort();
        Cockpit cockpit = new Cockpit(
                log, "udp:127.0.0.1:" + first + ",stale-attitude=0.3,level-pitch=1", "udp:127.0.0.1:" + second);
        try (cockpit;
                DatagramSocket socket = new DatagramSocket(0, Cockpit.LOOPBACK)) {
            Cockpit.Step backup =
                    () -> Cockpit.sending(socket, second, Samples.tenth(Format.GDL90, cockpit.frames.size()))
                            .run();
            cockpit.awaitPitch(8, () -> {
                Cockpit.sending(socket, first, garmin(0, 9, 0, 0, cockpit.frames.size()))
                        .run();
                backup.run();
            });
            cockpit.awaitPitch(5, backup);
            cockpit.awaitLoss();
        }
        try (Feed replay = Bench.open(log)) {
            assertThat(replay.durationNanos()).isEqualTo(cockpit.frameTimes.getLast());
            FlightState state = new FlightState();
            for (int frame = 0; frame < cockpit.frames.size(); frame++) {
                replay.sample(cockpit.frameTimes.get(frame), state);
                assertThat(States.everything(state)).isEqualTo(cockpit.frames.get(frame));
            }
        }
        assertThat(Inspection.of(Source.parse(log.toString()), 0).json())
                .containsSubsequence("garmin-g3x", "other_sources", "gdl90");
    }

    @Test
    void dataReachesTheFileWithoutAClose() throws IOException {
        Path log = folder.resolve("flight.log");
        int port = Cockpit.freeUdpPort();
        try (Cockpit cockpit = new Cockpit(log, "udp:127.0.0.1:" + port);
                DatagramSocket socket = new DatagramSocket(0, Cockpit.LOOPBACK)) {
            cockpit.awaitPitch(5, Cockpit.sending(socket, port, levil(0, 50)));
            long shown = cockpit.state.timeNanos();
            long written = 0;
            while (written < shown) {
                LockSupport.parkNanos(Bench.nanos(0.1));
                try (Feed replay = Bench.open(log)) {
                    written = replay.durationNanos();
                }
            }
            try (Feed replay = Bench.open(log)) {
                Bench.at(replay, shown / 1e9).has(PITCH_DEG, 5);
            }
        }
    }

    /** It is built from the table in the documentation, so that the stored format cannot change unnoticed. */
    @Test
    void aVersionOneLogCutAnywhereOrDamagedPlaysWhatIsLeft() throws IOException {
        byte[] log = versionOneLog();
        int recordLength = record(0, 0, garmin(0, 0, 0, 0)).length;
        for (int lost = 1; lost <= 2 * recordLength; lost++) {
            try (Feed feed = Bench.play(folder, Arrays.copyOf(log, log.length - lost), new byte[lost % 2 * 4096])) {
                assertThat(feed.durationNanos()).isEqualTo(Bench.nanos(lost <= recordLength ? 2.8 : 2.7));
                Bench.at(feed, 2.7).has(PITCH_DEG, 26);
            }
        }
        Arrays.fill(log, 500, 700, (byte) 0xB1);
        try (Feed feed = Bench.play(folder, log)) {
            Bench.at(feed, 3).has(PITCH_DEG, 29);
        }
    }

    @Test
    void aNewerVersionIsRefused() {
        byte[] log = versionOneLog();
        log[15] = 2;
        assertThatThrownBy(() -> Bench.play(folder, log))
                .hasMessageEndingWith("this log has version 2; it needs a newer Binnacle");
    }

    @Test
    void noFileIsEverOverwritten() throws IOException {
        String link = "udp:127.0.0.1:" + Cockpit.freeUdpPort();
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> new Cockpit(notes, link)).hasMessageContaining("it exists and is not a log");
        assertThat(notes).hasContent("mine");
        assertThatThrownBy(() -> new Cockpit(folder.resolve("no/log"), link))
                .hasMessageEndingWith("its folder does not exist");
        assertThatThrownBy(() -> new Cockpit(folder.resolve("log"), "demo")).hasMessageContaining("nothing to log");

        Path log = Files.write(folder.resolve("log"), versionOneLog());
        new Cockpit(log, link).close();
        new Cockpit(log, link).close();
        assertThat(folder.resolve("log.1")).hasBinaryContent(versionOneLog());
        assertThat(folder.resolve("log.2")).isNotEmptyFile();
    }

    static byte[] versionOneLog() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        log.writeBytes(join(
                hex("89"),
                ascii("BINNACLE LOG\r\n"),
                hex("01"),
                record(0xFE, 0, ascii(",stale-attitude=2\nudp:4000"))));
        for (int i = 0; i < 30; i++) {
            log.writeBytes(record(0, i / 10.0, garmin(0, i, 0, 0)));
        }
        return log.toByteArray();
    }

    static byte[] record(int tag, double seconds, byte[] data) {
        byte[] body = join(
                hex("B1 0C"),
                ByteBuffer.allocate(11)
                        .put((byte) tag)
                        .putShort((short) data.length)
                        .putLong(Bench.nanos(seconds))
                        .array(),
                data);
        CRC32 crc = new CRC32();
        crc.update(body);
        return join(body, ByteBuffer.allocate(4).putInt((int) crc.getValue()).array());
    }
}
