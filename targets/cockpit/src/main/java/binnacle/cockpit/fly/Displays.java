package binnacle.cockpit.fly;

import binnacle.cockpit.panel.Device;
import binnacle.cockpit.window.Window;
import binnacle.cockpit.window.WindowSystem;
import binnacle.display.Display;
import binnacle.display.Framebuffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds the screen to draw on. */
final class Displays {
    private Displays() {}

    /** Null if none was named and there is none. A framebuffer that was named is waited for. */
    static @Nullable Display open(Plan plan) throws IOException {
        Device device = plan.display().device();
        if (device.kind() == Device.Kind.WINDOW) {
            return window(plan);
        }
        if (device.kind() == Device.Kind.AUTO) {
            try {
                if (isOnDesktop()) {
                    return window(plan);
                }
            } catch (IOException e) {
                plan.report().accept(String.valueOf(e.getMessage()));
            }
            // A service waits for a screen that is plugged in late.
            if (!Files.exists(Path.of(device.framebuffer())) && System.getenv("NOTIFY_SOCKET") == null) {
                return null;
            }
        }
        return Framebuffer.open(plan.display().framebuffer(), plan.report());
    }

    private static boolean isOnDesktop() {
        return !System.getenv().getOrDefault("DISPLAY", "").isEmpty()
                || !System.getProperty("os.name").equals("Linux");
    }

    private static Window window(Plan plan) throws IOException {
        WindowSystem desktop = ServiceLoader.load(WindowSystem.class)
                .findFirst()
                .orElseThrow(() -> new IOException("cannot open a window: this build of Binnacle is for framebuffers"));
        return desktop.open("Binnacle", plan.size().width(), plan.size().height());
    }
}
