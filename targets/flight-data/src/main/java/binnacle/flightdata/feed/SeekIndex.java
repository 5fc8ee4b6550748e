package binnacle.flightdata.feed;

import binnacle.flightdata.decode.Bookmark;
import java.nio.ByteBuffer;

/**
 * Bookmarks of a replay, evenly spread over what has been read, in fixed memory. When all are in use, every other one is
 * dropped and their spacing doubles. Bookmark n lies after n + 1 spacings of items.
 */
final class SeekIndex {
    static final int NONE = -1;

    /** Outside the heap, which a board keeps small; and little enough for sixteen recordings at once. */
    private static final int BYTES_MAX = 1_500_000;

    /** A short recording is not worth as many. */
    private static final int FILE_BYTES_A_BOOKMARK = 256;

    private final ByteBuffer store;
    private final Bookmark bookmark;
    private final int bytesEach;
    private final long[] timesNanos;
    private long spacing = 1;
    private int count;

    SeekIndex(int bytesEach, long fileBytes) {
        this.bytesEach = bytesEach;
        int wanted = Math.clamp(fileBytes / FILE_BYTES_A_BOOKMARK, 0, BYTES_MAX / bytesEach);
        timesNanos = new long[wanted / 2 * 2];
        store = ByteBuffer.allocateDirect(timesNanos.length * bytesEach);
        bookmark = new Bookmark(store);
    }

    boolean isDueAfter(long items) {
        return timesNanos.length > 0 && items == itemsAt(count);
    }

    /** Takes the fields of the bookmark that is due. No item before it is later than this time. */
    Bookmark add(long timeNanos) {
        timesNanos[count] = timeNanos;
        return bookmark.saveAt(count++ * bytesEach);
    }

    /** Call after each {@link #add} has taken its fields. */
    void makeRoom() {
        if (count == timesNanos.length) {
            count /= 2;
            spacing *= 2;
            for (int i = 0; i < count; i++) {
                timesNanos[i] = timesNanos[2 * i + 1];
                store.put(i * bytesEach, store, (2 * i + 1) * bytesEach, bytesEach);
            }
        }
    }

    /** The last bookmark that playing up to this time would pass, or {@link #NONE}. */
    int lastUpTo(long nanos) {
        int last = count - 1;
        while (last >= 0 && timesNanos[last] > nanos) {
            last--;
        }
        return last;
    }

    /** 0 for {@link #NONE}. */
    long itemsAt(int number) {
        return (number + 1) * spacing;
    }

    Bookmark open(int number) {
        return bookmark.restoreFrom(number * bytesEach);
    }
}
