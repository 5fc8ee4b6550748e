package binnacle.display;

import binnacle.display.linux.DeviceException;
import binnacle.display.linux.Errno;
import binnacle.display.linux.Kernel;
import binnacle.sc.Picture;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A Linux framebuffer. It waits for a device that comes late, reopens one that changes, and keeps the console away.
 *
 * <p>It never leaves a picture standing: the screen is crossed out when nothing has been presented for two seconds, and
 * cleared when this is closed or the JVM shuts down. A picture of another size is centred, and cropped if need be.
 */
// [impl->req~display-returns~1]
public final class Framebuffer implements Display {
    private static final long CHECK_NANOS = 1_000_000_000;
    private static final long STALL_NANOS = 2_000_000_000;
    private static final int FPS = 60;
    private static final int SPI_FPS = 20;

    private final FramebufferConfig config;
    private final Consumer<String> report;
    private final Kernel kernel;
    private final LongSupplier clock;
    private final Console console;
    private final ScreenGuard guard = new ScreenGuard(this);

    private @Nullable Fbdev device;
    private @Nullable Scanout scanout;
    private String status = "";
    private int width;
    private int height;
    private boolean onSpi;
    private boolean consoleHidden;
    private boolean showingPicture;
    private boolean closed;
    private long checkedNanos;
    private long presentedNanos;

    Framebuffer(FramebufferConfig config, Consumer<String> report, Kernel kernel, LongSupplier clock)
            throws IOException {
        this.config = config;
        this.report = report;
        this.kernel = kernel;
        this.clock = clock;
        console = new Console(kernel, report);
        checkedNanos = clock.getAsLong();
        try {
            attach();
        } catch (IOException e) {
            if (e instanceof DeviceException refusal
                    && (refusal.errno() == Errno.ENOTTY || refusal.errno() == Errno.EISDIR)) {
                throw new IOException(config.device + ": not a framebuffer", e);
            }
            waitBecause(e);
        }
    }

    /**
     * Opens the framebuffer, or starts to wait for it.
     *
     * @param report takes a line for the log whenever the state of the display changes
     * @throws IOException only if the path names something that is no framebuffer
     */
    public static Framebuffer open(FramebufferConfig config, Consumer<String> report) throws IOException {
        return open(config, report, Kernel.local());
    }

    static Framebuffer open(FramebufferConfig config, Consumer<String> report, Kernel kernel) throws IOException {
        Framebuffer framebuffer = new Framebuffer(config, report, kernel, System::nanoTime);
        framebuffer.guard.start();
        return framebuffer;
    }

    @Override
    public synchronized boolean ready() {
        long now = clock.getAsLong();
        if (!closed && now - checkedNanos >= CHECK_NANOS) {
            checkedNanos = now;
            check();
        }
        return scanout != null;
    }

    private void check() {
        if (device != null && scanout != null && device.unchanged()) {
            if (!consoleHidden) {
                scanout.resendAll();
            }
            return;
        }
        detach();
        try {
            attach();
        } catch (IOException e) {
            waitBecause(e);
        }
    }

    private void attach() throws IOException {
        Fbdev opened = Fbdev.open(kernel, config.device);
        try {
            opened.mode.checkUsable(opened.path, config.formatGiven(opened.mode.format()));
        } catch (IOException e) {
            opened.close();
            throw e;
        }
        device = opened;
        consoleHidden = console.hideFrom(opened);
        scanout = new Scanout(opened, config, clock);
        width = scanout.width();
        height = scanout.height();
        onSpi = opened.isOnSpi();
        announce("Drawing on " + scanout.describe());
    }

    private void detach() {
        scanout = null;
        showingPicture = false;
        if (device != null) {
            device.close();
            device = null;
        }
    }

    private void waitBecause(IOException cause) {
        boolean absent = cause instanceof DeviceException refusal && refusal.errno() == Errno.ENOENT;
        announce("Waiting for a display: " + cause.getMessage()
                + (absent ? "; connect one, or force the output on with video=HDMI-A-1:800x480@60D" : ""));
    }

    private void announce(String news) {
        if (!news.equals(status)) {
            status = news;
            report.accept(news);
        }
    }

    @Override
    public synchronized int width() {
        return width;
    }

    @Override
    public synchronized int height() {
        return height;
    }

    /** One line on what is being drawn on, or on why there is nothing yet. The same object until that changes. */
    public synchronized String status() {
        return status;
    }

    /** The frame rate that suits the device: 60, or 20 for a panel on an SPI bus. */
    public synchronized int defaultFps() {
        return onSpi ? SPI_FPS : FPS;
    }

    @Override
    public synchronized void present(Picture picture) {
        if (scanout == null) {
            return;
        }
        boolean worked = showingPicture;
        scanout.present(picture);
        showingPicture = true;
        presentedNanos = clock.getAsLong();
        if (scanout.errno() != 0) {
            waitBecause(new DeviceException(config.device, scanout.errno()));
            scanout.crossOut();
            detach();
            // A device that worked until now is tried again at once; one that never did, in a second.
            checkedNanos = worked ? presentedNanos - CHECK_NANOS : presentedNanos;
        }
    }

    synchronized void crossOutIfStalled() {
        if (scanout != null && showingPicture && clock.getAsLong() - presentedNanos > STALL_NANOS) {
            showingPicture = false;
            scanout.crossOut();
            report.accept("No frame for two seconds: the screen is crossed out");
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        guard.stop();
        try {
            if (scanout != null) {
                // The last picture may have outlived its mode, and then only a new mapping reaches it.
                check();
            }
            if (scanout != null) {
                scanout.release();
            }
        } finally {
            detach();
            console.restore();
        }
    }
}
