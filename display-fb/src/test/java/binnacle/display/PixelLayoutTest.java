package binnacle.display;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import binnacle.sc.Picture;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where each pixel's bits end up. */
// [utest->req~pixel-layouts~1]
class PixelLayoutTest extends ScreenFixture {
    @ParameterizedTest
    @CsvSource({
        "RGB565,   16, 11, 5, 5, 6,  0, 5, 0xFC02",
        "BGR565,   16,  0, 5, 5, 6, 11, 5, 0x141F",
        "XRGB1555, 16, 10, 5, 5, 5,  0, 5, 0xFE02",
        "RGB888,   24, 16, 8, 8, 8,  0, 8, 0xFF8010",
        "BGR888,   24,  0, 8, 8, 8, 16, 8, 0x1080FF",
        "XRGB8888, 32, 16, 8, 8, 8,  0, 8, 0xFFFF8010",
        "XBGR8888, 32,  0, 8, 8, 8, 16, 8, 0xFF1080FF",
        "RGBX8888, 32, 24, 8, 16, 8, 8, 8, 0xFF8010FF",
        "red 10,   32, 20, 10, 10, 10, 0, 10, 0xFFC80040"
    })
    void followsTheDriversDepthAndBitFieldsAndSetsSpareBits(
            String name, int bits, int r, int rBits, int g, int gBits, int b, int bBits, long expected)
            throws IOException {
        driver.layout(bits, r, rBits, g, gBits, b, bBits);
        Framebuffer display = open(FB0);
        display.present(filled(display, 0x00FF8010));
        assertThat(driver.screen()).containsOnly((int) expected);
        assertThat(display.status()).contains(name);
    }

    @Test
    void threeBytePixelsKeepTheirPlaces() throws IOException {
        driver.layout(24, 16, 8, 8, 8, 0, 8).width = 97;
        Framebuffer display = open(FB0);
        Picture picture = noise(display, 1);
        display.present(picture);
        assertThat(driver.screen())
                .isEqualTo(
                        Arrays.stream(picture.pixels()).map(p -> p & 0xFFFFFF).toArray());
    }

    @Test
    void stepsByTheStrideFromTheOffsetsAndLeavesThePaddingAlone() throws IOException {
        driver.width = 1366;
        driver.stride = 5504;
        driver.pages = 2;
        driver.xOffset = 3;
        driver.yOffset = 5;
        Framebuffer display = open(FB0);
        Picture picture = noise(display, 2);
        display.present(picture);
        assertThat(driver.screen()).isEqualTo(picture.pixels());
        byte[] memory = driver.memory.toArray(JAVA_BYTE);
        assertThat(Arrays.copyOf(memory, 5 * 5504 + 3 * 4)).containsOnly(FakeDriver.UNTOUCHED);
        assertThat(Arrays.copyOfRange(memory, 5 * 5504 + 1369 * 4, 6 * 5504)).containsOnly(FakeDriver.UNTOUCHED);
    }

    @Test
    void redAndBlueCanBeSwapped() throws IOException {
        Framebuffer display = open(FB0.swapRedBlue(true));
        display.present(filled(display, ORANGE));
        assertThat(driver.screen()).containsOnly(0xFF0080FF);
    }

    @Test
    void aWideStrideIsPaddingUnlessTheFormatIsOverridden() throws IOException {
        driver.rgb565().stride = 4 * driver.width;
        Framebuffer believing = open(FB0);
        believing.present(filled(believing, ORANGE));
        assertThat(driver.screen()).containsOnly(0xFC00);

        Framebuffer overriding = machine.display(FB0.format(PixelFormat.named("argb8888")));
        overriding.present(filled(overriding, ORANGE));
        assertThat(driver.stored(95, 63, 4)).isEqualTo(ORANGE);
    }

    @Test
    void anOverrideThatWouldOverrunTheMemoryIsRefused() throws IOException {
        driver.rgb565();
        Framebuffer display = open(FB0.format(PixelFormat.named("XRGB8888")));
        assertThat(display.ready()).isFalse();
        assertThat(display.status()).contains("XRGB8888 does not fit its rows of 192 bytes");
        assertThatThrownBy(() -> PixelFormat.named("RGB56")).hasMessageContaining("there are RGB565, ");
    }

    @Test
    void withoutDitherEveryLevelRoundsToTheNearest() throws IOException {
        driver.rgb565();
        Framebuffer display = open(FB0);
        for (int level = 0; level < 256; level++) {
            display.present(filled(display, level * 0x010101));
            long five = Math.round(level * 31 / 255.0);
            assertThat(driver.shown(7, 9)).isEqualTo(five << 11 | Math.round(level * 63 / 255.0) << 5 | five);
        }
    }

    @Test
    void ditherKeepsEveryLevelsMeanAndPureColoursPure() throws IOException {
        driver.rgb565();
        Framebuffer display = open(FB0.dither(true));
        for (int level = 0; level < 256; level++) {
            display.present(filled(display, 0xFF00 | level));
            int[] screen = driver.screen();
            assertThat(Arrays.stream(screen).map(pixel -> pixel >> 5).distinct())
                    .containsExactly(0x3F);
            double mean =
                    Arrays.stream(screen).map(pixel -> pixel & 31).average().orElseThrow();
            assertThat(mean * 255 / 31).isCloseTo(level, within(0.3));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 96, 64, 41, 7", "90, 64, 96, 88, 41", "180, 96, 64, 54, 56", "270, 64, 96, 7, 22"})
    void anOffCentreChangeLandsWhereTheRotationPutsIt(int degrees, int width, int height, int x, int y)
            throws IOException {
        driver.rotate = 90; // An SPI driver's own rotation is already part of its size.
        Framebuffer display = open(FB0.rotation(Rotation.ofDegrees(degrees)));
        assertThat(new int[] {display.width(), display.height()}).containsExactly(width, height);
        Picture picture = filled(display, BLACK);
        display.present(picture);
        picture.pixels()[7 * width + 41] = ORANGE;
        display.present(picture);
        int[] expected = new int[96 * 64];
        Arrays.fill(expected, BLACK);
        expected[y * 96 + x] = ORANGE;
        assertThat(driver.screen()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "90, 0", "180, 0", "270, 0", "0, -20", "90, -20", "180, 14", "270, 14"})
    void aPictureOfAnySizeIsCentredAtAnyAngle(int degrees, int larger) throws IOException {
        driver.width = 75;
        driver.height = 45;
        Framebuffer display = open(FB0.rotation(Rotation.ofDegrees(degrees)));
        display.present(noise(display, 3));
        int width = display.width() + larger;
        int height = display.height() + larger;
        int[] pixels = new int[width * height];
        Arrays.setAll(pixels, i -> BLACK + i + 1);
        display.present(Picture.of(width, height, pixels));

        int[][] expected = new int[display.height()][display.width()];
        for (int y = 0; y < display.height(); y++) {
            for (int x = 0; x < display.width(); x++) {
                int column = x + larger / 2;
                int row = y + larger / 2;
                boolean inside = column >= 0 && column < width && row >= 0 && row < height;
                expected[y][x] = inside ? pixels[row * width + column] : BLACK;
            }
        }
        for (int turned = 0; turned < degrees; turned += 90) {
            expected = quarterTurn(expected);
        }
        assertThat(driver.screen())
                .isEqualTo(Arrays.stream(expected).flatMapToInt(Arrays::stream).toArray());
    }

    private static int[][] quarterTurn(int[][] rows) {
        int[][] turned = new int[rows[0].length][rows.length];
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[0].length; x++) {
                turned[x][rows.length - 1 - y] = rows[y][x];
            }
        }
        return turned;
    }

    @Test
    void aProcessOf32BitsFindsTheFixedFieldsFourBytesEarlier() {
        MemorySegment fix = Arena.ofAuto().allocate(68, 4);
        fix.set(ValueLayout.JAVA_INT, 20, 768_000);
        fix.set(ValueLayout.JAVA_INT, 32, 2);
        fix.set(ValueLayout.JAVA_SHORT, 38, (short) 1);
        fix.set(ValueLayout.JAVA_INT, 44, 1600);
        assertThat(Mode.parse(Arena.ofAuto().allocate(160, 4), fix, 4))
                .extracting(Mode::memoryBytes, Mode::packedColours, Mode::panStep, Mode::stride)
                .containsExactly(768_000L, true, 1, 1600);
    }
}
