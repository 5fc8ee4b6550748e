package binnacle.sc;

import static binnacle.sc.GL.GL_COMPILE;
import static binnacle.sc.GL.GL_DEPTH_TEST;
import static binnacle.sc.GL.GL_EQUAL;
import static binnacle.sc.GL.GL_INCR;
import static binnacle.sc.GL.GL_KEEP;
import static binnacle.sc.GL.GL_LINES;
import static binnacle.sc.GL.GL_NEAREST_MIPMAP_LINEAR;
import static binnacle.sc.GL.GL_RGB;
import static binnacle.sc.GL.GL_RGBA;
import static binnacle.sc.GL.GL_STENCIL_TEST;
import static binnacle.sc.GL.GL_TEXTURE_2D;
import static binnacle.sc.GL.GL_TEXTURE_MIN_FILTER;
import static binnacle.sc.GL.GL_UNPACK_ALIGNMENT;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import binnacle.sc.stages.Assembly;
import binnacle.sc.stages.Colours;
import binnacle.sc.stages.Pixels;
import binnacle.sc.stages.PrimitiveType;
import binnacle.sc.stages.Program;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

// [utest->req~pixel-shader-values~1]
class PixelShaderTest {
    /** A triangle in clip coordinates whose last corner lies behind the eye, so that it is clipped. */
    private static final float[][] CLIP = {{-0.9f, -0.8f, 0.2f, 1}, {0.4f, 2.1f, 0.9f, 3}, {2.5f, -0.3f, -3, -0.5f}};

    private static final float[] VALUES = {2, -5, 11};

    @RegisterExtension
    final Screen screen = new Screen();

    private final GlContext gl = screen.gl;

    /** Draws the triangle, with {@link #VALUES} in one varying, and returns what the shader saw at each pixel. */
    private float[] seen(int varying, Function<Pixels, float[]> value) {
        gl.useProgram(Program.FIXED
                .varyings(varying + 1)
                .barycentrics(true)
                .vertexShader(vertices -> {
                    for (int i = 0; i < vertices.count(); i++) {
                        for (int axis = 0; axis < 4; axis++) {
                            vertices.clip(axis)[i] = CLIP[vertices.numbers()[i]][axis];
                        }
                        vertices.varying(varying)[i] = VALUES[vertices.numbers()[i]];
                    }
                })
                .pixelShader((pixels, colours) -> {
                    float[] values = value.apply(pixels);
                    for (int i = 0; i < pixels.count(); i++) {
                        colours[i] = Float.floatToRawIntBits(values[i]) | 1;
                    }
                }));
        gl.drawPrimitives(PrimitiveType.TRIANGLE, Assembly.consecutive(), 1);
        int[] bits = screen.pixelsThenClear();
        float[] values = new float[bits.length];
        for (int i = 0; i < bits.length; i++) {
            values[i] = bits[i] == 0 ? Float.NaN : Float.intBitsToFloat(bits[i]);
        }
        return values;
    }

    private interface Formula {
        double at(double x, double y);
    }

    private static void assertFollows(float[] values, double tolerance, Formula formula) {
        int checked = 0;
        for (int i = 0; i < values.length; i++) {
            if (!Float.isNaN(values[i])) {
                int row = i / Screen.SIDE;
                assertThat((double) values[i])
                        .isCloseTo(formula.at(i % Screen.SIDE + 0.5, row + 0.5), within(tolerance));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(1000);
    }

    /** A corner's weight over w, from the homogeneous edge function opposite it, up to a factor that all share. */
    private static double edge(int corner, double x, double y) {
        float[] b = CLIP[(corner + 1) % 3];
        float[] c = CLIP[(corner + 2) % 3];
        return (x / 32 - 1) * (b[1] * c[3] - b[3] * c[1])
                + (y / 32 - 1) * (b[3] * c[0] - b[0] * c[3])
                + (b[0] * c[1] - b[1] * c[0]);
    }

    private static double weight(int corner, double x, double y) {
        return edge(corner, x, y) / (edge(0, x, y) + edge(1, x, y) + edge(2, x, y));
    }

    private static double value(double x, double y) {
        return VALUES[0] * weight(0, x, y) + VALUES[1] * weight(1, x, y) + VALUES[2] * weight(2, x, y);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 5, 6, 15})
    void aVaryingAndItsDerivativesFollowPerspective(int varying) {
        assertFollows(seen(varying, pixels -> pixels.varying(varying)), 0.002, PixelShaderTest::value);
        Function<Pixels, float[]> dxAfterOthers = pixels -> {
            pixels.window(0);
            pixels.dy(varying);
            return pixels.dx(varying);
        };
        assertFollows(seen(varying, dxAfterOthers), 0.0002, (x, y) -> (value(x + 0.01, y) - value(x - 0.01, y)) * 50);
        assertFollows(
                seen(varying, pixels -> pixels.dy(varying)),
                0.0002,
                (x, y) -> (value(x, y + 0.01) - value(x, y - 0.01)) * 50);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void barycentricsAndEdgeDistancesAreThoseOfTheTriangleBeforeClipping(int corner) {
        assertFollows(seen(0, pixels -> pixels.barycentric(corner)), 0.0002, (x, y) -> weight(corner, x, y));
        double slope = Math.hypot(edge(corner, 1, 0) - edge(corner, 0, 0), edge(corner, 0, 1) - edge(corner, 0, 0));
        assertFollows(
                seen(4, pixels -> pixels.edgeDistance(corner)), 0.01, (x, y) -> Math.abs(edge(corner, x, y)) / slope);
        assertThat(gl.statistics().count(Statistics.Counter.TRIANGLES_CLIPPED)).isEqualTo(2);
    }

    @Test
    void windowCoordinatesAreThePixelsCentreAndDepth() {
        assertFollows(seen(0, pixels -> pixels.window(0)), 1e-5, (x, y) -> x);
        assertFollows(
                seen(0, pixels -> List.of(pixels.window(0), pixels.window(1)).getLast()), 1e-5, (x, y) -> y);
        assertFollows(seen(0, pixels -> pixels.window(2)), 0.0002, (x, y) -> {
            double z = 0;
            double w = 0;
            for (int corner = 0; corner < 3; corner++) {
                z += CLIP[corner][2] * weight(corner, x, y);
                w += CLIP[corner][3] * weight(corner, x, y);
            }
            return z / w / 2 + 0.5;
        });
    }

    @Test
    void aLineHasTwoWeightsAndNoEdge() {
        gl.useProgram(Program.FIXED
                .barycentrics(true)
                .pixelShader((pixels, colours) -> Colours.pack(
                        pixels.barycentric(0),
                        pixels.barycentric(1),
                        pixels.edgeDistance(0),
                        pixels.count(),
                        colours)));
        screen.shape(GL_LINES, 0.5f, 0.5f, 51.5f, 0.5f);
        assertThat(screen.pixel(10, 0)).isEqualTo(0xFF000000 | 205 << 16 | 50 << 8);
    }

    @Test
    void aDiscardedPixelWritesNeitherColourNorDepthNorStencil() {
        gl.glEnable(GL_DEPTH_TEST);
        gl.glEnable(GL_STENCIL_TEST);
        gl.glStencilFunc(GL_EQUAL, 0, 0xFF);
        gl.glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        gl.useProgram(Program.FIXED.discards(true).pixelShader((pixels, colours) -> {
            float[] x = pixels.window(0);
            for (int i = 0; i < pixels.count(); i++) {
                colours[i] = Screen.RED;
                if ((int) x[i] % 3 == 0) {
                    pixels.discard(i);
                }
            }
        }));
        screen.fill();
        gl.useProgram(Program.FIXED);
        screen.fill();
        int[] pixels = screen.pixels();
        for (int i = 0; i < pixels.length; i++) {
            assertThat(pixels[i]).isEqualTo(i % Screen.SIDE % 3 == 0 ? Screen.WHITE : Screen.RED);
        }
    }

    @Test
    void eachDrawKeepsTheUniformsThatItWasMadeWith() {
        gl.useProgram(Program.FIXED.pixelShader(
                (pixels, colours) -> Arrays.fill(colours, 0, pixels.count(), (int) pixels.uniform(7))));
        gl.glNewList(1, GL_COMPILE);
        screen.rectangle(0, 0, 1, 1);
        gl.glEndList();
        for (int x = 0; x < 8; x++) {
            gl.setUniforms(6, new float[] {0, 100 + x});
            gl.glCallList(1);
            gl.glTranslatef(1, 0, 0);
        }
        assertThat(screen.pixels()).startsWith(100, 101, 102, 103, 104, 105, 106, 107, 0);
    }

    @Test
    void onlyCoveredPixelsThatShowAreShaded() {
        AtomicInteger shaded = new AtomicInteger();
        gl.useProgram(Program.FIXED.pixelShader((pixels, colours) -> shaded.addAndGet(pixels.count())));
        screen.rectangle(1, 1, 8, 4);
        screen.rectangle(1, 1, 8, 6);
        gl.glFinish();
        assertThat(shaded).hasValue(35);
    }

    @Test
    void coloursAndBorrowedArraysStartAsZero() {
        gl.useProgram(Program.FIXED.pixelShader((pixels, colours) -> {
            int[] ints = pixels.ints();
            float[] floats = pixels.floats();
            for (int i = 0; i < pixels.count(); i++) {
                colours[i] += ++ints[i] + (int) ++floats[i];
            }
        }));
        for (int frame = 0; frame < 2; frame++) {
            screen.fill();
            assertThat(screen.pixelsThenClear()).containsOnly(2);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.75, -9, FF0000FF",
        "1.25, 0, FFFF0000",
        "NaN, NaN, FFFF0000",
        "-Infinity, 0, FFFF0000",
        "0.25, 0.5, FF808000",
        "0.25, 1e30, FF00FF00"
    })
    void aShaderSamplesWhereAndAtTheLevelThatItLikes(float s, float level, String expected) {
        screen.useTexture(1);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR);
        gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        screen.texImage(GL_RGB, 2, 1, Screen.bytes(255, 0, 0, 0, 0, 255));
        gl.glTexImage2D(GL_TEXTURE_2D, 1, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, Screen.bytes(0, 255, 0));
        gl.useProgram(Program.FIXED.pixelShader((pixels, colours) -> {
            float[] ss = pixels.floats();
            float[] levels = pixels.floats();
            Arrays.fill(ss, s);
            Arrays.fill(levels, level);
            int[] texels = level == 0 ? pixels.sample(0, ss, ss) : pixels.sample(0, ss, ss, levels);
            System.arraycopy(texels, 0, colours, 0, pixels.count());
        }));
        screen.fill();
        assertThat(screen.pixels()).containsOnly(Integer.parseUnsignedInt(expected, 16));
    }

    @Test
    void aUnitThatIsOffGivesOpaqueBlack() {
        gl.useProgram(Program.FIXED.pixelShader(StagedScene.TEXTURED));
        screen.fill();
        assertThat(screen.pixels()).containsOnly(0xFF000000);
    }

    @Test
    void bitmapsAndImagesAreBlendedByAShaderButNotColouredByOne() {
        gl.useProgram(Program.FIXED
                .pixelShader((pixels, colours) -> {})
                .blendShader((batch, source, destination) -> destination[0] = ~source[0]));
        screen.colour(Screen.RED);
        gl.glRasterPos3f(1, 0, 0);
        gl.glBitmap(1, 1, 0, 0, 1, 0, Screen.bytes(0x80));
        gl.glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, Screen.bytes(0, 0, 255, 255));
        assertThat(screen.pixels()).startsWith(0, ~Screen.RED, ~Screen.BLUE, 0);
    }
}
