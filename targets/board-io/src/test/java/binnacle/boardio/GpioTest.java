package binnacle.boardio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import binnacle.display.Rotation;
import binnacle.display.linux.Errno;
import binnacle.display.linux.Threads;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** From the character device, through Pi4J, to the callbacks. */
class GpioTest extends BoardFixture {
    private static final long MILLISECOND = 1_000_000;

    private int presses;
    private int clicks;

    @Test
    void aButtonOnAPi5IsFoundByLabelAndTimedByTheKernel() throws IOException {
        addChip(0, "gpio-brcmstb@107d508500", 64);
        FakeChip header = addChip(4, "pinctrl-rp1", 54);
        plan.button(Pin.parse("GPIO17"), false, () -> presses++, null);
        openAndConnect();
        assertThat(header.requests.getFirst().flags)
                .as("input, both edges, pull-up")
                .isEqualTo(0x134);

        // Two presses, delivered at once. They lie ahead of the clock, so that only their own times can tell them
        // apart.
        long start = System.nanoTime() + 3_600_000 * MILLISECOND;
        int[] edgeMillis = {0, 1, 2, 80, 81, 82, 200, 300};
        for (int i = 0; i < edgeMillis.length; i++) {
            header.set(17, i % 2 == 1, start + edgeMillis[i] * MILLISECOND);
        }
        runUntil(() -> presses == 2);
        board.close();
        assertThat(header.requests).allMatch(request -> request.closed);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aKnobsLinesShareOneRequestAndLoseNoClick() throws IOException {
        FakeChip chip = addChip(0, "pinctrl-bcm2711", 58);
        plan.knob(Pin.parse("5"), Pin.parse("6"), 4, turned -> clicks += turned);
        openAndConnect();
        for (int edge = 0; edge < 4 * 50; edge++) {
            chip.set(5 + edge % 2, edge % 4 >= 2, edge);
        }
        runUntil(() -> clicks == 50);
        assertThat(chip.requests).extracting(request -> request.lines).containsExactly(List.of(5, 6));
    }

    @Test
    void aBananaPisBanksLieOnTwoChipsAndMayLackInterrupts() throws IOException {
        FakeChip fromL = addChip(0, "1f02c00.pinctrl", 32);
        FakeChip fromA = addChip(1, "1c20800.pinctrl", 256);
        fromA.hasInterrupts = false;
        plan.button(Pin.parse("PA10"), false, () -> presses++, null)
                .button(Pin.parse("PL10"), false, () -> clicks++, null);
        openAndConnect();
        fromA.set(10, false, 0);
        runUntil(() -> presses == 1);
        fromL.set(10, false, System.nanoTime());
        runUntil(() -> clicks == 1);
        assertThat(warnings).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPinThatIsPolledRanksAboveFrames() throws IOException {
        assumeTrue(!chrt("--fifo", "2", "echo", "permitted").isEmpty(), "this user may not take real-time priority");
        FakeChip chip = addChip(0, "pinctrl-bcm2835", 54);
        chip.hasInterrupts = false;
        plan.button(Pin.parse("23"), false, () -> presses++, null);
        openAndConnect();
        chip.set(23, false, 0);
        runUntil(() -> presses == 1);

        int poller = Threads.local().named("gpio-23")[0];

        assertThat(chrt("--pid", String.valueOf(poller))).contains("SCHED_FIFO").endsWith(": 2\n");
    }

    /** What it prints, which is nothing if it is refused. */
    private static String chrt(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("chrt"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).start().inputReader().readAllAsString();
    }

    // [utest->req~missing-hardware~1]
    @Test
    void missingHardwareIsOneWarningEachAndTheRestWorks() throws IOException {
        FakeChip chip = addChip(0, "pinctrl-bcm2835", 54);
        plan.button(Pin.parse("4"), false, () -> presses++, null)
                .button(Pin.parse("4"), false, () -> {}, null)
                .button(Pin.parse("99"), false, () -> {}, null)
                .buzzer(Output.parse("pwm:0"))
                .backlight(Output.parse("sysfs"));
        openAndConnect();
        chip.set(4, false, System.nanoTime());
        runUntil(() -> presses == 1);
        assertThat(warnings)
                .containsExactly(
                        "The button on GPIO4 does not work: /dev/gpiochip0: in use by another program or driver (EBUSY)",
                        "The button on GPIO99 does not work: there is no line 99 on /dev/gpiochip0 (pinctrl-bcm2835):"
                                + " 54 lines",
                        "The buzzer does not work: this machine has no PWM chip; on a Raspberry Pi, add dtoverlay=pwm"
                                + " to config.txt",
                        "The backlight does not work: /sys/class/backlight/ is empty");
    }

    @Test
    void aChipThatUdevOpensLateIsWaitedForAndNoOtherIsTaken() throws IOException {
        FakeChip other = addChip(0, "raspberrypi-exp-gpio", 8);
        addChip(1, "pinctrl-bcm2711", 58);
        kernel.refusals.put("/dev/gpiochip1", Errno.EACCES);
        board = plan.buzzer(Output.parse("gpio:4")).open();
        runUntil(() -> warnings.size() == 1);
        kernel.refusals.clear();
        runUntil(() -> warnings.contains("The buzzer works now"));
        assertThat(warnings.getFirst()).contains("/dev/gpiochip1: permission denied");
        assertThat(other.requests).isEmpty();
    }

    @Test
    void aBuzzerFallsSilentOnClosing() throws IOException {
        FakeChip chip = addChip(0, "pinctrl-bcm2835", 54);
        plan.buzzer(Output.parse("gpio:22"));
        openAndConnect();
        assertThat(chip.isHigh(22)).isFalse();
        board.setBuzzer(true);
        runUntil(() -> chip.isHigh(22));
        board.close();
        assertThat(chip.isHigh(22)).isFalse();
    }

    @Test
    void anotherProviderIsChosenByItsId() {
        board = plan.provider("expander")
                .button(Pin.parse("3"), false, () -> presses++, null)
                .open();
        runUntil(() -> presses == 1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anUnknownProviderListsThoseThatThereAre() {
        board = plan.provider("ffm")
                .button(Pin.parse("3"), false, () -> {}, null)
                .open();
        runUntil(() -> !warnings.isEmpty());
        assertThat(warnings.getFirst()).endsWith("the id ffm; there are binnacle, expander-digital-input");
    }

    @Test
    void aFrameAllocatesNothing() throws IOException {
        addChip(0, "pinctrl-bcm2835", 54);
        plan.button(Pin.parse("4"), false, () -> {}, null)
                .knob(Pin.parse("5"), Pin.parse("6"), 4, turned -> {})
                .touch(Rotation.NONE, (x, y) -> {})
                .buzzer(Output.parse("gpio:22"));
        openAndConnect();
        Watchdog watchdog = Watchdog.open(null, warnings::add);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 4; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < 50; frame++) {
                board.dispatch();
                board.setBuzzer(frame % 2 == 0);
                watchdog.feed();
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
