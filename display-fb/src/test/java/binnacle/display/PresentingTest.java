package binnacle.display;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.Picture;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Pages, vsync and damage. */
class PresentingTest extends ScreenFixture {
    private static final int UNTOUCHED = FakeDriver.UNTOUCHED * 0x01010101;

    @Test
    void takesTheModeThatItFinds() throws IOException {
        driver.rgb565();
        try (Framebuffer display = open(FB0)) {
            display.present(noise(display, 1));
        }
        assertThat(driver.events).contains("close").noneMatch(event -> event.startsWith("ioctl"));
    }

    // [utest->req~presenting~1]
    @Test
    void flipsWithoutTouchingTheShownPageAndCarriesTheDamageOfTwoFrames() throws IOException {
        Framebuffer display = openTwoPages();
        Picture picture = noise(display, 1);
        Random random = new Random(2);
        for (int frame = 0; frame < 20; frame++) {
            int front = driver.shownOffset;
            int[] before = driver.screen();
            picture.pixels()[random.nextInt(96 * 64)] = BLACK + frame;
            display.present(picture);
            assertThat(driver.shownOffset).isEqualTo(64 - front);
            assertThat(driver.screen()).isEqualTo(picture.pixels());
            assertThat(IntStream.range(0, 96 * 64)
                            .map(i -> driver.stored(i % 96, front + i / 96, 4))
                            .toArray())
                    .isEqualTo(before);
            machine.pass(0.4);
            assertThat(display.ready()).isTrue();
        }
        assertThat(driver.events).doesNotContain("close");
        display.close();
        assertThat(driver.yOffset).isZero();
        assertThat(driver.screen()).containsOnly(BLACK);
    }

    @ParameterizedTest
    @CsvSource({"1, REAL, REAL", "2, REFUSED, REAL", "2, IGNORED, RETURNS_AT_ONCE"})
    void drawsInPlaceWhereFlippingDoesNotWork(int pages, FakeDriver.Pan pan, FakeDriver.Vsync vsync)
            throws IOException {
        driver.pages = pages;
        driver.pan = pan;
        driver.vsync = vsync;
        Framebuffer display = open(FB0);
        assertThat(display.status()).contains("one page");
        for (int frame = 0; frame < 3; frame++) {
            Picture picture = noise(display, frame);
            display.present(picture);
            assertThat(driver.screen()).isEqualTo(picture.pixels());
        }
    }

    @Test
    void aPanThatIsIgnoredUnnoticedCostsOneFrameAtMost() throws IOException {
        driver.pan = FakeDriver.Pan.IGNORED;
        Framebuffer display = openTwoPages();
        for (int frame = 0; frame < 3; frame++) {
            Picture picture = noise(display, frame);
            display.present(picture);
            display.present(picture);
            assertThat(driver.screen()).isEqualTo(picture.pixels());
        }
    }

    @Test
    void goesOnInPlaceWhenPanningStopsWorking() throws IOException {
        Framebuffer display = openTwoPages();
        display.present(noise(display, 1));
        driver.pan = FakeDriver.Pan.REFUSED;
        display.present(noise(display, 2));
        assertThat(display.ready()).isTrue();
        display.present(noise(display, 3));
        assertThat(driver.screen()).isEqualTo(noise(display, 3).pixels());
    }

    @ParameterizedTest
    @EnumSource
    void waitsForVsyncOnlyIfItIsReal(FakeDriver.Vsync vsync) throws IOException {
        driver.vsync = vsync;
        Framebuffer display = open(FB0);
        driver.vsyncWaits = 0;
        display.present(noise(display, 1));
        assertThat(driver.vsyncWaits).isEqualTo(vsync == FakeDriver.Vsync.REAL ? 1 : 0);
    }

    // [utest->req~presenting~1]
    @ParameterizedTest
    @CsvSource({"0, true", "0, false", "180, true"})
    void sendsOnlyTheSpansThatChanged(int degrees, boolean mappable) throws IOException {
        driver.mappable = mappable;
        Framebuffer display = open(FB0.rotation(Rotation.ofDegrees(degrees)));
        Picture picture = noise(display, 1);
        display.present(picture);
        driver.memory.fill(FakeDriver.UNTOUCHED);
        display.present(picture);
        assertThat(driver.screen()).containsOnly(UNTOUCHED);

        picture.pixels()[0] = ORANGE;
        picture.pixels()[96 * 64 - 1] = ORANGE;
        display.present(picture);
        assertThat(IntStream.of(driver.screen()).filter(pixel -> pixel != UNTOUCHED))
                .hasSize(2 * 32);
        assertThat(new int[] {driver.shown(0, 0), driver.shown(95, 63)}).containsOnly(ORANGE);
    }

    @ParameterizedTest
    @CsvSource({"fb_ili9486, 20", "vc4drmfb, 60"})
    void anSpiPanelAsksForFewerFrames(String id, int fps) throws IOException {
        driver.id = id;
        assertThat(open(FB0).defaultFps()).isEqualTo(fps);
    }

    @Test
    void theLastFrameIsFlushedBeforeTheDeviceIsClosed() throws IOException {
        Framebuffer display = open(FB0);
        display.present(noise(display, 1));
        driver.events.clear();
        display.close();
        assertThat(driver.events).containsExactly("sync", "close");
    }

    @ParameterizedTest
    @CsvSource({"vc4drmfb, false", "simpledrmdrmfb, true"})
    void writesPlainlyWhereMmapFailsOrCouldHang(String id, boolean mappable) throws IOException {
        driver.id = id;
        driver.mappable = mappable;
        driver.stride = 400;
        Framebuffer display = open(FB0);
        display.present(noise(display, 1));
        assertThat(driver.screen()).isEqualTo(noise(display, 1).pixels());
        assertThat(display.status()).contains("plain writes");
    }

    @Test
    void withoutAForeignLinkerTheModeComesFromSysfs() throws IOException {
        driver.hasIoctl = false;
        driver.pages = 2;
        driver.rgb565().stride = 256;
        Framebuffer display = open(FB0);
        display.present(filled(display, ORANGE));
        assertThat(driver.screen()).containsOnly(0xFC00);
        machine.pass(1);
        assertThat(display.ready()).isTrue();
        assertThat(driver.events).doesNotContain("close");

        machine.put("/sys/class/graphics/fb0/modes", "U:80x60p-0");
        machine.pass(1);
        assertThat(display.ready()).isTrue();
        assertThat(display.width()).isEqualTo(80);
    }

    // [utest->req~loop-allocates-nothing~1]
    @ParameterizedTest
    @CsvSource({"16, 90, true", "24, 0, false", "32, 0, true"})
    void aWarmFrameAllocatesNothing(int bits, int degrees, boolean mappable) throws IOException {
        driver.mappable = mappable;
        (bits == 16 ? driver.rgb565() : driver).bits = bits;
        driver.pages = 2;
        driver.vsync = FakeDriver.Vsync.REAL;
        Framebuffer display = open(FB0.rotation(Rotation.ofDegrees(degrees)).dither(true));
        Picture picture = noise(display, 1);
        assertThat(Allocation.bytesOnceWarm(() -> {
                    picture.pixels()[100]++;
                    machine.pass(0.5);
                    display.ready();
                    display.present(picture);
                    display.crossOutIfStalled();
                }))
                .isZero();
    }

    private Framebuffer openTwoPages() throws IOException {
        driver.pages = 2;
        driver.vsync = FakeDriver.Vsync.REAL;
        Framebuffer display = open(FB0);
        assertThat(display.status()).contains("flipping pages");
        return display;
    }
}
