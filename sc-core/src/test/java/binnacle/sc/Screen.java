package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.reference.Formula;
import binnacle.sc.stages.Program;
import java.util.Arrays;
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
    final int width;
    final int height;

    Screen() {
        this(config -> config);
    }

    Screen(UnaryOperator<GlConfig> changes) {
        this(changes.apply(smallConfig()));
    }

    Screen(GlConfig config) {
        gl = new GlContext(config);
        width = config.width();
        height = config.height();
        gl.glMatrixMode(GL_PROJECTION);
        gl.glOrthof(0, (float) width, 0, (float) height, -1, 1);
        gl.glMatrixMode(GL_MODELVIEW);
    }

    /** Six tiles, of which two are whole, and no whole number of blocks. */
    static Screen wide() {
        return new Screen(smallConfig(134, 71));
    }

    static GlConfig smallConfig() {
        return smallConfig(SIDE, SIDE);
    }

    static GlConfig smallConfig(int width, int height) {
        return GlConfig.of(width, height)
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
        rectangle(0, 0, (float) width, (float) height);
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
        return gl.finishFrame().pixel(x, height - 1 - y);
    }

    /** The place in {@link #pixels} of the pixel that holds a point. */
    int index(double x, double y) {
        return ((int) y) * width + (int) x;
    }

    /** A copy of the picture, bottom row first. */
    int[] pixels() {
        int[] topFirst = gl.finishFrame().pixels();
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            System.arraycopy(topFirst, (height - 1 - y) * width, pixels, y * width, width);
        }
        return pixels;
    }

    int[] pixelsThenClear() {
        int[] pixels = pixels();
        gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        return pixels;
    }

    /** Compares the picture, bottom row first, and clears it. */
    void assertShows(Object what, int[] expected) {
        int[] actual = pixelsThenClear();
        int at = Arrays.mismatch(expected, actual);
        if (at >= 0) {
            throw new AssertionError(
                    "%s: (%d, %d) is %08X, not %08X".formatted(what, at % width, at / width, actual[at], expected[at]));
        }
    }

    /** Compares the picture with a formula, within some levels of 255, and clears it. Returns the pixels drawn. */
    int assertShows(Object what, double tolerance, Formula formula) {
        int[] actual = pixelsThenClear();
        int drawn = 0;
        for (int at = 0; at < actual.length; at++) {
            double x = at % width + 0.5;
            double y = Math.floorDiv(at, width) + 0.5;
            if (!formula.allows(x, y, actual[at], tolerance)) {
                throw new AssertionError("%s: (%.1f, %.1f) is ARGB %08X, not RGBA %s"
                        .formatted(what, x, y, actual[at], Arrays.toString(formula.colourAt(x, y))));
            }
            drawn += actual[at] == 0 ? 0 : 1;
        }
        return drawn;
    }

    /** Makes each pixel's value the number of fragments drawn on it. */
    void countFragments() {
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(GL_ONE, GL_ONE);
        colour(1);
    }

    /** Sends later draws through a vertex shader that changes nothing, or the usual way. */
    void stage(boolean on) {
        gl.useProgram(on ? Program.FIXED.vertexShader(vertices -> {}) : Program.FIXED);
    }

    /** Enables or disables a feature, and returns {@code on}. */
    boolean set(int feature, boolean on) {
        if (on) {
            gl.glEnable(feature);
        } else {
            gl.glDisable(feature);
        }
        return on;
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
