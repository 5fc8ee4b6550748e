package binnacle.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

// [utest->req~pacing~1]
class FramePacerTest {
    private static final long MILLISECOND = 1_000_000;

    private long now = -5_000 * MILLISECOND;

    private FramePacer pacer(int fps) {
        // A sleep may end early.
        return new FramePacer(fps, () -> now, nanos -> now += Math.min(nanos, 7 * MILLISECOND));
    }

    private void draw(FramePacer pacer, int frames, int millisEach) {
        for (int i = 0; i < frames; i++) {
            pacer.awaitFrame();
            now += millisEach * MILLISECOND;
        }
    }

    @Test
    void keepsTheRateByTheClockAlone() {
        FramePacer pacer = pacer(50);
        long start = now;
        draw(pacer, 500, 3);
        assertThat(pacer.awaitFrame() - start).isEqualTo(10_000 * MILLISECOND);
        assertThat(pacer.slow()).isFalse();
    }

    @Test
    void doesNotRaceToMakeUpForAPause() {
        FramePacer pacer = pacer(50);
        draw(pacer, 1, 500);
        long late = pacer.awaitFrame();
        assertThat(pacer.awaitFrame() - late).isEqualTo(20 * MILLISECOND);
    }

    @Test
    void isSlowBelowTenFramesASecondUntilTwoGoodSecondsHavePassed() {
        FramePacer pacer = pacer(50);
        draw(pacer, 50, 99);
        assertThat(pacer.slow()).isFalse();
        draw(pacer, 20, 105);
        assertThat(pacer.slow()).isTrue();
        draw(pacer, 40, 1);
        assertThat(pacer.slow()).isTrue();
        draw(pacer, 110, 1);
        assertThat(pacer.slow()).isFalse();
    }

    @Test
    void aLowRateThatWasAskedForIsSlowOnlyBelowItsHalf() {
        FramePacer pacer = pacer(4);
        draw(pacer, 20, 490);
        assertThat(pacer.slow()).isFalse();
        draw(pacer, 6, 520);
        assertThat(pacer.slow()).isTrue();
    }

    @Test
    void refusesAnImpossibleRate() {
        assertThatThrownBy(() -> new FramePacer(0)).hasMessage("a frame rate is from 1 to 240, not 0");
    }
}
