package binnacle.desktop;

import binnacle.cockpit.window.Window;
import binnacle.sc.Picture;
import java.awt.Dimension;
import java.awt.Frame;

/** A window whose picture follows its size. */
// [impl->req~window~1]
final class AwtWindow implements Window {
    /** A new size needs a new renderer, so it counts only once the user has stopped dragging. */
    private static final long SETTLE_NANOS = 200_000_000;

    private final Frame frame;
    private final Screen screen = new Screen();
    private final InputQueue inputs = new InputQueue();
    private int width;
    private int height;
    private int latestWidth;
    private int latestHeight;
    private long resizedNanos;

    AwtWindow(String title, int width, int height) {
        this.width = width;
        this.height = height;
        frame = new Frame(title);
        screen.setPreferredSize(new Dimension(width, height));
        frame.add(screen);
        inputs.listenTo(frame, screen);
        frame.pack();
        frame.setVisible(true);
        screen.requestFocus();
        screen.startPainting();
    }

    @Override
    public boolean ready() {
        long now = System.nanoTime();
        if (screen.getWidth() != latestWidth || screen.getHeight() != latestHeight) {
            latestWidth = screen.getWidth();
            latestHeight = screen.getHeight();
            resizedNanos = now;
        } else if (now - resizedNanos > SETTLE_NANOS) {
            width = latestWidth;
            height = latestHeight;
        }
        return true;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public void present(Picture picture) {
        screen.present(picture);
    }

    @Override
    public void dispatch(Input input) {
        inputs.dispatch(input);
    }

    @Override
    public void close() {
        screen.stopPainting();
        frame.dispose();
    }
}
