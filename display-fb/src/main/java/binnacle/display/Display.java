package binnacle.display;

import binnacle.sc.Picture;

/**
 * A screen that a frame loop presents to. One thread drives it; while the screen is there and stays the same, no method
 * allocates.
 */
public interface Display extends AutoCloseable {
    /**
     * Whether there is a screen to draw on. Ask once a frame: this is where a display that came late is opened and one
     * that changed is reopened, so {@link #width} and {@link #height} may differ afterwards.
     */
    boolean ready();

    /** The width that a picture should have, after any rotation. Known once {@link #ready} has been true. */
    int width();

    /** The height that a picture should have, after any rotation. Known once {@link #ready} has been true. */
    int height();

    /**
     * Shows the picture, ignoring its alpha. Only changed cells may be sent, so present every frame that is drawn. The
     * picture is not used after the call.
     */
    void present(Picture picture);

    /** Gives the screen back, and leaves nothing of the last picture on it. */
    @Override
    void close();
}
