package binnacle.flightdata.feed;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Brings a feed's recordings to a moment. Once started, it does so on a thread of its own, so that the caller can give
 * up waiting for a long seek or a slow disk. The recordings belong to that thread while it is busy.
 */
// [impl->req~seeking~1]
final class RecordingReader implements Runnable {
    static final long FOR_EVER = Long.MAX_VALUE;

    private final Timeline[] recordings;
    private @Nullable Thread thread;
    private @Nullable Thread caller;
    private @Nullable Throwable failure;
    private long targetNanos = -1;
    /** Each change hands the recordings, and the fields above, to the other thread. */
    private volatile boolean busy;

    private volatile boolean closed;

    RecordingReader(List<Timeline> recordings) {
        this.recordings = recordings.toArray(new Timeline[0]);
    }

    void start() {
        if (thread == null && recordings.length > 0) {
            thread = Thread.ofPlatform().daemon().name("recordings").start(this);
        }
    }

    /** Whether the recordings are at that moment. If not, the reading goes on, and nothing of them may be used. */
    boolean reach(long nanos, long patienceNanos) {
        if (thread == null || closed) {
            targetNanos = nanos;
            advance();
            return true;
        }
        long startNanoTime = System.nanoTime();
        if (!awaitRest(startNanoTime, patienceNanos)) {
            return false;
        }
        if (nanos != targetNanos) {
            targetNanos = nanos;
            caller = Thread.currentThread();
            busy = true;
            LockSupport.unpark(thread);
        }
        return awaitRest(startNanoTime, patienceNanos);
    }

    /** Does not wait: a disk may never answer. */
    void close() {
        closed = true;
        LockSupport.unpark(thread);
    }

    @Override
    public void run() {
        while (!closed) {
            if (busy) {
                serve();
            } else {
                LockSupport.park(this);
            }
        }
    }

    private void serve() {
        Thread waiting = caller;
        try {
            advance();
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        busy = false;
        LockSupport.unpark(waiting);
    }

    private void advance() {
        for (Timeline recording : recordings) {
            recording.advanceTo(targetNanos);
        }
    }

    private boolean awaitRest(long startNanoTime, long patienceNanos) {
        while (busy) {
            long leftNanos = patienceNanos - (System.nanoTime() - startNanoTime);
            if (leftNanos <= 0) {
                return false;
            }
            LockSupport.parkNanos(this, leftNanos);
        }
        if (failure != null) {
            throw new IllegalStateException("a recording could not be played", failure);
        }
        return true;
    }
}
