package binnacle.flightdata.math;

import static org.assertj.core.api.Assertions.*;

import java.util.List;
import org.junit.jupiter.api.Test;

class DegreesTest {
    @Test
    void sineAndCosineAgreeWithTheLibrary() {
        for (double degrees = -1000; degrees <= 1000; degrees += 0.37) {
            assertThat(Degrees.sin(degrees)).isCloseTo(StrictMath.sin(Math.toRadians(degrees)), within(1e-14));
            assertThat(Degrees.cos(degrees)).isCloseTo(StrictMath.cos(Math.toRadians(degrees)), within(1e-14));
        }
    }

    @Test
    void aBearingIsNever360() {
        assertThat(List.of(Degrees.bearing(360), Degrees.bearing(-1e-20), Degrees.bearing(-90)))
                .containsExactly(0.0, 0.0, 270.0);
    }
}
