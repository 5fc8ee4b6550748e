package binnacle.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import binnacle.cockpit.Main;
import binnacle.flightdata.feed.Inspection;
import binnacle.flightdata.feed.Source;
import binnacle.flightdata.testing.Wire;
import binnacle.tests.ChildJvm;
import com.sun.jdi.ThreadReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Faults, injected into the whole program in flight. Each must end in recovery or a failure that can be seen. */
@EnabledOnOs(OS.LINUX)
class FaultsTest {
    private static final String TILES = "binnacle.sc.schedule.TileRenderer";

    @TempDir
    Path folder;

    // [utest->req~failed-worker~1]
    @Test
    void aWorkerThatHangsCrossesTheScreenOutAndOneThatDiesClearsItAndEndsTheProgram() throws Exception {
        try (TestFlight flight = flying()) {
            Debugger debugger = flight.debugger();
            int line = flight.sensor.sent.size();
            debugger.trap("binnacle-tiles", TILES, "draw");
            ThreadReference worker = debugger.awaitTrapped();
            flight.await(Look.STOPPED);
            worker.resume();
            flight.awaitFlying();
            flight.awaitLoggedFrom(line);

            debugger.throwIn("binnacle-tiles", TILES, "draw");
            assertThat(flight.awaitExit()).isEqualTo(1);
            assertThat(flight.look()).isEqualTo(Look.BLANK);
            assertThat(flight.messages()).contains("injected");
            assertPlays(flight.log);
        }
    }

    // [utest->req~threads-outlive-errors~1]
    @Test
    void theThreadsOfALinkAndOfTheLogOutliveAnError() throws Exception {
        try (TestFlight flight = flying()) {
            Debugger debugger = flight.debugger();
            debugger.throwIn(" in", "binnacle.flightdata.link.UdpConnection", "read");
            flight.awaitMessage("the link failed: java.lang.OutOfMemoryError: injected; trying again");
            flight.awaitMessage("receiving");
            int line = flight.sensor.sent.size();
            debugger.throwIn("log", "binnacle.flightdata.feed.LogWriter", "flush");
            flight.awaitMessage("the log is being written again");
            flight.awaitLoggedFrom(line);
            flight.awaitFlying();
        }
    }

    @Test
    void aDisplayThatVanishesIsWaitedForWhileTheLogGoesOn() throws Exception {
        try (TestFlight flight = flying()) {
            int line = flight.sensor.sent.size();
            flight.order("unplug");
            flight.awaitMessage("Waiting for a display");
            flight.awaitLoggedFrom(line);
            flight.order("plug another");
            flight.awaitMessage("160x240");
            flight.awaitFlying();
        }
    }

    // [utest->req~full-disk~1]
    @Test
    void aFullDiskIsReportedAndCostsNothingOnceThereIsRoom() throws Exception {
        try (TestFlight flight = flying()) {
            String saved = turnKnobAndAwaitSave(flight);
            int line = flight.sensor.sent.size();
            // The first limit tears a record of the log, and the second the settings.
            flight.limitFiles(Long.toString(Files.size(flight.log) + 100));
            flight.awaitMessage("the log cannot be written");
            flight.limitFiles("10");
            flight.order("turn");
            flight.awaitMessage("settings are not being saved");
            flight.awaitFlying();
            assertThat(flight.settings).hasContent(saved);

            flight.limitFiles("unlimited");
            flight.awaitLoggedFrom(line);
            flight.process.toHandle().destroy();
            flight.awaitExit();
            assertThat(Files.readString(flight.settings)).isNotEqualTo(saved).contains("night");
            assertPlays(flight.log);
        }
    }

    // [utest->req~full-disk~1]
    @Test
    void aDiskThatIsFullAtTheStartDoesNotKeepTheDisplayFromStarting() throws Exception {
        // The bay's own files are shorter than the start of a log.
        try (TestFlight flight = flying("prlimit", "--fsize=20:")) {
            flight.awaitMessage("the log cannot be written");
            Debugger debugger = flight.debugger();
            assertThat(debugger.caution()).isEqualTo("LOG NOT SAVED");
            int line = flight.sensor.sent.size();
            flight.limitFiles("unlimited");
            flight.awaitLoggedFrom(line);
            flight.await("the caution is gone", () -> debugger.caution().isEmpty());
            assertPlays(flight.log);
        }
    }

    @Test
    void aFullDiskLeavesAnOlderPictureWhole() throws Exception {
        Path picture = Files.writeString(folder.resolve("a.png"), "older");
        List<String> command = new ArrayList<>(List.of("prlimit", "--fsize=100"));
        command.addAll(ChildJvm.command(
                List.of(Main.class.getName(), "fly", "--size=64x64", "--kernels=scalar", "--out=" + picture)));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        assertThat(process.inputReader().lines().toList().getLast())
                .startsWith("binnacle: " + picture + ": cannot write");
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("a.png");
        assertThat(picture).hasContent("older");
    }

    // [utest->req~kill-in-a-write~1]
    @Test
    void afterAKillInTheMiddleOfAWriteTheNextStartHasTheSettingsAndKeepsTheLog() throws Exception {
        String saved;
        try (TestFlight flight = flying()) {
            saved = turnKnobAndAwaitSave(flight);
            flight.awaitLoggedFrom(flight.sensor.sent.size());
            Debugger debugger = flight.debugger();
            debugger.trap("settings", "java.io.FileOutputStream", "write");
            flight.order("turn");
            debugger.awaitTrapped();
        }
        assertThat(folder.resolve("settings")).hasContent(saved);
        try (TestFlight next = flying()) {
            assertPlays(folder.resolve("flight.log.1"));
            assertThat(baro(turnKnobAndAwaitSave(next))).isEqualTo(baro(saved) + 1);
        }
    }

    // [utest->req~clock-steps~1]
    @Test
    void clocksThatStepNeitherHoldUpTheFramesNorKeepOldDataFresh() throws Exception {
        Path library = fakeTimeLibrary();
        Path offset = Files.writeString(folder.resolve("offset"), "+0");
        try (TestFlight flight = flying(
                "env",
                "LD_PRELOAD=" + library,
                "FAKETIME_TIMESTAMP_FILE=" + offset,
                "FAKETIME_NO_CACHE=1",
                "FAKETIME_DONT_FAKE_MONOTONIC=1",
                "FAKETIME_FORCE_MONOTONIC_FIX=0")) {
            int year = flight.year();
            int line = flight.sensor.sent.size();
            for (int years : new int[] {10, -10}) {
                Path draft = Files.writeString(folder.resolve("draft"), (years > 0 ? "+" : "") + years + "y");
                Files.move(draft, offset, StandardCopyOption.ATOMIC_MOVE);
                flight.sensor.clockStepSeconds = 3600 * years;
                flight.await("the clock has stepped", () -> Math.abs(flight.year() - year - years) <= 1);
                flight.awaitFlying();
            }
            flight.sensor.silent = true;
            flight.await(Look.FLAGGED);
            flight.awaitLoggedFrom(line);
        }
    }

    @Test
    void aFloodOfNoiseIsFlaggedAndOneOfMessagesIsFlown() throws Exception {
        try (TestFlight flight = flying()) {
            byte[] noise = new byte[60_000];
            new SplittableRandom(1).nextBytes(noise);
            flight.sensor.silent = true;
            flood(flight, noise, Look.FLAGGED);
            flood(flight, Wire.garminLog(0, 30), Look.FLYING);
            flight.sensor.silent = false;
            flight.awaitFlying();
            flight.awaitLoggedFrom(flight.sensor.sent.size());
        }
    }

    private TestFlight flying(String... prefix) throws Exception {
        TestFlight flight = new TestFlight(folder, prefix);
        try {
            flight.awaitFlying();
            return flight;
        } catch (Exception | AssertionError e) {
            flight.close();
            throw e;
        }
    }

    /** Sends some thirty times what the link takes, until the screen has that look. */
    private static void flood(TestFlight flight, byte[] datagram, Look until) throws Exception {
        flight.await("the screen is " + until, () -> {
            for (int bytes = 0; bytes < 500_000; bytes += datagram.length) {
                flight.sensor.send(datagram);
            }
            return flight.look() == until;
        });
    }

    private static String turnKnobAndAwaitSave(TestFlight flight) throws Exception {
        String before = Files.exists(flight.settings) ? Files.readString(flight.settings) : "";
        flight.order("turn");
        flight.await(
                "the settings are saved",
                () -> Files.exists(flight.settings)
                        && !Files.readString(flight.settings).equals(before));
        return Files.readString(flight.settings);
    }

    /** In hundredths of an inch, which are the knob's clicks. */
    private static long baro(String settings) {
        return Math.round(100 * Double.parseDouble(settings.replaceFirst("(?s).*baro-inhg = (\\S+).*", "$1")));
    }

    private static void assertPlays(Path log) throws IOException {
        assertThat(Inspection.of(Source.parse(log.toString()), 0).json().replace(" ", ""))
                .contains("\"format\":\"garmin-g3x\"", "\"bad_checksums\":0,", "\"pitch_deg\":[2");
    }

    private static Path fakeTimeLibrary() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("/usr/lib"))) {
            List<Path> found = folders.map(each -> each.resolve("faketime/libfaketimeMT.so.1"))
                    .filter(Files::exists)
                    .toList();
            assumeTrue(!found.isEmpty(), "libfaketime is not installed");
            return found.getFirst();
        }
    }
}
