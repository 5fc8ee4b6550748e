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
import binnacle.sc.data.Planes;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link ScalarInterpolation}. NEON has no masked store, so each store blends with what was there. */
public class VectorInterpolation implements InterpolationKernels {

    static final int COLOUR_BIAS = (int) (PAIR_BIAS * 0x101L);

    /** What the biases of the channels that vary add up to, when their bits are shifted into one colour. */
    static int channelBiases(boolean alphaVaries) {
        return CHANNEL_BIAS_BITS * (alphaVaries ? 0x1010101 : 0x10101);
    }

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
            BlockList blocks,
            Parts parts,
            float[] planes,
            int[] flatColours,
            boolean alphaVaries,
            boolean affine,
            boolean inside,
            int[] colours) {
        if (affine) {
            for (int entry = 0; entry < blocks.count; ) {
                int end =
                        inside ? threeAffineChannels(blocks, entry, planes, flatColours, alphaVaries, colours) : entry;
                if (end == entry) {
                    int alpha = flatColours[BlockList.primitive(blocks.owners[entry])] >>> 24;
                    end = fourAffineChannels(blocks, entry, planes, alphaVaries, alpha, colours);
                } else if (alphaVaries) {
                    addAffineAlphas(blocks, entry, end, planes, colours);
                }
                entry = end;
            }
        } else {
            for (int entry = 0; entry < blocks.count; entry = parts.to) {
                VectorParts.take(blocks, entry, planes, parts);
                VectorParts.colours(parts, planes, flatColours, alphaVaries, colours);
            }
        }
    }

    /**
     * Shades entries whose w is 1, for as long as their channels need no holding, and returns the entry after them. If alpha
     * varies, it is left at zero less its bias.
     */
    private static int threeAffineChannels(
            BlockList blocks, int first, float[] planes, int[] flatColours, boolean alphaVaries, int[] colours) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        int flatBits = alphaVaries ? 0 : Factor.ALPHA;
        int biases = channelBiases(alphaVaries);
        int entry = first;
        for (int count = blocks.count; entry < count; entry++) {
            int owner = owners[entry];
            int at = owner >>> BlockList.PRIMITIVE_SHIFT;
            float left = planes[at + OFFSET_X];
            if (planes[at + Planes.CONDITION] >= Gradients.GREATEST_CONDITION) {
                break;
            }
            FloatVector x = FloatVector.fromArray(FLOATS, Lanes.X, (owner & Lanes.X_BITS) * Block.PIXELS)
                    .add(left);
            FloatVector redAlongX = x.mul(planes[at + RED + DX]);
            FloatVector greenAlongX = x.mul(planes[at + GREEN + DX]);
            FloatVector blueAlongX = x.mul(planes[at + BLUE + DX]);
            FloatVector bottom = FloatVector.broadcast(FLOATS, planes[at + OFFSET_Y]);
            FloatVector redDy = FloatVector.broadcast(FLOATS, planes[at + RED + DY]);
            FloatVector greenDy = FloatVector.broadcast(FLOATS, planes[at + GREEN + DY]);
            FloatVector blueDy = FloatVector.broadcast(FLOATS, planes[at + BLUE + DY]);
            FloatVector firstRed = FloatVector.broadcast(FLOATS, planes[at + RED]);
            FloatVector firstGreen = FloatVector.broadcast(FLOATS, planes[at + GREEN]);
            FloatVector firstBlue = FloatVector.broadcast(FLOATS, planes[at + BLUE]);
            IntVector rest = IntVector.broadcast(INTS, (flatColours[at] & flatBits) - biases);
            IntVector mask = IntVector.broadcast(INTS, masks[entry]);
            int offset = offsets[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, (owner & Lanes.Y_BITS) + lane)
                        .add(bottom);
                IntVector red = y.mul(redDy).add(redAlongX).add(firstRed).reinterpretAsInts();
                IntVector green =
                        y.mul(greenDy).add(greenAlongX).add(firstGreen).reinterpretAsInts();
                IntVector blue = y.mul(blueDy).add(blueAlongX).add(firstBlue).reinterpretAsInts();
                IntVector colour =
                        red.lanewise(LSHL, 16).add(green.lanewise(LSHL, 8)).add(blue.add(rest));
                IntVector old = IntVector.fromArray(INTS, colours, offset + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                old.blend(colour, covered).intoArray(colours, offset + lane);
            }
        }
        return entry;
    }

    /** Follows {@link #threeAffineChannels}. */
    private static void addAffineAlphas(BlockList blocks, int first, int end, float[] planes, int[] colours) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        for (int entry = first; entry < end; entry++) {
            int owner = owners[entry];
            int at = BlockList.primitive(owner);
            FloatVector x =
                    FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(owner)).add(planes[at + OFFSET_X]);
            FloatVector alphaDy = FloatVector.broadcast(FLOATS, planes[at + ALPHA + DY]);
            FloatVector firstAlpha = FloatVector.broadcast(FLOATS, planes[at + ALPHA]);
            FloatVector bottom = FloatVector.broadcast(FLOATS, planes[at + OFFSET_Y]);
            FloatVector alongX = x.mul(planes[at + ALPHA + DX]);
            IntVector mask = IntVector.broadcast(INTS, masks[entry]);
            int offset = offsets[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector alpha = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(bottom)
                        .mul(alphaDy)
                        .add(alongX)
                        .add(firstAlpha)
                        .reinterpretAsInts()
                        .lanewise(LSHL, 24);
                IntVector old = IntVector.fromArray(INTS, colours, offset + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                old.blend(old.add(alpha), covered).intoArray(colours, offset + lane);
            }
        }
    }

    /** Shades the entries of any one primitive whose w is 1, and returns the entry after them. The JIT cannot hold all four channels at once. */
    private static int fourAffineChannels(
            BlockList blocks, int first, float[] planes, boolean alphaVaries, int alpha, int[] colours) {
        int at = BlockList.primitive(blocks.owners[first]);
        if (!alphaVaries) {
            planes[at + ALPHA] = CHANNEL_BIAS + alpha;
            planes[at + ALPHA + DX] = 0;
            planes[at + ALPHA + DY] = 0;
        }
        twoAffineChannels(
                blocks, first, planes, RED, planes[at + RED_REMAINDER], BLUE, planes[at + BLUE_REMAINDER], 0, colours);
        return twoAffineChannels(
                blocks, first, planes, ALPHA, 0, GREEN, planes[at + GREEN_REMAINDER], Byte.SIZE, colours);
    }

    /** Writes the bytes of {@code 0x00HH00LL << shift}. */
    private static int twoAffineChannels(
            BlockList blocks,
            int first,
            float[] planes,
            int high,
            float highRemainder,
            int low,
            float lowRemainder,
            int shift,
            int[] colours) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        int count = blocks.count;
        int owner = owners[first];
        int at = BlockList.primitive(owner);
        ShortVector least = IntVector.broadcast(INTS, PAIR_BIAS).reinterpretAsShorts();
        ShortVector greatest = IntVector.broadcast(INTS, PAIR_BIAS + 0x00FF00FF).reinterpretAsShorts();
        FloatVector left = FloatVector.broadcast(FLOATS, planes[at + OFFSET_X]);
        FloatVector bottom = FloatVector.broadcast(FLOATS, planes[at + OFFSET_Y]);
        FloatVector firstHigh = FloatVector.broadcast(FLOATS, planes[at + high]);
        FloatVector highDx = FloatVector.broadcast(FLOATS, planes[at + high + DX]);
        FloatVector highDy = FloatVector.broadcast(FLOATS, planes[at + high + DY]);
        FloatVector firstLow = FloatVector.broadcast(FLOATS, planes[at + low]);
        FloatVector lowDx = FloatVector.broadcast(FLOATS, planes[at + low + DX]);
        FloatVector lowDy = FloatVector.broadcast(FLOATS, planes[at + low + DY]);
        int entry = first;
        do {
            int row = owner & Lanes.Y_BITS;
            int offset = offsets[entry];
            int mask = masks[entry];
            FloatVector x = FloatVector.fromArray(FLOATS, Lanes.X, (owner & Lanes.X_BITS) * Block.PIXELS)
                    .add(left);
            FloatVector highAlongX = x.mul(highDx);
            FloatVector lowAlongX = x.mul(lowDx);
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y =
                        FloatVector.fromArray(FLOATS, Lanes.Y, row + lane).add(bottom);
                IntVector pair = y.mul(highDy)
                        .add(highRemainder)
                        .add(highAlongX)
                        .add(firstHigh)
                        .reinterpretAsInts()
                        .lanewise(LSHL, 16)
                        .add(y.mul(lowDy)
                                .add(lowRemainder)
                                .add(lowAlongX)
                                .add(firstLow)
                                .reinterpretAsInts())
                        .reinterpretAsShorts()
                        .max(least)
                        .min(greatest)
                        .sub(least)
                        .reinterpretAsInts()
                        .lanewise(LSHL, shift);
                IntVector old = IntVector.fromArray(INTS, colours, offset + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                old.blend(old.and(~(0x00FF00FF << shift)).or(pair), covered).intoArray(colours, offset + lane);
            }
            owner = owners[++entry];
        } while (entry < count && owner >>> BlockList.PRIMITIVE_SHIFT == at);
        return entry;
    }

    @Override
    public void stripColours(Strips strips, float[] planes, int[] flatColours, boolean alphaVaries, int[] colours) {
        VectorStrips.colours(strips, planes, flatColours, alphaVaries, colours);
    }

    @Override
    public void stripCoordinates(Strips strips, float[] planes, int[] s, int[] t) {
        VectorStrips.coordinates(strips, planes, s, t);
    }

    @Override
    public void stripCoordinatesAndSpans(
            Strips strips, float[] planes, float width, float height, int[] s, int[] t, int[] spans) {
        VectorStrips.coordinatesAndSpans(strips, planes, width, height, s, t, spans);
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

    /** So little work does not pay for finding the {@link Parts}. */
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
            FloatVector sDy = FloatVector.broadcast(FLOATS, planes[at + S + DY]);
            FloatVector qDy = FloatVector.broadcast(FLOATS, planes[at + Q_DY]);
            FloatVector firstS = FloatVector.broadcast(FLOATS, planes[at + S]);
            FloatVector firstT = FloatVector.broadcast(FLOATS, planes[at + T]);
            FloatVector bottom = FloatVector.broadcast(FLOATS, planes[at + OFFSET_Y]);
            FloatVector qAlongX = x.mul(planes[at + Q_DX]).add(1);
            FloatVector sAlongX = x.mul(planes[at + S + DX]);
            FloatVector tAlongX = x.mul(planes[at + T + DX]);
            int offset = offsets[entry];
            IntVector mask = IntVector.broadcast(INTS, masks[entry]);
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(bottom);
                FloatVector w = FloatVector.broadcast(FLOATS, 1f)
                        .div(y.mul(qDy)
                                .add(qAlongX)
                                .reinterpretAsInts()
                                .max(LEAST_Q_BITS)
                                .reinterpretAsFloats());
                IntVector newS = y.mul(sDy).add(sAlongX).mul(w).add(firstS).reinterpretAsInts();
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
            BlockList blocks, Parts parts, float[] planes, float width, float height, int[] s, int[] t, int[] spans) {
        for (int entry = 0; entry < blocks.count; entry = parts.to) {
            VectorParts.take(blocks, entry, planes, parts);
            VectorParts.coordinatesAndSpans(parts, planes, width, height, s, t, spans);
        }
    }
}
