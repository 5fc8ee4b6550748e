package binnacle.boardio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pins, outputs and keys as people write them. */
class NamesTest {
    @ParameterizedTest
    @CsvSource({
        "17, 17, GPIO17",
        "gpio 17, 17, GPIO17",
        "pd14, 110, PD14",
        "PC04, 68, PC4",
        "PL10, 10, PL10",
        "periphs-banks:68, 68, periphs-banks:68"
    })
    void readsPins(String text, int line, String name) {
        assertThat(Pin.parse(text).line()).isEqualTo(line);
        assertThat(Pin.parse(text)).hasToString(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "gpio:", "gpio:-1", "gpio:PD32", "gpio:99999999999", "pwm", "pwm:x", "led:1"})
    void refusesOtherOutputsWithExamples(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Output.parse(text))
                .withMessageContaining(" is like ");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2",
        "ENTER, 28",
        "key_a, 30",
        "DOT, 52",
        "F10, 68",
        "NUMLOCK, 69",
        "KPDOT, 83",
        "page-down, 109",
        "POWER, 116",
        "btn_0, 256",
        "BTN_BASE3, 296",
        "704, 704"
    })
    void keysHaveTheKernelsCodes(String name, int code) {
        assertThat(InputCodes.key(name)).isEqualTo(code);
    }

    @Test
    void axesHaveTheKernelsCodes() {
        assertThat(InputCodes.axis("rel_wheel")).isEqualTo(8);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> InputCodes.axis("ABS_X"))
                .withMessageContaining("REL_X");
    }
}
