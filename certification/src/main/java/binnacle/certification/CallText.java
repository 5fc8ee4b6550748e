package binnacle.certification;

import java.lang.reflect.Array;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A trace's calls in words, for a person who looks for a mistake. */
final class CallText {
    private CallText() {}

    /** The call at a place, after the number of its line. Data is shown by its length. */
    static String of(CallList calls, int at) {
        Call call = calls.call(at);
        StringJoiner words = new StringJoiner(" ", "line " + calls.line(at) + ": ", "").add(call.name());
        for (int i = 0; i < call.parameterCount(); i++) {
            Parameter parameter = call.parameter(i);
            words.add(
                    parameter.isArray() ? array(parameter, calls.array(at, i)) : parameter.word(calls.integer(at, i)));
        }
        return words.toString();
    }

    /** Whether two calls have the same arguments and data. */
    static boolean isSame(CallList a, int atA, CallList b, int atB) {
        Call call = a.call(atA);
        boolean same = call == b.call(atB);
        for (int i = 0; same && i < call.parameterCount(); i++) {
            same = call.parameter(i).isArray()
                    ? Objects.deepEquals(a.array(atA, i), b.array(atB, i))
                    : a.integer(atA, i) == b.integer(atB, i);
        }
        return same;
    }

    /** The first value in which the data of two calls of one name differ; empty if there is none. */
    static String dataDifference(CallList a, int atA, CallList b, int atB) {
        Call call = a.call(atA);
        int last = call.parameterCount() - 1;
        if (call != b.call(atB) || last < 0 || !call.parameter(last).isPointer()) {
            return "";
        }
        Object first = a.array(atA, last);
        Object second = b.array(atB, last);
        if (first == null || second == null) {
            return "";
        }
        for (int i = 0; i < Math.min(Array.getLength(first), Array.getLength(second)); i++) {
            if (!value(first, i).equals(value(second, i))) {
                return "value " + i + " of the data is " + value(first, i) + " in A and " + value(second, i) + " in B";
            }
        }
        return "";
    }

    private static String array(Parameter parameter, @Nullable Object array) {
        if (array == null) {
            return "null";
        }
        if (parameter.isPointer()) {
            return "@(" + Array.getLength(array) + " values)";
        }
        StringJoiner values = new StringJoiner(" ");
        for (int i = 0; i < Array.getLength(array); i++) {
            values.add(value(array, i));
        }
        return values.toString();
    }

    private static String value(Object array, int index) {
        return array instanceof float[] floats
                ? Numbers.word(floats[index])
                : Long.toString(CallList.unsigned(array, index));
    }
}
