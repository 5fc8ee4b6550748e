package binnacle.tests.stages;

import static binnacle.sc.GL.GL_COLOR_BUFFER_BIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import binnacle.certification.TraceRecorder;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.sc.stages.BlendMode;
import binnacle.sc.stages.Program;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

// [utest->req~stages-not-strict~1]
class RecorderRefusalTest {
    @Test
    void theRecorderRefusesAStageAndGoesOnWithPlainCalls() {
        ByteArrayOutputStream trace = new ByteArrayOutputStream();
        try (GlContext gl = new GlContext(GlConfig.of(8, 8).kernels(Kernels.SCALAR))) {
            TraceRecorder.attach(gl, trace);
            assertThatThrownBy(() -> gl.useProgram(Program.FIXED.blendShader(BlendMode.SCREEN)))
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContainingAll("useProgram cannot be recorded", "programmable stage");
            assertThat(gl.program()).isSameAs(Program.FIXED);
            gl.glClear(GL_COLOR_BUFFER_BIT);
            gl.finishFrame();
        }
        assertThat(trace.toString(StandardCharsets.US_ASCII))
                .contains("glClear")
                .doesNotContain("useProgram");
    }
}
