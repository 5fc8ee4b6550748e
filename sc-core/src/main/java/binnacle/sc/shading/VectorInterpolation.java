package binnacle.sc.shading;

import static binnacle.sc.data.Planes.ALPHA;
import static binnacle.sc.data.Planes.BLUE;
import static binnacle.sc.data.Planes.BLUE_REMAINDER;
import static binnacle.sc.data.Planes.DX;
import static binnacle.sc.data.Planes.DY;
import static binnacle.sc.data.Planes.GREEN;
import static binnacle.sc.data.Planes.GREEN_REMAINDER;
import static binnacle.sc.data.Planes.LEAST_Q_BITS;
import static binnacle.sc.data.Planes.OFFSET_X;
import static binnacle.sc.data.Planes.OFFSET_Y;
import static binnacle.sc.data.Planes.Q_DX;
import static binnacle.sc.data.Planes.Q_DY;
import static binnacle.sc.data.Planes.RED;
import static binnacle.sc.data.Planes.RED_REMAINDER;
import static binnacle.sc.data.Planes.S;
import static binnacle.sc.data.Planes.T;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link ScalarInterpolation}. NEON has no masked store, so each store blends with what was there. */
public class VectorInterpolation implements InterpolationKernels {

    private static final int COLOUR_BIAS = (int) (PAIR_BIAS * 0x101L);

    @Override
    public void flatColours(BlockList blocks, int[] primitiveColours, int[] colours) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            IntVector colour = IntVector.broadcast(INTS, primitiveColours[BlockList.primitive(owners[entry])]);
            int offset = offsets[entry];
            int mask = masks[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector old = IntVector.fromArray(INTS, colours, offset + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                old.blend(colour, covered).intoArray(colours, offset + lane);
            }
        }
    }

    @Override
    public void smoothColours(
            BlockList blocks, float[] planes, int[] flatColours, boolean alphaVaries, boolean affine, int[] colours) {
        if (!alphaVaries && affine) {
            for (int entry = 0; entry < blocks.count; ) {
                int alpha = flatColours[BlockList.primitive(blocks.owners[entry])] >>> 24;
                entry = threeAffineChannels(blocks, entry, planes, alpha, colours);
            }
        } else {
            anyChannels(blocks, planes, flatColours, alphaVaries, colours);
        }
    }

    /**
     * Shades the entries of one primitive whose w is 1, with its planes in registers, and returns the entry after them.
     * The loop calls no helper, as the JIT has stopped inlining by then.
     */
    private static int threeAffineChannels(BlockList blocks, int first, float[] planes, int alpha, int[] colours) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        int count = blocks.count;
        int owner = owners[first];
        int at = BlockList.primitive(owner);
        ShortVector least = IntVector.broadcast(INTS, PAIR_BIAS).reinterpretAsShorts();
        ShortVector greatest = IntVector.broadcast(INTS, PAIR_BIAS + 0x00FF00FF).reinterpretAsShorts();
        IntVector flatAlpha = IntVector.broadcast(INTS, (alpha + CHANNEL_BIAS_BITS) << 16);
        FloatVector blueRemainder = FloatVector.broadcast(FLOATS, planes[at + BLUE_REMAINDER]);
        FloatVector left = FloatVector.broadcast(FLOATS, planes[at + OFFSET_X]);
        FloatVector bottom = FloatVector.broadcast(FLOATS, planes[at + OFFSET_Y]);
        FloatVector firstRed = FloatVector.broadcast(FLOATS, planes[at + RED]);
        FloatVector redDx = FloatVector.broadcast(FLOATS, planes[at + RED + DX]);
        FloatVector redDy = FloatVector.broadcast(FLOATS, planes[at + RED + DY]);
        FloatVector firstGreen = FloatVector.broadcast(FLOATS, planes[at + GREEN]);
        FloatVector greenDx = FloatVector.broadcast(FLOATS, planes[at + GREEN + DX]);
        FloatVector greenDy = FloatVector.broadcast(FLOATS, planes[at + GREEN + DY]);
        FloatVector firstBlue = FloatVector.broadcast(FLOATS, planes[at + BLUE]);
        FloatVector blueDx = FloatVector.broadcast(FLOATS, planes[at + BLUE + DX]);
        FloatVector blueDy = FloatVector.broadcast(FLOATS, planes[at + BLUE + DY]);
        FloatVector redRemainder = FloatVector.broadcast(FLOATS, planes[at + RED_REMAINDER]);
        FloatVector greenRemainder = FloatVector.broadcast(FLOATS, planes[at + GREEN_REMAINDER]);
        int entry = first;
        do {
            int row = owner & Lanes.Y_BITS;
            int offset = offsets[entry];
            int mask = masks[entry];
            FloatVector x = FloatVector.fromArray(FLOATS, Lanes.X, (owner & Lanes.X_BITS) * Block.PIXELS)
                    .add(left);
            FloatVector redAlongX = x.mul(redDx);
            FloatVector greenAlongX = x.mul(greenDx);
            FloatVector blueAlongX = x.mul(blueDx);
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y =
                        FloatVector.fromArray(FLOATS, Lanes.Y, row + lane).add(bottom);
                FloatVector red = y.mul(redDy).add(redRemainder).add(redAlongX);
                FloatVector green = y.mul(greenDy).add(greenRemainder).add(greenAlongX);
                FloatVector blue = y.mul(blueDy).add(blueRemainder).add(blueAlongX);
                IntVector colour = red.add(firstRed)
                        .reinterpretAsInts()
                        .lanewise(LSHL, 16)
                        .add(blue.add(firstBlue).reinterpretAsInts())
                        .reinterpretAsShorts()
                        .max(least)
                        .min(greatest)
                        .reinterpretAsInts()
                        .add(green.add(firstGreen)
                                .reinterpretAsInts()
                                .add(flatAlpha)
                                .reinterpretAsShorts()
                                .max(least)
                                .min(greatest)
                                .reinterpretAsInts()
                                .lanewise(LSHL, 8))
                        .sub(COLOUR_BIAS);
                IntVector old = IntVector.fromArray(INTS, colours, offset + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                old.blend(colour, covered).intoArray(colours, offset + lane);
            }
            owner = owners[++entry];
        } while (entry < count && owner >>> BlockList.PRIMITIVE_SHIFT == at);
        return entry;
    }

    private static void anyChannels(
            BlockList blocks, float[] planes, int[] flatColours, boolean alphaVaries, int[] colours) {
        ShortVector least = IntVector.broadcast(INTS, PAIR_BIAS).reinterpretAsShorts();
        ShortVector greatest = IntVector.broadcast(INTS, PAIR_BIAS + 0x00FF00FF).reinterpretAsShorts();
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int owner = owners[entry];
            int at = BlockList.primitive(owner);
            // The first and last rows are read first, so that the JIT checks the bounds once for all.
            FloatVector x =
                    FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(owner)).add(planes[at + OFFSET_X]);
            FloatVector blueDy = FloatVector.broadcast(FLOATS, planes[at + BLUE + DY]);
            FloatVector bottom = FloatVector.broadcast(FLOATS, planes[at + OFFSET_Y]);
            FloatVector qAlongX = x.mul(planes[at + Q_DX]).add(1);
            FloatVector qDy = FloatVector.broadcast(FLOATS, planes[at + Q_DY]);
            FloatVector redAlongX = x.mul(planes[at + RED + DX]);
            FloatVector greenAlongX = x.mul(planes[at + GREEN + DX]);
            FloatVector blueAlongX = x.mul(planes[at + BLUE + DX]);
            int flatAlpha = ((flatColours[at] >>> 24) + CHANNEL_BIAS_BITS) << 16;

            int offset = offsets[entry];
            int mask = masks[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(bottom);
                FloatVector w = FloatVector.broadcast(FLOATS, 1f)
                        .div(y.mul(qDy)
                                .add(qAlongX)
                                .reinterpretAsInts()
                                .max(LEAST_Q_BITS)
                                .reinterpretAsFloats());
                IntVector red = y.mul(planes[at + RED + DY])
                        .add(planes[at + RED_REMAINDER])
                        .add(redAlongX)
                        .mul(w)
                        .add(planes[at + RED])
                        .reinterpretAsInts();
                IntVector green = y.mul(planes[at + GREEN + DY])
                        .add(planes[at + GREEN_REMAINDER])
                        .add(greenAlongX)
                        .mul(w)
                        .add(planes[at + GREEN])
                        .reinterpretAsInts();
                IntVector blue = y.mul(blueDy)
                        .add(planes[at + BLUE_REMAINDER])
                        .add(blueAlongX)
                        .mul(w)
                        .add(planes[at + BLUE])
                        .reinterpretAsInts();
                IntVector alphaGreen = alphaVaries
                        ? y.mul(planes[at + ALPHA + DY])
                                .add(x.mul(planes[at + ALPHA + DX]))
                                .mul(w)
                                .add(planes[at + ALPHA])
                                .reinterpretAsInts()
                                .lanewise(LSHL, 16)
                                .add(green)
                        : green.add(flatAlpha);
                IntVector colour = red.lanewise(LSHL, 16)
                        .add(blue)
                        .reinterpretAsShorts()
                        .max(least)
                        .min(greatest)
                        .reinterpretAsInts()
                        .add(alphaGreen
                                .reinterpretAsShorts()
                                .max(least)
                                .min(greatest)
                                .reinterpretAsInts()
                                .lanewise(LSHL, 8))
                        .sub(COLOUR_BIAS);
                IntVector old = IntVector.fromArray(INTS, colours, offset + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                old.blend(colour, covered).intoArray(colours, offset + lane);
            }
        }
    }

    @Override
    public void stripColours(Strips strips, float[] planes, int[] flatColours, int[] colours) {
        VectorStrips.colours(strips, planes, flatColours, colours);
    }

    @Override
    public void stripCoordinates(Strips strips, float[] planes, int[] s, int[] t) {
        VectorStrips.coordinates(strips, planes, s, t);
    }

    @Override
    public void coordinates(BlockList blocks, float[] planes, boolean affine, int[] s, int[] t) {
        if (affine) {
            affineCoordinates(blocks, planes, s, t);
        } else {
            anyCoordinates(blocks, planes, s, t);
        }
    }

    private static void affineCoordinates(BlockList blocks, float[] planes, int[] s, int[] t) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int owner = owners[entry];
            int at = BlockList.primitive(owner);
            int row = Lanes.yOf(owner);
            FloatVector x =
                    FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(owner)).add(planes[at + OFFSET_X]);
            FloatVector tDy = FloatVector.broadcast(FLOATS, planes[at + T + DY]);
            FloatVector sDy = FloatVector.broadcast(FLOATS, planes[at + S + DY]);
            FloatVector firstS = FloatVector.broadcast(FLOATS, planes[at + S]);
            FloatVector firstT = FloatVector.broadcast(FLOATS, planes[at + T]);
            FloatVector bottom = FloatVector.broadcast(FLOATS, planes[at + OFFSET_Y]);
            FloatVector sAlongX = x.mul(planes[at + S + DX]);
            FloatVector tAlongX = x.mul(planes[at + T + DX]);
            int offset = offsets[entry];
            IntVector mask = IntVector.broadcast(INTS, masks[entry]);
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y =
                        FloatVector.fromArray(FLOATS, Lanes.Y, row + lane).add(bottom);
                IntVector newS = y.mul(sDy).add(sAlongX).add(firstS).reinterpretAsInts();
                IntVector newT = y.mul(tDy).add(tAlongX).add(firstT).reinterpretAsInts();
                IntVector oldS = IntVector.fromArray(INTS, s, offset + lane);
                IntVector oldT = IntVector.fromArray(INTS, t, offset + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                oldS.blend(newS, covered).intoArray(s, offset + lane);
                oldT.blend(newT, covered).intoArray(t, offset + lane);
            }
        }
    }

    private static void anyCoordinates(BlockList blocks, float[] planes, int[] s, int[] t) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int owner = owners[entry];
            int at = BlockList.primitive(owner);
            FloatVector x =
                    FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(owner)).add(planes[at + OFFSET_X]);
            FloatVector tDy = FloatVector.broadcast(FLOATS, planes[at + T + DY]);
            float firstS = planes[at + S];
            float firstT = planes[at + T];
            float bottom = planes[at + OFFSET_Y];
            FloatVector qAlongX = x.mul(planes[at + Q_DX]).add(1);
            FloatVector sAlongX = x.mul(planes[at + S + DX]);
            FloatVector tAlongX = x.mul(planes[at + T + DX]);
            int offset = offsets[entry];
            int mask = masks[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(bottom);
                FloatVector w = FloatVector.broadcast(FLOATS, 1f)
                        .div(y.mul(planes[at + Q_DY])
                                .add(qAlongX)
                                .reinterpretAsInts()
                                .max(LEAST_Q_BITS)
                                .reinterpretAsFloats());
                IntVector newS = y.mul(planes[at + S + DY])
                        .add(sAlongX)
                        .mul(w)
                        .add(firstS)
                        .reinterpretAsInts();
                IntVector newT = y.mul(tDy).add(tAlongX).mul(w).add(firstT).reinterpretAsInts();
                IntVector oldS = IntVector.fromArray(INTS, s, offset + lane);
                IntVector oldT = IntVector.fromArray(INTS, t, offset + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                oldS.blend(newS, covered).intoArray(s, offset + lane);
                oldT.blend(newT, covered).intoArray(t, offset + lane);
            }
        }
    }

    @Override
    public void coordinatesAndSpans(
            BlockList blocks, float[] planes, float width, float height, int[] s, int[] t, int[] spans) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int owner = owners[entry];
            int at = BlockList.primitive(owner);
            FloatVector x =
                    FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(owner)).add(planes[at + OFFSET_X]);
            FloatVector tDy = FloatVector.broadcast(FLOATS, planes[at + T + DY]);
            float firstS = planes[at + S];
            float firstT = planes[at + T];
            float bottom = planes[at + OFFSET_Y];
            FloatVector qDx = FloatVector.broadcast(FLOATS, planes[at + Q_DX]);
            FloatVector qDy = FloatVector.broadcast(FLOATS, planes[at + Q_DY]);
            FloatVector sDx = FloatVector.broadcast(FLOATS, planes[at + S + DX]);
            FloatVector sDy = FloatVector.broadcast(FLOATS, planes[at + S + DY]);
            FloatVector tDx = FloatVector.broadcast(FLOATS, planes[at + T + DX]);

            int offset = offsets[entry];
            int mask = masks[entry];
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
                IntVector oldS = IntVector.fromArray(INTS, s, offset + lane);
                IntVector oldT = IntVector.fromArray(INTS, t, offset + lane);
                IntVector oldSpans = IntVector.fromArray(INTS, spans, offset + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                oldS.blend(ds.add(firstS).reinterpretAsInts(), covered).intoArray(s, offset + lane);
                oldT.blend(dt.add(firstT).reinterpretAsInts(), covered).intoArray(t, offset + lane);
                oldSpans.blend(span, covered).intoArray(spans, offset + lane);
            }
        }
    }
}
