package binnacle.sc.data;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector shapes of every kernel: the machine's widest, up to one block of 16 pixels.
 *
 * <p>A vector stays in registers only within one compiled method, so kernels pass none to a helper, even where that
 * repeats a few lines.
 */
public final class Species {
    private static final VectorShape SHAPE =
            VectorShape.forBitSize(Math.clamp(IntVector.SPECIES_PREFERRED.vectorBitSize(), 128, 512));

    public static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, SHAPE);
    public static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, SHAPE);
    public static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, SHAPE);
    public static final int LANES = INTS.length();

    private Species() {}

    /** The width of the machine's own vectors, which may be less than the kernels need. */
    public static int machineBits() {
        return FloatVector.SPECIES_PREFERRED.vectorBitSize();
    }
}
