package binnacle.sc.data;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A C pointer: a Java array, an NIO buffer or a memory segment, addressed in bytes. Callers keep within
 * {@link #byteLength}. Where the element type is not the one asked for, elements are split or joined little-endian.
 */
// [impl->req~client-memory~1]
public final class ClientData {
    private @Nullable Object holder;
    private int start;
    private int elementShift;
    private long lengthLimit;

    /** Points at an array's first element, a buffer's position or a segment's start. */
    public void point(@Nullable Object data) {
        holder = data;
        start = data instanceof Buffer buffer ? buffer.position() : 0;
        lengthLimit = Long.MAX_VALUE;
        if (data instanceof float[]
                || data instanceof int[]
                || data instanceof FloatBuffer
                || data instanceof IntBuffer) {
            elementShift = 2;
        } else {
            elementShift = data instanceof short[] || data instanceof ShortBuffer ? 1 : 0;
        }
    }

    /** Points at part of an array of floats or ints. */
    public void pointAtWords(Object words, int first, long bytes) {
        holder = words;
        start = first;
        elementShift = 2;
        lengthLimit = bytes;
    }

    public void pointLike(ClientData other) {
        holder = other.holder;
        start = other.start;
        elementShift = other.elementShift;
        lengthLimit = other.lengthLimit;
    }

    /** What the caller passed. */
    public @Nullable Object holder() {
        return holder;
    }

    /** The index in {@link #holder} of the first element. */
    public int start() {
        return start;
    }

    /** How much can be reached now: nothing of null, of a closed segment, or of a buffer of an unsupported type. */
    public long byteLength() {
        return Math.min(Math.max(elementCount() - start, 0) << elementShift, lengthLimit);
    }

    /** Whether a thread is sure to be let in. A direct buffer may show a confined segment, and cannot be asked. */
    public boolean isOpenTo(Thread thread) {
        return holder instanceof MemorySegment segment
                ? segment.isAccessibleBy(thread)
                : !(holder instanceof Buffer buffer && buffer.isDirect());
    }

    public boolean isReadOnly() {
        return holder instanceof Buffer buffer
                ? buffer.isReadOnly()
                : holder instanceof MemorySegment segment && segment.isReadOnly();
    }

    public int byteAt(long offset) {
        return element(offset >> elementShift) >>> bitWithinElement(offset) & 0xFF;
    }

    public int shortAt(long offset) {
        if (elementShift == 1 && (offset & 1) == 0) {
            return element(offset >> 1) & 0xFFFF;
        }
        return holder instanceof ByteBuffer buffer
                ? buffer.getShort(start + (int) offset) & 0xFFFF
                : byteAt(offset) | byteAt(offset + 1) << 8;
    }

    public int wordAt(long offset) {
        if (elementShift == 2 && (offset & 3) == 0) {
            return element(offset >> 2);
        }
        if (holder instanceof ByteBuffer buffer) {
            return buffer.getInt(start + (int) offset);
        }
        return holder instanceof MemorySegment segment
                ? segment.get(ValueLayout.JAVA_INT_UNALIGNED, offset)
                : shortAt(offset) | shortAt(offset + 2) << 16;
    }

    /** The float with this index. */
    public float floatAt(int index) {
        return Numbers.real(wordAt(4L * index));
    }

    /** The unsigned integer with this index, among integers of 1, 2 or 4 bytes. */
    public int integerAt(int index, int bytes) {
        return bytes == 4 ? wordAt(4L * index) : bytes == 2 ? shortAt(2L * index) : byteAt(index);
    }

    /** Copies the first floats into an array, which they fill. */
    public void readFloats(float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = floatAt(i);
        }
    }

    public void putByte(long offset, int value) {
        long index = offset >> elementShift;
        int bit = bitWithinElement(offset);
        putElement(index, (element(index) & ~(0xFF << bit)) | (value & 0xFF) << bit);
    }

    /** Writes the int or float with this index. */
    public void putWord(int index, int bits) {
        if (elementShift == 2) {
            putElement(index, bits);
        } else if (holder instanceof ByteBuffer buffer) {
            buffer.putInt(start + 4 * index, bits);
        } else {
            for (int i = 0; i < 4; i++) {
                putByte(4L * index + i, bits >> (8 * i));
            }
        }
    }

    private int bitWithinElement(long offset) {
        return ((int) offset & ((1 << elementShift) - 1)) * 8;
    }

    // Chains of instanceof, since a switch on types allocates when it is first run.
    private long elementCount() {
        if (holder instanceof float[] floats) return floats.length;
        if (holder instanceof int[] ints) return ints.length;
        if (holder instanceof byte[] bytes) return bytes.length;
        if (holder instanceof short[] shorts) return shorts.length;
        if (holder instanceof boolean[] booleans) return booleans.length;
        if (holder instanceof Buffer buffer)
            return elementShift > 0 || buffer instanceof ByteBuffer ? buffer.limit() : 0;
        return holder instanceof MemorySegment segment
                        && segment.scope().isAlive()
                        && segment.isAccessibleBy(Thread.currentThread())
                ? segment.byteSize()
                : 0;
    }

    private int element(long index) {
        int at = start + (int) index;
        if (holder instanceof byte[] bytes) return bytes[at];
        if (holder instanceof int[] ints) return ints[at];
        if (holder instanceof float[] floats) return Numbers.bits(floats[at]);
        if (holder instanceof short[] shorts) return shorts[at];
        if (holder instanceof ByteBuffer buffer) return buffer.get(at);
        if (holder instanceof FloatBuffer buffer) return Numbers.bits(buffer.get(at));
        if (holder instanceof IntBuffer buffer) return buffer.get(at);
        if (holder instanceof ShortBuffer buffer) return buffer.get(at);
        return holder instanceof MemorySegment segment ? segment.get(ValueLayout.JAVA_BYTE, index) : 0;
    }

    private void putElement(long index, int value) {
        int at = start + (int) index;
        if (holder instanceof byte[] bytes) bytes[at] = (byte) value;
        else if (holder instanceof int[] ints) ints[at] = value;
        else if (holder instanceof float[] floats) floats[at] = Numbers.real(value);
        else if (holder instanceof short[] shorts) shorts[at] = (short) value;
        else if (holder instanceof boolean[] booleans) booleans[at] = value != 0;
        else if (holder instanceof ByteBuffer buffer) buffer.put(at, (byte) value);
        else if (holder instanceof FloatBuffer buffer) buffer.put(at, Numbers.real(value));
        else if (holder instanceof IntBuffer buffer) buffer.put(at, value);
        else if (holder instanceof ShortBuffer buffer) buffer.put(at, (short) value);
        else if (holder instanceof MemorySegment segment) segment.set(ValueLayout.JAVA_BYTE, index, (byte) value);
    }
}
