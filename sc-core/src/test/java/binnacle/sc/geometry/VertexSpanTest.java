package binnacle.sc.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.data.Vertex;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class VertexSpanTest {
    private static final int MOST = 5;
    private static final int OTHERS = -1;

    private final VertexSpan span = new VertexSpan();

    /** The number of each vertex in the scene. */
    private final List<Integer> scene = new ArrayList<>();

    @BeforeEach
    void startAfterAnotherDraw() {
        scene.add(OTHERS);
        span.forget();
        assertThat(resolve(12, 10, 13)).containsExactly(10, 11, 12, 13);
    }

    @Test
    void onlyVerticesPastItsEndAreNew() {
        assertThat(resolve(10, 15, 11)).containsExactly(14, 15);
        assertThat(resolve(12, 11)).isEmpty();
        assertThat(resolve(17, 16)).containsExactly(16, 17);
        assertThat(resolve(10, 17)).isEmpty();
    }

    @Test
    void itStartsAnewBeforeItsFirstVertexAndAfterAGap() {
        assertThat(resolve(9, 11)).containsExactly(9, 10, 11);
        assertThat(resolve(14, 13)).containsExactly(13, 14);
    }

    @Test
    void itStartsAnewAfterClippingAndWhenForgotten() {
        scene.add(OTHERS);
        assertThat(resolve(13, 14)).containsExactly(13, 14);
        span.forget();
        assertThat(resolve(14)).containsExactly(14);
    }

    @Test
    void cornersTooFarApartAreLeftAsTheyWere() {
        int[] corners = {19, 12};
        assertThat(span.resolve(new ScalarGeometry(), corners, 2, MOST, scene.size() * Vertex.WORDS, new int[MOST]))
                .isEqualTo(VertexSpan.SCATTERED);
        assertThat(corners).containsExactly(19, 12);
        assertThat(resolve(18, 12)).containsExactly(14, 15, 16, 17, 18);
    }

    /** Checks that each corner then leads to its vertex, and returns the new ones. */
    private List<Integer> resolve(int... numbers) {
        int[] corners = numbers.clone();
        int[] wanted = new int[MOST];
        int before = scene.size();
        int missing = span.resolve(new ScalarGeometry(), corners, corners.length, MOST, before * Vertex.WORDS, wanted);
        assertThat(missing).isNotNegative();
        for (int i = 0; i < missing; i++) {
            scene.add(wanted[i]);
        }
        for (int i = 0; i < numbers.length; i++) {
            assertThat(corners[i]).isEqualTo(scene.lastIndexOf(numbers[i]) * Vertex.WORDS);
        }
        return List.copyOf(scene.subList(before, scene.size()));
    }
}
