package binnacle.sc.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

// [utest->req~exact-arithmetic~1]
class SeriesTest {
    private final Random random = new Random(1);

    @Test
    void sinesAndCosinesAreThoseOfStrictMath() {
        for (int i = 0; i < 2000; i++) {
            double degrees = random.nextDouble(-5000, 5000);
            assertThat(Series.sinDegrees(degrees)).isCloseTo(StrictMath.sin(Math.toRadians(degrees)), within(1e-11));
            assertThat(Series.cosDegrees(degrees)).isCloseTo(StrictMath.cos(Math.toRadians(degrees)), within(1e-11));
        }
    }

    @Test
    void quarterTurnsAreExact() {
        double[] sines = {0, 1, 0, -1};
        for (int quarters = -12; quarters <= 12; quarters++) {
            assertThat(Series.sinDegrees(90 * quarters)).isCloseTo(sines[quarters & 3], within(0.0));
        }
    }

    @Test
    void powersAreThoseOfStrictMath() {
        for (int i = 0; i < 2000; i++) {
            float base = random.nextFloat(0.01f, 1.5f);
            float exponent = random.nextFloat(128);
            assertThat(Series.power(base, exponent) / StrictMath.pow(base, exponent))
                    .isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void powersInABatchHaveTheBitsOfSingleOnes() {
        float[] bases = new float[500];
        float[] results = new float[bases.length];
        Powers powers = new Powers(bases.length);
        for (float exponent : new float[] {0, 0.01f, 1, 7.3f, 30, 128}) {
            for (int i = 0; i < bases.length; i++) {
                // Half are near 1, and the others of any size down to the least float.
                int below = 1 + random.nextInt(i % 2 == 0 ? 1 << (i % 24) : Numbers.ONE_BITS - 1);
                bases[i] = Numbers.real(Numbers.ONE_BITS - below);
            }
            powers.raise(bases, exponent, bases.length, results);
            for (int i = 0; i < bases.length; i++) {
                assertThat(Powers.takes(bases[i])).isTrue();
                assertThat(results[i]).isEqualTo((float) Series.power(bases[i], exponent));
            }
        }
    }
}
