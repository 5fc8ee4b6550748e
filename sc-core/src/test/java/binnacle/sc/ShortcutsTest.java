package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.GL.GL_FOG;
import static binnacle.sc.GL.GL_LINES;
import static binnacle.sc.GL.GL_LINE_SMOOTH;
import static binnacle.sc.Screen.SIDE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each short cut of the pipeline gives the pixels of the long way round. */
// [utest->req~invariance~1]
@Tag("slow")
class ShortcutsTest {
    private static final int SEEDS = 150;
    private static final int[] FILTERS = {GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR};

    @Test
    void aTileKeptAsAPlaneTestsLikeItsPixels() {
        // A stencil test, even one that always passes, needs the pixels.
        assertSameWith(GL_STENCIL_TEST, (gl, random) -> {
            gl.glEnable(GL_DEPTH_TEST);
            for (int draw = 0; draw < 8; draw++) {
                gl.glDepthFunc(GL_NEVER + random.nextInt(8));
                gl.glDepthMask(random.nextInt(4) > 0);
                if (random.nextInt(6) == 0) {
                    gl.glClearDepthf(random.nextInt(5) / 4f);
                    gl.glClear(GL_DEPTH_BUFFER_BIT);
                }
                triangle(gl, random, random.nextInt(5) > 0, 255);
            }
        });
    }

    @Test
    void hiddenAndSolidFragmentsAreSkippedWithoutATrace() {
        // An alpha test, even one that always passes, has every fragment shaded and blended in order.
        assertSameWith(GL_ALPHA_TEST, (gl, random) -> {
            gl.glAlphaFunc(GL_GEQUAL, 0);
            gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
            if (random.nextBoolean()) {
                gl.glEnable(GL_BLEND);
            }
            for (int draw = 0; draw < 8; draw++) {
                gl.glColorMask(true, random.nextInt(4) > 0, true, true);
                triangle(gl, random, random.nextInt(3) == 0, random.nextInt(5) > 0 ? 255 : 254);
            }
        });
    }

    @Test
    void whatLiesBehindIsDroppedBeforeTheAlphaTestWithoutATrace() {
        // A stencil test, even one that always passes, has depth tested only afterwards.
        assertSameWith(GL_STENCIL_TEST, (gl, random) -> {
            gl.glEnable(GL_DEPTH_TEST);
            gl.glEnable(GL_ALPHA_TEST);
            gl.glAlphaFunc(GL_GEQUAL, 0.5f);
            for (int draw = 0; draw < 8; draw++) {
                gl.glDepthFunc(GL_NEVER + random.nextInt(8));
                gl.glDepthMask(random.nextInt(4) > 0);
                for (int inRun = 0; inRun < 3; inRun++) {
                    triangle(gl, random, random.nextBoolean(), random.nextInt(256));
                }
            }
        });
    }

    /** Fog makes fragments share slots, and a wall leaves lines that cross it with different parts of a block. */
    @Test
    void smoothLinesThatArePartlyHiddenKeepTheirOwnAreas() {
        assertSameWith(GL_STENCIL_TEST, (gl, random) -> {
            gl.glEnable(GL_DEPTH_TEST);
            gl.glClearDepthf(0.5f);
            gl.glClear(GL_DEPTH_BUFFER_BIT);
            gl.glEnable(GL_FOG);
            gl.glEnable(GL_LINE_SMOOTH);
            gl.glBegin(GL_LINES);
            for (int end = 0; end < 60; end++) {
                gl.glVertex3f(random.nextFloat(24), random.nextFloat(24), random.nextFloat(-1, 1));
            }
            gl.glEnd();
        });
    }

    /** At three times its size, only some pixels lie on texels; among them the first and the last of a row of blocks. */
    @Test
    void aPictureIsFilteredWhereverAPixelLiesBetweenTexels() {
        byte[] texels = new byte[4 * Screen.SIDE * Screen.SIDE];
        new Random(1).nextBytes(texels);
        try (Screen screen = new Screen()) {
            screen.useTexture(1);
            screen.texImage(GL_RGBA, Screen.SIDE, Screen.SIDE, texels);
            screen.gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
            screen.gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
            for (int scale : new int[] {1, 3}) {
                float start = (1 - scale) / 2f;
                screen.rectangle(start, start, start + scale * Screen.SIDE, start + scale * Screen.SIDE);
                screen.assertShows(
                        "scale " + scale,
                        scale == 1 ? 0 : 2,
                        (x, y) -> bilinear(texels, (x - 0.5) / scale, (y - 0.5) / scale));
            }
        }
    }

    private static double[] bilinear(byte[] texels, double u, double v) {
        double[] colour = new double[4];
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) u + corner % 2;
            int row = (int) v + corner / 2;
            double share = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row));
            for (int channel = 0; channel < 4 && share > 0; channel++) {
                colour[channel] += share * (texels[4 * (row * Screen.SIDE + column) + channel] & 0xFF);
            }
        }
        return colour;
    }

    @Test
    void aTextureOverOneColourIsCombinedAsOverMany() {
        for (int format : new int[] {GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA}) {
            for (int mode : new int[] {GL_MODULATE, GL_REPLACE, GL_ADD}) {
                for (int colour : new int[] {Screen.WHITE, 0xFF20C070, 0xFE20C070, 0x80FFFFFF}) {
                    assertThat(overOneColour(format, mode, colour, false))
                            .as("format %X, mode %X, colour %X", format, mode, colour)
                            .isEqualTo(overOneColour(format, mode, colour, true));
                }
            }
        }
    }

    /** @param overAnother whether the run starts with a rectangle of another colour, which the last one hides */
    private static int[] overOneColour(int format, int mode, int colour, boolean overAnother) {
        byte[] texels = new byte[4 * 8 * 8];
        new Random(format).nextBytes(texels);
        try (Screen screen = new Screen()) {
            screen.useTexture(1);
            screen.texImage(format, 8, 8, texels);
            screen.gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
            if (overAnother) {
                screen.colour(colour & ~0x4000);
                screen.rectangle(8, 8, 16, 16);
            }
            screen.colour(colour);
            screen.rectangle(1, 2, SIDE - 3, SIDE);
            return screen.pixels();
        }
    }

    @Test
    void aTextureOfOneChannelSamplesLikeAGreyOneOfThree() {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(textured(seed, GL_LUMINANCE)).as("seed %d", seed).isEqualTo(textured(seed, GL_RGB));
        }
    }

    private static int[] textured(int seed, int internalFormat) {
        Random random = new Random(seed);
        byte[] grey = new byte[64];
        try (Screen screen = new Screen()) {
            GlContext gl = screen.gl;
            screen.useTexture(1);
            gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, FILTERS[random.nextInt(4)]);
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, FILTERS[random.nextInt(2)]);
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, random.nextBoolean() ? GL_REPEAT : GL_CLAMP_TO_EDGE);
            for (int level = 0; level < 4; level++) {
                int width = 8 >> level;
                int height = Math.max(4 >> level, 1);
                random.nextBytes(grey);
                gl.glTexImage2D(
                        GL_TEXTURE_2D, level, internalFormat, width, height, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, grey);
                int x = random.nextInt(width);
                int y = random.nextInt(height);
                random.nextBytes(grey);
                gl.glTexSubImage2D(
                        GL_TEXTURE_2D,
                        level,
                        x,
                        y,
                        1 + random.nextInt(width - x),
                        1 + random.nextInt(height - y),
                        GL_LUMINANCE,
                        GL_UNSIGNED_BYTE,
                        grey);
            }
            float reach = random.nextBoolean() ? 2 : 40;
            gl.glBegin(GL_TRIANGLES);
            for (int corner = 0; corner < 3; corner++) {
                gl.glTexCoord2f(random.nextFloat(-reach, reach), random.nextFloat(-reach, reach));
                gl.glVertex2f(corner == 1 ? 2 * SIDE : 0, corner == 2 ? 2 * SIDE : 0);
            }
            gl.glEnd();
            screen.assertError(GL_NO_ERROR);
            return screen.pixels();
        }
    }

    private static void assertSameWith(int capability, BiConsumer<GlContext, Random> drawing) {
        for (int seed = 0; seed < SEEDS; seed++) {
            try (Screen quick = new Screen();
                    Screen slow = new Screen()) {
                slow.gl.glEnable(capability);
                drawing.accept(quick.gl, new Random(seed));
                drawing.accept(slow.gl, new Random(seed));
                assertThat(quick.pixels()).as("seed %d", seed).isEqualTo(slow.pixels());
            }
        }
    }

    private static void triangle(GlContext gl, Random random, boolean fillsTile, int alpha) {
        float depth = (random.nextInt(5) - 2) * 0.5f;
        float tilt = random.nextInt(3) * 0.2f;
        gl.glBegin(GL_TRIANGLES);
        for (int corner = 0; corner < 3; corner++) {
            gl.glColor4ub(random.nextInt(256), random.nextInt(256), random.nextInt(256), alpha);
            float x = fillsTile ? (corner == 1 ? 3 * SIDE : -1) : random.nextFloat(SIDE);
            float y = fillsTile ? (corner == 2 ? 3 * SIDE : -1) : random.nextFloat(SIDE);
            gl.glVertex3f(x, y, depth * (1 - tilt) + tilt * random.nextFloat(-1, 1));
        }
        gl.glEnd();
    }
}
