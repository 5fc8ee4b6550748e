package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Each failing call raises its error, tells the listener, and changes neither state nor what is drawn afterwards. */
// [utest->req~strict-profile~1]
// [utest->req~failing-call~1]
@Tag("slow")
class StrictErrorsTest {
    private static final int RGBA = GL_RGBA;
    private static final int BYTES = GL_UNSIGNED_BYTE;
    private static final int TEXTURE = GL_TEXTURE_2D;

    private final List<DynamicTest> tests = new ArrayList<>();
    private final float[] floats = {9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9};
    private final byte[] bytes = new byte[1024];

    @TestFactory
    List<DynamicTest> arrays() {
        value("glDrawArrays", gl -> gl.glDrawArrays(GL_TRIANGLES, 0, -1));
        value("glDrawElements", gl -> gl.glDrawElements(GL_TRIANGLES, -1, BYTES, bytes));
        fails("glDrawElements", GL_INVALID_ENUM, gl -> gl.glDrawElements(GL_POINTS, 3, GL_UNSIGNED_SHORT, bytes));
        fails("glDrawArrays", GL_INVALID_ENUM, gl -> gl.glDrawArrays(GL_QUADS, 0, 4));
        for (int size : new int[] {1, 4}) {
            value("glVertexPointer", gl -> gl.glVertexPointer(size, GL_FLOAT, 0, floats));
            value("glTexCoordPointer", gl -> gl.glTexCoordPointer(size, GL_FLOAT, 0, floats));
            value("glColorPointer", gl -> gl.glColorPointer(size + 1, GL_FLOAT, 0, floats));
        }
        for (int stride : new int[] {-4, 16}) {
            value("glVertexPointer", gl -> gl.glVertexPointer(3, GL_FLOAT, stride, floats));
            value("glNormalPointer", gl -> gl.glNormalPointer(GL_FLOAT, stride, floats));
            value("glTexCoordPointer", gl -> gl.glTexCoordPointer(2, GL_FLOAT, stride, floats));
            value("glColorPointer", gl -> gl.glColorPointer(4, GL_FLOAT, stride, floats));
        }
        return tests;
    }

    @TestFactory
    List<DynamicTest> transformation() {
        fails("glPopMatrix", GL_STACK_UNDERFLOW, GlContext::glPopMatrix);
        value("glOrthof", gl -> gl.glOrthof(1, 1, 0, 1, 1, 2));
        value("glOrthof", gl -> gl.glOrthof(0, 1, 1, 1, 1, 2));
        value("glOrthof", gl -> gl.glOrthof(0, 1, 0, 1, 2, 2));
        value("glFrustumf", gl -> gl.glFrustumf(1, 1, 0, 1, 1, 2));
        value("glFrustumf", gl -> gl.glFrustumf(0, 1, 1, 1, 1, 2));
        value("glFrustumf", gl -> gl.glFrustumf(0, 1, 0, 1, 2, 2));
        value("glFrustumf", gl -> gl.glFrustumf(0, 1, 0, 1, 0, 2));
        value("glFrustumf", gl -> gl.glFrustumf(0, 1, 0, 1, 1, -2));
        value("glViewport", gl -> gl.glViewport(1, 1, -1, 1));
        value("glViewport", gl -> gl.glViewport(1, 1, 1, -1));
        value("glScissor", gl -> gl.glScissor(1, 1, -1, 1));
        value("glScissor", gl -> gl.glScissor(1, 1, 1, -1));
        return tests;
    }

    @TestFactory
    List<DynamicTest> lightingAndRasterising() {
        value("glMaterialf", gl -> gl.glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 128.5f));
        value("glMaterialfv", gl -> gl.glMaterialfv(GL_FRONT_AND_BACK, GL_SHININESS, new float[] {-1}));
        value("glLightfv", gl -> gl.glLightfv(GL_LIGHT0, GL_POSITION, new float[] {1, 2, 3, 1}));
        value("glPointSize", gl -> gl.glPointSize(0));
        value("glLineWidth", gl -> gl.glLineWidth(-1));
        value("glClear", gl -> gl.glClear(GL_COLOR_BUFFER_BIT | 0x200));
        fails("glBlendFunc", GL_INVALID_ENUM, gl -> gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE));
        fails("glStencilOp", GL_INVALID_ENUM, gl -> gl.glStencilOp(GL_INCR, GL_INCR, GL_LESS));
        return tests;
    }

    @TestFactory
    List<DynamicTest> pixels() {
        for (int alignment : new int[] {0, 3, 16, -4}) {
            value("glPixelStorei", gl -> gl.glPixelStorei(GL_UNPACK_ALIGNMENT, alignment));
        }
        value("glDrawPixels", gl -> gl.glDrawPixels(-1, 1, RGBA, BYTES, bytes));
        value("glReadPixels", gl -> gl.glReadPixels(0, 0, 1, -1, RGBA, BYTES, bytes));
        value("glCopyPixels", gl -> gl.glCopyPixels(0, 0, -1, 1, GL_COLOR));
        value("glBitmap", gl -> gl.glBitmap(8, -1, 0, 0, 5, 5, bytes));
        return tests;
    }

    @TestFactory
    List<DynamicTest> textures() {
        for (int format : new int[] {4, 0x8058, 0x8049, GL_COLOR_INDEX}) {
            value("glTexImage2D", gl -> gl.glTexImage2D(TEXTURE, 0, format, 2, 2, 0, RGBA, BYTES, bytes));
        }
        value("glTexImage2D", gl -> gl.glTexImage2D(TEXTURE, 0, RGBA, 2, 2, 1, RGBA, BYTES, bytes));
        value("glTexImage2D", gl -> gl.glTexImage2D(TEXTURE, -1, RGBA, 2, 2, 0, RGBA, BYTES, bytes));
        value("glTexImage2D", gl -> gl.glTexImage2D(TEXTURE, 31, RGBA, 1, 1, 0, RGBA, BYTES, bytes));
        for (int width : new int[] {3, -2, 1 << 20}) {
            value("glTexImage2D", gl -> gl.glTexImage2D(TEXTURE, 0, RGBA, width, 2, 0, RGBA, BYTES, bytes));
        }
        fails("glTexImage2D", GL_INVALID_ENUM, gl -> gl.glTexImage2D(TEXTURE, 0, RGBA, 2, 2, 0, 0x80E1, BYTES, bytes));
        operation("glTexImage2D", gl -> gl.glTexImage2D(TEXTURE, 0, RGBA, 2, 2, 0, GL_RGB, BYTES, bytes));
        operation("glTexImage2D", gl -> gl.glTexImage2D(TEXTURE, 0, GL_RGB, 2, 2, 0, GL_RGB, BYTES, bytes));
        operation("glTexImage2D", gl -> gl.glTexImage2D(TEXTURE, 0, RGBA, 4, 2, 0, RGBA, BYTES, bytes));
        operation("glTexImage2D", gl -> gl.glTexImage2D(TEXTURE, 1, RGBA, 2, 2, 0, RGBA, BYTES, bytes));
        value("glTexSubImage2D", gl -> gl.glTexSubImage2D(TEXTURE, 0, 1, 0, 2, 2, RGBA, BYTES, bytes));
        value("glTexSubImage2D", gl -> gl.glTexSubImage2D(TEXTURE, 0, 0, -1, 2, 2, RGBA, BYTES, bytes));
        value("glTexSubImage2D", gl -> gl.glTexSubImage2D(TEXTURE, 0, Integer.MAX_VALUE, 0, 2, 2, RGBA, BYTES, bytes));
        value("glTexSubImage2D", gl -> gl.glTexSubImage2D(TEXTURE, 0, 0, 0, -1, 2, RGBA, BYTES, bytes));
        value("glTexSubImage2D", gl -> gl.glTexSubImage2D(TEXTURE, 31, 0, 0, 1, 1, RGBA, BYTES, bytes));
        operation("glTexSubImage2D", gl -> gl.glTexSubImage2D(TEXTURE, 1, 0, 0, 1, 1, RGBA, BYTES, bytes));
        operation("glTexSubImage2D", gl -> gl.glTexSubImage2D(TEXTURE, 0, 0, 0, 1, 1, GL_COLOR_INDEX, BYTES, bytes));
        value("glGenTextures", gl -> gl.glGenTextures(-1, new int[1]));
        for (int width : new int[] {3, -1, 0}) {
            value("glColorTableEXT", gl -> gl.glColorTableEXT(TEXTURE, RGBA, width, RGBA, BYTES, bytes));
        }
        value("glColorSubTableEXT", gl -> gl.glColorSubTableEXT(TEXTURE, 0, -1, RGBA, BYTES, bytes));
        return tests;
    }

    @TestFactory
    List<DynamicTest> listsAndBrackets() {
        value("glNewList", gl -> gl.glNewList(0, GL_COMPILE));
        value("glGenLists", gl -> assertThat(gl.glGenLists(-1)).isZero());
        value("glCallLists", gl -> gl.glCallLists(-1, BYTES, bytes));
        operation("glEndList", GlContext::glEndList);
        operation("glEnd", GlContext::glEnd);
        operation("glNewList", gl -> {
            gl.glNewList(7, GL_COMPILE);
            gl.glNewList(8, GL_COMPILE);
            gl.glEndList();
        });
        return tests;
    }

    @TestFactory
    List<DynamicTest> commandsOutsideTheProfile() {
        operation("glTexCoord2f", gl -> gl.glTexCoord2f(2, 3));
        operation("glColor3f", gl -> gl.glColor3f(0, 0, 1));
        operation("glCallList", gl -> gl.glCallList(1));
        operation("glFogf", gl -> gl.glFogf(GL_FOG_END, 2));
        operation("glFogfv", gl -> gl.glFogfv(GL_FOG_COLOR, floats));
        operation("glFogi", gl -> gl.glFogi(GL_FOG_MODE, GL_LINEAR));
        return tests;
    }

    private void value(String command, Consumer<GlContext> call) {
        fails(command, GL_INVALID_VALUE, call);
    }

    private void operation(String command, Consumer<GlContext> call) {
        fails(command, GL_INVALID_OPERATION, call);
    }

    private void fails(String command, int error, Consumer<GlContext> call) {
        String name = command + " #" + tests.size();
        tests.add(dynamicTest(name, () -> {
            try (Screen tried = prepared();
                    Screen untouched = prepared()) {
                List<String> reports = new ArrayList<>();
                tried.gl.setDebugListener((by, code, reason) -> reports.add(by + " " + code + " " + reason.isBlank()));
                call.accept(tried.gl);
                assertThat(reports).as(name).containsExactly(command + " " + error + " false");
                tried.assertError(error);
                assertThat(StateDump.of(tried.gl)).as(name).isEqualTo(StateDump.of(untouched.gl));
                assertThat(probe(tried)).as(name).isEqualTo(probe(untouched));
                tried.assertError(GL_NO_ERROR);
            }
        }));
    }

    private static Screen prepared() {
        Screen screen = Screen.strict();
        screen.rectangle(40, 40, 50, 50);
        screen.useTexture(1);
        screen.texImage(RGBA, 2, 2, Screen.bytes(255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 9, 9, 9, 255));
        screen.gl.glVertexPointer(2, GL_FLOAT, 0, new float[] {20, 0, 40, 0, 40, 20, 20, 20});
        screen.gl.glEnableClientState(GL_VERTEX_ARRAY);
        screen.gl.glRasterPos3f(2, 50, 0);
        return screen;
    }

    /** Shows what no query does: texels, arrays and the raster position. */
    private static int[] probe(Screen screen) {
        screen.rectangle(0, 0, 16, 16);
        screen.gl.glDrawArrays(GL_TRIANGLES, 0, 3);
        screen.gl.glBitmap(8, 1, 0, 0, 0, 0, Screen.bytes(0xA5));
        return screen.pixels();
    }
}
