package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.BLUE;
import static binnacle.sc.Screen.GREEN;
import static binnacle.sc.Screen.RED;
import static binnacle.sc.Screen.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

// [utest->req~display-lists~1]
@Tag("slow")
class DisplayListTest {
    @RegisterExtension
    final Screen screen = new Screen();

    private final GlContext gl = screen.gl;

    @Test
    void compilingDrawsNothingAndChangesNoState() {
        var before = StateDump.of(gl);
        list(1, () -> {
            screen.colour(RED);
            gl.glEnable(GL_BLEND);
            gl.glTranslatef(1, 0, 0);
            screen.fill();
        });
        assertThat(StateDump.of(gl)).isEqualTo(before);
        assertThat(screen.pixels()).containsOnly(0);
        gl.glCallList(1);
        assertThat(screen.pixel(1, 0)).isEqualTo(RED);
        assertThat(gl.glIsEnabled(GL_BLEND)).isTrue();
    }

    @Test
    void aListCopiesArraysAndImagesUnderTheAlignmentOfThatMoment() {
        float[] corners = {0, 0, 9, 0, 0, 9};
        byte[] indices = bytes(0, 1, 2);
        byte[] rows = bytes(0x80, 0x40, 0, 0, 0);
        list(1, () -> {
            gl.glEnableClientState(GL_VERTEX_ARRAY);
            gl.glVertexPointer(2, GL_FLOAT, 0, corners);
            gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
            gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, indices);
            gl.glRasterPos3f(20, 20, 0);
            gl.glBitmap(2, 2, 0, 0, 0, 0, rows);
        });
        assertThat(gl.glIsEnabled(GL_VERTEX_ARRAY)).isTrue();
        Arrays.fill(corners, 0);
        Arrays.fill(indices, (byte) 0);
        Arrays.fill(rows, (byte) 0);
        gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
        gl.glDisableClientState(GL_VERTEX_ARRAY);
        screen.colour(GREEN);
        gl.glCallList(1);
        assertThat(new int[] {screen.pixel(1, 1), screen.pixel(20, 20), screen.pixel(21, 21), screen.pixel(20, 21)})
                .containsExactly(GREEN, GREEN, GREEN, 0);
    }

    @Test
    void aListedCallRaisesItsErrorWhenItRuns() {
        list(1, () -> {
            gl.glLineWidth(-1);
            gl.glEnable(0x1234);
        });
        screen.assertError(GL_NO_ERROR);
        gl.glCallList(1);
        screen.assertError(GL_INVALID_VALUE);
    }

    @Test
    void callListsAddsTheBaseOfThatMomentAndSkipsUndefinedLists() {
        list(11, () -> gl.glTranslatef(1, 0, 0));
        list(210, () -> gl.glTranslatef(10, 0, 0));
        list(1, () -> gl.glCallLists(4, GL_UNSIGNED_BYTE, bytes(1, 5, 200, 1)));
        gl.glListBase(10);
        gl.glCallList(1);
        gl.glCallLists(2, GL_UNSIGNED_INT, new int[] {200, -1});
        assertThat(screen.floats(GL_MODELVIEW_MATRIX, 16)[12]).isEqualTo(22);
    }

    @Test
    void aListMayHoldPartOfAPrimitive() {
        list(1, () -> gl.glBegin(GL_TRIANGLES));
        list(2, () -> {
            screen.colour(BLUE);
            gl.glVertex2f(0, 0);
            gl.glVertex2f(9, 0);
        });
        gl.glCallList(1);
        gl.glCallList(2);
        gl.glVertex2f(0, 9);
        gl.glEnd();
        assertThat(screen.pixel(1, 1)).isEqualTo(BLUE);
    }

    @Test
    void aListThatCallsItselfEndsAtTheNestingLimit() {
        list(1, () -> {
            gl.glTranslatef(1, 0, 0);
            gl.glCallList(1);
        });
        gl.glCallList(1);
        assertThat((int) screen.floats(GL_MODELVIEW_MATRIX, 16)[12]).isEqualTo(screen.integer(GL_MAX_LIST_NESTING));
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aListThatCallsItselfTwiceDoesNotHang() {
        list(1, () -> gl.glCallLists(2, GL_UNSIGNED_BYTE, bytes(1, 1)));
        gl.glCallList(1);
        assertThat(gl.glGetError()).isNotEqualTo(GL_NO_ERROR);
    }

    @Test
    void generatedListsAreContiguousAndUnused() {
        list(2, () -> {});
        int first = gl.glGenLists(3);
        int second = gl.glGenLists(2);
        assertThat(new int[] {0, 2, first, first + 1, first + 2, second, second + 1})
                .doesNotHaveDuplicates();
        assertThat(gl.glGenLists(0)).isZero();
    }

    // [utest->req~out-of-memory~1]
    @Test
    void aListThatDoesNotFitKeepsItsOldContentsAndTheContextGoesOn() {
        list(1, () -> screen.colour(GREEN));
        list(1, () -> {
            for (int i = 0; i < 100_000; i++) {
                screen.colour(RED);
            }
        });
        screen.assertError(GL_OUT_OF_MEMORY);
        list(2, screen::fill);
        gl.glCallLists(2, GL_UNSIGNED_BYTE, bytes(1, 2));
        assertThat(screen.pixels()).containsOnly(GREEN);
    }

    @Test
    void redefiningListsReusesTheirMemory() {
        for (int i = 0; i < 20_000; i++) {
            int colour = 0xFF00_0000 | i;
            list(1 + i % 3, () -> {
                screen.colour(colour);
                screen.fill();
            });
        }
        gl.glCallList(1);
        assertThat(screen.pixels()).containsOnly(0xFF00_0000 | 19_998);
    }

    private void list(int name, Runnable calls) {
        gl.glNewList(name, GL_COMPILE);
        calls.run();
        gl.glEndList();
    }
}
