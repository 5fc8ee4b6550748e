package binnacle.boardio;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Errno;
import binnacle.display.linux.Kernel;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

// [utest->req~watchdog~1]
class WatchdogTest extends BoardFixture {
    private static final long MILLISECOND = 1_000_000;

    private long now;

    @TempDir
    Path folder;

    private Watchdog onDevice(String path) {
        return new Watchdog(path, warnings::add, kernel, Map.of(), () -> now);
    }

    private Watchdog underSystemd(Kernel on, String socket, long watchedPid) {
        Map<String, String> environment =
                Map.of("NOTIFY_SOCKET", socket, "WATCHDOG_USEC", "2000000", "WATCHDOG_PID", "" + watchedPid);
        return new Watchdog(null, warnings::add, on, environment, () -> now);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @EnabledOnOs(OS.LINUX)
    void systemdHearsOfFramesAndOfWaitingAndOfNothingElse(boolean abstractName) throws Throwable {
        String name = (abstractName ? "@" : "") + folder.resolve("notify");
        try (NotifySocket systemd = new NotifySocket(name)) {
            Watchdog watchdog =
                    underSystemd(Kernel.local(), name, ProcessHandle.current().pid());
            assertThat(systemd.received()).isEmpty();
            watchdog.feedWaiting("Waiting\nMAINPID=1");
            assertThat(systemd.received()).containsExactly("STATUS=Waiting MAINPID=1", "READY=1\nWATCHDOG=1");
            for (int frame = 0; frame < 100; frame++) {
                now += 10 * MILLISECOND;
                watchdog.feed();
            }
            assertThat(systemd.received())
                    .containsExactly("STATUS=Drawing", "READY=1\nWATCHDOG=1", "READY=1\nWATCHDOG=1");
            watchdog.stop();
            watchdog.feed();
            assertThat(systemd.received()).containsExactly("STOPPING=1");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anotherProcesssWatchdogIsNotFed() throws Throwable {
        String name = folder.resolve("notify").toString();
        try (NotifySocket systemd = new NotifySocket(name)) {
            underSystemd(Kernel.local(), name, 1).feed();
            assertThat(systemd.received()).containsExactly("STATUS=Drawing", "READY=1");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutAForeignLinkerSystemdsOwnCommandIsRun() throws IOException {
        kernel.put("/bin/systemd-notify", "#!/bin/sh\necho \"$@\" >>\"$0.log\"");
        assertThat(kernel.locate("/bin/systemd-notify").toFile().setExecutable(true))
                .isTrue();
        Watchdog watchdog =
                underSystemd(kernel, "/unused", ProcessHandle.current().pid());
        watchdog.feed();
        board = plan.open();
        runUntil(() -> kernel.read("/bin/systemd-notify.log").equals("STATUS=Drawing\nREADY=1 WATCHDOG=1"));
        watchdog.stop();
    }

    @Test
    void theHardwareIsArmedByTheFirstFrameAndDisarmedOnlyByAStop() throws IOException {
        Hardware hardware = kernel.plug("/dev/watchdog", new Hardware(15));
        Watchdog watchdog = onDevice("/dev/watchdog");
        assertThat(hardware.seconds).isEqualTo(5);
        for (int frame = 0; frame < 25; frame++) {
            watchdog.feed();
            now += 100 * MILLISECOND;
        }
        assertThat(hardware.seconds).isEqualTo(15);
        assertThat(hardware.history).isEqualTo("...");
        watchdog.stop();
        assertThat(hardware.history).isEqualTo("...V closed");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aTimeoutThatIsRefusedIsReadBack() throws IOException {
        Hardware hardware = kernel.plug("/dev/watchdog", new Hardware(8));
        onDevice("/dev/watchdog").feed();
        assertThat(warnings).containsExactly("/dev/watchdog keeps a timeout of its own: 5 s");
        assertThat(hardware.history).isEqualTo(".");
    }

    @Test
    void aWatchdogThatSystemdHoldsIsOneWarning() {
        kernel.refusals.put("/dev/watchdog", Errno.EBUSY);
        Watchdog watchdog = onDevice("/dev/watchdog");
        watchdog.feed();
        now += 2000 * MILLISECOND;
        watchdog.feed();
        assertThat(warnings).singleElement().asString().contains("EBUSY", "run as the service");
    }

    @Test
    void anOrdinaryFileIsNotFed() throws IOException {
        Path file = Files.writeString(folder.resolve("panel.toml"), "mine");
        new Watchdog(file.toString(), warnings::add, Kernel.local(), Map.of(), () -> now).feed();
        assertThat(file).hasContent("mine");
        assertThat(warnings).singleElement().asString().contains("another kind of file");
    }

    private static final class Hardware implements DeviceFile {
        private final int longest;
        int seconds = 5;
        String history = "";

        Hardware(int longest) {
            this.longest = longest;
        }

        @Override
        public int control(int request, MemorySegment argument) {
            if (request == 0xC0045706 && argument.get(JAVA_INT, 0) > longest) {
                return -Errno.EINVAL;
            }
            seconds = request == 0xC0045706 ? argument.get(JAVA_INT, 0) : seconds;
            argument.set(JAVA_INT, 0, seconds);
            return 0;
        }

        @Override
        public int write(MemorySegment bytes) {
            history += (char) bytes.get(JAVA_BYTE, 0);
            return 1;
        }

        @Override
        public void close() {
            history += " closed";
        }
    }
}
