package binnacle.sc;

import static binnacle.sc.GL.GL_ALPHA_TEST;
import static binnacle.sc.GL.GL_BLEND;
import static binnacle.sc.GL.GL_COLOR_BUFFER_BIT;
import static binnacle.sc.GL.GL_COLOR_MATERIAL;
import static binnacle.sc.GL.GL_CULL_FACE;
import static binnacle.sc.GL.GL_DEPTH_TEST;
import static binnacle.sc.GL.GL_FLAT;
import static binnacle.sc.GL.GL_FOG;
import static binnacle.sc.GL.GL_GREATER;
import static binnacle.sc.GL.GL_LIGHT0;
import static binnacle.sc.GL.GL_LIGHTING;
import static binnacle.sc.GL.GL_LINES;
import static binnacle.sc.GL.GL_LINE_LOOP;
import static binnacle.sc.GL.GL_LINE_SMOOTH;
import static binnacle.sc.GL.GL_LINE_STRIP;
import static binnacle.sc.GL.GL_ONE;
import static binnacle.sc.GL.GL_POINTS;
import static binnacle.sc.GL.GL_POINT_SMOOTH;
import static binnacle.sc.GL.GL_QUADS;
import static binnacle.sc.GL.GL_SMOOTH;
import static binnacle.sc.GL.GL_TEXTURE_2D;
import static binnacle.sc.GL.GL_TRIANGLES;
import static binnacle.sc.GL.GL_TRIANGLE_FAN;
import static binnacle.sc.GL.GL_TRIANGLE_STRIP;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.stages.AdaptiveQuad;
import binnacle.sc.stages.Assembly;
import binnacle.sc.stages.Batch;
import binnacle.sc.stages.BlendMode;
import binnacle.sc.stages.BlendShader;
import binnacle.sc.stages.Checkerboard;
import binnacle.sc.stages.Colours;
import binnacle.sc.stages.Pixels;
import binnacle.sc.stages.Program;
import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

// [utest->req~stages-same-bits~1]
class StagesSameBitsTest {
    private static final Program ALL_STAGES = Program.FIXED
            .vertexShader(
                    vertices -> System.arraycopy(vertices.normal(0), 0, vertices.varying(15), 0, vertices.count()))
            .pixelShader(StagesSameBitsTest::useEverything)
            .coverageShader(Checkerboard.foveated(0))
            .varyings(16)
            .barycentrics(true);

    private static void useEverything(Pixels pixels, int[] colours) {
        Colours.pack(pixels.varying(15), pixels.dx(1), pixels.edgeDistance(0), pixels.count(), colours);
        int[] texels = pixels.sample(0, 0);
        int[] bent = pixels.sample(0, pixels.barycentric(2), pixels.window(2));
        for (int i = 0; i < pixels.count(); i++) {
            colours[i] = Colours.mix(colours[i] ^ bent[i], texels[i], 100);
        }
    }

    private static void drawWithAllStages(GlContext gl) {
        gl.glEnable(GL_TEXTURE_2D);
        gl.glEnable(GL_DEPTH_TEST);
        gl.setUniforms(0, new float[] {70, 50, 30});
        gl.useProgram(ALL_STAGES);
        gl.drawPrimitives(AdaptiveQuad.byNormals(), Assembly.grid(9), 150);
        gl.reconstruct();
        gl.glDisable(GL_DEPTH_TEST);
        gl.useProgram(ALL_STAGES.blendShader(BlendMode.DIFFERENCE));
        gl.glDrawArrays(GL_TRIANGLES, 0, 60);
        gl.glDrawArrays(GL_LINE_STRIP, 0, 400);
        gl.useProgram(Program.FIXED.pixelShader(StagedScene.COLOURED).varyings(9));
        gl.glEnable(GL_BLEND);
        gl.glDrawArrays(GL_TRIANGLE_STRIP, 100, 40);
    }

    @ParameterizedTest
    @CsvSource({"SCALAR, 3, 2048, 1", "SCALAR, 1, 1, 1", "SCALAR, 2, 37, 4", "VECTOR, 2, 500, 1"})
    void kernelsThreadsAndCapacityChangeNoBit(Kernels kernels, int threads, int primitives, int samples) {
        GlConfig plain = StagedScene.config().samples(samples);
        GlConfig other = plain.kernels(kernels).threads(threads).primitives(primitives);
        int[] expected = StagedScene.picture(plain, StagesSameBitsTest::drawWithAllStages);
        assertThat(Arrays.stream(expected).distinct().count()).isGreaterThan(5000);
        assertThat(StagedScene.picture(other, StagesSameBitsTest::drawWithAllStages))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_POINTS, GL_LINES, GL_LINE_LOOP, GL_TRIANGLES, GL_TRIANGLE_FAN, GL_QUADS})
    void stagesThatDoWhatOpenGlDoesGiveItsBits(int mode) {
        int[][] states = {
            {},
            {GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_CULL_FACE},
            {GL_BLEND, GL_LINE_SMOOTH, GL_POINT_SMOOTH},
            {GL_TEXTURE_2D, GL_ALPHA_TEST, GL_DEPTH_TEST},
            {GL_TEXTURE_2D, GL_FOG}
        };
        for (int[] state : states) {
            Function<Program, int[]> draw = program -> StagedScene.picture(StagedScene.config(), gl -> {
                Arrays.stream(state).forEach(gl::glEnable);
                gl.glAlphaFunc(GL_GREATER, 0.4f);
                gl.glShadeModel(state.length == 0 ? GL_FLAT : GL_SMOOTH);
                gl.useProgram(program);
                gl.glDrawArrays(mode, 0, mode < GL_TRIANGLES ? StagedScene.VERTICES : 48);
            });
            int[] expected = draw.apply(Program.FIXED);
            assertThat(draw.apply(Program.FIXED.vertexShader(vertices -> {}))).isEqualTo(expected);
            if (Arrays.stream(state).noneMatch(name -> name == GL_FOG)) {
                boolean textured = state.length > 0 && state[0] == GL_TEXTURE_2D;
                Program shaded = Program.FIXED.pixelShader(textured ? StagedScene.TEXTURED : StagedScene.COLOURED);
                assertThat(draw.apply(shaded)).isEqualTo(expected);
                assertThat(draw.apply(shaded.varyings(16).discards(true))).isEqualTo(expected);
            }
        }
    }

    private static void add(Batch batch, int[] source, int[] destination) {
        for (int i = 0; i < batch.count(); i++) {
            for (int shift = 0; shift < 32; shift += 8) {
                destination[i] += Math.min(source[i] >>> shift & 255, ~destination[i] >>> shift & 255) << shift;
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_CULL_FACE, GL_BLEND})
    void antiAliasingTreatsStagesAsItDoesOpenGl(int feature) {
        Function<Program, int[]> draw =
                program -> StagedScene.picture(StagedScene.config().samples(4), gl -> {
                    gl.glEnable(GL_DEPTH_TEST);
                    gl.glEnable(feature);
                    gl.glBlendFunc(GL_ONE, GL_ONE);
                    gl.markDraws(true);
                    gl.useProgram(program);
                    gl.glDrawArrays(GL_TRIANGLES, 0, 18);
                });
        int[] expected = draw.apply(Program.FIXED);
        assertThat(draw.apply(Program.FIXED.vertexShader(vertices -> {}))).isEqualTo(expected);
        assertThat(draw.apply(Program.FIXED.blendShader(feature == GL_BLEND ? StagesSameBitsTest::add : null)))
                .isEqualTo(expected);
        assertThat(draw.apply(Program.FIXED.pixelShader(StagedScene.COLOURED).varyings(16)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aBlendShaderSeesPrimitivesInOrder(int threads) {
        BlendShader hash = (batch, source, destination) -> {
            for (int i = 0; i < batch.count(); i++) {
                destination[i] = 31 * destination[i] + source[i];
            }
        };
        int layers = 40;
        try (Screen screen = new Screen(config -> config.threads(threads).primitives(16))) {
            screen.gl.useProgram(Program.FIXED.blendShader(hash).pixelShader(StagedScene.COLOURED));
            int expected = 0;
            for (int layer = 1; layer <= layers; layer++) {
                screen.colour(layer * 0x01020304);
                screen.fill();
                expected = 31 * expected + layer * 0x01020304;
            }
            assertThat(screen.pixels()).containsOnly(expected);
        }
    }

    @Test
    void reusedTilesNeverHideAChangeOfUniformsOrOfAShadersOwnData() {
        int[] own = {0};
        Program program = Program.FIXED.pixelShader(
                (pixels, colours) -> Arrays.fill(colours, 0, pixels.count(), own[0] + (int) pixels.uniform(63)));
        try (Screen screen = new Screen(config -> config.reuseTiles(true))) {
            screen.gl.useProgram(program);
            for (int frame = 0; frame < 6; frame++) {
                own[0] = frame / 2 * 256;
                int uniform = (frame + 1) / 2;
                screen.gl.setUniform(63, (float) uniform);
                screen.gl.glClear(GL_COLOR_BUFFER_BIT);
                screen.fill();
                assertThat(screen.pixels()).containsOnly(own[0] + uniform);
            }
        }
    }

    @Test
    void aVertexShaderAloneKeepsTileReuse() {
        try (Screen screen = new Screen(config -> config.reuseTiles(true))) {
            screen.gl.useProgram(
                    Program.FIXED.vertexShader(vertices -> Arrays.fill(vertices.colour(0), vertices.uniform(0))));
            for (int frame = 0; frame < 4; frame++) {
                screen.gl.setUniform(0, frame < 2 ? 0 : 1);
                screen.gl.glClear(GL_COLOR_BUFFER_BIT);
                screen.fill();
                assertThat(screen.pixels()).containsOnly(frame < 2 ? 0xFF00FFFF : Screen.WHITE);
            }
            assertThat(screen.gl.statistics().count(Statistics.Counter.TILES_REUSED))
                    .isEqualTo(2);
        }
    }

    @Test
    void aTileThatWasReconstructedIsDrawnAgain() {
        try (Screen screen = new Screen(config -> config.reuseTiles(true))) {
            for (int frame = 0; frame < 3; frame++) {
                screen.gl.useProgram(Program.FIXED.coverageShader(Checkerboard.EVERYWHERE));
                screen.gl.reconstruct();
                screen.gl.useProgram(Program.FIXED);
                screen.gl.glClear(GL_COLOR_BUFFER_BIT);
                screen.shape(GL_POINTS, 4.5f, 5.5f);
                assertThat(screen.pixel(4, 5)).isEqualTo(Screen.WHITE);
            }
        }
    }
}
