package binnacle.instruments.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTest {
    private final Text text = new Text();

    @Test
    void numbersAreRoundedAndNeverMinusZero() {
        assertThat(text.clear().number(29.916, 2)).hasToString("29.92");
        assertThat(text.clear().number(-0.04, 1)).hasToString("0.0");
        assertThat(text.clear().number(-0.05, 2)).hasToString("-0.05");
        assertThat(text.clear().number(999.5, 0)).hasToString("1000");
        assertThat(text.clear().padded(7, 2)).hasToString("07");
    }

    @Test
    void whatIsNoNumberIsDashes() {
        for (double value : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, 1e300}) {
            assertThat(text.clear().number(value, 1)).hasToString("---");
        }
    }

    @Test
    void northIs360() {
        assertThat(text.clear().bearing(0.4).bearing(359.5).bearing(-3).bearing(5))
                .hasToString("360°360°357°005°");
    }

    @Test
    void whatDoesNotFitIsLeftOff() {
        assertThat(text.add("x".repeat(500)).number(1, 0).length()).isEqualTo(Text.CAPACITY);
    }
}
