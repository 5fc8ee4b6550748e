package binnacle.boardio;

import binnacle.display.linux.Kernel;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Has a stalled frame loop restarted: by systemd's service watchdog where the environment asks for it, and by a hardware
 * watchdog if one is named. No timer feeds them, since that would hide a frozen picture. Feeding allocates nothing.
 */
// [impl->req~watchdog~1]
public final class Watchdog {
    private static final long FEED_NANOS_MAX = 1_000_000_000;
    private static final String DRAWING = "Drawing";

    private final @Nullable ServiceManager manager;
    private final @Nullable WatchdogDevice device;
    private final LongSupplier clock;
    private final long feedNanos;
    private String status = "";
    private long fedNanos;
    private boolean started;
    private boolean stopped;

    Watchdog(
            @Nullable String devicePath,
            Consumer<String> warn,
            Kernel kernel,
            Map<String, String> environment,
            LongSupplier clock) {
        this.clock = clock;
        manager = ServiceManager.of(kernel, environment, warn);
        device = devicePath == null ? null : new WatchdogDevice(kernel, devicePath, warn);
        feedNanos = Math.min(FEED_NANOS_MAX, manager == null ? Long.MAX_VALUE : manager.deadlineNanos() / 4);
    }

    /**
     * Prepares the watchdogs. Their time starts to run at the first feed.
     *
     * @param devicePath such as /dev/watchdog, which resets the whole board; or null for none
     */
    public static Watchdog open(@Nullable String devicePath, Consumer<String> warn) {
        return new Watchdog(devicePath, warn, Kernel.local(), System.getenv(), System::nanoTime);
    }

    /** Call when a frame has been drawn from the current state and presented. */
    public void feed() {
        feedWith(DRAWING);
    }

    /** Call instead while there is no display; {@code systemctl status} shows the reason. */
    public void feedWaiting(String reason) {
        feedWith(reason);
    }

    private synchronized void feedWith(String news) {
        if (stopped) {
            return;
        }
        if (manager != null && !news.equals(status)) {
            status = news;
            manager.announce(news);
        }
        long now = clock.getAsLong();
        if (!started || now - fedNanos >= feedNanos) {
            started = true;
            fedNanos = now;
            if (manager != null) {
                manager.feed();
            }
            if (device != null) {
                device.feed();
            }
        }
    }

    /** Disarms the watchdogs. Call on a clean exit only: after an error, the hardware is meant to reset the board. */
    public synchronized void stop() {
        if (!stopped && manager != null) {
            manager.stop();
        }
        if (device != null) {
            device.disarm();
        }
        stopped = true;
    }
}
