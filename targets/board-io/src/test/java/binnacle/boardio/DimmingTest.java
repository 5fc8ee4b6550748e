package binnacle.boardio;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.display.linux.Errno;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PWM channels and backlights. */
class DimmingTest extends BoardFixture {
    @Test
    void aPi5sPwmIsFoundByItsDeviceAndDimsBelowOnePercent() throws IOException {
        kernel.addPwmChip(0, "107d517a80.pwm");
        String channel = kernel.addPwmChip(2, "1f00098000.pwm") + "/pwm1";
        board = plan.backlight(Output.parse("pwm:1")).open();
        board.setBacklight(0.004f);
        runUntil(board::hasBacklight);
        assertThat(kernel.read(channel + "/period")).isEqualTo("1000000");
        assertThat(kernel.read(channel + "/duty_cycle")).isEqualTo("4000");
        assertThat(kernel.read(channel + "/enable")).isEqualTo("1");
    }

    @Test
    void aBuzzerTakesOverAChannelThatWasLeftSlowerAndInversed() throws IOException {
        String channel = kernel.addPwmChip(0, "1c21400.pwm") + "/pwm0";
        kernel.put(channel + "/period", 20_000_000);
        kernel.put(channel + "/duty_cycle", 10_000_000);
        kernel.put(channel + "/enable", 1);
        kernel.put(channel + "/polarity", "inversed");
        board = plan.buzzer(Output.parse("pwm:1c21400.pwm:0")).open();
        board.setBuzzer(true);
        runUntil(() -> kernel.read(channel + "/duty_cycle").equals("185185"));
        assertThat(kernel.read(channel + "/polarity")).isEqualTo("normal");
        board.close();
        assertThat(kernel.read(channel + "/duty_cycle")).isEqualTo("0");
        assertThat(warnings).isEmpty();
    }

    // [utest->req~never-dark~1]
    @ParameterizedTest
    @CsvSource({"rpi_backlight, 255, 0.5, 128", "10-0045, 31, 1, 31", "4-0045, 31, 0, 1", "4-0045, 31, NaN, 1"})
    void aBacklightOfAnyNameIsPoweredAndScaledAndNeverDark(String name, int brightest, float level, String expected)
            throws IOException {
        String folder = addBacklight(name, brightest);
        board = plan.backlight(Output.parse("sysfs")).open();
        board.setBacklight(level);
        runUntil(board::hasBacklight);
        assertThat(kernel.read(folder + "/brightness")).isEqualTo(expected);
        assertThat(kernel.read(folder + "/bl_power")).isEqualTo("0");
    }

    @Test
    void aBacklightThatOnlyRootMayWriteIsAWarning() throws IOException {
        kernel.refusals.put(addBacklight("10-0045", 255) + "/brightness", Errno.EACCES);
        board = plan.backlight(Output.parse("sysfs:10-0045")).open();
        board.setBacklight(0.5f);
        runUntil(() -> !warnings.isEmpty());
        assertThat(warnings.getFirst()).contains("10-0045/brightness: permission denied");
        assertThat(board.hasBacklight()).isFalse();
    }

    private String addBacklight(String name, int brightest) throws IOException {
        String folder = "/sys/class/backlight/" + name;
        kernel.put(folder + "/max_brightness", brightest);
        kernel.put(folder + "/brightness", 0);
        kernel.put(folder + "/bl_power", 4);
        return folder;
    }
}
