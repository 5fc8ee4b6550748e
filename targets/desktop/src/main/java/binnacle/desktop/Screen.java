package binnacle.desktop;

import binnacle.sc.Picture;
import java.awt.BasicStroke;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.concurrent.locks.LockSupport;

/**
 * Shows the latest picture, pixel for pixel, and crosses it out when no more come. AWT allocates and may block, so it
 * is called from a thread of its own and never from the frame loop.
 */
// It inherits Serializable from AWT, and is never serialised.
@SuppressWarnings("serial")
final class Screen extends Canvas {
    private static final long FROZEN_AFTER_NANOS = 1_000_000_000;
    private static final long CHECK_EVERY_NANOS = FROZEN_AFTER_NANOS / 4;
    private static final float CROSS_WIDTH = 8;

    private final Thread painter = Thread.ofPlatform().name("window").daemon().unstarted(this::repaintUntilStopped);
    private final Object handOver = new Object();
    // Guarded by handOver. The two swap, so that the frame loop never waits while AWT paints.
    private BufferedImage newest = blank(1, 1);
    private BufferedImage shown = blank(1, 1);
    private boolean fresh;
    private volatile long presentedNanos = System.nanoTime();

    Screen() {
        setBackground(Color.BLACK);
        setFocusTraversalKeysEnabled(false);
    }

    void startPainting() {
        painter.start();
    }

    void stopPainting() {
        painter.interrupt();
    }

    void present(Picture picture) {
        synchronized (handOver) {
            if (newest.getWidth() != picture.width() || newest.getHeight() != picture.height()) {
                newest = blank(picture.width(), picture.height());
            }
            int[] pixels = ((DataBufferInt) newest.getRaster().getDataBuffer()).getData();
            System.arraycopy(picture.pixels(), 0, pixels, 0, pixels.length);
            fresh = true;
        }
        presentedNanos = System.nanoTime();
        LockSupport.unpark(painter);
    }

    /** Does not clear first, as AWT would: that flickers. */
    @Override
    public void update(Graphics graphics) {
        paint(graphics);
    }

    @Override
    public void paint(Graphics graphics) {
        if (System.nanoTime() - presentedNanos > FROZEN_AFTER_NANOS) {
            crossOut((Graphics2D) graphics);
            return;
        }
        BufferedImage image = takeNewest();
        graphics.drawImage(image, 0, 0, null);
        graphics.clearRect(image.getWidth(), 0, getWidth(), getHeight());
        graphics.clearRect(0, image.getHeight(), getWidth(), getHeight());
        getToolkit().sync();
    }

    private BufferedImage takeNewest() {
        synchronized (handOver) {
            if (fresh) {
                BufferedImage spare = shown;
                shown = newest;
                newest = spare;
                fresh = false;
            }
            return shown;
        }
    }

    private void crossOut(Graphics2D graphics) {
        graphics.clearRect(0, 0, getWidth(), getHeight());
        graphics.setColor(Color.RED);
        graphics.setStroke(new BasicStroke(CROSS_WIDTH));
        graphics.drawLine(0, 0, getWidth(), getHeight());
        graphics.drawLine(0, getHeight(), getWidth(), 0);
    }

    private void repaintUntilStopped() {
        while (!painter.isInterrupted()) {
            LockSupport.parkNanos(CHECK_EVERY_NANOS);
            repaint();
        }
    }

    private static BufferedImage blank(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }
}
