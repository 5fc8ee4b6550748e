package binnacle.sc;

import binnacle.sc.state.Dispatcher;

/** The functions beside OpenGL SC. They are no GL commands: display lists and traces do not record them. */
abstract class ExtensionCalls extends QueryCalls {
    ExtensionCalls(Dispatcher dispatcher) {
        super(dispatcher);
    }

    /**
     * Sets whether later draws are important, so that anti-aliasing takes all their pixels; off at first. It changes
     * nothing at one sample a pixel.
     *
     * <p>This is no GL command: a strict context takes it, a trace leaves it out, and a display list does not record it
     * but draws with the value that is set when it is called. Between {@code glBegin} and {@code glEnd} it is
     * {@code GL_INVALID_OPERATION}.
     */
    public void markDraws(boolean important) {
        dispatcher.markDraws(important);
    }

    /**
     * Makes every pixel of a rectangle important in this frame, so that anti-aliasing takes them all. The coordinates
     * are those of {@code glScissor}, and a negative size is {@code GL_INVALID_VALUE}. It changes nothing at one sample
     * a pixel. Like {@link #markDraws} it is no GL command, and a trace leaves it out.
     */
    public void markRegion(int x, int y, int width, int height) {
        dispatcher.markRegion(x, y, width, height);
    }
}
