package binnacle.sc.data;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;

/**
 * Moves many values of {@link ClientData} at once. Each usual kind of holder has a loop of its own, as finding out the kind
 * costs several times as much as a value.
 */
@SuppressWarnings("IfChainToSwitch") // A switch on types allocates when it is first run.
public final class ClientLoops {
    private ClientLoops() {}

    public static void readBytes(ClientData data, long offset, byte[] into, int count) {
        if (data.holder() instanceof byte[] bytes) {
            System.arraycopy(bytes, (int) offset, into, 0, count);
        } else if (data.holder() instanceof ByteBuffer buffer) {
            buffer.get(data.start() + (int) offset, into, 0, count);
        } else if (data.holder() instanceof MemorySegment segment) {
            MemorySegment.copy(segment, ValueLayout.JAVA_BYTE, offset, into, 0, count);
        } else {
            for (int i = 0; i < count; i++) {
                into[i] = (byte) data.byteAt(offset + i);
            }
        }
    }

    public static void writeBytes(byte[] from, int count, ClientData data, long offset) {
        if (data.holder() instanceof byte[] bytes) {
            System.arraycopy(from, 0, bytes, (int) offset, count);
        } else if (data.holder() instanceof ByteBuffer buffer) {
            buffer.put(data.start() + (int) offset, from, 0, count);
        } else if (data.holder() instanceof MemorySegment segment) {
            MemorySegment.copy(from, 0, segment, ValueLayout.JAVA_BYTE, offset, count);
        } else {
            for (int i = 0; i < count; i++) {
                data.putByte(offset + i, from[i]);
            }
        }
    }

    /** Reads unsigned integers of 1, 2 or 4 bytes each, from the one with this index on. */
    public static void readIntegers(ClientData data, int first, int bytesEach, int[] into, int count) {
        if (bytesEach == 4) {
            readWords(data, first, into, count);
        } else if (bytesEach == 2) {
            readShorts(data, first, into, count);
        } else {
            for (int i = 0; i < count; i++) {
                into[i] = data.byteAt(first + i);
            }
        }
    }

    /** Reads a float of each listed element. Elements are {@code step} bytes apart, and the float is a component of one. */
    public static void gatherFloats(ClientData data, int step, int component, int[] elements, int count, float[] into) {
        int first = data.start() + component;
        int offset = Float.BYTES * component;
        if (step % Float.BYTES == 0 && data.holder() instanceof float[] floats) {
            for (int i = 0; i < count; i++) {
                into[i] = floats[first + elements[i] * (step >> 2)];
            }
        } else if (step % Float.BYTES == 0 && data.holder() instanceof int[] listed) {
            for (int i = 0; i < count; i++) {
                into[i] = Numbers.real(listed[first + elements[i] * (step >> 2)]);
            }
        } else if (step % Float.BYTES == 0 && data.holder() instanceof FloatBuffer buffer) {
            for (int i = 0; i < count; i++) {
                into[i] = buffer.get(first + elements[i] * (step >> 2));
            }
        } else if (data.holder() instanceof ByteBuffer buffer) {
            for (int i = 0, start = data.start() + offset; i < count; i++) {
                into[i] = buffer.getFloat(start + elements[i] * step);
            }
        } else if (data.holder() instanceof MemorySegment segment) {
            for (int i = 0; i < count; i++) {
                into[i] = segment.get(ValueLayout.JAVA_FLOAT_UNALIGNED, (long) elements[i] * step + offset);
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[i] = Numbers.real(data.wordAt((long) elements[i] * step + offset));
            }
        }
    }

    /** Reads the four bytes of each listed element, red first, as {@code 0xAARRGGBB}. */
    public static void gatherColours(ClientData data, int step, int[] elements, int count, int[] into) {
        if (data.holder() instanceof byte[] bytes) {
            for (int i = 0; i < count; i++) {
                int at = elements[i] * step;
                into[i] = Numbers.argbOfBytes(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
            }
        } else if (data.holder() instanceof ByteBuffer buffer) {
            boolean redHighest = buffer.order() == ByteOrder.BIG_ENDIAN;
            for (int i = 0, start = data.start(); i < count; i++) {
                int word = buffer.getInt(start + elements[i] * step);
                into[i] = Integer.rotateRight(redHighest ? word : Integer.reverseBytes(word), Byte.SIZE);
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[i] = Integer.rotateRight(Integer.reverseBytes(data.wordAt((long) elements[i] * step)), Byte.SIZE);
            }
        }
    }

    private static void readWords(ClientData data, int first, int[] into, int count) {
        if (data.holder() instanceof int[] ints) {
            System.arraycopy(ints, data.start() + first, into, 0, count);
        } else if (data.holder() instanceof IntBuffer buffer) {
            buffer.get(data.start() + first, into, 0, count);
        } else if (data.holder() instanceof MemorySegment segment) {
            MemorySegment.copy(segment, ValueLayout.JAVA_INT_UNALIGNED, 4L * first, into, 0, count);
        } else if (data.holder() instanceof ByteBuffer buffer) {
            for (int i = 0, start = data.start() + 4 * first; i < count; i++) {
                into[i] = buffer.getInt(start + 4 * i);
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[i] = data.wordAt(4L * (first + i));
            }
        }
    }

    private static void readShorts(ClientData data, int first, int[] into, int count) {
        int start = data.start();
        if (data.holder() instanceof short[] shorts) {
            for (int i = 0; i < count; i++) {
                into[i] = shorts[start + first + i] & 0xFFFF;
            }
        } else if (data.holder() instanceof ShortBuffer buffer) {
            for (int i = 0; i < count; i++) {
                into[i] = buffer.get(start + first + i) & 0xFFFF;
            }
        } else if (data.holder() instanceof MemorySegment segment) {
            for (int i = 0; i < count; i++) {
                into[i] = segment.get(ValueLayout.JAVA_SHORT_UNALIGNED, 2L * first + 2L * i) & 0xFFFF;
            }
        } else if (data.holder() instanceof ByteBuffer buffer) {
            for (int i = 0; i < count; i++) {
                into[i] = buffer.getShort(start + 2 * (first + i)) & 0xFFFF;
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[i] = data.shortAt(2L * (first + i));
            }
        }
    }
}
