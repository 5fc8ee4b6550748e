package binnacle.sc.schedule;

import binnacle.sc.data.Species;
import java.util.List;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorOperators.Binary;

/**
 * Uses each kind of vector operation once, before any kernel runs. The JDK makes an operation's code at its first use, in a
 * method that all share. If that method is compiled by then, it traps; and C2 counts those traps again at every operation of
 * a kernel, until it stops trusting types and the kernel allocates for good.
 */
final class VectorPrimer {
    private static final List<Binary> ARITHMETIC = List.of(
            VectorOperators.ADD, VectorOperators.SUB, VectorOperators.MUL, VectorOperators.MIN, VectorOperators.MAX);
    private static final List<Binary> SHIFTS =
            List.of(VectorOperators.LSHL, VectorOperators.LSHR, VectorOperators.ASHR);
    private static final List<Binary> BITWISE = List.of(VectorOperators.AND, VectorOperators.OR, VectorOperators.XOR);

    private VectorPrimer() {}

    @SuppressWarnings("CheckReturnValue") // Only the first use matters.
    static void run() {
        IntVector ints = IntVector.zero(Species.INTS);
        ShortVector shorts = ints.reinterpretAsShorts();
        LongVector longs = ints.reinterpretAsLongs();
        for (Binary shift : SHIFTS) {
            ints.lanewise(shift, 1);
            shorts.lanewise(shift, 1);
            longs.lanewise(shift, 1);
        }
        for (List<Binary> operations : List.of(ARITHMETIC, BITWISE)) {
            use(ints, operations);
            use(shorts, operations);
        }
        use(ints, SHIFTS);
        use(shorts, List.of(VectorOperators.SUADD));
        use(ints.reinterpretAsFloats(), ARITHMETIC);
        use(ints.reinterpretAsFloats(), List.of(VectorOperators.DIV));
        ints.abs();
        ints.reinterpretAsFloats().abs();
        ints.reduceLanes(VectorOperators.OR);
        ints.reduceLanes(VectorOperators.MIN);
        ints.reduceLanes(VectorOperators.MAX);
    }

    private static <E> void use(Vector<E> vector, List<Binary> operations) {
        for (Binary operation : operations) {
            vector.lanewise(operation, vector);
        }
    }
}
