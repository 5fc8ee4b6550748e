package binnacle.tests.mesa;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FrameTimesTest {
    @Test
    void aFrameIsQuietByTheProbesAroundItHoweverLongItTook() {
        FrameTimes times = new FrameTimes(
                new long[] {1, 900, 2, 3, 4, 5, 6, 7}, new long[] {100, 110, 100, 114, 116, 100, 100, 100, 100});
        assertThat(times.quiet()).containsExactly(900, 6);
    }
}
