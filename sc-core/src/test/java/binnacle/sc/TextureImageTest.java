package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.WHITE;
import static binnacle.sc.Screen.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a default context makes of texture images: conversions, and when a texture is complete. */
class TextureImageTest {
    private static final int TEXTURE = GL_TEXTURE_2D;
    private static final int COLOUR = 0x80_010203;

    @RegisterExtension
    final Screen screen = new Screen();

    private final GlContext gl = screen.gl;

    @BeforeEach
    void replaceAColour() {
        screen.useTexture(1);
        screen.colour(COLOUR);
        gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    }

    @Test
    void anInternalFormatKeepsItsOwnChannelsOfTheImage() {
        int[][] namesAndPixels = {
            {GL_LUMINANCE, 1, GL_LUMINANCE8, 0x80_101010},
            {GL_LUMINANCE_ALPHA, 2, GL_LUMINANCE8_ALPHA8, 0x40_101010},
            {GL_RGB, 3, GL_RGB8, 0x80_102030},
            {GL_RGBA, 4, GL_RGBA8, 0x40_102030},
            {GL_ALPHA, GL_ALPHA8, GL_ALPHA8, 0x40_010203}
        };
        for (int[] row : namesAndPixels) {
            for (int name = 0; name < 3; name++) {
                gl.glTexImage2D(
                        TEXTURE, 0, row[name], 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes(0x10, 0x20, 0x30, 0x40));
                assertThat(drawn()).as("format %X", row[name]).isEqualTo(row[3]);
            }
        }
    }

    @Test
    void aTextureDefinedWithoutDataIsZeros() {
        int[][] formatsAndPixels = {
            {GL_RGBA, 0}, {GL_RGB, 0x80_000000}, {GL_LUMINANCE, 0x80_000000}, {GL_ALPHA, 0x010203}
        };
        for (int[] row : formatsAndPixels) {
            screen.texImage(row[0], 2, 2, null);
            assertThat(drawn()).as("format %X", row[0]).isEqualTo(row[1]);
        }
    }

    @Test
    void aUnitIsOffUntilEveryLevelThatItsFilterNeedsFits() {
        level(0, GL_RGBA, 0, 2);
        assertThat(drawn()).isEqualTo(COLOUR);
        level(0, GL_RGBA, 2, 0);
        assertThat(drawn()).isEqualTo(COLOUR);
        level(0, GL_RGBA, 2, 2);
        assertThat(drawn()).isEqualTo(WHITE);
        gl.glTexParameteri(TEXTURE, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        assertThat(drawn()).isEqualTo(COLOUR);
        for (int[] misfit : new int[][] {{GL_RGB, 1, 1}, {GL_RGBA, 2, 1}, {GL_RGBA, 1, 2}}) {
            level(1, misfit[0], misfit[1], misfit[2]);
            assertThat(drawn()).as(Arrays.toString(misfit)).isEqualTo(COLOUR);
        }
        level(1, GL_RGBA, 1, 1);
        assertThat(drawn()).isEqualTo(WHITE);
    }

    @Test
    void indicesAndColoursAreNotConverted() {
        gl.glTexImage2D(TEXTURE, 0, GL_RGBA, 1, 1, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, new byte[4]);
        screen.assertError(GL_INVALID_OPERATION);
        gl.glTexImage2D(TEXTURE, 0, GL_COLOR_INDEX8_EXT, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, new byte[4]);
        screen.assertError(GL_INVALID_OPERATION);
    }

    @Test
    void aPaletteOfAnyFormatReadsBackAsAnImageDoes() {
        int[][] formatsSizesAndEntries = {
            {GL_ALPHA, 8, 0, 0x40_000000}, {GL_LUMINANCE, 0, 8, 0xFF_100000}, {GL_LUMINANCE_ALPHA, 8, 8, 0x40_100000}
        };
        for (int[] row : formatsSizesAndEntries) {
            gl.glColorTableEXT(TEXTURE, row[0], 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes(0x10, 0x20, 0x30, 0x40));
            ByteBuffer entry = ByteBuffer.allocate(4);
            gl.glGetColorTableEXT(TEXTURE, GL_RGBA, GL_UNSIGNED_BYTE, entry);
            int[] alpha = new int[1];
            int[] luminance = new int[1];
            gl.glGetColorTableParameterivEXT(TEXTURE, GL_COLOR_TABLE_ALPHA_SIZE_EXT, alpha);
            gl.glGetColorTableParameterivEXT(TEXTURE, GL_COLOR_TABLE_LUMINANCE_SIZE_EXT, luminance);
            assertThat(new int[] {row[0], alpha[0], luminance[0], Integer.rotateRight(entry.getInt(), 8)})
                    .isEqualTo(row);
        }
    }

    @Test
    void pastTheLastTextureObjectTheBindingStays() {
        gl.glGenTextures(2047, new int[2047]);
        screen.assertError(GL_OUT_OF_MEMORY);
        gl.glGenTextures(2046, new int[2046]);
        screen.assertError(GL_NO_ERROR);
        gl.glBindTexture(TEXTURE, 9999);
        screen.assertError(GL_OUT_OF_MEMORY);
        assertThat(screen.integer(GL_TEXTURE_BINDING_2D)).isEqualTo(1);
    }

    @Test
    void theFormsOfOpenGlThatTheProfileLacksAreTaken() {
        int[] value = new int[1];
        gl.glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, new float[] {GL_ADD, 0, 0, 0});
        gl.glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, value);
        assertThat(value).containsExactly(GL_ADD);
        gl.glTexParameteri(TEXTURE, GL_TEXTURE_WRAP_S, GL_CLAMP);
        gl.glGetTexParameteriv(TEXTURE, GL_TEXTURE_WRAP_S, value);
        assertThat(value).containsExactly(GL_CLAMP);
    }

    private void level(int level, int format, int width, int height) {
        byte[] white = new byte[16];
        Arrays.fill(white, (byte) -1);
        gl.glTexImage2D(TEXTURE, level, format, width, height, 0, format, GL_UNSIGNED_BYTE, white);
    }

    private int drawn() {
        screen.rectangle(0, 0, 4, 4);
        return screen.pixel(1, 1);
    }
}
