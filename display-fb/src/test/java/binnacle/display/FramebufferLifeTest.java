package binnacle.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import binnacle.display.linux.Errno;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding, losing and leaving a screen. */
class FramebufferLifeTest extends ScreenFixture {
    private static final int KD_TEXT = 0;
    private static final int KD_GRAPHICS = 1;

    // [utest->req~console~1]
    @Test
    void hidesTheActiveTerminalAndGivesThatOneBack() throws IOException {
        machine.terminalModes.put("/dev/tty3", KD_GRAPHICS); // As a run that was killed left it.
        Framebuffer display = open(FB0);
        machine.put("/sys/class/tty/tty0/active", "tty1");
        display.close();
        assertThat(machine.terminalModes).isEqualTo(Map.of("/dev/tty3", KD_TEXT));
        machine.display(FB0);
        assertThat(machine.terminalModes).containsEntry("/dev/tty1", KD_GRAPHICS);
    }

    @Test
    void leavesAConsoleOnAnotherScreenAlone() throws IOException {
        driver.consoleFramebuffer = 1;
        assertThat(open(FB0).ready()).isTrue();
        assertThat(machine.terminalModes).isEmpty();
    }

    @Test
    void aConsoleThatCannotBeHiddenIsAWarningAndIsPaintedOver() throws IOException {
        machine.consoleAllowed = false;
        Framebuffer display = open(FB0);
        Picture picture = noise(display, 1);
        display.present(picture);
        driver.memory.asSlice(0, 64).fill((byte) 0xAA);
        machine.pass(1);
        assertThat(display.ready()).isTrue();
        display.present(picture);
        assertThat(driver.screen()).isEqualTo(picture.pixels());
        assertThat(machine.log.getFirst()).contains("/dev/tty3", "EPERM", "vt.global_cursor_default=0");
    }

    @Test
    void unblanksAndClearsAtTheStart() throws IOException {
        driver.blanked = true;
        open(FB0);
        assertThat(driver.blanked).isFalse();
        assertThat(driver.screen()).containsOnly(BLACK);
    }

    @Test
    void aDeniedDeviceIsNamedAndTriedAgain() throws IOException {
        machine.openErrno = Errno.EACCES;
        Framebuffer display = open(FB0);
        assertThat(display.status()).contains("/dev/fb0: permission denied (EACCES)");
        machine.openErrno = 0;
        machine.pass(1);
        assertThat(display.ready()).isTrue();
    }

    // [utest->req~display-returns~1]
    @Test
    void waitsForADisplayThatComesLateAndSaysSoOnce() throws IOException {
        Framebuffer display = machine.display(FB0);
        for (int second = 0; second < 5; second++) {
            machine.pass(1);
            assertThat(display.ready()).isFalse();
        }
        assertThat(machine.log).singleElement().asString().contains("Waiting", "/dev/fb0", "video=");
        machine.plug("fb0", driver);
        machine.pass(1);
        assertThat(display.ready()).isTrue();
        assertThat(display.width()).isEqualTo(96);
    }

    // [utest->req~display-returns~1]
    @Test
    void reopensAndRepaintsWhenAnotherDriverTakesOver() throws IOException {
        Framebuffer display = open(FB0);
        Picture picture = filled(display, ORANGE);
        display.present(picture);
        FakeDriver successor = new FakeDriver().rgb565();
        machine.plug("fb0", successor);
        machine.pass(1);
        assertThat(display.ready()).isTrue();
        display.present(picture);
        assertThat(successor.screen()).containsOnly(0xFC00);
        assertThat(driver.openFiles).isZero();
    }

    @Test
    void followsAModeThatSomebodyElseSets() throws IOException {
        Framebuffer display = open(FB0);
        driver.height = 48;
        machine.pass(1);
        assertThat(display.ready()).isTrue();
        assertThat(display.height()).isEqualTo(48);
    }

    @Test
    void aFailedWriteMeansWaitingAgain() throws IOException {
        driver.mappable = false;
        Framebuffer display = open(FB0);
        driver.gone = true;
        display.present(noise(display, 1));
        assertThat(display.ready()).isFalse();
        assertThat(machine.log).anyMatch(line -> line.contains("ENODEV"));
    }

    @Test
    void selectsAScreenByItsDriver() throws IOException {
        FakeDriver spi = new FakeDriver();
        spi.id = "fb_ili9486";
        machine.plug("fb0", spi);
        machine.plug("fb1", driver);
        Framebuffer display = machine.display(FramebufferConfig.of("vc4drmfb"));
        display.present(filled(display, ORANGE));
        assertThat(driver.screen()).containsOnly(ORANGE);
        assertThat(spi.openFiles).isZero();
        assertThat(machine.display(FramebufferConfig.of("vc5")).status())
                .endsWith("no framebuffer has the driver vc5; /dev/fb0 is fb_ili9486; /dev/fb1 is vc4drmfb");
    }

    @Test
    void aDriverWithoutMemoryIsReportedAndTriedAgain() throws IOException {
        driver.allocated = false;
        Framebuffer display = open(FB0);
        assertThat(display.status()).contains("has not set a mode");
        assertThat(driver.openFiles).isZero();
        driver.allocated = true;
        machine.pass(1);
        assertThat(display.ready()).isTrue();
    }

    @Test
    void aPaletteIsRefusedWithTheCure() throws IOException {
        driver.layout(8, 0, 8, 0, 8, 0, 8).visual = 3;
        assertThat(open(FB0).status()).contains("palette", "video=");
        assertThat(FramebufferSurvey.ofAll(machine)).singleElement().matches(survey -> !survey.usable());
    }

    @Test
    void aSurveyDrawsNothing() throws IOException {
        machine.plug("fb0", driver);
        assertThat(FramebufferSurvey.ofAll(machine))
                .containsExactly(new FramebufferSurvey(
                        "/dev/fb0 (vc4drmfb): 96x64 XRGB8888, 384 bytes a row, one page", 96, 64));
        assertThat(driver.screen()).containsOnly(FakeDriver.UNTOUCHED * 0x01010101);
    }

    // [utest->req~no-frozen-picture~1]
    @Test
    void aStalledLoopsPictureIsCrossedOutUntilItGoesOn() throws IOException {
        Framebuffer display = open(FB0);
        Picture picture = noise(display, 1);
        display.present(picture);
        machine.pass(1.9);
        display.crossOutIfStalled();
        assertThat(driver.screen()).isEqualTo(picture.pixels());
        machine.pass(0.2);
        display.crossOutIfStalled();
        assertThat(driver.screen()).containsOnly(BLACK, 0xFFFF0000);
        assertThat(new int[] {driver.shown(0, 0), driver.shown(95, 0), driver.shown(48, 32)})
                .containsOnly(0xFFFF0000);
        display.present(picture);
        assertThat(driver.screen()).isEqualTo(picture.pixels());
    }

    // [utest->req~no-frozen-picture~1]
    @Test
    void nothingIsShownAfterClosing() throws IOException {
        Framebuffer display = open(FB0);
        display.present(noise(display, 1));
        display.close();
        machine.pass(1);
        assertThat(display.ready()).isFalse();
        display.present(noise(display, 2));
        display.close();
        assertThat(driver.screen()).containsOnly(BLACK);
        assertThat(driver.openFiles).isZero();
    }

    @Test
    void anOrdinaryFileIsRefusedUntouched(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> Framebuffer.open(FramebufferConfig.of(file.toString()), machine.log::add))
                .hasMessage(file + ": not a framebuffer");
        assertThat(file).hasContent("mine");
    }
}
