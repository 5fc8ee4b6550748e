package binnacle.desktop;

import binnacle.cockpit.window.Window;
import binnacle.cockpit.window.WindowSystem;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.IOException;

/** Opens windows with AWT. */
public final class AwtWindowSystem implements WindowSystem {
    @Override
    public Window open(String title, int width, int height) throws IOException {
        try {
            if (GraphicsEnvironment.isHeadless()) {
                throw new IOException("cannot open a window: there is no desktop, or this JDK is a headless one");
            }
            return new AwtWindow(title, width, height);
        } catch (AWTError | UnsatisfiedLinkError e) {
            throw new IOException("cannot open a window: " + e.getMessage(), e);
        }
    }
}
