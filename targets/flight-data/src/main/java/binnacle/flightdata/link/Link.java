package binnacle.flightdata.link;

import static binnacle.flightdata.math.Units.MILLISECOND;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Keeps a connection open for ever, on threads of its own. The frame thread meets it only at two queues, so neither a
 * silent peer nor a flood can hold up a frame: a frame never gets more than one queue's worth.
 */
// [impl->req~lost-link~1]
// [impl->req~threads-outlive-errors~1]
public final class Link {
    /** Room for the largest datagram. */
    static final int READ_BYTES = 1 << 16;

    public static final int INBOX_BYTES = READ_BYTES + 1024;

    private static final int OUTBOX_BYTES = 1 << 15;
    private static final long RETRY_NANOS = 500 * MILLISECOND;
    private static final long FULL_PAUSE_NANOS = MILLISECOND;
    private static final long SEND_POLL_NANOS = 20 * MILLISECOND;
    private static final long LAST_WORDS_MILLIS = 500;

    private final String name;
    private final Connection connection;
    private final Consumer<String> notices;
    private final ChunkQueue inbox = new ChunkQueue(INBOX_BYTES);
    private final ChunkQueue outbox = new ChunkQueue(OUTBOX_BYTES);
    private final AtomicLong droppedBytes = new AtomicLong();
    private final Thread reader;
    private final Thread sender;
    private volatile String problem = "";
    private volatile boolean closed;
    private volatile boolean ended;

    /** {@code notices} is told of each new problem and of its end, on the link's thread. */
    public Link(String name, Connection connection, Consumer<String> notices) {
        this.name = name;
        this.connection = connection;
        this.notices = notices;
        reader = Thread.ofPlatform().daemon().name(name + " in").unstarted(this::keepReading);
        sender = Thread.ofPlatform().daemon().name(name + " out").unstarted(this::keepSending);
    }

    public void start() {
        reader.start();
        if (connection.canSend()) {
            sender.start();
        }
    }

    /** What has arrived, stamped with System.nanoTime. */
    public ChunkQueue inbox() {
        return inbox;
    }

    public boolean canSend() {
        return connection.canSend();
    }

    /** Queues bytes to send, or drops them if the peer is not taking any. */
    public void send(byte[] bytes, int length) {
        outbox.offer(0, 0, bytes, 0, length);
    }

    /** Why the link is down; empty while it is not. */
    public String problem() {
        return problem;
    }

    /** Whether the stream has come to an end at least once; all that came before is in the inbox. */
    public boolean hasEnded() {
        return ended;
    }

    /** What a flood has cost. */
    public long droppedBytes() {
        return droppedBytes.get();
    }

    /** Sends what is queued, if that is quick, and stops. */
    public void close() {
        closed = true;
        LockSupport.unpark(sender);
        Quietly.join(sender, LAST_WORDS_MILLIS);
        connection.close();
        LockSupport.unpark(reader);
        // A port is free only once its reader has let go. A pipe's reader cannot be woken.
        if (connection.canSend()) {
            Quietly.join(reader, LAST_WORDS_MILLIS);
        }
    }

    private void keepReading() {
        byte[] buffer = new byte[READ_BYTES];
        do {
            try {
                connection.open();
                readToEnd(buffer);
                ended = true;
                // A pipe's end is normal: its writer is done.
                report(connection.canSend() ? "the link was closed" : "");
            } catch (IOException e) {
                report(describe(e));
            } catch (RuntimeException | Error e) {
                // Nothing would start this thread again.
                report("the link failed: " + e);
            }
            // A stray interrupt would close each channel that this thread opens.
            Thread.interrupted();
            // Last words go first.
            if (closed) {
                Quietly.join(sender, LAST_WORDS_MILLIS);
            }
            connection.close();
            LockSupport.parkNanos(closed ? 0 : RETRY_NANOS);
        } while (!closed && connection.reopens());
    }

    private void readToEnd(byte[] buffer) throws IOException {
        deliver(System.nanoTime(), buffer, 0, 0);
        while (!closed) {
            int length = connection.read(buffer);
            if (length < 0) {
                return;
            }
            long arrivalNanos = System.nanoTime();
            if (length > 0 && !problem.isEmpty()) {
                problem = "";
                notices.accept(name + ": receiving");
            }
            for (int offset = 0; offset < length; offset += Chunk.CAPACITY) {
                deliver(arrivalNanos, buffer, offset, Math.min(Chunk.CAPACITY, length - offset));
            }
        }
    }

    private void deliver(long arrivalNanos, byte[] buffer, int offset, int length) {
        while (!closed && !inbox.offer(0, arrivalNanos, buffer, offset, length)) {
            // The pause also keeps a flood from taking a processor away from the frames.
            LockSupport.parkNanos(FULL_PAUSE_NANOS);
            if (connection.isLossy()) {
                droppedBytes.addAndGet(length);
                return;
            }
        }
    }

    private void keepSending() {
        Chunk chunk = new Chunk();
        boolean last;
        do {
            LockSupport.parkNanos(SEND_POLL_NANOS);
            last = closed;
            while (outbox.poll(chunk, outbox.mark())) {
                try {
                    connection.send(chunk.bytes, chunk.length);
                } catch (IOException | RuntimeException | Error ignored) {
                    // The reader notices a broken link, and requests are repeated.
                }
            }
        } while (!last);
    }

    private void report(String newProblem) {
        if (!closed && !newProblem.isEmpty() && !newProblem.equals(problem)) {
            problem = newProblem;
            notices.accept(name + ": " + newProblem + (connection.reopens() ? "; trying again" : ""));
        }
    }

    private static String describe(IOException e) {
        if (e instanceof UnknownHostException) {
            return "no host has that name";
        }
        if (e instanceof SocketTimeoutException) {
            return "no answer";
        }
        return e.getMessage() != null ? e.getMessage() : "the link failed";
    }
}
