package binnacle.sc;

import static binnacle.sc.GL.GL_ALPHA_TEST;
import static binnacle.sc.GL.GL_BLEND;
import static binnacle.sc.GL.GL_DEPTH_TEST;
import static binnacle.sc.GL.GL_FOG;
import static binnacle.sc.GL.GL_LESS;
import static binnacle.sc.GL.GL_RGBA;
import static binnacle.sc.GL.GL_SCISSOR_TEST;
import static binnacle.sc.GL.GL_TEXTURE_2D;
import static binnacle.sc.GL.GL_TRIANGLES;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.stages.Checkerboard;
import binnacle.sc.stages.CoverageShader;
import binnacle.sc.stages.Program;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

// [utest->req~checkerboard~1]
class CheckerboardTest {
    private static final Program CHECKERED = Program.FIXED.coverageShader(Checkerboard.EVERYWHERE);

    @RegisterExtension
    final Screen screen = new Screen();

    private final GlContext gl = screen.gl;

    @ParameterizedTest
    @ValueSource(ints = {69, 70})
    void pixelsWithAnEvenSumAreShadedAndNoOthers(int height) {
        AtomicInteger shaded = new AtomicInteger();
        try (Screen odd = new Screen(config -> GlConfig.of(70, height).kernels(Kernels.SCALAR))) {
            odd.gl.useProgram(CHECKERED.pixelShader((pixels, colours) -> {
                shaded.addAndGet(pixels.count());
                Arrays.fill(colours, 1);
            }));
            odd.shape(GL_TRIANGLES, -1, -1, 200, -1, -1, 200);
            int[] pixels = odd.gl.finishFrame().pixels();
            for (int i = 0; i < pixels.length; i++) {
                assertThat(pixels[i]).isEqualTo((i % 70 + height - i / 70) & 1);
            }
            assertThat(shaded).hasValue(35 * height);
            odd.gl.reconstruct();
            assertThat(odd.gl.finishFrame().pixels()).containsOnly(1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_DEPTH_TEST, GL_BLEND, GL_ALPHA_TEST, GL_FOG})
    void theDrawnPixelsAreThoseOfTheWholePicture(int feature) {
        for (Program program : List.of(Program.FIXED, Program.FIXED.pixelShader(StagedScene.TEXTURED))) {
            Function<Program, int[]> draw = chosen -> StagedScene.picture(StagedScene.config(), other -> {
                other.glEnable(GL_TEXTURE_2D);
                other.glEnable(feature);
                other.glAlphaFunc(GL_LESS, 0.5f);
                other.useProgram(chosen);
                other.glDrawArrays(GL_TRIANGLES, 0, 60);
            });
            int[] expected = draw.apply(program);
            Arrays.setAll(expected, i -> (i % StagedScene.WIDTH + i / StagedScene.WIDTH) % 2 == 0 ? expected[i] : 0);
            assertThat(draw.apply(program.coverageShader(Checkerboard.EVERYWHERE)))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aSkippedPixelWritesNoDepthAndAShaderCannotAddPixels() {
        gl.glEnable(GL_DEPTH_TEST);
        gl.useProgram(Program.FIXED.coverageShader((blocks, x, y, masks) -> Arrays.fill(masks, ~2)));
        screen.colour(Screen.RED);
        screen.rectangle(0, 0, 3, 1);
        gl.useProgram(Program.FIXED);
        screen.colour(Screen.BLUE);
        screen.fill();
        assertThat(screen.pixels()).startsWith(Screen.RED, Screen.BLUE, Screen.RED, Screen.BLUE, Screen.BLUE);
    }

    @Test
    void foveatedRenderingDrawsEveryPixelNearTheGaze() {
        gl.useProgram(Program.FIXED.coverageShader(Checkerboard.foveated(4)));
        gl.setUniforms(4, new float[] {20, 40, 12});
        screen.fill();
        int[] pixels = screen.pixels();
        for (int i = 0; i < pixels.length; i++) {
            int x = i % Screen.SIDE;
            int y = i / Screen.SIDE;
            boolean near = Math.hypot((x & ~3) + 2 - 20, (y & ~3) + 2 - 40) < 12;
            assertThat(pixels[i]).isEqualTo(near || (x + y) % 2 == 0 ? Screen.WHITE : 0);
        }
    }

    @Test
    void reconstructionKeepsUprightAndLevelEdgesSharp() {
        Runnable[] halves = {() -> screen.rectangle(0, 0, 21, 64), () -> screen.rectangle(0, 0, 64, 32)};
        for (Runnable half : halves) {
            gl.useProgram(Program.FIXED);
            half.run();
            int[] expected = screen.pixelsThenClear();
            gl.useProgram(CHECKERED);
            half.run();
            gl.reconstruct();
            int[] pixels = screen.pixelsThenClear();
            // A pixel at the target's border has only one pair of neighbours.
            for (int y = 1; y < 63; y++) {
                assertThat(Arrays.copyOfRange(pixels, 64 * y + 1, 64 * y + 63))
                        .isEqualTo(Arrays.copyOfRange(expected, 64 * y + 1, 64 * y + 63));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void reconstructionFollowsItsRuleForAnyPatternAndStaysInTheScissorBox(int seed) {
        int[] patterns = new Random(seed).ints(256).toArray();
        CoverageShader any = (blocks, x, y, masks) -> Arrays.setAll(masks, i -> patterns[x[i] / 4 + y[i] * 4]);
        byte[] noise = new byte[4 * 64 * 64];
        new Random(seed).nextBytes(noise);
        gl.glRasterPos3f(0, 0, 0);
        gl.glDrawPixels(64, 64, GL_RGBA, GL_UNSIGNED_BYTE, noise);
        int[] before = screen.pixels();
        gl.reconstruct();
        gl.useProgram(Program.FIXED.coverageShader(seed == 0 ? Checkerboard.EVERYWHERE : any));
        gl.glEnable(GL_SCISSOR_TEST);
        gl.glScissor(0, 0, 0, 0);
        gl.reconstruct();
        gl.glScissor(5, 6, 50, 41);
        gl.reconstruct();
        assertThat(gl.finishFrame().cellChanged(0, 0)).isTrue();
        IntBinaryOperator drawn = (x, y) -> x < 5 || x >= 55 || y < 6 || y >= 47
                ? -1
                : (seed == 0 ? x + y + 1 : patterns[x / 4 + y / 4 * 16] >> (y % 4 * 4 + x % 4)) & 1;
        int[] expected = new int[before.length];
        Arrays.setAll(expected, i -> drawn.applyAsInt(i % 64, i / 64) == 0 ? filled(before, i, drawn) : before[i]);
        assertThat(screen.pixels()).isEqualTo(expected);
    }

    private static int filled(int[] pixels, int at, IntBinaryOperator drawn) {
        Function<Integer, int[]> neighbours = step -> IntStream.of(at - step, at + step)
                .filter(i -> drawn.applyAsInt(i % 64, i / 64) == 1)
                .map(i -> pixels[i])
                .toArray();
        int[] across = neighbours.apply(1);
        int[] up = neighbours.apply(64);
        boolean upright = across.length == 2 ? up.length == 2 && contrast(up) < contrast(across) : up.length > 0;
        int[] pair = upright ? up : across;
        int mean = 0;
        for (int shift = 0; shift < 32 && pair.length > 0; shift += 8) {
            mean |= (((pair[0] >>> shift & 255) + (pair[pair.length - 1] >>> shift & 255) + 1) / 2) << shift;
        }
        return pair.length > 0 ? mean : pixels[at];
    }

    private static int contrast(int[] pair) {
        int[] light = Arrays.stream(pair)
                .map(colour -> (colour >> 16 & 255) + 2 * (colour >> 8 & 255) + (colour & 255))
                .toArray();
        return Math.abs(light[0] - light[1]);
    }
}
