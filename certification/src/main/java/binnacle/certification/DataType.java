package binnacle.certification;

import binnacle.sc.GL;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.StringJoiner;

/** The element types of a trace's {@code data} lines. */
enum DataType {
    F32(4),
    U8(1),
    U16(2),
    U32(4);

    final int bytes;

    DataType(int bytes) {
        this.bytes = bytes;
    }

    /** Bytes for a type that the context will refuse. */
    static DataType ofIndices(int glType) {
        return glType == GL.GL_UNSIGNED_INT ? U32 : glType == GL.GL_UNSIGNED_SHORT ? U16 : U8;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Appends a written value. A negative one stands for its bits, as Java's bytes print. */
    void put(ByteBuffer to, String word) {
        switch (this) {
            case F32 -> to.putFloat(Numbers.real(word));
            case U8 -> to.put((byte) Numbers.inRange(word, Byte.MIN_VALUE, 0xFF));
            case U16 -> to.putShort((short) Numbers.inRange(word, Short.MIN_VALUE, 0xFFFF));
            case U32 -> to.putInt((int) Numbers.inRange(word, Integer.MIN_VALUE, 0xFFFF_FFFFL));
        }
    }

    /** The values as they are written in a line. */
    String words(ByteBuffer from) {
        StringJoiner words = new StringJoiner(" ");
        while (from.hasRemaining()) {
            words.add(
                    switch (this) {
                        case F32 -> Numbers.word(from.getFloat());
                        case U8 -> Integer.toString(Byte.toUnsignedInt(from.get()));
                        case U16 -> Integer.toString(Short.toUnsignedInt(from.getShort()));
                        case U32 -> Integer.toUnsignedString(from.getInt());
                    });
        }
        return words.toString();
    }

    /** The bytes as a Java array of this type. */
    Object toArray(ByteBuffer from) {
        int count = from.remaining() / bytes;
        return switch (this) {
            case F32 -> {
                float[] floats = new float[count];
                from.asFloatBuffer().get(floats);
                yield floats;
            }
            case U8 -> {
                byte[] copy = new byte[count];
                from.get(0, copy);
                yield copy;
            }
            case U16 -> {
                short[] shorts = new short[count];
                from.asShortBuffer().get(shorts);
                yield shorts;
            }
            case U32 -> {
                int[] ints = new int[count];
                from.asIntBuffer().get(ints);
                yield ints;
            }
        };
    }
}
