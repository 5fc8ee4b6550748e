package binnacle.boardio;

import binnacle.display.linux.Kernel;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * The thread that starts Pi4J, connects the parts and writes the outputs, so that none of it delays a frame. A part that
 * fails is reported once and tried again, ever more seldom: at boot, a driver or udev may simply be late.
 */
final class Wiring implements AutoCloseable {
    private static final long FIRST_RETRY_NANOS = 250_000_000;
    private static final long LAST_RETRY_NANOS = 60_000_000_000L;
    private static final Duration CLOSE_WAIT = Duration.ofSeconds(2);

    private final Part[] parts;
    private final boolean[] failing;
    private final Consumer<String> warn;
    private final Thread thread;
    private volatile boolean closed;

    Wiring(Kernel kernel, String providerId, List<Part> parts, Consumer<String> warn) {
        this.parts = parts.toArray(new Part[0]);
        this.warn = warn;
        failing = new boolean[parts.size()];
        thread = Thread.ofPlatform().name("wiring").daemon().start(() -> run(kernel, providerId));
    }

    private void run(Kernel kernel, String providerId) {
        try (Pins pins = new Pins(kernel, providerId, warn)) {
            long retryNanos = FIRST_RETRY_NANOS;
            while (!closed) {
                if (serveAll(pins)) {
                    retryNanos = FIRST_RETRY_NANOS;
                    LockSupport.park();
                } else {
                    LockSupport.parkNanos(retryNanos);
                    retryNanos = Math.min(2 * retryNanos, LAST_RETRY_NANOS);
                }
            }
            for (int i = 0; i < parts.length; i++) {
                if (!failing[i]) {
                    parts[i].release();
                }
            }
        } catch (IOException | RuntimeException | LinkageError | ServiceConfigurationError e) {
            warn.accept("The pins do not work: " + e.getMessage());
        }
    }

    private boolean serveAll(Pins pins) {
        boolean allWork = true;
        for (int i = 0; i < parts.length; i++) {
            try {
                parts[i].serve(pins);
                if (failing[i]) {
                    warn.accept(parts[i].name() + " works now");
                }
                failing[i] = false;
            } catch (IOException | RuntimeException e) {
                if (!failing[i]) {
                    warn.accept(parts[i].name() + " does not work: " + e.getMessage());
                }
                failing[i] = true;
                allWork = false;
            }
        }
        return allWork;
    }

    /** Has the outputs brought up to date. */
    void wake() {
        LockSupport.unpark(thread);
    }

    @Override
    public void close() {
        closed = true;
        wake();
        try {
            thread.join(CLOSE_WAIT);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
