package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.BLUE;
import static binnacle.sc.Screen.GREEN;
import static binnacle.sc.Screen.RED;
import static binnacle.sc.Screen.WHITE;
import static binnacle.sc.Screen.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

// [utest->req~palettes~1]
class PaletteTest {
    private static final byte[] RED_GREEN_BLUE_WHITE = bytes(255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 255);

    @RegisterExtension
    final Screen screen = new Screen(config -> config.strict(true).threads(2));

    private final GlContext gl = screen.gl;

    @BeforeEach
    void useFourIndices() {
        screen.useTexture(1);
        indices(4, 1, bytes(0, 1, 2, 7));
    }

    @Test
    void aShortPaletteTakesTheLowBitsOfAnIndex() {
        palette(GL_TEXTURE_2D, GL_RGB, 4, RED_GREEN_BLUE_WHITE);
        assertThat(drawRow(0)).containsExactly(RED, GREEN, BLUE, WHITE);
        palette(GL_TEXTURE_2D, GL_RGB, 2, RED_GREEN_BLUE_WHITE);
        assertThat(drawRow(0)).containsExactly(RED, GREEN, RED, GREEN);
    }

    @Test
    void withoutAPaletteEveryIndexIsWhite() {
        screen.colour(RED);
        assertThat(drawRow(0)).containsOnly(WHITE);
    }

    @Test
    void aDrawKeepsThePaletteAndIndicesOfItsCall() {
        palette(GL_TEXTURE_2D, GL_RGB, 4, RED_GREEN_BLUE_WHITE);
        screen.rectangle(0, 0, 4, 1);
        gl.glColorSubTableEXT(GL_TEXTURE_2D, 2, 9, GL_RGB, GL_UNSIGNED_BYTE, Arrays.copyOf(RED_GREEN_BLUE_WHITE, 27));
        screen.rectangle(0, 1, 4, 2);
        gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, bytes(1));
        assertThat(drawRow(2)).containsExactly(GREEN, GREEN, RED, GREEN);
        assertThat(row(1)).containsExactly(RED, GREEN, RED, GREEN);
        assertThat(row(0)).containsExactly(RED, GREEN, BLUE, WHITE);
    }

    @Test
    void theSharedPaletteReplacesATexturesOwnWhileItIsEnabled() {
        palette(GL_TEXTURE_2D, GL_RGB, 4, RED_GREEN_BLUE_WHITE);
        palette(GL_SHARED_TEXTURE_PALETTE_EXT, GL_RGB, 1, bytes(0, 0, 255));
        gl.glEnable(GL_SHARED_TEXTURE_PALETTE_EXT);
        assertThat(drawRow(0)).containsOnly(BLUE);
        palette(GL_SHARED_TEXTURE_PALETTE_EXT, GL_RGB, 1, bytes(0, 255, 0));
        assertThat(drawRow(0)).containsOnly(GREEN);
        gl.glDisable(GL_SHARED_TEXTURE_PALETTE_EXT);
        assertThat(drawRow(0)).containsExactly(RED, GREEN, BLUE, WHITE);
    }

    @Test
    void aPalettedTextureIsFilteredAndCombinedLikeTheTextureOfItsColours() {
        Random random = new Random(1);
        int[] formats = {GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA};
        screen.colour(0xC0_80A0F0);
        for (int i = 0; i < formats.length; i++) {
            int components = Math.max(1, i);
            byte[] entries = new byte[256 * components];
            byte[] indices = new byte[16];
            random.nextBytes(entries);
            random.nextBytes(indices);
            byte[] texels = new byte[16 * components];
            for (int k = 0; k < texels.length; k++) {
                texels[k] = entries[(indices[k / components] & 0xFF) * components + k % components];
            }
            screen.useTexture(10 + i);
            palette(GL_TEXTURE_2D, formats[i], 256, entries);
            indices(4, 4, indices);
            int[] paletted = drawFiltered();
            screen.useTexture(20 + i);
            screen.texImage(formats[i], 4, 4, texels);
            assertThat(paletted).isEqualTo(drawFiltered());
        }
    }

    @Test
    void aPaletteReadsBack() {
        palette(GL_TEXTURE_2D, GL_RGB, 2, RED_GREEN_BLUE_WHITE);
        byte[] entries = new byte[8];
        gl.glGetColorTableEXT(GL_TEXTURE_2D, GL_RGBA, GL_UNSIGNED_BYTE, entries);
        assertThat(entries).isEqualTo(bytes(255, 0, 0, 255, 0, 255, 0, 255));
        int[] answers = new int[8];
        int[] answer = new int[1];
        for (int i = 0; i < answers.length; i++) {
            gl.glGetColorTableParameterivEXT(GL_TEXTURE_2D, GL_COLOR_TABLE_FORMAT_EXT + i, answer);
            answers[i] = answer[0];
        }
        assertThat(answers).containsExactly(GL_RGB, 2, 8, 8, 8, 0, 0, 0);
    }

    @Test
    void aPalettedTextureIsUpdatedOnlyWithIndices() {
        gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new byte[4]);
        screen.assertError(GL_INVALID_OPERATION);
    }

    private void indices(int width, int height, byte[] indices) {
        gl.glTexImage2D(
                GL_TEXTURE_2D, 0, GL_COLOR_INDEX8_EXT, width, height, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, indices);
    }

    private void palette(int target, int format, int width, byte[] entries) {
        gl.glColorTableEXT(target, format, width, format, GL_UNSIGNED_BYTE, entries);
    }

    private int[] drawFiltered() {
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
        screen.fill();
        return screen.pixelsThenClear();
    }

    private int[] drawRow(int y) {
        screen.rectangle(0, (float) y, 4, y + 1f);
        return row(y);
    }

    private int[] row(int y) {
        return Arrays.copyOfRange(screen.pixels(), y * Screen.SIDE, y * Screen.SIDE + 4);
    }
}
