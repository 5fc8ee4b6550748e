package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.ROUNDER;
import static binnacle.sc.data.Numbers.ROUNDER_BITS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static binnacle.sc.shading.VectorColouring.HALF;
import static binnacle.sc.shading.VectorColouring.HIGH;
import static binnacle.sc.shading.VectorColouring.LOW;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import binnacle.sc.data.Lanes;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/** The twin of {@link ScalarColouring#fog}. NEON cannot look lanes up in a table, so that step is a scalar loop. */
final class VectorFog {
    private VectorFog() {}

    static void apply(Fog fog, int[] depths, int count, int at, int[] colours) {
        findSteps(fog, depths, count, at);
        lookUp(fog.table, fog.shares, count);
        mixFog(fog, count, at, colours);
    }

    private static void findSteps(Fog fog, int[] depths, int count, int at) {
        int[] steps = fog.shares;
        float scale = fog.scale;
        float bias = fog.bias;
        for (int i = 0; i < count; i += LANES) {
            IntVector.fromArray(INTS, depths, at + i)
                    .and(Integer.MAX_VALUE)
                    .reinterpretAsFloats()
                    .mul(scale)
                    .add(bias)
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .max(ROUNDER_BITS)
                    .sub(ROUNDER_BITS)
                    .min(Fog.STEPS)
                    .intoArray(steps, i);
        }
    }

    private static void lookUp(int[] table, int[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = table[values[i]];
        }
    }

    private static void mixFog(Fog fog, int count, int at, int[] colours) {
        int eight = Lanes.byteBits();
        int[] shares = fog.shares;
        ShortVector redBlue = IntVector.broadcast(INTS, fog.colour & 0xFF00FF).reinterpretAsShorts();
        ShortVector green = IntVector.broadcast(INTS, fog.colour >> 8 & 0xFF).reinterpretAsShorts();
        for (int i = 0; i < count; i += LANES) {
            // Alpha's half of this is zero.
            IntVector share = IntVector.fromArray(INTS, shares, i);
            ShortVector colour = IntVector.fromArray(INTS, colours, at + i).reinterpretAsShorts();
            ShortVector low = redBlue.sub(colour.and(LOW))
                    .mul(share.or(share.lanewise(LSHL, 16)).reinterpretAsShorts())
                    .add(colour.lanewise(LSHL, eight).add(HALF));
            ShortVector high = green.sub(colour.lanewise(LSHR, eight))
                    .mul(share.reinterpretAsShorts())
                    .add(colour.and(HIGH).add(HALF));
            low.lanewise(LSHR, eight).or(high.and(HIGH)).reinterpretAsInts().intoArray(colours, at + i);
        }
    }
}
