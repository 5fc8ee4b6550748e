package binnacle.cockpit.fly;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C or SIGTERM into a request that the frame loop can honour, and holds the JVM's exit until this is closed.
 * So the buzzer goes quiet, and the settings and the log are written out.
 */
final class StopSignal implements AutoCloseable {
    /** A loop that hangs must not keep the process alive. */
    private static final int WAIT_SECONDS = 4;

    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean raised;

    /** Until this is called, a signal ends the process at once. */
    void listen() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::raiseAndWait, "stop"));
    }

    boolean isRaised() {
        return raised;
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void raiseAndWait() {
        raised = true;
        try {
            closed.await(WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
