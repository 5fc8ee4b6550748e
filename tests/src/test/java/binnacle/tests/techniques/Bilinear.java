package binnacle.tests.techniques;

import static jdk.incubator.vector.IntVector.SPECIES_128;
import static jdk.incubator.vector.VectorOperators.F2I;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import java.util.Random;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/** Korkala: the arithmetic of bilinear filtering, on texels already fetched, in 128-bit vectors. */
enum Bilinear {
    /** A channel at a time, four floats to a vector. */
    FLOAT {
        @Override
        void mix(int[] in, int[] out, int shift) {
            for (int i = 0; i < PIXELS; i += SPECIES_128.length()) {
                FloatVector across = channel(in, WEIGHTS + i, 0).mul(1f / 256);
                FloatVector down = channel(in, WEIGHTS + PIXELS + i, 0).mul(1f / 256);
                FloatVector upper = lerp(channel(in, i, shift), channel(in, PIXELS + i, shift), across);
                FloatVector lower =
                        lerp(channel(in, 2 * PIXELS + i, shift), channel(in, 3 * PIXELS + i, shift), across);
                IntVector mixed =
                        lerp(upper, lower, down).add(0.5f).convert(F2I, 0).reinterpretAsInts();
                merge(mixed, out, i, shift);
            }
        }
    },
    /** Two channels at a time, eight 16-bit lanes to a vector. */
    FIXED_16_BITS {
        @Override
        void mix(int[] in, int[] out, int shift) {
            for (int i = 0; shift < 16 && i < PIXELS; i += SPECIES_128.length()) {
                ShortVector across = pair(in, WEIGHTS + i, 0);
                ShortVector upper = lerp(pair(in, i, shift), pair(in, PIXELS + i, shift), across);
                ShortVector lower = lerp(pair(in, 2 * PIXELS + i, shift), pair(in, 3 * PIXELS + i, shift), across);
                merge(lerp(upper, lower, pair(in, WEIGHTS + PIXELS + i, 0)).reinterpretAsInts(), out, i, shift);
            }
        }
    };

    private static final int PIXELS = 1024;
    private static final int WEIGHTS = 4 * PIXELS;
    private static final int ROUNDS = 1024;

    /** Adds to {@code out} the channels that start at bit {@code shift}. */
    abstract void mix(int[] in, int[] out, int shift);

    Trial trial() {
        int[] in = new Random(1).ints(6 * PIXELS).toArray();
        for (int i = WEIGHTS; i < in.length; i++) {
            in[i] = (in[i] & 0xFF) * 0x1_0001;
        }
        int[] out = new int[PIXELS];
        return () -> {
            for (int pass = 0; pass < 4 * ROUNDS; pass++) {
                mix(in, out, pass % 4 * Byte.SIZE);
            }
            return out;
        };
    }

    private static FloatVector channel(int[] in, int at, int shift) {
        IntVector bits = IntVector.fromArray(SPECIES_128, in, at).lanewise(LSHR, shift);
        return bits.and(0xFF).convert(I2F, 0).reinterpretAsFloats();
    }

    private static ShortVector pair(int[] in, int at, int shift) {
        IntVector bits = IntVector.fromArray(SPECIES_128, in, at).lanewise(LSHR, shift);
        return bits.and(0xFF_00FF).reinterpretAsShorts();
    }

    private static FloatVector lerp(FloatVector from, FloatVector to, FloatVector weight) {
        return to.sub(from).mul(weight).add(from);
    }

    private static ShortVector lerp(ShortVector from, ShortVector to, ShortVector weight) {
        ShortVector sum = to.sub(from).mul(weight).add(from.lanewise(LSHL, 8));
        return sum.add((short) 128).lanewise(LSHR, 8);
    }

    private static void merge(IntVector channels, int[] out, int at, int shift) {
        IntVector.fromArray(SPECIES_128, out, at)
                .or(channels.lanewise(LSHL, shift))
                .intoArray(out, at);
    }
}
