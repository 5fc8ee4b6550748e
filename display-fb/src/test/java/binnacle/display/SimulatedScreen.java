package binnacle.display;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A simulated driver under a real {@link Framebuffer} on the real clock, for the tests of other modules. */
public final class SimulatedScreen {
    private final FakeMachine machine;
    private volatile FakeDriver driver;

    /** Plugged in. The folder stands for the machine's root. */
    public SimulatedScreen(Path folder, int width, int height) throws IOException {
        machine = new FakeMachine(folder);
        plug(width, height);
    }

    public Framebuffer open(Consumer<String> report) throws IOException {
        return Framebuffer.open(FramebufferConfig.of("/dev/fb0"), report, machine);
    }

    public void plug(int width, int height) throws IOException {
        FakeDriver next = new FakeDriver();
        next.width = width;
        next.height = height;
        machine.plug("fb0", next);
        driver = next;
    }

    public void unplug() {
        driver.gone = true;
    }

    /** What is on the glass, as 0xXXRRGGBB. */
    public int[] pixels() {
        return driver.screen();
    }
}
