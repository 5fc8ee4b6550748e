package binnacle.tests.techniques;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;

/** Runs a job as worker 0 on this thread and as worker 1 on another, and waits for both. */
final class TwoThreads {
    private TwoThreads() {}

    static void run(IntConsumer job) {
        CompletableFuture<Void> other = CompletableFuture.runAsync(() -> job.accept(1));
        job.accept(0);
        other.join();
    }
}
