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
import static binnacle.sc.shading.InterpolationKernels.CHANNEL_BIAS_BITS;
import static binnacle.sc.shading.InterpolationKernels.PAIR_BIAS;
import static binnacle.sc.shading.Parts.MASK_SHIFT;
import static binnacle.sc.shading.Parts.PRIMITIVE_SHIFT;
import static binnacle.sc.shading.Parts.X_SHIFT;
import static binnacle.sc.shading.Parts.Y_SHIFT;
import static binnacle.sc.shading.VectorInterpolation.COLOUR_BIAS;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/**
 * Interpolation in perspective over {@link Parts}, with the roundings of {@link ScalarInterpolation}. Each loop reads its
 * lowest and highest row of the planes first, so that the JIT checks the bounds once for all.
 */
final class VectorParts {
    private static final int OFFSET_BITS = (1 << MASK_SHIFT) - 1;
    /** The places in Lanes.X and Lanes.Y at which a part can start. With no others, the JIT sees that they are in bounds. */
    private static final int X_PLACES = 0x100 - Block.PIXELS;

    private static final int Y_PLACES = 0x100 - LANES;
    private static final int PART_MASK = ((1 << LANES) - 1) << MASK_SHIFT;

    private VectorParts() {}

    /** Makes the parts those of as many entries from {@code from} on as fit, unless they are that already. */
    static void take(BlockList blocks, int from, float[] planes, Parts parts) {
        if (parts.from != from) {
            parts.from = from;
            parts.to = Math.min(blocks.count, from + Parts.PIXELS / Block.PIXELS);
            list(blocks, parts);
            divide(parts, planes);
        }
    }

    private static void list(BlockList blocks, Parts parts) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        long[] words = parts.words;
        int count = 0;
        for (int entry = parts.from, end = parts.to; entry < end; entry++) {
            long word = (long) (owners[entry] & ~Lanes.X_BITS) << Y_SHIFT
                    | (long) Lanes.xOf(owners[entry]) << X_SHIFT
                    | offsets[entry];
            int mask = masks[entry] << MASK_SHIFT;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                int own = mask >>> lane & PART_MASK;
                words[count] = word + own + lane * (1L << Y_SHIFT | 1);
                count += -own >>> 31;
            }
        }
        parts.count = count;
    }

    private static void divide(Parts parts, float[] planes) {
        long[] words = parts.words;
        float[] ws = parts.ws;
        for (int part = 0, count = parts.count; part < count; part++) {
            long word = words[part];
            int at = (int) (word >>> PRIMITIVE_SHIFT);
            FloatVector x = FloatVector.fromArray(FLOATS, Lanes.X, (int) (word >>> X_SHIFT) & X_PLACES)
                    .add(planes[at + OFFSET_X]);
            float qDy = planes[at + Q_DY];
            FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, (int) (word >>> Y_SHIFT) & Y_PLACES)
                    .add(planes[at + OFFSET_Y]);
            FloatVector.broadcast(FLOATS, 1f)
                    .div(x.mul(planes[at + Q_DX])
                            .add(1)
                            .add(y.mul(qDy))
                            .reinterpretAsInts()
                            .max(LEAST_Q_BITS)
                            .reinterpretAsFloats())
                    .intoArray(ws, part * LANES);
        }
    }

    static void colours(Parts parts, float[] planes, int[] flatColours, boolean alphaVaries, int[] colours) {
        ShortVector least = IntVector.broadcast(INTS, PAIR_BIAS).reinterpretAsShorts();
        ShortVector greatest = IntVector.broadcast(INTS, PAIR_BIAS + 0x00FF00FF).reinterpretAsShorts();
        long[] words = parts.words;
        float[] ws = parts.ws;
        IntVector bits = IntVector.fromArray(INTS, Lanes.BIT, 0).lanewise(LSHL, MASK_SHIFT);
        for (int part = 0, count = parts.count; part < count; part++) {
            long word = words[part];
            int at = (int) (word >>> PRIMITIVE_SHIFT);
            FloatVector x = FloatVector.fromArray(FLOATS, Lanes.X, (int) (word >>> X_SHIFT) & X_PLACES)
                    .add(planes[at + OFFSET_X]);
            float blueRemainder = planes[at + BLUE_REMAINDER];
            FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, (int) (word >>> Y_SHIFT) & Y_PLACES)
                    .add(planes[at + OFFSET_Y]);
            FloatVector w = FloatVector.fromArray(FLOATS, ws, part * LANES);
            IntVector red = y.mul(planes[at + RED + DY])
                    .add(planes[at + RED_REMAINDER])
                    .add(x.mul(planes[at + RED + DX]))
                    .mul(w)
                    .add(planes[at + RED])
                    .reinterpretAsInts();
            IntVector green = y.mul(planes[at + GREEN + DY])
                    .add(planes[at + GREEN_REMAINDER])
                    .add(x.mul(planes[at + GREEN + DX]))
                    .mul(w)
                    .add(planes[at + GREEN])
                    .reinterpretAsInts();
            IntVector blue = y.mul(planes[at + BLUE + DY])
                    .add(blueRemainder)
                    .add(x.mul(planes[at + BLUE + DX]))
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
                    : green.add(((flatColours[at] >>> 24) + CHANNEL_BIAS_BITS) << 16);
            IntVector colour = red.lanewise(LSHL, 16)
                    .add(blue)
                    .reinterpretAsShorts()
                    .max(least)
                    .min(greatest)
                    .reinterpretAsInts()
                    .sub(COLOUR_BIAS)
                    .add(alphaGreen
                            .reinterpretAsShorts()
                            .max(least)
                            .min(greatest)
                            .reinterpretAsInts()
                            .lanewise(LSHL, 8));
            int offset = (int) word & OFFSET_BITS;
            IntVector old = IntVector.fromArray(INTS, colours, offset);
            VectorMask<Integer> covered = bits.and((int) word).compare(GT, 0);
            old.blend(colour, covered).intoArray(colours, offset);
        }
    }

    static void coordinatesAndSpans(
            Parts parts, float[] planes, float width, float height, int[] s, int[] t, int[] spans) {
        long[] words = parts.words;
        float[] ws = parts.ws;
        IntVector bits = IntVector.fromArray(INTS, Lanes.BIT, 0).lanewise(LSHL, MASK_SHIFT);
        for (int part = 0, count = parts.count; part < count; part++) {
            long word = words[part];
            int at = (int) (word >>> PRIMITIVE_SHIFT);
            FloatVector x = FloatVector.fromArray(FLOATS, Lanes.X, (int) (word >>> X_SHIFT) & X_PLACES)
                    .add(planes[at + OFFSET_X]);
            FloatVector tDy = FloatVector.broadcast(FLOATS, planes[at + T + DY]);
            FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, (int) (word >>> Y_SHIFT) & Y_PLACES)
                    .add(planes[at + OFFSET_Y]);
            FloatVector w = FloatVector.fromArray(FLOATS, ws, part * LANES);
            FloatVector tDx = FloatVector.broadcast(FLOATS, planes[at + T + DX]);
            FloatVector sDx = FloatVector.broadcast(FLOATS, planes[at + S + DX]);
            FloatVector sDy = FloatVector.broadcast(FLOATS, planes[at + S + DY]);
            FloatVector qDx = FloatVector.broadcast(FLOATS, planes[at + Q_DX]);
            FloatVector qDy = FloatVector.broadcast(FLOATS, planes[at + Q_DY]);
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
            IntVector newS = ds.add(planes[at + S]).reinterpretAsInts();
            IntVector newT = dt.add(planes[at + T]).reinterpretAsInts();
            int offset = (int) word & OFFSET_BITS;
            IntVector oldS = IntVector.fromArray(INTS, s, offset);
            IntVector oldT = IntVector.fromArray(INTS, t, offset);
            IntVector oldSpans = IntVector.fromArray(INTS, spans, offset);
            VectorMask<Integer> covered = bits.and((int) word).compare(GT, 0);
            oldS.blend(newS, covered).intoArray(s, offset);
            oldT.blend(newT, covered).intoArray(t, offset);
            oldSpans.blend(span, covered).intoArray(spans, offset);
        }
    }
}
