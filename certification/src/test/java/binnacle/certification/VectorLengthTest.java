package binnacle.certification;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.GL;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import org.junit.jupiter.api.Test;

/** The reader refuses a short vector by its line, before any context exists, so it has a table of its own. */
class VectorLengthTest {
    @Test
    void theReaderAsksForFourFloatsWhereTheContextDoes() {
        try (GlContext gl = new GlContext(GlConfig.of(1, 1).kernels(Kernels.SCALAR))) {
            for (int name = 0; name < 0x10000; name++) {
                gl.glNewList(1, GL.GL_COMPILE);
                gl.glLightfv(GL.GL_LIGHT0, name, new float[1]);
                boolean tooShort = gl.glGetError() == GL.GL_INVALID_OPERATION;
                gl.glEndList();
                assertThat(TraceReader.takesFourValues(name))
                        .as(GlEnums.nameOf(name))
                        .isEqualTo(tooShort);
            }
        }
    }
}
