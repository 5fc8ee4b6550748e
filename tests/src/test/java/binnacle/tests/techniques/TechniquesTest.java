package binnacle.tests.techniques;

import static binnacle.tests.techniques.Triangle.SCREEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A comparison of times means something only if the rivals do the same job. */
class TechniquesTest {
    @ParameterizedTest
    @ValueSource(strings = {"traversal", "layout", "sharing", "ordering", "vertices", "texels", "mipmap"})
    void rivalsGiveTheSameResult(String name) {
        Comparison comparison = Comparison.named(name);
        for (String input : comparison.inputs()) {
            int[] expected =
                    comparison.trial(comparison.rivals().getFirst(), input).run();
            assertThat(Arrays.stream(expected).distinct().limit(10)).hasSize(10);
            for (String rival : comparison.rivals()) {
                assertArrayEquals(expected, comparison.trial(rival, input).run(), rival + " on " + input);
            }
        }
    }

    @Test
    void sixteenBitFilteringIsWithinOneOfFloat() {
        int[] exact = Bilinear.FLOAT.trial().run();
        int[] fixed = Bilinear.FIXED_16_BITS.trial().run();
        for (int i = 0; i < 4 * exact.length; i++) {
            int shift = i % 4 * Byte.SIZE;
            assertThat(((fixed[i / 4] >> shift) & 0xFF) - ((exact[i / 4] >> shift) & 0xFF))
                    .isBetween(-1, 1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theHalvesOfASquareOnPixelCentresShareNoPixelAndLeaveNone(Traversal traversal) {
        int near = (3 << Triangle.SUBPIXEL_BITS) + 128;
        int far = (43 << Triangle.SUBPIXEL_BITS) + 128;
        int[] corners = {near, near, far, near, far, far, near, near, far, far, near, far};
        int[][] halves = new int[2][64 * SCREEN];
        Triangle triangle = new Triangle();
        for (int i = 0; i < 2; i++) {
            triangle.setUp(corners, i);
            traversal.draw(triangle, halves[i]);
        }
        int[] expected = new int[64 * SCREEN];
        int[] layers = new int[64 * SCREEN];
        for (int i = 0; i < layers.length; i++) {
            expected[i] = i % SCREEN >= 3 && i % SCREEN < 43 && i / SCREEN >= 3 && i / SCREEN < 43 ? 1 : 0;
            layers[i] = Integer.signum(halves[0][i]) + Integer.signum(halves[1][i]);
        }
        assertArrayEquals(expected, layers);
    }
}
