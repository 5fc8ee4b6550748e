package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ListExpansionTest {
    @RegisterExtension
    final Screen screen = new Screen();

    private final GlContext gl = screen.gl;

    @Test
    void listsThatExpandPastTheLimitAreRefusedBeforeAnyRuns() {
        list(1, () -> gl.glTranslatef(1, 0, 0));
        list(3, () -> {
            gl.glListBase(2);
            gl.glCallLists(1024, GL_UNSIGNED_BYTE, new byte[1024]);
            gl.glCallList(1);
        });
        list(2, () -> {
            gl.glListBase(1);
            gl.glCallLists(1023, GL_UNSIGNED_BYTE, new byte[1023]);
        });
        gl.glCallList(3);
        assertThat(gl.glGetError()).isEqualTo(GL_OUT_OF_MEMORY);
        assertThat(screen.floats(GL_MODELVIEW_MATRIX, 16)[12]).isZero();

        list(3, () -> {
            gl.glListBase(2);
            gl.glCallLists(1024, GL_UNSIGNED_BYTE, new byte[1024]);
        });
        gl.glCallList(3);
        assertThat(gl.glGetError()).isEqualTo(GL_NO_ERROR);
        assertThat(screen.floats(GL_MODELVIEW_MATRIX, 16)[12]).isEqualTo(1024 * 1023);
    }

    @Test
    void aLongListThatCallsItselfTwiceIsRefused() {
        list(1, () -> {
            for (int i = 0; i < 100; i++) {
                gl.glTranslatef(1, 0, 0);
            }
            gl.glCallLists(2, GL_UNSIGNED_BYTE, bytes(1, 1));
        });
        gl.glCallList(1);
        assertThat(gl.glGetError()).isEqualTo(GL_OUT_OF_MEMORY);
        assertThat(screen.floats(GL_MODELVIEW_MATRIX, 16)[12]).isZero();
    }

    private void list(int name, Runnable calls) {
        gl.glNewList(name, GL_COMPILE);
        calls.run();
        gl.glEndList();
    }
}
