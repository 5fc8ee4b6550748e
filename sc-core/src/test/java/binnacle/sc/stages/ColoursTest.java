package binnacle.sc.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColoursTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "-3, 0",
        "0.2, 51",
        "0.499, 127",
        "0.501, 128",
        "1, 255",
        "Infinity, 255",
        "-Infinity, 0"
    })
    void aChannelIsHeldAndRounded(float value, int expected) {
        assertThat(Colours.toByte(value)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x7FC00000, 0xFFC00000, 0x7FFFFFFF})
    void theNanOfEveryProcessorGivesZero(int bits) {
        assertThat(Colours.toByte(Float.intBitsToFloat(bits))).isZero();
    }

    @Test
    void scalingAndMixingAreWithinOneAndExactAtTheEnds() {
        Random random = new Random(1);
        for (int trial = 0; trial < 4096; trial++) {
            int first = random.nextInt();
            int second = random.nextInt();
            int amount = trial & 255;
            double tolerance = amount % 255 == 0 ? 1e-9 : 1;
            for (int shift = 0; shift < 32; shift += 8) {
                int from = first >>> shift & 255;
                assertThat((double) (Colours.mix(first, second, amount) >>> shift & 255))
                        .isCloseTo(from + ((second >>> shift & 255) - from) * amount / 255.0, within(tolerance));
                assertThat((double) (Colours.scale(first, amount) >>> shift & 255))
                        .isCloseTo(shift == 24 ? from : from * amount / 255.0, within(tolerance));
            }
        }
    }
}
