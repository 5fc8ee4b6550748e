package binnacle.sc;

import static binnacle.sc.GL.GL_FLOAT;
import static binnacle.sc.GL.GL_LIGHT0;
import static binnacle.sc.GL.GL_LIGHTING;
import static binnacle.sc.GL.GL_POINTS;
import static binnacle.sc.GL.GL_TRIANGLES;
import static binnacle.sc.GL.GL_UNSIGNED_INT;
import static binnacle.sc.GL.GL_VERTEX_ARRAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import binnacle.sc.stages.AdaptiveQuad;
import binnacle.sc.stages.Assembly;
import binnacle.sc.stages.PrimitiveType;
import binnacle.sc.stages.Program;
import binnacle.sc.stages.VertexShader;
import binnacle.sc.stages.Vertices;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryStagesTest {
    private static final int CELLS = 16;

    @RegisterExtension
    final Screen screen = new Screen();

    private final GlContext gl = screen.gl;

    private record Type(int corners, int triangles, int made, List<Integer> pattern) implements PrimitiveType {
        Type(int corners, int triangles, int made, int... pattern) {
            this(corners, triangles, made, Arrays.stream(pattern).boxed().toList());
        }

        @Override
        public int triangulate(Vertices vertices, int[] from, int count, int[] into) {
            for (int i = 0; i < count * pattern.size(); i++) {
                int corner = pattern.get(i % pattern.size());
                into[i] = corner < 0 ? corner : from[i / pattern.size() * corners + corner];
            }
            return made * count;
        }
    }

    @Test
    void aVertexShaderMovesAndColoursVertices() {
        gl.useProgram(Program.FIXED.vertexShader(vertices -> {
            for (int i = 0; i < vertices.count(); i++) {
                vertices.position(0)[i] += vertices.uniform(0);
                vertices.colour(1)[i] = Float.NaN;
                vertices.colour(2)[i] = vertices.varying(9)[i] - 3;
            }
        }));
        gl.setUniform(0, 5);
        screen.shape(GL_POINTS, 1.5f, 2.5f);
        assertThat(screen.pixel(6, 2)).isEqualTo(Screen.RED);
    }

    @Test
    void aVertexShaderSeesEachNormalAndUnlitColourBetweenBeginAndEnd() {
        gl.glEnable(GL_LIGHTING);
        gl.glEnable(GL_LIGHT0);
        Runnable points = () -> {
            gl.glBegin(GL_POINTS);
            for (int i = 0; i < 600; i++) {
                int row = i / 60;
                gl.glNormal3f(0, 0, i / 600f);
                gl.glVertex2f(i % 60 + 0.5f, row + 0.5f);
            }
            gl.glEnd();
        };
        points.run();
        int[] expected = screen.pixelsThenClear();
        gl.useProgram(Program.FIXED.vertexShader(vertices -> {}));
        points.run();
        assertThat(screen.pixels()).isEqualTo(expected);
    }

    @Test
    void aUsersPrimitiveDrawsAsItsTrianglesDo() {
        int[] indices = new Random(1).ints(6 * 1200, 0, StagedScene.VERTICES).toArray();
        int[] pattern = {0, 1, 2, 2, 3, 4, 4, 5, 0, 0, 2, 4};
        int[] triangles = new int[2 * indices.length];
        Arrays.setAll(triangles, i -> indices[i / 12 * 6 + pattern[i % 12]]);
        GlConfig config = StagedScene.config();
        assertThat(StagedScene.picture(config, other -> {
                    other.glViewport(0, 0, 24, 24);
                    other.drawPrimitives(new Type(6, 4, 4, pattern), Assembly.indexed(indices), 1200);
                }))
                .isEqualTo(StagedScene.picture(config, other -> {
                    other.glViewport(0, 0, 24, 24);
                    other.glDrawElements(GL_TRIANGLES, triangles.length, GL_UNSIGNED_INT, triangles);
                }));
    }

    @Test
    void aGridListsItsQuadsRowByRowFromAnyStart() {
        int[] vertices = new int[8];
        Assembly.grid(3).assemble(5, 2, 4, vertices);
        assertThat(vertices).containsExactly(6, 7, 11, 10, 8, 9, 13, 12);
        assertThatIllegalArgumentException().isThrownBy(() -> Assembly.grid(0));
        assertThatIllegalArgumentException().isThrownBy(() -> Assembly.grid(3).assemble(0, 1, 3, vertices));
    }

    @Test
    void aBrokenTypeOrAssemblyIsAFailureOfThatStage() {
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glVertexPointer(2, GL_FLOAT, 0, new float[7]);
        gl.drawPrimitives(PrimitiveType.TRIANGLE, Assembly.indexed(new int[] {0, 1, 2}), 1);
        gl.glFinish();
        for (int outside : new int[] {3, -1}) {
            gl.drawPrimitives(PrimitiveType.TRIANGLE, Assembly.indexed(new int[] {0, 1, outside}), 1);
            assertThatThrownBy(gl::glFinish).hasMessageContainingAll("assembly", "Index " + outside);
        }
        for (Type type :
                List.of(new Type(0, 1, 1), new Type(3, 65, 1), new Type(3, 1, 2), new Type(3, 1, 1, 0, 1, -1))) {
            gl.drawPrimitives(type, Assembly.consecutive(), 1);
            assertThatThrownBy(gl::glFinish).hasMessageContaining("primitive type");
        }
    }

    // [utest->req~adaptive-quad~1]
    @ParameterizedTest
    @ValueSource(doubles = {0.6, 0.785, 2.2})
    void theAdaptiveQuadLowersTheHeightErrorOnAWave(double direction) {
        double kx = Math.cos(direction) * 0.2;
        double ky = Math.sin(direction) * 0.2;
        double first = heightError(new Type(4, 2, 2, 0, 1, 2, 0, 2, 3), kx, ky);
        double second = heightError(new Type(4, 2, 2, 1, 2, 3, 1, 3, 0), kx, ky);
        for (AdaptiveQuad quad : List.of(AdaptiveQuad.bySlopes(6), AdaptiveQuad.byNormals())) {
            double adaptive = heightError(quad, kx, ky);
            System.out.printf(
                    "wave at %.3f: RMS error %.4f and %.4f fixed, %.4f adaptive%n", direction, first, second, adaptive);
            assertThat(adaptive).isLessThan(0.5 * Math.max(first, second)).isLessThan(1.05 * Math.min(first, second));
        }
    }

    /** Draws a wave from above with its height as the colour, and returns the RMS error over all pixels. */
    private double heightError(PrimitiveType type, double kx, double ky) {
        VertexShader wave = vertices -> {
            for (int i = 0; i < vertices.count(); i++) {
                int x = vertices.numbers()[i] % (CELLS + 1) * 4;
                int y = vertices.numbers()[i] / (CELLS + 1) * 4;
                double slope = Math.cos(kx * x + ky * y);
                vertices.position(0)[i] = (float) x;
                vertices.position(1)[i] = (float) y;
                vertices.varying(0)[i] = (float) Math.sin(kx * x + ky * y);
                vertices.position(2)[i] = vertices.varying(0)[i] * 0.9f;
                vertices.varying(6)[i] = (float) (kx * slope);
                vertices.varying(7)[i] = (float) (ky * slope);
                vertices.normal(0)[i] = -vertices.varying(6)[i];
                vertices.normal(1)[i] = -vertices.varying(7)[i];
            }
        };
        gl.useProgram(Program.FIXED.vertexShader(wave).pixelShader((pixels, colours) -> {
            float[] heights = pixels.varying(0);
            Arrays.setAll(colours, i -> Float.floatToRawIntBits(heights[i]));
        }));
        gl.drawPrimitives(type, Assembly.grid(CELLS), CELLS * CELLS);
        int[] heights = screen.pixelsThenClear();
        double sum = 0;
        for (int i = 0; i < heights.length; i++) {
            int row = i / Screen.SIDE;
            sum += Math.pow(
                    Float.intBitsToFloat(heights[i]) - Math.sin(kx * (i % Screen.SIDE + 0.5) + ky * (row + 0.5)), 2);
        }
        return Math.sqrt(sum / heights.length);
    }
}
