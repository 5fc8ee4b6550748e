package binnacle.display;

import java.util.concurrent.locks.LockSupport;

/** Acts for a frame loop that no longer can: one that has stalled, or whose JVM is shutting down. */
// [impl->req~no-frozen-picture~1]
// [impl->req~failed-worker~1]
final class ScreenGuard {
    private static final long LOOK_NANOS = 250_000_000;

    private final Thread watcher;
    private final Thread shutdownHook;
    private volatile boolean stopped;

    ScreenGuard(Framebuffer screen) {
        watcher = Thread.ofPlatform().name("screen-guard").daemon().unstarted(() -> watch(screen));
        shutdownHook = Thread.ofPlatform().name("screen-release").unstarted(screen::close);
    }

    void start() {
        Runtime.getRuntime().addShutdownHook(shutdownHook);
        watcher.start();
    }

    private void watch(Framebuffer screen) {
        while (!stopped) {
            LockSupport.parkNanos(LOOK_NANOS);
            screen.crossOutIfStalled();
        }
    }

    void stop() {
        stopped = true;
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and closing twice is harmless.
        }
    }
}
