package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.Statistics.Counter;
import binnacle.sc.reference.Camera;
import binnacle.sc.reference.Corner;
import binnacle.sc.reference.Triangle;
import binnacle.sc.stages.Colours;
import binnacle.sc.stages.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Transformation, clipping, depth, colour and fog, against rays cast at the unclipped triangles. */
class PerspectiveTest {
    private static final double[] NOTHING = new double[4];

    /** Of 255: a colour is rounded at a vertex that clipping makes, and again at the pixel. */
    private static final double TOLERANCE = 1.1;

    @RegisterExtension
    final Screen screen = Screen.wide();

    private final GlContext gl = screen.gl;
    private final Random random = new Random(1);

    // [utest->req~transform-and-clip~1]
    @Test
    void coloursAreInterpolatedInPerspectiveAndTheNearestTriangleShows() {
        gl.glEnable(GL_DEPTH_TEST);
        int drawn = 0;
        for (int round = 0; round < 16; round++) {
            Camera camera = new Camera(gl, random);
            screen.stage(round >= 10);
            boolean flat = round % 4 == 3;
            float cleared = random.nextFloat(0.7f, 1);
            gl.glShadeModel(flat ? GL_FLAT : GL_SMOOTH);
            gl.glClearDepthf(cleared);
            gl.glClear(GL_DEPTH_BUFFER_BIT);
            List<Triangle> triangles = draw(camera, 4, new float[] {1, 2, 4}[round % 3]);
            drawn += screen.assertShows("round " + round, TOLERANCE, (x, y) -> {
                double nearest = cleared;
                double[] colour = NOTHING;
                for (Triangle triangle : triangles) {
                    if (triangle.covers(x, y) && triangle.depth(x, y) < nearest) {
                        nearest = triangle.depth(x, y);
                        colour = Corner.colour(flat ? triangle.corners.getLast() : triangle.values(x, y));
                    }
                }
                return colour;
            });
        }
        assertThat(drawn).isGreaterThan(20_000);
    }

    // [utest->req~transform-and-clip~1]
    @Test
    void aTriangleThatReachesFarPastAnySideKeepsItsEdgesAndColours() {
        for (int round = 0; round < 24; round++) {
            Camera camera = new Camera(gl, random);
            double[][] corners = new double[3][];
            for (int i = 0; i < 3; i++) {
                double reach = i == 0 && round % 2 == 0 ? 0.5 : random.nextDouble(300, 3000);
                double angle = round + i * 2.1;
                corners[i] = Corner.random(random, 1, 1);
                camera.place(
                        corners[i], reach * Math.cos(angle), reach * Math.sin(angle), random.nextDouble(-0.9, 0.9));
            }
            corners[1][Corner.COLOUR + 3] = corners[2][Corner.COLOUR + 3] = corners[0][Corner.COLOUR + 3];
            Triangle triangle = new Triangle(camera, corners[0], corners[1], corners[2]);
            Corner.draw(gl, GL_TRIANGLES, triangle.corners);
            assertThat(screen.assertShows("round " + round, TOLERANCE, (x, y) -> colourOf(triangle, x, y)))
                    .isPositive();
        }
        assertThat(gl.statistics().count(Counter.TRIANGLES_CLIPPED)).isEqualTo(24);
    }

    // [utest->req~interpolation~1]
    @Test
    void aTriangleThatFillsWholeTilesIsShadedLikeAnyOther() {
        for (int round = 0; round < 6; round++) {
            Camera camera = new Camera(gl, random);
            double[][] corners = new double[3][];
            for (int i = 0; i < 3; i++) {
                corners[i] = Corner.random(random, 1, 1);
                corners[i][Corner.COLOUR + 3] = round % 3 == 0 ? 90 * i : 200;
                camera.place(corners[i], i == 1 ? 3.5 : -1.1, i == 2 ? 3.5 : -1.1, random.nextDouble(-0.9, 0.9));
            }
            camera.fillTarget(gl);
            Triangle triangle = new Triangle(camera, corners[0], corners[1], corners[2]);
            Corner.draw(gl, GL_TRIANGLES, triangle.corners);
            assertThat(screen.assertShows("round " + round, TOLERANCE, (x, y) -> colourOf(triangle, x, y)))
                    .isEqualTo(screen.width * screen.height);
        }
    }

    // [utest->req~culling~1]
    @Test
    void withAntiAliasingAClippedTrianglesRedGreenAndBlueAreRoundedOnce() {
        GlConfig config = Screen.smallConfig(70, 50).samples(4).retainedTriangles(64);
        try (Screen fine = new Screen(config.findEdges(false))) {
            for (int round = 0; round < 8; round++) {
                Camera camera = new Camera(fine.gl, random);
                double[][] corners = new double[3][];
                for (int i = 0; i < 3; i++) {
                    corners[i] = Corner.random(random, 1, 1);
                    corners[i][Corner.COLOUR + 3] = 255;
                    camera.place(corners[i], i == 1 ? 1 : -1, i == 2 ? 1 : -1, i == round % 3 ? 2 : -0.5);
                }
                Triangle triangle = new Triangle(camera, corners[0], corners[1], corners[2]);
                Corner.draw(fine.gl, GL_TRIANGLES, triangle.corners);
                assertThat(fine.assertShows("round " + round, 0.55, (x, y) -> colourOf(triangle, x, y)))
                        .isPositive();
            }
        }
    }

    @Test
    void whatLiesExactlyOnAClipPlaneIsInside() {
        screen.countFragments();
        screen.shape(GL_TRIANGLE_FAN, 2, 2, 42, 2, 22, 22, 2, 22);
        screen.shape(GL_LINES, 50.5f, 30.5f, 70.5f, 30.5f, 70.5f, 40.5f, 50.5f, 40.5f);
        int[] expected = screen.pixelsThenClear();
        // Here z = 1 is the near plane and z = -1 the far one.
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glVertexPointer(3, GL_FLOAT, 0, new float[] {2, 2, 1, 42, 2, 1, 2, 42, -3});
        gl.glDrawArrays(GL_TRIANGLES, 0, 3);
        gl.glVertexPointer(3, GL_FLOAT, 0, new float[] {50.5f, 30.5f, 1, 90.5f, 30.5f, -3});
        gl.glDrawArrays(GL_LINES, 0, 2);
        gl.glVertexPointer(3, GL_FLOAT, 0, new float[] {90.5f, 40.5f, -3, 50.5f, 40.5f, 1});
        gl.glDrawArrays(GL_LINES, 0, 2);
        screen.assertShows("from the near plane to beyond the far one", expected);
    }

    @Test
    void aClippedTriangleFacesAsTheWholeOneDoes() {
        gl.glEnable(GL_CULL_FACE);
        Camera camera = new Camera(gl, random);
        for (int round = 0; round < 16; round++) {
            Triangle triangle = draw(camera, 1, 4).getFirst();
            screen.assertShows(
                    "round " + round,
                    TOLERANCE,
                    (x, y) -> triangle.isAnticlockwise() ? colourOf(triangle, x, y) : NOTHING);
        }
    }

    @Test
    void fogGoesByTheDepthFromTheEye() {
        float[] fog = {0.2f, 0.4f, 0.8f, 0};
        gl.glEnable(GL_FOG);
        gl.glFogfv(GL_FOG_COLOR, fog);
        gl.glFogf(GL_FOG_START, 1.5f);
        gl.glFogf(GL_FOG_END, 3);
        gl.glFogf(GL_FOG_DENSITY, 0.4f);
        for (int round = 0; round < 9; round++) {
            int mode = new int[] {GL_LINEAR, GL_EXP, GL_EXP2}[round % 3];
            gl.glFogi(GL_FOG_MODE, mode);
            screen.stage(round >= 6);
            Camera camera = new Camera(gl, random);
            Triangle triangle = draw(camera, 1, 2).getFirst();
            screen.assertShows("round " + round, 2.5, (x, y) -> {
                if (!triangle.covers(x, y)) {
                    return NOTHING;
                }
                double[] values = triangle.values(x, y);
                double depth = Math.abs(camera.toEye(values)[2]);
                double clear = mode == GL_LINEAR
                        ? Math.clamp((3 - depth) / 1.5, 0, 1)
                        : Math.exp(-0.4 * depth * (mode == GL_EXP ? 1 : 0.4 * depth));
                double[] colour = Corner.colour(values);
                return Camera.mix(new double[] {51, 102, 204, colour[3]}, colour, clear);
            });
        }
    }

    @Test
    void polygonOffsetAddsASlopeAndAConstantToDepth() {
        gl.glEnable(GL_DEPTH_TEST);
        gl.glEnable(GL_POLYGON_OFFSET_FILL);
        gl.glClearDepthf(0.7f);
        for (int round = 0; round < 12; round++) {
            float factor = round % 3 == 0 ? 0 : random.nextFloat(-6, 6);
            float units = round % 3 == 1 ? 0 : random.nextFloat(-3e5f, 3e5f);
            gl.glPolygonOffset(factor, units);
            gl.glClear(GL_DEPTH_BUFFER_BIT);
            List<Triangle> triangles = draw(new Camera(gl, random), 3, 1);
            screen.assertShows("round " + round, TOLERANCE, (x, y) -> {
                double nearest = 0.7;
                double[] colour = NOTHING;
                for (Triangle triangle : triangles) {
                    if (triangle.covers(x, y)) {
                        double depth = triangle.depth(x, y);
                        double slope = Math.max(
                                Math.abs(triangle.depth(x + 1, y) - depth), Math.abs(triangle.depth(x, y + 1) - depth));
                        depth = Math.max(depth + factor * slope + units * 0x1p-22, 0);
                        colour = depth < nearest ? colourOf(triangle, x, y) : colour;
                        nearest = Math.min(depth, nearest);
                    }
                }
                return colour;
            });
        }
    }

    @Test
    void barycentricsAndEveryVaryingSurviveClipping() {
        Program program = Program.FIXED
                .vertexShader(
                        vertices -> System.arraycopy(vertices.colour(2), 0, vertices.varying(15), 0, vertices.count()))
                .pixelShader((pixels, colours) -> Colours.pack(
                        pixels.barycentric(1), pixels.barycentric(2), pixels.varying(15), pixels.count(), colours))
                .varyings(16)
                .barycentrics(true);
        gl.useProgram(program);
        for (int round = 0; round < 6; round++) {
            List<Triangle> triangles = draw(new Camera(gl, random), 3, 3);
            for (Triangle triangle : triangles) {
                for (int i = 0; i < 3; i++) {
                    double[] corner = triangle.corners.get(i);
                    corner[Corner.COLOUR] = i == 1 ? 255 : 0;
                    corner[Corner.COLOUR + 1] = i == 2 ? 255 : 0;
                    corner[Corner.COLOUR + 3] = 255;
                }
            }
            screen.assertShows("round " + round, TOLERANCE, (x, y) -> {
                double[] colour = NOTHING;
                for (Triangle triangle : triangles) {
                    colour = triangle.covers(x, y) ? colourOf(triangle, x, y) : colour;
                }
                return colour;
            });
        }
    }

    private List<Triangle> draw(Camera camera, int count, float reach) {
        List<Triangle> triangles = new ArrayList<>();
        List<double[]> corners = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            triangles.add(new Triangle(
                    camera,
                    Corner.random(random, reach, 1),
                    Corner.random(random, reach, 1),
                    Corner.random(random, reach, 1)));
            corners.addAll(triangles.getLast().corners);
        }
        Corner.draw(gl, GL_TRIANGLES, corners);
        return triangles;
    }

    private static double[] colourOf(Triangle triangle, double x, double y) {
        return triangle.covers(x, y) ? Corner.colour(triangle.values(x, y)) : NOTHING;
    }
}
