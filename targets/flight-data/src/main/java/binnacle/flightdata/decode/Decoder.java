package binnacle.flightdata.decode;

/**
 * Turns a byte stream, written in any pieces, into messages. After damage it finds its place again. Nothing here
 * allocates after construction.
 */
// [impl->req~stream-pieces~1]
// [impl->req~any-input~1]
public abstract class Decoder {
    /** What one message with a good checksum adds to {@link #evidence}. */
    static final int CHECKED_MESSAGE = 2;

    private static final int WINDOW_BYTES = 4096;

    private final byte[] window = new byte[WINDOW_BYTES];
    private int start;
    private int end;
    private boolean finished;
    private long badChecksums;
    private long evidence;

    Decoder() {}

    /** Takes as many bytes as fit, and says how many. Once {@link #next} has returned false, there is room. */
    public final int write(byte[] bytes, int offset, int length) {
        System.arraycopy(window, start, window, 0, end - start);
        end -= start;
        start = 0;
        int taken = Math.min(length, WINDOW_BYTES - end);
        System.arraycopy(bytes, offset, window, end, taken);
        end += taken;
        return taken;
    }

    /** Fills in the next message, if one is complete. */
    public abstract boolean next(Message message);

    /** Says that no more bytes will come, so that the last ones are not held back. */
    public final void finish() {
        finished = true;
    }

    /** Drops an unfinished message, because the link was opened anew. */
    public final void reconnect() {
        start = 0;
        end = 0;
        finished = false;
        restartStream();
    }

    /** Returns to the state of a new decoder. */
    public final void reset() {
        reconnect();
        badChecksums = 0;
        evidence = 0;
        forgetSource();
    }

    /** Passes all that bears on later messages. Requests are no part of a replay. */
    public final void keepIn(Bookmark bookmark) {
        bookmark.keep(window);
        start = bookmark.keep(start);
        end = bookmark.keep(end);
        finished = bookmark.keep(finished);
        badChecksums = bookmark.keep(badChecksums);
        evidence = bookmark.keep(evidence);
        keepStreamIn(bookmark);
        keepSourceIn(bookmark);
    }

    /** Asks the source for data, if the protocol needs that and it is due. */
    public void request(long nowNanos, Requests requests) {}

    /** Tells the source to stop sending, if it would otherwise go on for ever. */
    public void cancelRequests(Requests requests) {}

    public final long badChecksums() {
        return badChecksums;
    }

    /** Grows with each message that shows the stream to be in this format. */
    final long evidence() {
        return evidence;
    }

    /** Forgets the place in the stream. */
    abstract void restartStream();

    /** Forgets what earlier messages said. */
    abstract void forgetSource();

    /** Passes what {@link #restartStream} forgets. */
    abstract void keepStreamIn(Bookmark bookmark);

    /** Passes what {@link #forgetSource} forgets. */
    abstract void keepSourceIn(Bookmark bookmark);

    final void countBadChecksum() {
        badChecksums++;
    }

    final void addEvidence(int weight) {
        evidence += weight;
    }

    final boolean isFinished() {
        return finished;
    }

    final int available() {
        return end - start;
    }

    final int peek(int offset) {
        return window[start + offset] & 0xFF;
    }

    final void skip(int count) {
        start += count;
    }

    final int take() {
        return window[start++] & 0xFF;
    }
}
