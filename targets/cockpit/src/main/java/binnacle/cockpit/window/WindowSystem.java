package binnacle.cockpit.window;

import java.io.IOException;

/** The optional service that opens windows. The board image has no provider, and so needs no java.desktop. */
public interface WindowSystem {
    /**
     * Opens a window whose picture has this size until the user changes it.
     *
     * @throws IOException with the reason, if there is no desktop
     */
    Window open(String title, int width, int height) throws IOException;
}
