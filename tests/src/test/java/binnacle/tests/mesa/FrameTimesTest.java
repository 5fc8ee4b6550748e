package binnacle.tests.mesa;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FrameTimesTest {
    @Test
    void aFrameIsQuietByTheProbesAroundItHoweverLongItTook() {
        FrameTimes times = new FrameTimes(new long[] {900, 1, 2, 3, 4}, new long[] {100, 110, 170, 100, 105, 120});
        assertThat(times.quiet()).containsExactly(900, 3);
    }

    @Test
    void withoutAQuietFrameAllCount() {
        assertThat(new FrameTimes(new long[] {5, 6}, new long[] {200, 100, 200}).quiet())
                .containsExactly(5, 6);
    }
}
