package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A small context whose coordinates are pixels from the bottom left. As an extension, it fails on a stray error. */
final class Screen implements AutoCloseable, AfterEachCallback {
    static final int SIDE = 64;
    static final int RED = 0xFFFF0000;
    static final int GREEN = 0xFF00FF00;
    static final int BLUE = 0xFF0000FF;
    static final int WHITE = 0xFFFFFFFF;

    final GlContext gl;

    Screen() {
        this(config -> config);
    }

    Screen(UnaryOperator<GlConfig> changes) {
        gl = new GlContext(changes.apply(smallConfig()));
        gl.glMatrixMode(GL_PROJECTION);
        gl.glOrthof(0, SIDE, 0, SIDE, -1, 1);
        gl.glMatrixMode(GL_MODELVIEW);
    }

    static GlConfig smallConfig() {
        return GlConfig.of(SIDE, SIDE)
                .threads(1)
                .kernels(Kernels.SCALAR)
                .primitives(1024)
                .textureBytes(1 << 18)
                .listBytes(1 << 16);
    }

    static Screen strict() {
        return new Screen(config -> config.strict(true));
    }

    static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    /** A colour is 0xAARRGGBB, as in a picture. */
    void colour(int argb) {
        gl.glColor4ub((argb >> 16) & 0xFF, (argb >> 8) & 0xFF, argb & 0xFF, argb >>> 24);
    }

    void shape(int mode, float... xy) {
        gl.glBegin(mode);
        for (int i = 0; i < xy.length; i += 2) {
            gl.glVertex2f(xy[i], xy[i + 1]);
        }
        gl.glEnd();
    }

    /** A rectangle over which unit 0's texture lies once. */
    void rectangle(float left, float bottom, float right, float top) {
        gl.glBegin(GL_TRIANGLE_STRIP);
        for (int corner = 0; corner < 4; corner++) {
            gl.glMultiTexCoord2f(GL_TEXTURE0, (float) (corner & 1), (float) (corner >> 1));
            gl.glVertex2f((corner & 1) == 0 ? left : right, corner < 2 ? bottom : top);
        }
        gl.glEnd();
    }

    void fill() {
        rectangle(0, 0, SIDE, SIDE);
    }

    /** Binds and enables a texture that is sampled without a filter and replaces the colour. */
    void useTexture(int name) {
        gl.glBindTexture(GL_TEXTURE_2D, name);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
        gl.glEnable(GL_TEXTURE_2D);
    }

    void texImage(int format, int width, int height, byte[] texels) {
        gl.glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, format, GL_UNSIGNED_BYTE, texels);
    }

    int pixel(int x, int y) {
        return gl.finishFrame().pixel(x, SIDE - 1 - y);
    }

    /** A copy of the picture, bottom row first. */
    int[] pixels() {
        int[] topFirst = gl.finishFrame().pixels();
        int[] pixels = new int[SIDE * SIDE];
        for (int y = 0; y < SIDE; y++) {
            System.arraycopy(topFirst, (SIDE - 1 - y) * SIDE, pixels, y * SIDE, SIDE);
        }
        return pixels;
    }

    int[] pixelsThenClear() {
        int[] pixels = pixels();
        gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        return pixels;
    }

    int integer(int name) {
        int[] values = new int[16];
        gl.glGetIntegerv(name, values);
        return values[0];
    }

    float[] floats(int name, int count) {
        float[] values = new float[count];
        gl.glGetFloatv(name, values);
        return values;
    }

    void assertError(int expected) {
        assertThat(gl.glGetError()).inHexadecimal().isEqualTo(expected);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        try {
            assertError(GL_NO_ERROR);
        } finally {
            close();
        }
    }

    @Override
    public void close() {
        gl.close();
    }
}
