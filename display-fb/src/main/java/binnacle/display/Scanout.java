package binnacle.display;

import binnacle.display.linux.Errno;
import binnacle.sc.Picture;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Draws on a framebuffer for as long as its mode lasts: by flipping pages where that works, else in place. */
// [impl->req~presenting~1]
final class Scanout implements Shadow.SpanSink {
    private static final int VSYNC_TRIALS = 3;
    private static final long REFRESH_NANOS_MIN = 3_000_000;
    private static final long REFRESH_NANOS_MAX = 45_000_000;

    private final Fbdev device;
    private final Mode mode;
    private final PixelFormat format;
    private final PixelPacker packer;
    private final @Nullable MemorySegment mapping;
    private final MemorySegment staging;
    private final boolean flipping;
    private final boolean panWaits;
    private final Shadow shadow;

    private boolean vsync;
    private int backPage;
    private boolean awaitingVsync;
    private int errno;

    /** Takes over a screen whose mode is usable, and clears it: it may still show the picture of a run that was killed. */
    Scanout(Fbdev device, FramebufferConfig config, LongSupplier clock) {
        this.device = device;
        mode = device.mode;
        format = config.formatGiven(mode.format());
        packer = new PixelPacker(format, config.dither, mode.width());
        mapping = mode.isSafeToMap() ? device.file.map(mode.memoryBytes()) : null;
        staging = Arena.ofAuto().allocate((long) mode.width() * format.bytes());
        device.unblank();
        vsync = vsyncIsReal(device, clock);
        flipping = flipsReally();
        panWaits = mode.isDrm();
        shadow = new Shadow(mode.width(), mode.height(), config.rotation, flipping ? 2 : 1);
        showOnEveryPage();
    }

    /** A wait may succeed without waiting. The first one ends at any moment, and each later one must take a refresh. */
    private static boolean vsyncIsReal(Fbdev device, LongSupplier clock) {
        boolean real = device.waitForVsync();
        for (int i = 0; real && i < VSYNC_TRIALS; i++) {
            long start = clock.getAsLong();
            real = device.waitForVsync();
            long waited = clock.getAsLong() - start;
            real &= waited >= REFRESH_NANOS_MIN && waited <= REFRESH_NANOS_MAX;
        }
        return real;
    }

    /**
     * Drivers that copy the picture elsewhere accept a pan and ignore it. They have no vertical blank either; of those
     * without one, only virtio's is known to flip.
     */
    private boolean flipsReally() {
        if (!mode.hasSecondPage() || !(vsync || mode.driver().startsWith("virtio"))) {
            return false;
        }
        if (device.panTo(mode.height()) && device.unchanged() && device.panTo(0)) {
            backPage = 1;
            return true;
        }
        device.panTo(mode.yOffset());
        return false;
    }

    int width() {
        return shadow.uprightWidth();
    }

    int height() {
        return shadow.uprightHeight();
    }

    /** The error that ended this scanout, or 0. */
    int errno() {
        return errno;
    }

    void present(Picture picture) {
        shadow.update(picture);
        show();
    }

    /** Makes the next picture go out in full, over whatever another program has drawn. */
    void resendAll() {
        shadow.resendAll();
    }

    void crossOut() {
        shadow.crossOut();
        showOnEveryPage();
    }

    /** Leaves the screen black and its offsets as they were found. */
    void release() {
        shadow.clear();
        showOnEveryPage();
        if (flipping) {
            device.panTo(mode.yOffset());
        }
    }

    private void showOnEveryPage() {
        show();
        show();
        // An SPI panel is sent its pixels some time after the stores, unless the process has gone by then.
        device.file.sync();
    }

    /** Also with nothing new, a page that lags is completed and shown, so an ignored pan cannot freeze the picture. */
    private void show() {
        awaitingVsync = vsync && !flipping;
        try {
            if (shadow.flush(backPage, this) && flipping) {
                flip();
            }
        } catch (InternalError busError) {
            // This is how the JVM reports a store to a mapping whose device has gone.
            errno = Errno.ENODEV;
        }
    }

    private void flip() {
        if (!device.panTo(backPage * mode.height())) {
            errno = Errno.EBUSY;
            return;
        }
        if (vsync && !panWaits) {
            vsync = device.waitForVsync();
        }
        backPage = 1 - backPage;
    }

    @Override
    public void send(int[] row, int y, int from, int to) {
        if (awaitingVsync) {
            awaitingVsync = false;
            vsync = device.waitForVsync();
        }
        long top = flipping ? (long) backPage * mode.height() : mode.yOffset();
        long position = (top + y) * mode.stride() + ((long) mode.xOffset() + from) * format.bytes();
        if (mapping != null) {
            packer.pack(row, y, from, to, mapping, position);
        } else if (errno == 0) {
            packer.pack(row, y, from, to, staging, 0);
            int count = (to - from) * format.bytes();
            int written = device.file.writeAt(staging, count, position);
            if (written != count) {
                errno = written < 0 ? -written : Errno.EIO;
            }
        }
    }

    String describe() {
        return mode.describe(device.path, format)
                + (flipping ? ", flipping pages" : ", one page")
                + (vsync ? ", vsync" : ", no vsync")
                + (mapping == null ? ", plain writes" : "");
    }
}
