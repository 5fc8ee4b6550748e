package binnacle.flightdata.feed;

/**
 * The base of all recordings, which are streamed in fixed memory. It holds one item back until its time has come, and goes
 * back by starting again, so the state at a moment is the same however it was reached.
 */
// [impl->req~replay~1]
// [impl->req~long-recordings~1]
abstract class Replay implements Timeline {
    static final long NO_MORE = -1;

    final RecordingFile file;
    private boolean holding;
    private long heldNanos;
    private long appliedNanos;
    private volatile long endNanos = ENDLESS;
    private boolean exhausted;

    Replay(RecordingFile file) {
        this.file = file;
    }

    /** Plays a log or a device's own bytes, whichever the file holds. If it fails, it closes the file. */
    static Timeline of(Source source, RecordingFile file) throws SourceException {
        try {
            return LogFormat.isLog(file) ? new LogReplay(source, file) : new StreamReplay(source, file);
        } catch (SourceException e) {
            file.close();
            throw e;
        }
    }

    /** Reads the next item, and gives its time, or {@link #NO_MORE}. */
    abstract long readNext();

    abstract void applyHeld(long nanos);

    abstract void rewind();

    @Override
    public final void advanceTo(long nanos) {
        if (nanos < appliedNanos) {
            rewind();
            holding = false;
            exhausted = false;
            appliedNanos = 0;
        }
        while (!exhausted) {
            heldNanos = holding ? heldNanos : readNext();
            holding = heldNanos != NO_MORE;
            if (!holding) {
                exhausted = true;
                endNanos = appliedNanos;
            } else if (heldNanos > nanos) {
                return;
            } else {
                applyHeld(heldNanos);
                appliedNanos = Math.max(appliedNanos, heldNanos);
                holding = false;
            }
        }
    }

    @Override
    public final long endNanos() {
        return endNanos;
    }

    @Override
    public final boolean isRecording() {
        return true;
    }

    @Override
    public final void close() {
        file.close();
    }
}
