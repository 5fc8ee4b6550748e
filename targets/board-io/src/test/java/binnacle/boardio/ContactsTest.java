package binnacle.boardio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What bouncing contacts count as. */
// [utest->req~contacts~1]
class ContactsTest {
    private static final long MILLISECOND = 1_000_000;

    private int count;

    @Test
    void aBouncingPressCountsOnceAfterTenMilliseconds() {
        Button button = new Button(() -> count++, null);
        for (int edge = 0; edge < 5; edge++) {
            button.edge(edge % 2 == 0, edge * MILLISECOND);
        }
        button.dispatch(13 * MILLISECOND);
        assertThat(count).isZero();
        button.dispatch(14 * MILLISECOND);
        assertThat(count).isOne();
        for (int edge = 0; edge < 5; edge++) {
            button.edge(edge % 2 == 1, (500 + edge) * MILLISECOND);
        }
        button.dispatch(900 * MILLISECOND);
        assertThat(count).isOne();
    }

    @Test
    void neitherAStrayPulseNorAStuckButtonIsAPress() {
        Button button = new Button(() -> count++, null);
        button.start(true);
        button.dispatch(100 * MILLISECOND);
        button.edge(false, 200 * MILLISECOND);
        button.edge(true, 300 * MILLISECOND);
        button.edge(false, 301 * MILLISECOND);
        button.dispatch(400 * MILLISECOND);
        assertThat(count).isZero();
    }

    @Test
    void aPressIsEitherShortOrHeld() {
        Button button = new Button(() -> count++, () -> count += 100);
        button.edge(true, 0);
        button.dispatch(900 * MILLISECOND);
        assertThat(count).isZero();
        button.edge(false, 995 * MILLISECOND);
        button.dispatch(1001 * MILLISECOND);
        button.edge(true, 2000 * MILLISECOND);
        button.dispatch(2999 * MILLISECOND);
        assertThat(count).isOne();
        button.dispatch(3000 * MILLISECOND);
        assertThat(count).isEqualTo(101);
        button.edge(false, 5000 * MILLISECOND);
        button.dispatch(6000 * MILLISECOND);
        assertThat(count).isEqualTo(101);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void aKnobCountsEveryDetentEitherWayHoweverItBounces(int edgesPerClick) {
        Tally clicks = new Tally(turned -> count += turned);
        Quadrature knob = new Quadrature(edgesPerClick, clicks);
        boolean[] high = {true, true};
        knob.start(true, true);
        Random random = new Random(edgesPerClick);
        int expected = 0;
        for (int click = 0; click < 500; click++) {
            boolean clockwise = random.nextBoolean();
            expected += clockwise ? 1 : -1;
            for (int edge = 0; edge < edgesPerClick; edge++) {
                // Turning clockwise, A moves away from B, and B then follows it.
                int line = (high[0] == high[1]) == clockwise ? 0 : 1;
                for (int flips = 1 + 2 * random.nextInt(4); flips > 0; flips--) {
                    high[line] = !high[line];
                    knob.edge(line, high[line]);
                }
                knob.edge(line, high[line]);
            }
            clicks.dispatch(0);
            assertThat(count).isEqualTo(expected);
        }
    }
}
