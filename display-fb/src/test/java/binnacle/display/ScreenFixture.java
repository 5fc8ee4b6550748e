package binnacle.display;

import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A machine, and a driver to set up before it is plugged in. */
abstract class ScreenFixture {
    static final int BLACK = 0xFF000000;
    static final int ORANGE = 0xFFFF8000;
    static final FramebufferConfig FB0 = FramebufferConfig.of("/dev/fb0");

    final FakeDriver driver = new FakeDriver();
    FakeMachine machine;

    @BeforeEach
    void boot(@TempDir Path root) throws IOException {
        machine = new FakeMachine(root);
    }

    Framebuffer open(FramebufferConfig config) throws IOException {
        machine.plug("fb0", driver);
        return machine.display(config);
    }

    static Picture filled(Display display, int colour) {
        int[] pixels = new int[display.width() * display.height()];
        Arrays.fill(pixels, colour);
        return Picture.of(display.width(), display.height(), pixels);
    }

    static Picture noise(Display display, int seed) {
        int[] pixels = new Random(seed)
                .ints((long) display.width() * display.height())
                .map(pixel -> pixel | BLACK)
                .toArray();
        return Picture.of(display.width(), display.height(), pixels);
    }
}
