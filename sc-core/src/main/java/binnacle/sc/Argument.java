package binnacle.sc;

/** One argument of a call, as a {@link CallListener} hears it. Arrays are copies, which the listener may keep. */
@SuppressWarnings("ArrayRecordComponent") // Meshes and images are too large to box.
public sealed interface Argument {
    /** An enum, such as {@link GL#GL_BLEND}. */
    record Token(int value) implements Argument {}

    /** The buffers of a {@code glClear}. */
    record Bits(int value) implements Argument {}

    /** An integer, or a boolean as 0 or 1. */
    record Whole(int value) implements Argument {}

    /** A float. */
    record Real(float value) implements Argument {}

    /** The vector of a {@code …fv} call, or a matrix. */
    record Reals(float[] values) implements Argument {}

    /** A pointer to floats. */
    record Floats(float[] values) implements Argument {}

    /** A pointer to unsigned bytes. */
    record Bytes(byte[] values) implements Argument {}

    /** A pointer to unsigned 16-bit integers. */
    record Shorts(short[] values) implements Argument {}

    /** A pointer to unsigned 32-bit integers. */
    record Ints(int[] values) implements Argument {}

    /** A null pointer, or one that the call does not read. */
    record NoData() implements Argument {}
}
