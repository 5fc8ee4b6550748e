package binnacle.flightdata.decode;

import binnacle.flightdata.Reason;
import java.nio.ByteBuffer;

/**
 * Saves and restores all that a replay remembers at one place. A class passes each field that changes through one method,
 * as {@code count = bookmark.keep(count)}, so saving and restoring cannot disagree. It passes the same fields every time.
 */
public final class Bookmark {
    private static final Reason[] REASONS = Reason.values();

    private final ByteBuffer store;
    private boolean restoring;
    private int position;

    /** With an empty store it only counts. */
    public Bookmark(ByteBuffer store) {
        this.store = store;
    }

    /** The offset just past the fields that have been passed. */
    public int position() {
        return position;
    }

    public Bookmark saveAt(int offset) {
        position = offset;
        restoring = false;
        return this;
    }

    public Bookmark restoreFrom(int offset) {
        position = offset;
        restoring = true;
        return this;
    }

    public long keep(long value) {
        int at = take(Long.BYTES);
        if (restoring) {
            return store.getLong(at);
        }
        if (store.capacity() > 0) {
            store.putLong(at, value);
        }
        return value;
    }

    public int keep(int value) {
        return (int) keep((long) value);
    }

    public boolean keep(boolean value) {
        return keep(value ? 1 : 0) == 1;
    }

    public double keep(double value) {
        return Double.longBitsToDouble(keep(Double.doubleToRawLongBits(value)));
    }

    @SuppressWarnings("EnumOrdinal") // A bookmark never leaves the process.
    public Reason keep(Reason value) {
        return REASONS[keep(value.ordinal())];
    }

    public void keep(long[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = keep(values[i]);
        }
    }

    public void keep(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = keep(values[i]);
        }
    }

    public void keep(byte[] bytes) {
        int at = take(bytes.length);
        if (restoring) {
            store.get(at, bytes);
        } else if (store.capacity() > 0) {
            store.put(at, bytes);
        }
    }

    private int take(int bytes) {
        position += bytes;
        return position - bytes;
    }
}
