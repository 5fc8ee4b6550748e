package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.BLUE;
import static binnacle.sc.Screen.GREEN;
import static binnacle.sc.Screen.RED;
import static binnacle.sc.Screen.SIDE;
import static binnacle.sc.Screen.bytes;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Data comes as arrays, buffers or segments, and a call takes it as it is at that moment. */
// [utest->req~client-memory~1]
class ClientMemoryTest {
    private static final int KINDS_OF_BUFFER = 5;

    private final float[] corners = {3, 2, 50, 9, 20, 60};

    @RegisterExtension
    final Screen screen = new Screen(config -> config.threads(3));

    private final GlContext gl = screen.gl;
    private int[] triangle;

    @BeforeEach
    void drawTheTriangleWithoutArrays() {
        screen.shape(GL_TRIANGLES, corners);
        triangle = screen.pixelsThenClear();
        assertThat(triangle).contains(Screen.WHITE, 0);
        gl.glEnableClientState(GL_VERTEX_ARRAY);
    }

    @Test
    void verticesComeInAnyHolder() {
        ByteBuffer direct =
                ByteBuffer.allocateDirect(27).order(ByteOrder.nativeOrder()).position(3);
        direct.asFloatBuffer().put(corners);
        ByteBuffer bigEndian = ByteBuffer.allocate(24);
        bigEndian.asFloatBuffer().put(corners);
        FloatBuffer advanced = FloatBuffer.allocate(8).put(2, corners).position(2);
        try (Arena arena = Arena.ofConfined()) {
            for (MemorySegment segment : List.of(
                    MemorySegment.ofArray(corners),
                    MemorySegment.ofBuffer(direct),
                    arena.allocateFrom(JAVA_FLOAT, corners))) {
                gl.glVertexPointer(2, GL_FLOAT, 0, segment);
                drawsTheTriangle(() -> gl.glDrawArrays(GL_TRIANGLES, 0, 3));
            }
        }
        for (Buffer buffer : List.of(
                advanced, advanced.slice(), advanced.asReadOnlyBuffer(), direct, direct.asFloatBuffer(), bigEndian)) {
            gl.glVertexPointer(2, GL_FLOAT, 0, buffer);
            drawsTheTriangle(() -> gl.glDrawArrays(GL_TRIANGLES, 0, 3));
        }
        assertThat(advanced.position()).isEqualTo(2);
    }

    @Test
    void indicesComeInAnyHolder() {
        gl.glVertexPointer(2, GL_FLOAT, 0, corners);
        short[] shorts = {2, 0, 1};
        drawsTheTriangle(
                () -> gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, ByteBuffer.wrap(bytes(9, 2, 0, 1), 1, 3)));
        drawsTheTriangle(() -> gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, shorts));
        drawsTheTriangle(() -> gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, ShortBuffer.wrap(shorts)));
        drawsTheTriangle(() -> gl.glDrawElements(
                GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, Arena.ofAuto().allocateFrom(JAVA_SHORT, shorts)));
        drawsTheTriangle(() ->
                gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, IntBuffer.wrap(new int[] {9, 2, 0, 1}, 1, 3)));
    }

    @Test
    void theBytesOfAColourKeepTheirOrderInABigEndianBuffer() {
        gl.glVertexPointer(2, GL_FLOAT, 0, corners);
        gl.glEnableClientState(GL_COLOR_ARRAY);
        gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, ByteBuffer.wrap(bytes(1, 2, 3, 4)));
        gl.glDrawArrays(GL_POINTS, 0, 1);
        assertThat(screen.pixels()).containsOnly(0, 0x04010203);
    }

    @Test
    void anIndexOutOfReachIsFoundAnywhereInALongDraw() {
        gl.glVertexPointer(2, GL_FLOAT, 0, corners);
        for (int place : new int[] {0, 2047, 2048, 4199}) {
            int[] indices = new int[4200];
            indices[place] = 3;
            isRefused(() -> gl.glDrawElements(GL_TRIANGLES, indices.length, GL_UNSIGNED_INT, indices));
        }
    }

    @Test
    void imagesAndResultsComeInAnyHolder() {
        byte[] texel = bytes(1, 2, 3, 4);
        screen.useTexture(1);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, ByteBuffer.wrap(texel));
        screen.fill();
        MemorySegment read = Arena.ofAuto().allocate(4);
        gl.glReadPixels(5, 5, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, read);
        assertThat(read.toArray(JAVA_BYTE)).isEqualTo(texel);
        gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, read.fill((byte) 7));
        screen.rectangle(0, 0, 1, 1);
        assertThat(screen.pixels()).startsWith(0x07070707, 0x04010203);
        IntBuffer viewport = IntBuffer.allocate(5).position(1);
        gl.glGetIntegerv(GL_VIEWPORT, viewport);
        assertThat(viewport.array()).containsExactly(0, 0, 0, SIDE, SIDE);
    }

    @Test
    void aLongDrawIsTheSameFromEveryKindOfHolder() {
        Random random = new Random(1);
        ByteBuffer positions = ByteBuffer.allocate(200 * 12).order(ByteOrder.LITTLE_ENDIAN);
        while (positions.hasRemaining()) {
            positions.putFloat(random.nextFloat(SIDE));
        }
        byte[] colours = new byte[200 * 8];
        random.nextBytes(colours);
        int[] indices = random.ints(2400, 0, 200).toArray();
        gl.glBegin(GL_TRIANGLES);
        for (int index : indices) {
            int at = 8 * index;
            gl.glColor4ub(colours[at] & 0xFF, colours[at + 1] & 0xFF, colours[at + 2] & 0xFF, colours[at + 3] & 0xFF);
            gl.glVertex2f(positions.getFloat(12 * index), positions.getFloat(12 * index + 4));
        }
        gl.glEnd();
        int[] expected = screen.pixelsThenClear();
        gl.glEnableClientState(GL_COLOR_ARRAY);
        for (int type : new int[] {GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT}) {
            int size = type == GL_UNSIGNED_BYTE ? 1 : type == GL_UNSIGNED_SHORT ? 2 : 4;
            byte[] elements = new byte[size * indices.length];
            for (int i = 0; i < indices.length; i++) {
                elements[size * i] = (byte) indices[i];
            }
            for (int kind = 0; kind < KINDS_OF_BUFFER; kind++) {
                gl.glVertexPointer(2, GL_FLOAT, 12, buffer(kind, positions.array()));
                gl.glColorPointer(4, GL_UNSIGNED_BYTE, 8, buffer(kind, colours));
                gl.glDrawElements(GL_TRIANGLES, indices.length, type, buffer(kind, elements));
                screen.assertShows(size + " bytes in kind " + kind, expected);
            }
            gl.glVertexPointer(2, GL_FLOAT, 12, MemorySegment.ofArray(positions.array()));
            gl.glColorPointer(4, GL_UNSIGNED_BYTE, 8, MemorySegment.ofArray(colours));
            gl.glDrawElements(GL_TRIANGLES, indices.length, type, MemorySegment.ofArray(elements));
            screen.assertShows(size + " bytes in a segment", expected);
        }
    }

    @Test
    void anImageGoesInAndOutThroughEveryKindOfBuffer() {
        byte[] image = new byte[4 * 9 * 7];
        new Random(1).nextBytes(image);
        for (int kind = 0; kind < KINDS_OF_BUFFER; kind++) {
            Buffer read = buffer(kind, new byte[image.length]);
            gl.glRasterPos3f(3, 2, 0);
            gl.glDrawPixels(9, 7, GL_RGBA, GL_UNSIGNED_BYTE, buffer(kind, image));
            gl.glReadPixels(3, 2, 9, 7, GL_RGBA, GL_UNSIGNED_BYTE, read);
            assertThat(MemorySegment.ofBuffer(read).toArray(JAVA_BYTE)).isEqualTo(image);
            assertThat(screen.pixel(3, 2) >>> 24).isEqualTo(image[3] & 0xFF);
            screen.pixelsThenClear();
        }
    }

    /** A buffer that holds these bytes from a position other than zero on. */
    private static Buffer buffer(int kind, byte[] content) {
        ByteBuffer bytes =
                kind == 0 ? ByteBuffer.allocate(content.length + 8) : ByteBuffer.allocateDirect(content.length + 8);
        bytes.order(ByteOrder.LITTLE_ENDIAN).put(8, content);
        return switch (kind) {
            case 2 -> bytes.asShortBuffer().position(4);
            case 3 -> bytes.asIntBuffer().position(2);
            case 4 -> bytes.asFloatBuffer().position(2);
            default -> bytes.position(8);
        };
    }

    @Test
    void aDrawSeesArraysTexelsAndStateAsTheyWereAtItsCall() {
        float[] square = {0, 0, 1, 0, 0, 1, 1, 1};
        gl.glVertexPointer(2, GL_FLOAT, 0, square);
        screen.useTexture(1);
        screen.texImage(GL_RGBA, 1, 1, new byte[4]);
        byte[] texel = new byte[4];
        int[] expected = new int[SIDE * SIDE];
        for (int i = 0; i < 600; i++) {
            int column = i % SIDE;
            int row = i / SIDE * 7;
            for (int k = 0; k < 4; k++) {
                square[2 * k] = (float) (column + (k & 1));
                square[2 * k + 1] = (float) (row + (k >> 1));
            }
            Arrays.fill(texel, (byte) i);
            gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, texel);
            gl.glColorMask(i % 2 == 0, true, true, true);
            gl.glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
            expected[row * SIDE + column] = (i & 0xFF) * (i % 2 == 0 ? 0x0101_0101 : 0x0100_0101);
        }
        Arrays.fill(square, 0);
        assertThat(screen.pixels()).isEqualTo(expected);
    }

    @Test
    void reachingOutsideAnArrayIsAnErrorAndDrawsNothing() {
        gl.glVertexPointer(2, GL_FLOAT, 0, corners);
        isRefused(() -> gl.glDrawArrays(GL_TRIANGLES, 0, 6));
        isRefused(() -> gl.glDrawArrays(GL_TRIANGLES, -1, 3));
        isRefused(() -> gl.glDrawArrays(GL_TRIANGLES, Integer.MAX_VALUE, Integer.MAX_VALUE));
        isRefused(() -> gl.glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, bytes(0, 1, 2)));
        isRefused(() -> gl.glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, bytes(0, 1, 2, 0, 1, 255)));
        isRefused(() -> gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, new int[] {0, 1, -1}));
        isRefused(() -> gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, new int[] {0, 1, 1 << 29}));
        isRefused(() -> gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, (int[]) null));
        gl.glVertexPointer(2, GL_FLOAT, Integer.MAX_VALUE - 3, corners);
        isRefused(() -> gl.glDrawArrays(GL_TRIANGLES, 0, 3));
        gl.glVertexPointer(2, GL_FLOAT, 0, corners);
        gl.glEnableClientState(GL_COLOR_ARRAY);
        isRefused(() -> gl.glDrawArrays(GL_TRIANGLES, 0, 3));
    }

    @Test
    void memoryThatWasFreedOrIsTooShortIsAnError() {
        try (Arena arena = Arena.ofConfined()) {
            gl.glVertexPointer(2, GL_FLOAT, 0, arena.allocateFrom(JAVA_FLOAT, corners));
        }
        isRefused(() -> gl.glDrawArrays(GL_TRIANGLES, 0, 3));
        byte[] tooShort = new byte[15];
        Arrays.fill(tooShort, (byte) -1);
        gl.glRasterPos3f(1, 1, 0);
        isRefused(() -> gl.glDrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_BYTE, tooShort));
        isRefused(() -> gl.glDrawPixels(Integer.MAX_VALUE, Integer.MAX_VALUE, GL_RGBA, GL_UNSIGNED_BYTE, tooShort));
        isRefused(() -> gl.glBitmap(8, 5, 0, 0, 0, 0, tooShort));
        isRefused(() -> gl.glReadPixels(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, tooShort));
        isRefused(() -> gl.glReadPixels(
                0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, ByteBuffer.allocate(4).asReadOnlyBuffer()));
        isRefused(() -> screen.texImage(GL_RGBA, 2, 2, tooShort));
        isRefused(() -> gl.glPolygonStipple(tooShort));
        isRefused(() -> gl.glGetPolygonStipple(tooShort));
        isRefused(() -> gl.glCallLists(16, GL_UNSIGNED_BYTE, tooShort));
        isRefused(() -> gl.glColorTableEXT(GL_TEXTURE_2D, GL_RGBA, 4, GL_RGBA, GL_UNSIGNED_BYTE, tooShort));
        isRefused(() -> gl.glLoadMatrixf(new float[15]));
        isRefused(() -> gl.glColor4fv(new float[3]));
        isRefused(() -> gl.glGetFloatv(GL_VIEWPORT, new float[3]));
        isRefused(() -> gl.glGenTextures(2, new int[1]));
        assertThat(tooShort).containsOnly(-1);
    }

    // [utest->req~out-of-memory~1]
    @Test
    void aTextureThatDoesNotFitIsRefusedAndTheContextGoesOn() {
        screen.useTexture(1);
        screen.texImage(GL_RGBA, 1, 1, bytes(0, 255, 0, 255));
        screen.useTexture(2);
        screen.texImage(GL_RGBA, 1024, 1024, null);
        screen.assertError(GL_OUT_OF_MEMORY);
        screen.colour(RED);
        screen.rectangle(0, 0, 1, 1);
        screen.texImage(GL_RGBA, 1, 1, bytes(0, 0, 255, 255));
        screen.rectangle(1, 0, 2, 1);
        screen.useTexture(1);
        screen.rectangle(2, 0, 3, 1);
        assertThat(screen.pixels()).startsWith(RED, BLUE, GREEN);
    }

    @Test
    void givingATextureANewImageReusesItsMemory() {
        screen.useTexture(1);
        for (int i = 0; i < 200; i++) {
            int side = 32 << (i % 3);
            byte[] texels = new byte[side * side];
            Arrays.fill(texels, (byte) i);
            screen.texImage(GL_LUMINANCE, side, side, texels);
            screen.rectangle((float) (i % 2), 0, i % 2 + 1f, 1);
        }
        assertThat(screen.pixels()).startsWith(0xFFC6C6C6, 0xFFC7C7C7);
    }

    private void drawsTheTriangle(Runnable draw) {
        draw.run();
        assertThat(screen.pixelsThenClear()).isEqualTo(triangle);
    }

    private void isRefused(Runnable call) {
        call.run();
        assertThat(gl.glGetError()).isIn(GL_INVALID_OPERATION, GL_INVALID_VALUE);
        assertThat(screen.pixels()).containsOnly(0);
    }
}
