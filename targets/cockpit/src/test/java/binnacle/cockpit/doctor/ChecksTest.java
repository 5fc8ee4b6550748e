package binnacle.cockpit.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.display.FramebufferSurvey;
import binnacle.display.linux.DeviceException;
import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Errno;
import binnacle.display.linux.Kernel;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The doctor's checks, on a folder that stands for a board's root. */
// [utest->req~doctor~1]
class ChecksTest implements Kernel {
    private final StringWriter text = new StringWriter();
    private final Report report = new Report(new PrintWriter(text));
    private final List<String> opened = new ArrayList<>();

    @TempDir
    Path root;

    @Override
    public Path locate(String path) {
        return root.resolve(path.substring(1));
    }

    @Override
    public DeviceFile open(String path, Access access) throws DeviceException {
        opened.add(path);
        throw new DeviceException(path, Errno.EACCES);
    }

    private void put(String path, String content) throws IOException {
        Files.createDirectories(locate(path).getParent());
        Files.writeString(locate(path), content + "\n");
    }

    private String findings() {
        return text.toString().replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @CsvSource({
        "0, ok Power no under-voltage, ok Throttling none; 61 C",
        "50005, PROBLEM Power under-voltage now Use a supply, slowed down now; 61 C Mend the supply",
        "50000, PROBLEM Power there has been under-voltage, has been slowed down since boot",
        "80008, ok Power, slowed down now; 61 C Fit a heat sink"
    })
    void readsARaspberryPisFlags(String flags, String power, String throttling) throws IOException {
        put("/sys/devices/platform/soc/soc:firmware/get_throttled", flags);
        put("/sys/class/thermal/thermal_zone0/temp", "61300");
        new PowerChecks(this, report).run();
        assertThat(findings()).contains(power, throttling);
    }

    @Test
    void readsTheKernelsOwnAlarmAndCooling() throws IOException {
        put("/sys/class/hwmon/hwmon1/name", "rpi_volt");
        put("/sys/class/hwmon/hwmon1/in0_lcrit_alarm", "1");
        put("/sys/class/thermal/cooling_device0/type", "cpufreq-cpu0");
        put("/sys/class/thermal/cooling_device0/cur_state", "2");
        new PowerChecks(this, report).run();
        report.conclude();
        assertThat(findings()).contains("under-voltage now", "slowed down now", "2 problems found");
    }

    @Test
    void whatIsNotReportedIsNotCalledFine() {
        new PowerChecks(this, report).run();
        assertThat(findings()).contains("note Power", "note Throttling").doesNotContain("ok ");
    }

    @Test
    void namesWhatIsDeniedWithTheGroupsToJoinAndArmsNoWatchdog() throws IOException {
        for (String device : List.of("gpiochip0", "watchdog0", "ttyUSB0", "input/event0")) {
            put("/dev/" + device, "");
        }
        put("/sys/class/backlight/10-0045/max_brightness", "31");
        new DeviceChecks(this, report, path -> true, path -> false).others();
        assertThat(findings())
                .contains(
                        "/dev/gpiochip0: permission denied",
                        "ok Backlight 10-0045 (31 steps)",
                        "may not use /sys/class/backlight/10-0045/brightness, /dev/ttyUSB0",
                        "usermod -aG video,dialout ",
                        "ok Watchdog watchdog0");
        assertThat(opened).containsExactly("/dev/gpiochip0");
    }

    @Test
    void aMissingOrBlankingScreenComesWithItsCure() throws IOException {
        put("/sys/module/kernel/parameters/consoleblank", "600");
        new DeviceChecks(this, report).framebuffers(List.<FramebufferSurvey>of());
        assertThat(findings()).contains("PROBLEM Framebuffer there is none", "video=", "600 s", "consoleblank=0");
    }

    @Test
    void slowFramesAreAProblem() {
        Runnable frame = () -> {
            for (long start = System.nanoTime(); System.nanoTime() - start < 80_000_000; ) {
                LockSupport.parkNanos(1_000_000);
            }
        };
        SpeedCheck speed = new SpeedCheck(frame, 1, report);
        speed.frameRate("pfd", 60);
        speed.latency(60, "screen");
        assertThat(findings()).contains("PROBLEM Frame rate", "PROBLEM Latency", "resolution");
    }
}
