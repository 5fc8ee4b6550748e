package binnacle.sc;

import static binnacle.sc.GL.*;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.Statistics.Counter;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** With a second thread, a helper makes the vertices of a large draw. That must not show. */
// [utest->req~threads-and-capacities~1]
class SharedVerticesTest {
    private static final int SIDE = 64;

    /** The grid's first vertex; those before it are named by no index. */
    private static final int FIRST = 100;

    private static final int VERTICES = FIRST + SIDE * SIDE;
    private static final int[] CELL = {0, 1, SIDE + 1, 0, SIDE + 1, SIDE};
    private static final int[] GRID = IntStream.range(0, 6 * (SIDE - 1) * (SIDE - 1))
            .map(i -> FIRST + i / 6 + i / 6 / (SIDE - 1) + CELL[i % 6])
            .toArray();

    private final float[] positions = new float[3 * VERTICES];
    private final float[] colours = new float[4 * VERTICES];

    /** A crumpled grid, some of which needs clipping. */
    SharedVerticesTest() {
        Random random = new Random(1);
        for (int vertex = FIRST; vertex < VERTICES; vertex++) {
            int row = (vertex - FIRST) / SIDE;
            positions[3 * vertex] = 3 * ((vertex - FIRST) % SIDE) + random.nextFloat(-2, 2);
            positions[3 * vertex + 1] = 2 * row + random.nextFloat(-2, 2);
            positions[3 * vertex + 2] = random.nextInt(20) == 0 ? 1e3f : 0;
        }
        for (int i = 0; i < colours.length; i++) {
            colours[i] = random.nextFloat();
        }
    }

    @Test
    void aLitMesh() {
        compare(1 << 14, gl -> {
            gl.glEnable(GL_LIGHTING);
            gl.glEnable(GL_LIGHT0);
            gl.glEnable(GL_COLOR_MATERIAL);
            gl.glEnableClientState(GL_NORMAL_ARRAY);
            gl.glNormalPointer(GL_FLOAT, 0, colours);
            drawGrid(gl);
        });
    }

    @Test
    void aMeshFromItsLastTriangleToItsFirst() {
        int[] backwards = IntStream.range(0, GRID.length)
                .map(i -> GRID[GRID.length - 1 - i])
                .toArray();
        compare(1 << 14, gl -> gl.glDrawElements(GL_TRIANGLES, GRID.length, GL_UNSIGNED_INT, backwards));
    }

    @Test
    void aRangeOfVerticesInEveryMode() {
        for (int mode : new int[] {GL_POINTS, GL_LINE_LOOP, GL_TRIANGLES, GL_TRIANGLE_STRIP}) {
            compare(1 << 14, gl -> gl.glDrawArrays(mode, FIRST + 7, 3001));
        }
    }

    @Test
    void aMeshInADisplayList() {
        compare(1 << 14, gl -> {
            gl.glNewList(1, GL_COMPILE);
            drawGrid(gl);
            gl.glEndList();
            gl.glCallList(1);
        });
    }

    @Test
    void meshesThatOverflowTheSceneOrNeverFitIt() {
        for (int primitives : new int[] {1000, 2500, 3000, 5000}) {
            compare(primitives, gl -> {
                drawGrid(gl);
                drawGrid(gl);
            });
        }
    }

    @Test
    void memoryThatOnlyTheCallerMayRead() {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment confined = arena.allocateFrom(JAVA_FLOAT, colours);
            compare(1 << 14, gl -> {
                gl.glColorPointer(4, GL_FLOAT, 0, confined);
                drawGrid(gl);
                gl.glColorPointer(4, GL_FLOAT, 0, confined.asByteBuffer());
                drawGrid(gl);
            });
        }
    }

    @Test
    void theCallerMayChangeItsArraysOnceADrawReturns() {
        compare(1 << 14, gl -> {
            float[] passing = positions.clone();
            gl.glVertexPointer(3, GL_FLOAT, 0, passing);
            drawGrid(gl);
            Arrays.fill(passing, 0);
        });
    }

    @Test
    void indicesThatSkipMostVerticesHaveOnlyTheirOwnMade() {
        try (Screen screen = new Screen(config(1 << 14).threads(2))) {
            point(screen.gl);
            screen.gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, new int[] {0, 1, VERTICES - 1});
            screen.gl.finishFrame();
            assertThat(screen.gl.statistics().count(Counter.VERTICES)).isEqualTo(3);
        }
    }

    private static GlConfig config(int primitives) {
        return Screen.smallConfig(200, 130).listBytes(1 << 19).primitives(primitives);
    }

    private static void drawGrid(GlContext gl) {
        gl.glDrawElements(GL_TRIANGLES, GRID.length, GL_UNSIGNED_INT, GRID);
    }

    /** Over several frames, as the threads share the batches differently each time. */
    private void compare(int primitives, Consumer<GlContext> drawing) {
        try (Screen alone = new Screen(config(primitives).threads(1));
                Screen helped = new Screen(config(primitives).threads(2))) {
            for (int frame = 0; frame < 4; frame++) {
                int[] expected = frame(alone, frame, drawing);
                assertThat(Arrays.stream(expected).distinct().count()).isGreaterThan(500);
                assertThat(frame(helped, frame, drawing)).isEqualTo(expected);
            }
        }
    }

    private int[] frame(Screen screen, int frame, Consumer<GlContext> drawing) {
        point(screen.gl);
        // Each frame differs, so that a vertex left from an earlier one would show.
        screen.gl.glTranslatef(0.3f * frame, 0.2f, 0);
        screen.gl.glClear(GL_COLOR_BUFFER_BIT);
        drawing.accept(screen.gl);
        assertThat(screen.gl.glGetError()).isEqualTo(GL_NO_ERROR);
        return screen.pixels();
    }

    private void point(GlContext gl) {
        // Blending shows a triangle that is drawn twice or out of turn.
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glEnableClientState(GL_COLOR_ARRAY);
        gl.glVertexPointer(3, GL_FLOAT, 0, positions);
        gl.glColorPointer(4, GL_FLOAT, 0, colours);
    }
}
