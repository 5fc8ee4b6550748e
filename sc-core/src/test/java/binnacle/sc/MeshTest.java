package binnacle.sc;

import static binnacle.sc.GL.GL_BACK;
import static binnacle.sc.GL.GL_BLEND;
import static binnacle.sc.GL.GL_COLOR_ARRAY;
import static binnacle.sc.GL.GL_CULL_FACE;
import static binnacle.sc.GL.GL_FLOAT;
import static binnacle.sc.GL.GL_FRONT;
import static binnacle.sc.GL.GL_ONE_MINUS_SRC_ALPHA;
import static binnacle.sc.GL.GL_SCISSOR_TEST;
import static binnacle.sc.GL.GL_SRC_ALPHA;
import static binnacle.sc.GL.GL_TRIANGLES;
import static binnacle.sc.GL.GL_UNSIGNED_INT;
import static binnacle.sc.GL.GL_VERTEX_ARRAY;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.Statistics.Counter;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Geometry takes a long draw in batches, by other ways than a single triangle. Both must come to the same. */
// [utest->req~split-draws~1]
class MeshTest {
    private static final int COLUMNS = 24;
    private static final int ROWS = 16;
    private static final int VERTICES = (COLUMNS + 1) * (ROWS + 1);
    private static final int CORNERS = 6 * COLUMNS * ROWS;

    private record Outcome(IntBuffer pixels, long culled, long clipped) {}

    @Test
    void aMeshLooksLikeItsTrianglesDrawnOneByOne() {
        compare(Kernels.SCALAR, 24);
    }

    @Test
    @Tag("slow")
    void alsoOnTheVectorKernels() {
        compare(Kernels.VECTOR, 12);
    }

    @Test
    void aGridInOrderTransformsEachVertexOnce() {
        try (Screen screen = Screen.wide()) {
            point(screen.gl, new Random(1), 0);
            screen.gl.glDrawElements(GL_TRIANGLES, CORNERS, GL_UNSIGNED_INT, indices(0));
            screen.gl.finishFrame();
            assertThat(screen.gl.statistics().count(Counter.VERTICES)).isEqualTo(VERTICES);
        }
    }

    private static void compare(Kernels kernels, int seeds) {
        for (int seed = 0; seed < seeds; seed++) {
            GlConfig config = Screen.smallConfig(200, 150)
                    .primitives(seed % 4 == 1 ? 300 : 2048)
                    .samples(seed % 6 == 2 ? 4 : 1);
            Outcome whole = draw(config.kernels(kernels), seed, CORNERS);
            Outcome singly = draw(config, seed, 3);
            assertThat(Arrays.stream(singly.pixels.array()).distinct().count()).isGreaterThan(500);
            assertThat(whole).as("seed %d", seed).isEqualTo(singly);
        }
    }

    private static Outcome draw(GlConfig config, int seed, int cornersAtOnce) {
        try (Screen screen = new Screen(config)) {
            GlContext gl = screen.gl;
            point(gl, new Random(seed), seed % 2 * 40);
            // Blending shows a triangle that is drawn twice or out of turn.
            gl.glEnable(GL_BLEND);
            gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
            if (seed % 5 < 2) {
                gl.glEnable(GL_CULL_FACE);
                gl.glCullFace(seed % 5 == 0 ? GL_BACK : GL_FRONT);
                gl.glEnable(GL_SCISSOR_TEST);
                gl.glScissor(13, 22, 150, 90);
            }
            int[] indices = indices(seed % 3);
            for (int from = 0; from < CORNERS; from += cornersAtOnce) {
                gl.glDrawElements(
                        GL_TRIANGLES,
                        cornersAtOnce,
                        GL_UNSIGNED_INT,
                        Arrays.copyOfRange(indices, from, from + cornersAtOnce));
            }
            return new Outcome(
                    IntBuffer.wrap(screen.pixels()),
                    gl.statistics().count(Counter.TRIANGLES_CULLED),
                    gl.statistics().count(Counter.TRIANGLES_CLIPPED));
        }
    }

    /** A crumpled grid that overhangs the screen. So many of its vertices are far out, too near or no number. */
    private static void point(GlContext gl, Random random, int strays) {
        float[] positions = new float[3 * VERTICES];
        float[] colours = new float[4 * VERTICES];
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            int row = vertex / (COLUMNS + 1);
            positions[3 * vertex] = 10 * (vertex % (COLUMNS + 1)) - 20 + random.nextFloat(-9, 9);
            positions[3 * vertex + 1] = 12 * row - 20 + random.nextFloat(-9, 9);
        }
        for (int i = 0; i < colours.length; i++) {
            colours[i] = random.nextFloat(-0.1f, 1.1f);
        }
        float[] far = {2, -3, 140, 300, 2e4f, Float.NaN};
        for (int stray = 0; stray < strays; stray++) {
            positions[random.nextInt(positions.length)] += far[stray % far.length];
        }
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glEnableClientState(GL_COLOR_ARRAY);
        gl.glVertexPointer(3, GL_FLOAT, 0, positions);
        gl.glColorPointer(4, GL_FLOAT, 0, colours);
    }

    /** The cells in order (0), backwards (1), or with those of the middle rows scattered (2). */
    private static int[] indices(int order) {
        int[] corners = {0, 1, COLUMNS + 2, 0, COLUMNS + 2, COLUMNS + 1};
        int cells = COLUMNS * ROWS;
        int[] indices = new int[CORNERS];
        for (int i = 0; i < CORNERS; i++) {
            int cell = order == 1 ? cells - 1 - i / 6 : i / 6;
            cell = order == 2 && 3 * cell / cells == 1 ? cell * 101 % cells : cell;
            indices[i] = cell + cell / COLUMNS + corners[i % 6];
        }
        return indices;
    }
}
