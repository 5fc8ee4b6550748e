package binnacle.flightdata.feed;

import binnacle.flightdata.decode.Bookmark;
import java.nio.ByteBuffer;

/**
 * The base of all recordings, which are streamed in fixed memory. It holds one item back until its time has come, and seeks
 * by playing on from a bookmark or the start, so the state at a moment is the same however it was reached.
 */
// [impl->req~replay~1]
// [impl->req~long-recordings~1]
abstract class Replay implements Timeline {
    static final long NO_MORE = -1;

    final RecordingFile file;
    private SeekIndex index = new SeekIndex(1, 0);
    private long appliedItems;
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
            Replay replay = LogFormat.isLog(file) ? new LogReplay(source, file) : new StreamReplay(source, file);
            Bookmark counter = new Bookmark(ByteBuffer.allocate(0));
            replay.pass(counter);
            replay.index = new SeekIndex(counter.position(), file.length());
            return replay;
        } catch (SourceException e) {
            file.close();
            throw e;
        }
    }

    /** Reads the next item, and gives its time, or {@link #NO_MORE}. */
    abstract long readNext();

    abstract void applyHeld(long nanos);

    abstract void rewind();

    /** Passes all that the items so far have left behind. No item is being held. */
    abstract void keepIn(Bookmark bookmark);

    @Override
    public final void advanceTo(long nanos) {
        int nearest = index.lastUpTo(nanos);
        if (nanos < appliedNanos || index.itemsAt(nearest) > appliedItems) {
            goTo(nearest);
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
                if (index.isDueAfter(++appliedItems)) {
                    pass(index.add(appliedNanos));
                    index.makeRoom();
                }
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

    private void goTo(int bookmark) {
        holding = false;
        exhausted = false;
        appliedItems = index.itemsAt(bookmark);
        if (bookmark == SeekIndex.NONE) {
            appliedNanos = 0;
            rewind();
        } else {
            pass(index.open(bookmark));
        }
    }

    private void pass(Bookmark bookmark) {
        appliedNanos = bookmark.keep(appliedNanos);
        keepIn(bookmark);
    }
}
