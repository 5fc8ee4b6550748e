package binnacle.sc.shading;

import static binnacle.sc.data.Planes.B_DX;
import static binnacle.sc.data.Planes.B_DY;
import static binnacle.sc.data.Planes.B_RATIO;
import static binnacle.sc.data.Planes.C_DX;
import static binnacle.sc.data.Planes.C_DY;
import static binnacle.sc.data.Planes.C_RATIO;
import static binnacle.sc.data.Planes.DX;
import static binnacle.sc.data.Planes.DY;
import static binnacle.sc.data.Planes.Q_DX;
import static binnacle.sc.data.Planes.Q_DY;
import static binnacle.sc.data.Planes.ROW;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static binnacle.sc.shading.InterpolationKernels.CHANNEL_BIAS_BITS;
import static jdk.incubator.vector.VectorOperators.LSHR;

import binnacle.sc.data.Block;
import binnacle.sc.data.Planes;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The twin of {@link ScalarSetUp}, with a primitive in each lane. */
public class VectorSetUp implements SetUpKernels {
    @Override
    public void perspective(float[] planes, int first, int end) {
        for (int i = first; i < end; i += LANES) {
            FloatVector atA = FloatVector.fromArray(FLOATS, planes, Planes.W_AT + i);
            FloatVector ratioB = atA.div(FloatVector.fromArray(FLOATS, planes, Planes.W_AT + Planes.B + i))
                    .reinterpretAsInts()
                    .min(GREATEST_RATIO_BITS)
                    .reinterpretAsFloats();
            FloatVector ratioC = atA.div(FloatVector.fromArray(FLOATS, planes, Planes.W_AT + Planes.C + i))
                    .reinterpretAsInts()
                    .min(GREATEST_RATIO_BITS)
                    .reinterpretAsFloats();
            FloatVector toB = ratioB.sub(1);
            FloatVector toC = ratioC.sub(1);
            FloatVector perX = FloatVector.fromArray(FLOATS, planes, B_DX + i)
                    .mul(toB)
                    .add(FloatVector.fromArray(FLOATS, planes, C_DX + i).mul(toC));
            FloatVector perY = FloatVector.fromArray(FLOATS, planes, B_DY + i)
                    .mul(toB)
                    .add(FloatVector.fromArray(FLOATS, planes, C_DY + i).mul(toC));
            ratioB.intoArray(planes, B_RATIO + i);
            ratioC.intoArray(planes, C_RATIO + i);
            perX.intoArray(planes, Q_DX + i);
            perY.intoArray(planes, Q_DY + i);
        }
    }

    @Override
    public void value(float[] planes, int source, int value, int first, int end) {
        for (int i = first; i < end; i += LANES) {
            FloatVector atA = FloatVector.fromArray(FLOATS, planes, source + i);
            FloatVector toB = FloatVector.fromArray(FLOATS, planes, source + Planes.B + i)
                    .sub(atA)
                    .mul(FloatVector.fromArray(FLOATS, planes, B_RATIO + i));
            FloatVector toC = FloatVector.fromArray(FLOATS, planes, source + Planes.C + i)
                    .sub(atA)
                    .mul(FloatVector.fromArray(FLOATS, planes, C_RATIO + i));
            FloatVector perX = FloatVector.fromArray(FLOATS, planes, B_DX + i)
                    .mul(toB)
                    .add(FloatVector.fromArray(FLOATS, planes, C_DX + i).mul(toC));
            FloatVector perY = FloatVector.fromArray(FLOATS, planes, B_DY + i)
                    .mul(toB)
                    .add(FloatVector.fromArray(FLOATS, planes, C_DY + i).mul(toC));
            atA.intoArray(planes, value + i);
            perX.intoArray(planes, value + DX + i);
            perY.intoArray(planes, value + DY + i);
        }
    }

    @Override
    public void conditions(float[] planes, int first, int end) {
        for (int i = first; i < end; i += LANES) {
            FloatVector x = FloatVector.fromArray(FLOATS, planes, Planes.OFFSET_X + i)
                    .abs()
                    .add(Block.TILE_SIDE);
            FloatVector y = FloatVector.fromArray(FLOATS, planes, Planes.OFFSET_Y + i)
                    .abs()
                    .add(Block.TILE_SIDE);
            FloatVector ofB = FloatVector.fromArray(FLOATS, planes, B_DX + i)
                    .abs()
                    .mul(x)
                    .add(FloatVector.fromArray(FLOATS, planes, B_DY + i).abs().mul(y));
            FloatVector ofC = FloatVector.fromArray(FLOATS, planes, C_DX + i)
                    .abs()
                    .mul(x)
                    .add(FloatVector.fromArray(FLOATS, planes, C_DY + i).abs().mul(y));
            ofB.add(1).add(ofC).intoArray(planes, Planes.CONDITION + i);
        }
    }

    /** At the bias, a float's bits count whole numbers. */
    @Override
    public void takeChannel(int[] colours, int shift, float[] planes, int first, int end) {
        for (int i = first; i < end; i += LANES) {
            IntVector.fromArray(INTS, colours, ROW + i)
                    .lanewise(LSHR, shift)
                    .and(0xFF)
                    .add(CHANNEL_BIAS_BITS)
                    .reinterpretAsFloats()
                    .intoArray(planes, Planes.FIRST_AT + i);
            IntVector.fromArray(INTS, colours, 2 * ROW + i)
                    .lanewise(LSHR, shift)
                    .and(0xFF)
                    .add(CHANNEL_BIAS_BITS)
                    .reinterpretAsFloats()
                    .intoArray(planes, Planes.FIRST_AT + Planes.B + i);
            IntVector.fromArray(INTS, colours, i)
                    .lanewise(LSHR, shift)
                    .and(0xFF)
                    .add(CHANNEL_BIAS_BITS)
                    .reinterpretAsFloats()
                    .intoArray(planes, Planes.FIRST_AT + Planes.C + i);
        }
    }
}
