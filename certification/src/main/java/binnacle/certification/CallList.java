package binnacle.certification;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A trace's calls, ready to play. Each is a run of ints: its code, its line, then one int for each argument, which is
 * the value, a float's bits, or the index of an array.
 */
final class CallList {
    static final int HEADER_INTS = 2;

    private final List<@Nullable Object> arrays = new ArrayList<>();
    private int[] ints = new int[1024];
    private int size;

    void add(int value) {
        if (size == ints.length) {
            ints = Arrays.copyOf(ints, size + size / 2);
        }
        ints[size++] = value;
    }

    void addArray(@Nullable Object array) {
        add(arrays.size());
        arrays.add(array);
    }

    /** The place just past the last call. */
    int end() {
        return size;
    }

    /** The place of the call after the one at {@code at}. */
    int next(int at) {
        return at + HEADER_INTS + call(at).parameterCount();
    }

    Call call(int at) {
        return Call.ofCode(ints[at]);
    }

    int line(int at) {
        return ints[at + 1];
    }

    int integer(int at, int argument) {
        return ints[at + HEADER_INTS + argument];
    }

    /** An element of an array of bytes, shorts or ints, none of which has a sign in a trace. */
    static long unsigned(Object array, int index) {
        long mask = array instanceof byte[] ? 0xFF : array instanceof short[] ? 0xFFFF : 0xFFFF_FFFFL;
        return Array.getLong(array, index) & mask;
    }

    @Nullable
    Object array(int at, int argument) {
        return arrays.get(integer(at, argument));
    }
}
