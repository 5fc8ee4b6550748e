package binnacle.sc;

import static binnacle.sc.GL.GL_COLOR_BUFFER_BIT;
import static binnacle.sc.GL.GL_COMPILE;
import static binnacle.sc.GL.GL_INVALID_OPERATION;
import static binnacle.sc.GL.GL_INVALID_VALUE;
import static binnacle.sc.GL.GL_NO_ERROR;
import static binnacle.sc.GL.GL_POINTS;
import static binnacle.sc.GL.GL_RGBA;
import static binnacle.sc.GL.GL_TRIANGLES;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import binnacle.sc.stages.AdaptiveQuad;
import binnacle.sc.stages.Assembly;
import binnacle.sc.stages.Checkerboard;
import binnacle.sc.stages.Pixels;
import binnacle.sc.stages.PrimitiveType;
import binnacle.sc.stages.Program;
import binnacle.sc.stages.StageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StageErrorsTest {
    private static final Program EMPTY_SHADER = Program.FIXED.pixelShader((pixels, colours) -> {});

    @RegisterExtension
    final Screen screen = new Screen();

    private final GlContext gl = screen.gl;
    private final Error cause = new StackOverflowError("the user's");

    private static List<Consumer<GlContext>> stageCalls() {
        return List.of(
                gl -> gl.useProgram(EMPTY_SHADER),
                gl -> gl.setUniform(0, 1),
                gl -> gl.setUniforms(0, new float[2]),
                gl -> gl.drawPrimitives(PrimitiveType.TRIANGLE, Assembly.consecutive(), 1),
                gl -> gl.fill(new Outline(1), Outline.Rule.NON_ZERO),
                GlContext::reconstruct,
                gl -> gl.copyToTexture(0, 0, 1, 1),
                gl -> gl.copyToTexture(Picture.of(1, 1, new int[1])));
    }

    private void fail() {
        throw cause;
    }

    // [utest->req~stage-failure~1]
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void whatAStageThrowsReachesTheCallerOnceAndTheContextGoesOn(int threads) {
        Map<String, Program> programs = Map.of(
                "vertex shader", Program.FIXED.vertexShader(vertices -> fail()),
                "pixel shader", Program.FIXED.pixelShader((pixels, colours) -> fail()),
                "pixel shader threw", Program.FIXED.discards(true).pixelShader((pixels, colours) -> fail()),
                "the pixel shader",
                        Program.FIXED.coverageShader(Checkerboard.EVERYWHERE).pixelShader((pixels, colours) -> fail()),
                "blend shader", Program.FIXED.blendShader((batch, source, destination) -> fail()),
                "coverage shader", Program.FIXED.coverageShader((blocks, x, y, masks) -> fail()));
        GlConfig config = StagedScene.config().threads(threads).primitives(8).reuseTiles(true);
        Consumer<GlContext> plain = other -> other.glDrawArrays(GL_TRIANGLES, 0, 30);
        int[] expected = StagedScene.picture(config, plain);
        try (GlContext failing = StagedScene.open(config)) {
            programs.forEach((stage, program) -> {
                failing.glClear(GL_COLOR_BUFFER_BIT);
                failing.useProgram(Program.FIXED);
                plain.accept(failing);
                failing.useProgram(program);
                failing.glDrawArrays(GL_TRIANGLES, 30, 60);
                failing.drawPrimitives(PrimitiveType.TRIANGLE, Assembly.consecutive(), 9);
                assertThatThrownBy(failing::finishFrame)
                        .isInstanceOf(StageException.class)
                        .hasMessageContaining(stage)
                        .cause()
                        .isSameAs(cause);
                assertThat(failing.finishFrame().pixels()).as(stage).isEqualTo(expected);
            });
        }
    }

    @Test
    void readingPixelsThrowsAWaitingFailure() {
        gl.useProgram(Program.FIXED.pixelShader((pixels, colours) -> fail()));
        screen.fill();
        assertThatThrownBy(() -> gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new byte[4]))
                .hasCause(cause);
    }

    @Test
    void aShaderThatAsksForTooMuchIsToldWhatItLacks() {
        Map<String, Consumer<Pixels>> mistakes = Map.of(
                "Program.discards", pixels -> pixels.discard(0),
                "Program.barycentrics", pixels -> pixels.edgeDistance(0),
                "no varying 4", pixels -> pixels.sample(0, 3),
                "no varying -1", pixels -> pixels.dx(-1),
                "Index 2", pixels -> pixels.sample(2, 0),
                "only 32",
                        pixels -> IntStream.rangeClosed(0, Pixels.FLOAT_ARRAYS).forEach(i -> pixels.floats()),
                "only 6", pixels -> IntStream.rangeClosed(0, Pixels.INT_ARRAYS).forEach(i -> pixels.ints()));
        mistakes.forEach((message, mistake) -> {
            gl.useProgram(Program.FIXED.pixelShader((pixels, colours) -> mistake.accept(pixels)));
            screen.fill();
            assertThatThrownBy(gl::glFinish).hasMessageContaining(message);
        });
    }

    // [utest->req~stages-not-strict~1]
    @Test
    void aStrictContextRefusesEveryStageCall() {
        try (Screen strict = Screen.strict()) {
            for (Consumer<GlContext> call : stageCalls()) {
                call.accept(strict.gl);
                strict.assertError(GL_INVALID_OPERATION);
            }
            assertThat(strict.gl.program()).isSameAs(Program.FIXED);
            strict.gl.useProgram(Program.FIXED);
            strict.gl.markDraws(true);
            strict.gl.markRegion(-5, -5, Integer.MAX_VALUE, 9);
            strict.gl.markRegion(99, 0, 1, 1);
            strict.gl.markRegion(0, 99, 1, 1);
            strict.fill();
            strict.assertError(GL_NO_ERROR);
            assertThat(strict.pixels()).containsOnly(Screen.WHITE);
        }
    }

    @Test
    void noneIsAllowedBetweenBeginAndEnd() {
        List<Consumer<GlContext>> calls = new ArrayList<>(stageCalls());
        calls.add(other -> other.markDraws(true));
        calls.add(other -> other.markRegion(0, 0, 1, 1));
        for (Consumer<GlContext> call : calls) {
            gl.glBegin(GL_POINTS);
            call.accept(gl);
            gl.glEnd();
            screen.assertError(GL_INVALID_OPERATION);
        }
    }

    @Test
    void aListCannotHoldThoseThatDrawOrCopy() {
        gl.glNewList(1, GL_COMPILE);
        for (Consumer<GlContext> call : stageCalls().subList(3, 8)) {
            call.accept(gl);
            screen.assertError(GL_INVALID_OPERATION);
        }
        gl.glEndList();
    }

    @Test
    void valuesOutOfRangeAreRefused() {
        List<Runnable> calls = List.of(
                () -> gl.setUniform(-1, 0),
                () -> gl.setUniform(Program.UNIFORMS, 0),
                () -> gl.setUniforms(63, new float[2]),
                () -> gl.drawPrimitives(PrimitiveType.TRIANGLE, Assembly.consecutive(), -1),
                () -> gl.copyToTexture(0, 0, 3, 4),
                () -> gl.copyToTexture(0, 0, 0, 4),
                () -> gl.copyToTexture(0, 0, 4, 0),
                () -> gl.copyToTexture(-1, 0, 4, 4),
                () -> gl.copyToTexture(61, 0, 4, 4),
                () -> gl.copyToTexture(0, Integer.MAX_VALUE, 4, 4),
                () -> gl.copyToTexture(Picture.of(3, 1, new int[3])),
                () -> gl.markRegion(0, 0, -1, 1));
        for (Runnable call : calls) {
            call.run();
            screen.assertError(GL_INVALID_VALUE);
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Program.FIXED.varyings(17));
        assertThatIllegalArgumentException().isThrownBy(() -> AdaptiveQuad.bySlopes(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> Checkerboard.foveated(62));
    }

    @Test
    void aListenerHearsOfEachStageCallAndOfAProgramThatIsInUse() {
        List<String> heard = new ArrayList<>();
        CallListener listener = new CallListener() {
            @Override
            public void called(String name, List<Argument> arguments) {}

            @Override
            public void frameFinished() {}

            @Override
            public void stageUsed(String name) {
                heard.add(name);
            }
        };
        gl.setCallListener(listener);
        stageCalls().forEach(call -> call.accept(gl));
        gl.setCallListener(null);
        gl.setCallListener(listener);
        assertThat(String.join(" ", heard))
                .isEqualTo(
                        "useProgram setUniform setUniforms drawPrimitives fill reconstruct copyToTexture copyToTexture useProgram");
    }
}
