package binnacle.sc.state;

import binnacle.sc.data.ClientData;
import binnacle.sc.data.Numbers;
import org.jspecify.annotations.Nullable;

/** One call and its arguments. A call from a display list takes the same form, and so the same path. */
public final class Call {
    private static final int MAX_ARGUMENTS = 8;

    final ClientData data = new ClientData();
    final int[] arguments = new int[MAX_ARGUMENTS];
    Op op = Op.FLUSH;
    int count;

    /** The unpack alignment at the time of the call. */
    int alignment;

    /** Whether it comes from a display list. A listed draw's data is its arrays. */
    boolean listed;

    public Call add(int value) {
        arguments[count++] = value;
        return this;
    }

    public Call add(float value) {
        return add(Numbers.bits(value));
    }

    public Call add(boolean value) {
        return add(value ? 1 : 0);
    }

    public Call with(@Nullable Object pointer) {
        data.point(pointer);
        return this;
    }

    int integer(int index) {
        return arguments[index];
    }

    float real(int index) {
        return Numbers.real(arguments[index]);
    }

    boolean flag(int index) {
        return arguments[index] != 0;
    }
}
