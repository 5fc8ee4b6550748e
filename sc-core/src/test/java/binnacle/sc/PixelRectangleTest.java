package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.BLUE;
import static binnacle.sc.Screen.GREEN;
import static binnacle.sc.Screen.RED;
import static binnacle.sc.Screen.SIDE;
import static binnacle.sc.Screen.WHITE;
import static binnacle.sc.Screen.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

// [utest->req~pixel-rectangles~1]
class PixelRectangleTest {
    private static final byte[] DOT = bytes(0x80);

    @RegisterExtension
    final Screen screen = new Screen(config -> config.strict(true).threads(2));

    private final GlContext gl = screen.gl;

    @Test
    void whatIsDrawnReadsBackUnderAnyAlignment() {
        byte[] image = noise(3 * 2);
        gl.glRasterPos3f(30, 31, 0);
        gl.glDrawPixels(3, 2, GL_RGBA, GL_UNSIGNED_BYTE, image);
        byte[] padded = new byte[28];
        gl.glPixelStorei(GL_PACK_ALIGNMENT, 8);
        gl.glReadPixels(30, 31, 3, 2, GL_RGBA, GL_UNSIGNED_BYTE, padded);
        assertThat(padded).startsWith(Arrays.copyOf(image, 12)).endsWith(Arrays.copyOfRange(image, 12, 24));
        assertThat(Arrays.copyOfRange(padded, 12, 16)).containsOnly(0);
    }

    @Test
    void aBitmapRoundsDownWhereAnImageRoundsToTheNearest() {
        gl.glRasterPos3f(10.75f, 20.25f, 0);
        gl.glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes(255, 0, 0, 255));
        gl.glBitmap(1, 1, 0, 0.5f, 5, -3, DOT);
        gl.glBitmap(1, 1, 0, 0, 0, 0, DOT);
        assertThat(new int[] {screen.pixel(11, 20), screen.pixel(10, 19), screen.pixel(15, 17)})
                .containsExactly(RED, WHITE, WHITE);
    }

    @Test
    void theRasterColourIsLatchedWithThePosition() {
        screen.colour(GREEN);
        gl.glRasterPos3f(5.5f, 5.5f, 0);
        screen.colour(RED);
        gl.glBitmap(1, 1, 0, 0, 0, 0, DOT);
        assertThat(screen.pixel(5, 5)).isEqualTo(GREEN);
    }

    @Test
    void aClippedPositionDrawsNothingButOneMovedOffTheScreenStillDraws() {
        gl.glRasterPos3f(-1, 0, 0);
        gl.glBitmap(8, 1, 0, 0, 9, 0, bytes(0xFF));
        gl.glDrawPixels(4, 4, GL_RGBA, GL_UNSIGNED_BYTE, noise(16));
        assertThat(screen.pixels()).containsOnly(0);
        gl.glRasterPos3f(0.5f, 0.5f, 0);
        gl.glBitmap(0, 0, 0, 0, -7, 0, new byte[0]);
        gl.glBitmap(8, 1, 0, 0, 0, 0, bytes(0x01));
        assertThat(screen.pixel(0, 0)).isEqualTo(WHITE);
    }

    @Test
    void pixelFragmentsAreTexturedAndDepthTested() {
        gl.glEnable(GL_DEPTH_TEST);
        screen.colour(RED);
        screen.rectangle(0, 0, 1, 1);
        screen.useTexture(1);
        screen.texImage(GL_RGBA, 2, 1, bytes(0, 255, 0, 255, 0, 0, 255, 255));
        gl.glMultiTexCoord2f(GL_TEXTURE0, 0.75f, 0);
        gl.glRasterPos3f(0.25f, 0.25f, -0.5f);
        gl.glMultiTexCoord2f(GL_TEXTURE0, 0.25f, 0);
        gl.glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, noise(2));
        gl.glBitmap(3, 1, 0, 0, 0, 0, bytes(0xA0));
        assertThat(screen.pixels()).startsWith(RED, BLUE, BLUE, 0);
    }

    @Test
    void anOverlappingCopyIsAReadAndThenADraw() {
        for (int shift : new int[] {-3, 3}) {
            gl.glRasterPos3f(0, 0, 0);
            gl.glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, noise(SIDE * SIDE));
            int[] before = screen.pixels();
            int[] expected = before.clone();
            for (int y = 4; y < 60; y++) {
                System.arraycopy(before, y * SIDE + 4, expected, (y + shift) * SIDE + 4 + shift, 56);
            }
            gl.glRasterPos3f(4f + shift, 4f + shift, 0);
            gl.glCopyPixels(4, 4, 56, 56, GL_COLOR);
            assertThat(screen.pixels()).isEqualTo(expected);
        }
    }

    @Test
    void readingAcrossTheEdgeGivesThePartInside() {
        screen.fill();
        byte[] pixels = new byte[16];
        gl.glReadPixels(-1, SIDE - 1, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        assertThat(Arrays.copyOfRange(pixels, 4, 8)).containsOnly(-1);
    }

    @Test
    void bitmapsAndImagesOfAnySizeAndPlaceKeepEveryPixelAcrossTiles() {
        Random random = new Random(1);
        try (Screen wide = Screen.wide()) {
            wide.gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
            for (int round = 0; round < 24; round++) {
                int[] expected = new int[wide.width * wide.height];
                for (int draw = 0; draw < 3; draw++) {
                    drawRandomRectangle(wide, random, round % 3 != 0, expected);
                }
                wide.assertShows("round " + round, expected);
            }
        }
    }

    private static void drawRandomRectangle(Screen wide, Random random, boolean bitmap, int[] expected) {
        int left = random.nextInt(-20, wide.width - 10);
        int bottom = random.nextInt(-20, wide.height - 10);
        int width = 1 + random.nextInt(110);
        int height = 1 + random.nextInt(40);
        int colour = random.nextInt();
        byte[] data = noise(width * height);
        wide.colour(colour);
        wide.gl.glRasterPos3f(0.25f, 0.25f, 0);
        wide.gl.glBitmap(0, 0, 0, 0, (float) left, (float) bottom, data);
        if (bitmap) {
            wide.gl.glBitmap(width, height, 0, 0, 0, 0, data);
        } else {
            wide.gl.glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, data);
        }
        for (int y = Math.max(-bottom, 0); y < Math.min(height, wide.height - bottom); y++) {
            for (int x = Math.max(-left, 0); x < Math.min(width, wide.width - left); x++) {
                int at = (bottom + y) * wide.width + left + x;
                if (!bitmap) {
                    expected[at] = Integer.rotateRight(ByteBuffer.wrap(data).getInt(4 * (y * width + x)), 8);
                } else if ((data[y * ((width + 7) / 8) + x / 8] << x % 8 & 0x80) != 0) {
                    expected[at] = colour;
                }
            }
        }
    }

    @Test
    void otherFormatsAreReadAsOpenGlDefinesThem() {
        try (Screen plain = new Screen()) {
            plain.colour(0x40_102030);
            plain.fill();
            byte[] read = new byte[4];
            plain.gl.glReadPixels(0, 0, 1, 1, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, read);
            assertThat(read).containsExactly(0x60, 0x40, 0, 0);
            plain.gl.glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, read);
            assertThat(read).containsExactly(0x10, 0x20, 0x30, 0);
            plain.gl.glReadPixels(0, 0, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, read);
            assertThat(read[0]).isEqualTo((byte) 0x40);
            plain.colour(0x40_808080);
            plain.fill();
            plain.gl.glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, read);
            assertThat(read[0]).isEqualTo((byte) 0xFF);
        }
    }

    private static byte[] noise(int pixels) {
        byte[] bytes = new byte[4 * pixels];
        new Random(pixels).nextBytes(bytes);
        return bytes;
    }
}
