package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import binnacle.sc.Statistics.Counter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

// [utest->req~statistics~1]
class StatisticsTest {
    @RegisterExtension
    final Screen screen = Screen.wide();

    private final GlContext gl = screen.gl;

    @Test
    void aSharedVertexIsTransformedOnceADraw() {
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glVertexPointer(2, GL_FLOAT, 0, new float[] {1, 1, 9, 1, 1, 9, 9, 9});
        int[] indices = IntStream.range(0, 900).map(i -> i % 4).toArray();
        gl.glDrawElements(GL_TRIANGLES, indices.length, GL_UNSIGNED_INT, indices);
        gl.glDrawElements(GL_LINES, 6, GL_UNSIGNED_INT, indices);
        gl.finishFrame();
        assertThat(counts(Counter.FRAMES, Counter.VERTICES, Counter.PRIMITIVES, Counter.FLUSHES))
                .containsExactly(1, 8, 303, 0);
    }

    @Test
    void eachTriangleThatIsDroppedOrCutIsCountedOnce() {
        gl.glEnable(GL_CULL_FACE);
        float[] shown = {1, 1, 0, 9, 1, 0, 1, 9, 0};
        float[] pastASide = {-9, 1, 0, 9, 1, 0, 1, 9, 0};
        float[] facingAway = {1, 1, 0, 1, 9, 0, 9, 1, 0};
        float[] betweenCentres = {1.6f, 1, 0, 2.4f, 1, 0, 2, 9, 0};
        float[] withoutArea = {1, 1, 0, 5, 5, 0, 9, 9, 0};
        float[] beyondFar = {1, 1, -2, 9, 1, -2, 1, 9, -2};
        float[] notANumber = {Float.NaN, 1, 0, 9, 1, 0, 1, 9, 0};
        float[] cut = {1, 1, 0, 9, 1, 0, 1, 9, 2};
        float[] cutAndFacingAway = {1, 1, 0, 1, 9, 2, 9, 1, 0};
        assertThat(culledAndClipped(shown)).containsExactly(0, 0);
        assertThat(culledAndClipped(pastASide)).containsExactly(0, 0);
        assertThat(culledAndClipped(cut)).containsExactly(0, 1);
        assertThat(culledAndClipped(cutAndFacingAway)).containsExactly(1, 1);
        for (float[] dropped : List.of(facingAway, betweenCentres, withoutArea, beyondFar, notANumber)) {
            assertThat(culledAndClipped(dropped)).as(Arrays.toString(dropped)).containsExactly(1, 0);
        }
        gl.glDisable(GL_CULL_FACE);
        assertThat(culledAndClipped(withoutArea)).containsExactly(1, 0);
    }

    @Test
    void ofOpaqueLayersOnlyTheLastIsShaded() {
        gl.glBegin(GL_TRIANGLES);
        for (int layer = 0; layer < 10; layer++) {
            screen.colour(layer);
            gl.glVertex2f(4, 11);
            gl.glVertex2f(8, 11);
            gl.glVertex2f(4, 15);
        }
        gl.glEnd();
        assertThat(screen.pixel(4, 11)).isEqualTo(9);
        assertThat(counts(Counter.PIXELS_SHADED, Counter.TILES_DRAWN)).containsExactly(16, 1);
    }

    @Test
    void timeIsKeptOnlyWhileItIsAskedFor() {
        Statistics statistics = gl.statistics();
        screen.fill();
        gl.finishFrame();
        assertThat(times()).containsOnly(0);
        statistics.setTiming(true);
        for (int frame = 0; frame < 5; frame++) {
            screen.rectangle(70, 20, 120, 60);
            gl.finishFrame();
        }
        statistics.setTiming(false);
        long[] times = times();
        assertThat(Arrays.stream(times)).allMatch(nanos -> nanos > 0);
        assertThat(statistics.tileNanos(1, 0)).isPositive();
        screen.fill();
        gl.finishFrame();
        assertThat(times()).isEqualTo(times);
        assertThatThrownBy(() -> statistics.tileNanos(0, 2)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    private long[] culledAndClipped(float[] triangle) {
        long[] before = counts(Counter.TRIANGLES_CULLED, Counter.TRIANGLES_CLIPPED);
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glVertexPointer(3, GL_FLOAT, 0, triangle);
        gl.glDrawArrays(GL_TRIANGLES, 0, 3);
        gl.finishFrame();
        long[] after = counts(Counter.TRIANGLES_CULLED, Counter.TRIANGLES_CLIPPED);
        return new long[] {after[0] - before[0], after[1] - before[1]};
    }

    private long[] counts(Counter... counters) {
        return Arrays.stream(counters).mapToLong(gl.statistics()::count).toArray();
    }

    private long[] times() {
        return Arrays.stream(new Statistics.Stage[] {
                    Statistics.Stage.GEOMETRY,
                    Statistics.Stage.BINNING,
                    Statistics.Stage.COVERAGE,
                    Statistics.Stage.SHADING,
                    Statistics.Stage.OUTPUT
                })
                .mapToLong(gl.statistics()::nanos)
                .toArray();
    }
}
