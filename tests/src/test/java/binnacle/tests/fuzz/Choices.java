package binnacle.tests.fuzz;

import java.util.Arrays;
import java.util.List;

/** Reads a fuzzer's input as a series of choices. Past its end, every byte is 0. */
final class Choices {
    private static final int[] EDGE_INTEGERS = {-1, 255, 256, 4096, 8193, 65_536, Integer.MAX_VALUE, Integer.MIN_VALUE};

    private final byte[] input;
    private int position;

    Choices(byte[] input) {
        this.input = input;
    }

    boolean remain() {
        return position < input.length;
    }

    int position() {
        return position;
    }

    int octet() {
        return remain() ? input[position++] & 0xFF : 0;
    }

    int below(int bound) {
        return (bound <= 256 ? octet() : octet() << 8 | octet()) % bound;
    }

    boolean yes() {
        return below(2) == 1;
    }

    <T> T among(List<T> options) {
        return options.get(below(options.size()));
    }

    /** Mostly small. */
    int integer() {
        int kind = octet();
        if (kind < 224) {
            return kind < 128 ? kind % 8 : kind - 128;
        }
        return kind < 248 ? EDGE_INTEGERS[kind % EDGE_INTEGERS.length] : bits();
    }

    /** Mostly from -1.75 to 1.75, and otherwise any float at all. */
    float real() {
        int kind = octet();
        return kind <= 224 ? (kind - 112) / 64f : kind < 240 ? (float) integer() : Float.intBitsToFloat(bits());
    }

    byte[] bytes(int count) {
        int from = position;
        position = Math.min(input.length, from + count);
        return Arrays.copyOfRange(input, from, position);
    }

    byte[] rest() {
        return bytes(input.length);
    }

    private int bits() {
        return octet() << 24 | octet() << 16 | octet() << 8 | octet();
    }
}
