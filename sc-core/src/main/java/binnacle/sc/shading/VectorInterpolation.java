package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.ROUNDER;
import static binnacle.sc.data.Numbers.ROUNDER_BITS;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static binnacle.sc.shading.Gradients.LEAST_Q_BITS;
import static binnacle.sc.shading.Gradients.OFFSET_X;
import static binnacle.sc.shading.Gradients.OFFSET_Y;
import static binnacle.sc.shading.Gradients.Q_DX;
import static binnacle.sc.shading.Gradients.Q_DY;
import static binnacle.sc.shading.Gradients.VALUES;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.NE;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link ScalarInterpolation}. NEON has no masked store, so each store blends with what was there. */
public final class VectorInterpolation implements InterpolationKernels {
    private static final int BYTE_TOP = ROUNDER_BITS + 255;

    /** What the rounder's bits add to a packed colour; those of red and alpha are shifted out. */
    private static final int ROUNDER_RESIDUE = (int) (ROUNDER_BITS * 0x101L);

    @Override
    public void flatColours(BlockList blocks, int[] primitiveColours, int[] colours) {
        for (int entry = 0; entry < blocks.count; entry++) {
            IntVector colour = IntVector.broadcast(INTS, primitiveColours[BlockList.primitive(blocks.owners[entry])]);
            int offset = blocks.offsets[entry];
            int mask = blocks.masks[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(NE, 0);
                IntVector.fromArray(INTS, colours, offset + lane)
                        .blend(colour, covered)
                        .intoArray(colours, offset + lane);
            }
        }
    }

    @Override
    public void smoothColours(BlockList blocks, float[] gradients, int[] colours) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int at = BlockList.primitive(owner) * Gradients.FLOATS;
            FloatVector x =
                    FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(owner)).add(gradients[at + OFFSET_X]);
            float bottom = gradients[at + OFFSET_Y];
            FloatVector qAlongX = x.mul(gradients[at + Q_DX]).add(1);
            FloatVector redAlongX = x.mul(gradients[at + VALUES + 1]);
            FloatVector greenAlongX = x.mul(gradients[at + VALUES + 4]);
            FloatVector blueAlongX = x.mul(gradients[at + VALUES + 7]);
            FloatVector alphaAlongX = x.mul(gradients[at + VALUES + 10]);
            int offset = blocks.offsets[entry];
            int mask = blocks.masks[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(bottom);
                FloatVector w = FloatVector.broadcast(FLOATS, 1f)
                        .div(y.mul(gradients[at + Q_DY])
                                .add(qAlongX)
                                .reinterpretAsInts()
                                .max(LEAST_Q_BITS)
                                .reinterpretAsFloats());
                IntVector red = y.mul(gradients[at + VALUES + 2])
                        .add(redAlongX)
                        .mul(w)
                        .add(gradients[at + VALUES])
                        .add(ROUNDER)
                        .reinterpretAsInts()
                        .max(ROUNDER_BITS)
                        .min(BYTE_TOP);
                IntVector green = y.mul(gradients[at + VALUES + 5])
                        .add(greenAlongX)
                        .mul(w)
                        .add(gradients[at + VALUES + 3])
                        .add(ROUNDER)
                        .reinterpretAsInts()
                        .max(ROUNDER_BITS)
                        .min(BYTE_TOP);
                IntVector blue = y.mul(gradients[at + VALUES + 8])
                        .add(blueAlongX)
                        .mul(w)
                        .add(gradients[at + VALUES + 6])
                        .add(ROUNDER)
                        .reinterpretAsInts()
                        .max(ROUNDER_BITS)
                        .min(BYTE_TOP);
                IntVector alpha = y.mul(gradients[at + VALUES + 11])
                        .add(alphaAlongX)
                        .mul(w)
                        .add(gradients[at + VALUES + 9])
                        .add(ROUNDER)
                        .reinterpretAsInts()
                        .max(ROUNDER_BITS)
                        .min(BYTE_TOP);
                IntVector colour = alpha.lanewise(LSHL, 24)
                        .add(red.lanewise(LSHL, 16))
                        .add(green.lanewise(LSHL, 8).add(blue).sub(ROUNDER_RESIDUE));
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(NE, 0);
                IntVector.fromArray(INTS, colours, offset + lane)
                        .blend(colour, covered)
                        .intoArray(colours, offset + lane);
            }
        }
    }

    @Override
    public void coordinates(BlockList blocks, float[] gradients, int[] s, int[] t) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int at = BlockList.primitive(owner) * Gradients.FLOATS;
            FloatVector x =
                    FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(owner)).add(gradients[at + OFFSET_X]);
            float bottom = gradients[at + OFFSET_Y];
            FloatVector qAlongX = x.mul(gradients[at + Q_DX]).add(1);
            FloatVector sAlongX = x.mul(gradients[at + VALUES + 1]);
            FloatVector tAlongX = x.mul(gradients[at + VALUES + 4]);
            int offset = blocks.offsets[entry];
            int mask = blocks.masks[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(bottom);
                FloatVector w = FloatVector.broadcast(FLOATS, 1f)
                        .div(y.mul(gradients[at + Q_DY])
                                .add(qAlongX)
                                .reinterpretAsInts()
                                .max(LEAST_Q_BITS)
                                .reinterpretAsFloats());
                IntVector newS = y.mul(gradients[at + VALUES + 2])
                        .add(sAlongX)
                        .mul(w)
                        .add(gradients[at + VALUES])
                        .reinterpretAsInts();
                IntVector newT = y.mul(gradients[at + VALUES + 5])
                        .add(tAlongX)
                        .mul(w)
                        .add(gradients[at + VALUES + 3])
                        .reinterpretAsInts();
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(NE, 0);
                IntVector.fromArray(INTS, s, offset + lane).blend(newS, covered).intoArray(s, offset + lane);
                IntVector.fromArray(INTS, t, offset + lane).blend(newT, covered).intoArray(t, offset + lane);
            }
        }
    }

    @Override
    public void coordinatesAndSpans(
            BlockList blocks, float[] gradients, float width, float height, int[] s, int[] t, int[] spans) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int at = BlockList.primitive(owner) * Gradients.FLOATS;
            FloatVector x =
                    FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(owner)).add(gradients[at + OFFSET_X]);
            float bottom = gradients[at + OFFSET_Y];
            FloatVector qDx = FloatVector.broadcast(FLOATS, gradients[at + Q_DX]);
            FloatVector qDy = FloatVector.broadcast(FLOATS, gradients[at + Q_DY]);
            FloatVector sDx = FloatVector.broadcast(FLOATS, gradients[at + VALUES + 1]);
            FloatVector sDy = FloatVector.broadcast(FLOATS, gradients[at + VALUES + 2]);
            FloatVector tDx = FloatVector.broadcast(FLOATS, gradients[at + VALUES + 4]);
            FloatVector tDy = FloatVector.broadcast(FLOATS, gradients[at + VALUES + 5]);
            int offset = blocks.offsets[entry];
            int mask = blocks.masks[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(bottom);
                FloatVector w = FloatVector.broadcast(FLOATS, 1f)
                        .div(x.mul(qDx)
                                .add(1)
                                .add(y.mul(qDy))
                                .reinterpretAsInts()
                                .max(LEAST_Q_BITS)
                                .reinterpretAsFloats());
                FloatVector ds = x.mul(sDx).add(y.mul(sDy)).mul(w);
                FloatVector dt = x.mul(tDx).add(y.mul(tDy)).mul(w);
                FloatVector uScale = w.mul(width);
                FloatVector vScale = w.mul(height);
                FloatVector uDx = sDx.sub(ds.mul(qDx)).mul(uScale);
                FloatVector uDy = sDy.sub(ds.mul(qDy)).mul(uScale);
                FloatVector vDx = tDx.sub(dt.mul(qDx)).mul(vScale);
                FloatVector vDy = tDy.sub(dt.mul(qDy)).mul(vScale);
                IntVector span = uDx.mul(uDx)
                        .add(vDx.mul(vDx))
                        .reinterpretAsInts()
                        .max(uDy.mul(uDy).add(vDy.mul(vDy)).reinterpretAsInts());
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(NE, 0);
                IntVector.fromArray(INTS, s, offset + lane)
                        .blend(ds.add(gradients[at + VALUES]).reinterpretAsInts(), covered)
                        .intoArray(s, offset + lane);
                IntVector.fromArray(INTS, t, offset + lane)
                        .blend(dt.add(gradients[at + VALUES + 3]).reinterpretAsInts(), covered)
                        .intoArray(t, offset + lane);
                IntVector.fromArray(INTS, spans, offset + lane)
                        .blend(span, covered)
                        .intoArray(spans, offset + lane);
            }
        }
    }
}
