package binnacle.sc;

import static binnacle.sc.GL.GL_ALPHA;
import static binnacle.sc.GL.GL_LINEAR;
import static binnacle.sc.GL.GL_NEAREST_MIPMAP_NEAREST;
import static binnacle.sc.GL.GL_OUT_OF_MEMORY;
import static binnacle.sc.GL.GL_RGBA;
import static binnacle.sc.GL.GL_TEXTURE_2D;
import static binnacle.sc.GL.GL_TEXTURE_MAG_FILTER;
import static binnacle.sc.GL.GL_TEXTURE_MIN_FILTER;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

// [utest->req~render-to-texture~1]
class RenderToTextureTest {
    @RegisterExtension
    final Screen screen = new Screen();

    private final GlContext gl = screen.gl;

    @Test
    void aPartOfTheTargetBecomesATextureTheSameWayUp() {
        screen.colour(Screen.RED);
        screen.rectangle(10, 20, 11, 21);
        screen.colour(Screen.GREEN);
        screen.rectangle(13, 21, 14, 22);
        screen.useTexture(1);
        gl.copyToTexture(10, 20, 4, 2);
        screen.rectangle(0, 0, 4, 2);
        gl.copyToTexture(30, 30, 4, 2);
        int[] pixels = screen.pixels();
        assertThat(pixels).startsWith(Screen.RED, 0, 0, 0);
        assertThat(Arrays.copyOfRange(pixels, 64, 68)).containsExactly(0, 0, 0, Screen.GREEN);
    }

    @Test
    void aPictureIsSampledAsTheSameImageFromGlTexImage() {
        byte[] bytes = new byte[4 * 8 * 4];
        new Random(1).nextBytes(bytes);
        screen.useTexture(1);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        screen.texImage(GL_RGBA, 8, 4, bytes);
        screen.fill();
        int[] expected = screen.pixelsThenClear();
        try (GlContext other =
                new GlContext(GlConfig.of(8, 4).kernels(Kernels.SCALAR).textureBytes(0))) {
            other.glRasterPos3f(-1, -1, 0);
            other.glDrawPixels(8, 4, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
            screen.texImage(GL_ALPHA, 1, 1, new byte[1]);
            gl.copyToTexture(other.finishFrame());
        }
        screen.fill();
        assertThat(screen.pixels()).isEqualTo(expected);
    }

    @Test
    void mipmapsAreMadeIfTheFilterNeedsThem() {
        screen.useTexture(1);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        int[] texels = {0x80000000, 0x00800000, 0, 0, 0x00008000, 0x00000080, 0x40404040, 0};
        gl.copyToTexture(Picture.of(4, 2, texels));
        screen.rectangle(0, 0, 2, 1);
        screen.rectangle(2, 0, 3, 1);
        assertThat(screen.pixels()).startsWith(0x20202020, 0x10101010, 0x18181818);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 400})
    void fullTextureMemoryIsAnError(int bytes) {
        try (Screen small = new Screen(config -> config.textureBytes(bytes))) {
            small.gl.copyToTexture(0, 0, 8, 8);
            small.assertError(GL_OUT_OF_MEMORY);
        }
    }
}
