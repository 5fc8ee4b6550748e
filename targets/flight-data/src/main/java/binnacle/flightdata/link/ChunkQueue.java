package binnacle.flightdata.link;

/** Hands chunks from one thread to one other, in fixed memory. Neither side ever waits or takes a lock. */
// [impl->req~bounded-intake~1]
public final class ChunkQueue {
    private static final int HEADER_BYTES = Long.BYTES + Short.BYTES + Byte.BYTES;

    private final byte[] ring;
    private volatile long written;
    private volatile long read;

    public ChunkQueue(int capacityBytes) {
        ring = new byte[capacityBytes];
    }

    /** Adds up to {@link Chunk#CAPACITY} bytes, or says that there is no room. */
    public boolean offer(int source, long timeNanos, byte[] bytes, int offset, int length) {
        long position = written;
        if (position - read + HEADER_BYTES + length > ring.length) {
            return false;
        }
        putNumber(position, timeNanos, Long.BYTES);
        putNumber(position + Long.BYTES, (long) length << 8 | source, Short.BYTES + Byte.BYTES);
        int start = index(position + HEADER_BYTES);
        int beforeWrap = Math.min(length, ring.length - start);
        System.arraycopy(bytes, offset, ring, start, beforeWrap);
        System.arraycopy(bytes, offset + beforeWrap, ring, 0, length - beforeWrap);
        written = position + HEADER_BYTES + length;
        return true;
    }

    /** Marks the present end of the queue, so that a reader can stop there however fast the writer is. */
    public long mark() {
        return written;
    }

    /** Takes the next chunk, if there is one before the mark. */
    public boolean poll(Chunk chunk, long mark) {
        long position = read;
        if (position >= mark) {
            return false;
        }
        chunk.timeNanos = number(position, Long.BYTES);
        int lengthAndSource = (int) number(position + Long.BYTES, Short.BYTES + Byte.BYTES);
        chunk.length = lengthAndSource >> 8;
        chunk.source = lengthAndSource & 0xFF;
        int start = index(position + HEADER_BYTES);
        int beforeWrap = Math.min(chunk.length, ring.length - start);
        System.arraycopy(ring, start, chunk.bytes, 0, beforeWrap);
        System.arraycopy(ring, 0, chunk.bytes, beforeWrap, chunk.length - beforeWrap);
        read = position + HEADER_BYTES + chunk.length;
        return true;
    }

    private void putNumber(long position, long value, int bytes) {
        for (int i = 0; i < bytes; i++) {
            ring[index(position + i)] = (byte) (value >> (8 * i));
        }
    }

    private long number(long position, int bytes) {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            value |= (ring[index(position + i)] & 0xFFL) << (8 * i);
        }
        return value;
    }

    private int index(long position) {
        return (int) (position % ring.length);
    }
}
