package binnacle.sc;

import static binnacle.sc.GL.*;

import binnacle.sc.reference.Raster;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Triangles of every size across several tiles, against the exact half-space rule. */
class TriangleCoverageTest {
    private static final float[] REACHES = {1, 3, 6, 12, 40, 150, 3000};

    @RegisterExtension
    final Screen screen = Screen.wide();

    private final GlContext gl = screen.gl;
    private final Random random = new Random(1);

    @BeforeEach
    void countFragments() {
        screen.countFragments();
    }

    // [utest->req~triangle-coverage~1]
    @Test
    void aTriangleCoversTheCentresInsideItAndThoseOnItsLeftAndLowerEdges() {
        for (int round = 0; round < 28; round++) {
            List<float[]> triangles = triangles(round % 2 == 0 ? 1 : 12, REACHES[round % REACHES.length]);
            draw(triangles);
            screen.assertShows("round " + round, counts(triangles, pixel -> true));
        }
    }

    @Test
    void thousandsOfTrianglesInOneTileAreEachDrawnOnce() {
        List<float[]> triangles = new ArrayList<>();
        for (int i = 0; i < 2500; i++) {
            triangles.add(triangle(random.nextInt(10, 54), random.nextInt(20, 60), i % 40 == 0 ? 40 : 3));
        }
        try (Screen roomy =
                new Screen(Screen.smallConfig(screen.width, screen.height).primitives(4096))) {
            roomy.countFragments();
            roomy.shape(GL_TRIANGLES, joined(triangles));
            roomy.assertShows("one batch", counts(triangles, pixel -> true));
        }
        draw(triangles);
        screen.assertShows("several batches", counts(triangles, pixel -> true));
    }

    // [utest->req~fragment-operations~1]
    @Test
    void theScissorBoxAndTheStippleAreFixedToTheWindow() {
        byte[] stipple = new byte[128];
        for (int round = 0; round < 21; round++) {
            int[] box = {random.nextInt(-9, 70), random.nextInt(-9, 30), random.nextInt(140), random.nextInt(80)};
            boolean scissors = screen.set(GL_SCISSOR_TEST, round % 3 != 0);
            boolean stipples = screen.set(GL_POLYGON_STIPPLE, round % 3 != 1);
            random.nextBytes(stipple);
            gl.glPolygonStipple(stipple);
            gl.glScissor(box[0], box[1], box[2], box[3]);
            List<float[]> triangles = round < 3
                    ? List.of(new float[] {-9, -9, 900, -9, -9, 900})
                    : triangles(8, REACHES[round % REACHES.length]);
            draw(triangles);
            gl.glDisable(GL_SCISSOR_TEST);
            screen.assertShows("round " + round, counts(triangles, pixel -> {
                int x = pixel % screen.width;
                int y = pixel / screen.width;
                boolean inBox = x >= box[0] && x < box[0] + box[2] && y >= box[1] && y < box[1] + box[3];
                return (inBox || !scissors) && ((stipple[y % 32 * 4 + x % 32 / 8] << x % 8 & 0x80) != 0 || !stipples);
            }));
        }
    }

    // [utest->req~culling~1]
    @Test
    void cullingGoesByTheSignOfTheAreaInTheWindow() {
        gl.glEnable(GL_CULL_FACE);
        for (int front : new int[] {GL_CW, GL_CCW}) {
            for (int culled : new int[] {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK}) {
                gl.glFrontFace(front);
                gl.glCullFace(culled);
                List<float[]> triangles = triangles(20, 12);
                draw(triangles);
                triangles.removeIf(triangle -> culled == GL_FRONT_AND_BACK
                        || ((Raster.area(triangle) > 0) == (front == GL_CCW)) == (culled == GL_FRONT));
                screen.assertShows(front + " " + culled, counts(triangles, pixel -> true));
            }
        }
    }

    // [utest->req~shared-edge-drawn-once~1]
    @Test
    void theEdgesThatAMeshSharesAreDrawnOnce() {
        int[] once = new int[screen.width * screen.height];
        Arrays.fill(once, 1);
        for (int cell : new int[] {3, 5, 8, 21, 64, 500, 40_000}) {
            int columns = screen.width / cell + 3;
            float[] lower = meshRow(-1, columns, cell);
            for (int row = 0; row < screen.height / cell + 3; row++) {
                float[] upper = meshRow(row, columns, cell);
                float[] strip = new float[2 * upper.length];
                boolean upperFirst = random.nextBoolean();
                for (int i = 0; i < strip.length; i++) {
                    strip[i] = ((i % 4 < 2) == upperFirst ? upper : lower)[i / 4 * 2 + i % 2];
                }
                screen.shape(GL_TRIANGLE_STRIP, strip);
                lower = upper;
            }
            screen.assertShows("cells of " + cell, once);
        }
    }

    /** Points of a grid, each moved by less than a quarter of a cell, so that no triangle turns over. */
    private float[] meshRow(int row, int columns, int cell) {
        float[] points = new float[2 * (columns + 1)];
        for (int i = 0; i < points.length; i++) {
            int node = i % 2 == 0 ? i / 2 - 1 : row;
            points[i] = node * cell + 0.5f + onGrid(random.nextFloat(-0.16f, 0.16f) * cell, random.nextInt(3));
        }
        return points;
    }

    private List<float[]> triangles(int count, float reach) {
        List<float[]> triangles = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            triangles.add(triangle(random.nextInt(screen.width), random.nextInt(screen.height), reach));
        }
        return triangles;
    }

    private float[] triangle(int x, int y, float reach) {
        int coarseness = random.nextInt(3);
        float[] corners = new float[6];
        for (int i = 0; i < 6; i++) {
            corners[i] = (i % 2 == 0 ? x : y) + 0.5f + onGrid(random.nextFloat(-reach, reach), coarseness);
        }
        return corners;
    }

    /** On the coarser grids many edges pass right through pixel centres. */
    private static float onGrid(float value, int coarseness) {
        float steps = coarseness == 0 ? 256 : coarseness == 1 ? 2 : 1;
        return (int) (value * steps) / steps;
    }

    private void draw(List<float[]> triangles) {
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glVertexPointer(2, GL_FLOAT, 0, joined(triangles));
        gl.glDrawArrays(GL_TRIANGLES, 0, 3 * triangles.size());
    }

    private static float[] joined(List<float[]> triangles) {
        FloatBuffer all = FloatBuffer.allocate(6 * triangles.size());
        triangles.forEach(all::put);
        return all.array();
    }

    private int[] counts(List<float[]> triangles, IntPredicate open) {
        int[] counts = new int[screen.width * screen.height];
        for (float[] triangle : triangles) {
            Raster.cover(triangle, screen.width, screen.height, pixel -> counts[pixel] += open.test(pixel) ? 1 : 0);
        }
        return counts;
    }
}
