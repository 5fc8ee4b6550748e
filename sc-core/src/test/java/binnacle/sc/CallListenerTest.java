package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A listener hears each call with a copy of the data that it reads, and nothing else. */
// [utest->req~recorded-calls~1]
class CallListenerTest implements CallListener {
    @RegisterExtension
    final Screen screen = new Screen();

    private final GlContext gl = screen.gl;
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void listen() {
        gl.setCallListener(this);
    }

    @Test
    void eachKindOfArgumentIsPassedOnAndQueriesAreNot() {
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        gl.glStencilFunc(GL_LESS, 1, 3);
        gl.glLineWidth(2);
        gl.glNormal3fv(new float[] {1, 2, 3, 4});
        gl.glGetError();
        gl.glCallLists(2, GL_UNSIGNED_BYTE, bytes(7, 8, 9));
        gl.glBitmap(0, 0, 0, 0, 1, 0, bytes(1));
        gl.finishFrame();
        gl.setCallListener(null);
        gl.glLineWidth(3);
        assertThat(heard)
                .containsExactly(
                        "glClear bits:100",
                        "glStencilFunc enum:201 1 3",
                        "glLineWidth 2.0",
                        "glNormal3fv [1.0, 2.0, 3.0]",
                        "glCallLists 2 enum:1401 bytes[7, 8]",
                        "glBitmap 0 0 0.0 0.0 1.0 0.0 none",
                        "frame");
    }

    @Test
    void aDrawIsPrecededByThePackedPartOfEachArrayThatItUses() {
        gl.glVertexPointer(2, GL_FLOAT, 12, new float[] {0, 1, 9, 2, 3, 9, 4, 5, 9, 6, 7, 9});
        gl.glNormalPointer(GL_FLOAT, 0, new float[] {0, 0, 0, 1, 2, 3});
        gl.glColorPointer(3, GL_UNSIGNED_BYTE, 0, bytes(0, 0, 0, 4, 5, 6));
        gl.glClientActiveTexture(GL_TEXTURE1);
        gl.glTexCoordPointer(2, GL_FLOAT, 0, new float[] {0, 0, 7, 8});
        for (int array : new int[] {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY}) {
            gl.glEnableClientState(array);
        }
        gl.glClientActiveTexture(GL_TEXTURE0);
        heard.clear();
        gl.glDrawArrays(GL_POINTS, 1, 1);
        assertThat(heard)
                .containsExactly(
                        "glVertexPointer 2 enum:1406 0 floats[2.0, 3.0]",
                        "glNormalPointer enum:1406 0 floats[1.0, 2.0, 3.0]",
                        "glColorPointer 3 enum:1401 0 bytes[4, 5, 6]",
                        "glClientActiveTexture enum:84c1",
                        "glTexCoordPointer 2 enum:1406 0 floats[7.0, 8.0]",
                        "glClientActiveTexture enum:84c0",
                        "glDrawArrays enum:0 0 1");
    }

    @Test
    void indicesAreCountedFromTheLowest() {
        gl.glVertexPointer(2, GL_FLOAT, 0, new float[] {0, 1, 2, 3, 4, 5, 6, 7});
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        heard.clear();
        gl.glDrawElements(GL_LINES, 2, GL_UNSIGNED_BYTE, bytes(3, 2));
        gl.glDrawElements(GL_LINES, 2, GL_UNSIGNED_SHORT, new short[] {3, 2});
        gl.glDrawElements(GL_LINES, 2, GL_UNSIGNED_INT, new int[] {3, 2});
        gl.glDrawArrays(GL_LINES, 0, 0);
        String vertices = "glVertexPointer 2 enum:1406 0 floats[4.0, 5.0, 6.0, 7.0]";
        assertThat(heard)
                .containsExactly(
                        vertices,
                        "glDrawElements enum:1 2 enum:1401 bytes[1, 0]",
                        vertices,
                        "glDrawElements enum:1 2 enum:1403 shorts[1, 0]",
                        vertices,
                        "glDrawElements enum:1 2 enum:1405 ints[1, 0]",
                        "glDrawArrays enum:1 0 0");
    }

    @Test
    void aDrawThatCannotReadItsDataIsLeftOut() {
        gl.glVertexPointer(2, GL_FLOAT, 0, new float[4]);
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        heard.clear();
        gl.glDrawArrays(GL_POINTS, 0, 3);
        screen.assertError(GL_INVALID_OPERATION);
        gl.glBegin(GL_POINTS);
        gl.glDrawArrays(GL_POINTS, 0, 1);
        gl.glEnd();
        screen.assertError(GL_INVALID_OPERATION);
        gl.glLightfv(GL_LIGHT0, GL_FOG, new float[4]);
        screen.assertError(GL_INVALID_ENUM);
        assertThat(heard).containsExactly("glBegin enum:0", "glEnd", "glLightfv enum:4000 enum:b60 [0.0]");
    }

    @Override
    public void called(String name, List<Argument> arguments) {
        StringBuilder line = new StringBuilder(name);
        arguments.forEach(argument -> line.append(' ').append(text(argument)));
        heard.add(line.toString());
    }

    @Override
    public void frameFinished() {
        heard.add("frame");
    }

    private static String text(Argument argument) {
        return switch (argument) {
            case Argument.Token token -> "enum:" + Integer.toHexString(token.value());
            case Argument.Bits bits -> "bits:" + Integer.toHexString(bits.value());
            case Argument.Whole whole -> String.valueOf(whole.value());
            case Argument.Real real -> String.valueOf(real.value());
            case Argument.Reals reals -> Arrays.toString(reals.values());
            case Argument.Floats floats -> "floats" + Arrays.toString(floats.values());
            case Argument.Bytes bytes -> "bytes" + Arrays.toString(bytes.values());
            case Argument.Shorts shorts -> "shorts" + Arrays.toString(shorts.values());
            case Argument.Ints ints -> "ints" + Arrays.toString(ints.values());
            default -> "none";
        };
    }
}
