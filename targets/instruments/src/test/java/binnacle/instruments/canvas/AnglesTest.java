package binnacle.instruments.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AnglesTest {
    @Test
    void sineAndCosineAgreeWithTheLibrary() {
        for (double degrees = -1000; degrees < 1000; degrees += 0.37) {
            assertThat(Angles.sin(degrees)).isCloseTo(StrictMath.sin(Math.toRadians(degrees)), within(1e-10));
            assertThat(Angles.cos(degrees)).isCloseTo(StrictMath.cos(Math.toRadians(degrees)), within(1e-10));
        }
    }

    @Test
    void quarterTurnsAreExact() {
        assertThat(new double[] {Angles.sin(90), Angles.cos(180), Math.abs(Angles.sin(180)), Math.abs(Angles.cos(-90))})
                .containsExactly(1, -1, 0, 0);
    }

    @Test
    void anglesWrap() {
        assertThat(Angles.signed(350)).isEqualTo(-10);
        assertThat(Angles.bearing(-10)).isEqualTo(350);
        assertThat(Angles.direction(-1, 0)).isEqualTo(-90);
    }
}
