package binnacle.sc.shading;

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
import static binnacle.sc.data.Planes.RED;
import static binnacle.sc.data.Planes.RED_REMAINDER;
import static binnacle.sc.data.Planes.S;
import static binnacle.sc.data.Planes.T;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static binnacle.sc.shading.InterpolationKernels.CHANNEL_BIAS_BITS;
import static binnacle.sc.shading.InterpolationKernels.PAIR_BIAS;
import static binnacle.sc.shading.VectorInterpolation.COLOUR_BIAS;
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

/**
 * Interpolation over one large primitive. A plane is a term in x plus a term in y, so each is worked out once for the
 * tile's columns and rows, and a pixel only adds them. The roundings are those of {@link ScalarInterpolation}.
 *
 * <p>Each loop takes the entries of one primitive, and returns the entry after them. It calls no helper, as the JIT has
 * stopped inlining by then.
 */
final class VectorTables {
    /** A table holds the terms in x as {@link Lanes#X} does, and from here on those in y. */
    private static final int UP = Block.PER_ROW * Block.PIXELS;

    private static final int FIRST = Planes.TABLES;
    private static final int SECOND = FIRST + 2 * UP;
    private static final int THIRD = SECOND + 2 * UP;
    private static final int Q = THIRD + 2 * UP;

    /** The w of each pixel, for a tile's worth of entries. */
    private static final int W = Q + 2 * UP;

    /** Unlike positive zero, it leaves every sum as it was. */
    private static final float NOTHING = -0f;

    private VectorTables() {}

    static int colours(BlockList blocks, int first, float[] planes, int[] flatColours, int[] colours) {
        int at = BlockList.primitive(blocks.owners[first]);
        tabulate(planes, at, RED + DX, NOTHING, planes[at + RED_REMAINDER], FIRST);
        tabulate(planes, at, GREEN + DX, NOTHING, planes[at + GREEN_REMAINDER], SECOND);
        tabulate(planes, at, BLUE + DX, NOTHING, planes[at + BLUE_REMAINDER], THIRD);
        if (Planes.isAffine(planes, at)) {
            return affineColours(blocks, first, planes, flatColours[at] >>> 24, colours);
        }
        tabulate(planes, at, Q_DX, 1, NOTHING, Q);
        return perspectiveColours(blocks, first, planes, flatColours[at] >>> 24, colours);
    }

    static int coordinates(BlockList blocks, int first, float[] planes, int[] s, int[] t) {
        int at = BlockList.primitive(blocks.owners[first]);
        tabulate(planes, at, S + DX, NOTHING, NOTHING, FIRST);
        tabulate(planes, at, T + DX, NOTHING, NOTHING, SECOND);
        tabulate(planes, at, Q_DX, 1, NOTHING, Q);
        return perspectiveCoordinates(blocks, first, planes, s, t);
    }

    private static void tabulate(float[] planes, int at, int slopes, float addedToX, float addedToY, int table) {
        FloatVector left = FloatVector.broadcast(FLOATS, planes[at + OFFSET_X]);
        FloatVector bottom = FloatVector.broadcast(FLOATS, planes[at + OFFSET_Y]);
        FloatVector perX = FloatVector.broadcast(FLOATS, planes[at + slopes]);
        FloatVector perY = FloatVector.broadcast(FLOATS, planes[at + slopes + DY - DX]);
        for (int i = 0; i < UP; i += Block.PIXELS) {
            FloatVector.fromArray(FLOATS, Lanes.X, i)
                    .add(left)
                    .mul(perX)
                    .add(addedToX)
                    .intoArray(planes, table + i);
            for (int lane = i; lane < i + Block.PIXELS; lane += LANES) {
                FloatVector.fromArray(FLOATS, Lanes.Y, lane)
                        .add(bottom)
                        .mul(perY)
                        .add(addedToY)
                        .intoArray(planes, table + UP + lane);
            }
        }
    }

    private static int affineColours(BlockList blocks, int first, float[] planes, int alpha, int[] colours) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        int count = blocks.count;
        int owner = owners[first];
        int at = BlockList.primitive(owner);
        ShortVector least = IntVector.broadcast(INTS, PAIR_BIAS).reinterpretAsShorts();
        ShortVector greatest = IntVector.broadcast(INTS, PAIR_BIAS + 0x00FF00FF).reinterpretAsShorts();
        IntVector flatAlpha = IntVector.broadcast(INTS, (alpha + CHANNEL_BIAS_BITS) << 16);
        FloatVector firstRed = FloatVector.broadcast(FLOATS, planes[at + RED]);
        FloatVector firstGreen = FloatVector.broadcast(FLOATS, planes[at + GREEN]);
        FloatVector firstBlue = FloatVector.broadcast(FLOATS, planes[at + BLUE]);
        int entry = first;
        do {
            int column = (owner & Lanes.X_BITS) * Block.PIXELS;
            int row = owner & Lanes.Y_BITS;
            int offset = offsets[entry];
            int mask = masks[entry];
            FloatVector redAlongX = FloatVector.fromArray(FLOATS, planes, FIRST + column);
            FloatVector blueAlongX = FloatVector.fromArray(FLOATS, planes, THIRD + column);
            FloatVector greenAlongX = FloatVector.fromArray(FLOATS, planes, SECOND + column);
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector red = FloatVector.fromArray(FLOATS, planes, FIRST + UP + row + lane)
                        .add(redAlongX)
                        .add(firstRed)
                        .reinterpretAsInts();
                IntVector blue = FloatVector.fromArray(FLOATS, planes, THIRD + UP + row + lane)
                        .add(blueAlongX)
                        .add(firstBlue)
                        .reinterpretAsInts();
                IntVector green = FloatVector.fromArray(FLOATS, planes, SECOND + UP + row + lane)
                        .add(greenAlongX)
                        .add(firstGreen)
                        .reinterpretAsInts();
                IntVector redBlue = red.lanewise(LSHL, 16)
                        .add(blue)
                        .reinterpretAsShorts()
                        .max(least)
                        .min(greatest)
                        .reinterpretAsInts();
                IntVector colour = green.add(flatAlpha)
                        .reinterpretAsShorts()
                        .max(least)
                        .min(greatest)
                        .reinterpretAsInts()
                        .lanewise(LSHL, 8)
                        .sub(COLOUR_BIAS)
                        .add(redBlue);
                IntVector old = IntVector.fromArray(INTS, colours, offset + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                old.blend(colour, covered).intoArray(colours, offset + lane);
            }
            owner = owners[++entry];
        } while (entry < count && owner >>> BlockList.PRIMITIVE_SHIFT == at);
        return entry;
    }

    private static int perspectiveColours(BlockList blocks, int first, float[] planes, int alpha, int[] colours) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        int at = BlockList.primitive(owners[first]);
        int end = divide(blocks, first, planes);
        ShortVector least = IntVector.broadcast(INTS, PAIR_BIAS).reinterpretAsShorts();
        ShortVector greatest = IntVector.broadcast(INTS, PAIR_BIAS + 0x00FF00FF).reinterpretAsShorts();
        IntVector flatAlpha = IntVector.broadcast(INTS, (alpha + CHANNEL_BIAS_BITS) << 16);
        FloatVector firstRed = FloatVector.broadcast(FLOATS, planes[at + RED]);
        FloatVector firstGreen = FloatVector.broadcast(FLOATS, planes[at + GREEN]);
        FloatVector firstBlue = FloatVector.broadcast(FLOATS, planes[at + BLUE]);
        for (int entry = first; entry < end; entry++) {
            int column = (owners[entry] & Lanes.X_BITS) * Block.PIXELS;
            int row = owners[entry] & Lanes.Y_BITS;
            int offset = offsets[entry];
            int mask = masks[entry];
            FloatVector redAlongX = FloatVector.fromArray(FLOATS, planes, FIRST + column);
            FloatVector blueAlongX = FloatVector.fromArray(FLOATS, planes, THIRD + column);
            FloatVector greenAlongX = FloatVector.fromArray(FLOATS, planes, SECOND + column);
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector w = FloatVector.fromArray(FLOATS, planes, W + (entry - first) * Block.PIXELS + lane);
                IntVector red = FloatVector.fromArray(FLOATS, planes, FIRST + UP + row + lane)
                        .add(redAlongX)
                        .mul(w)
                        .add(firstRed)
                        .reinterpretAsInts();
                IntVector blue = FloatVector.fromArray(FLOATS, planes, THIRD + UP + row + lane)
                        .add(blueAlongX)
                        .mul(w)
                        .add(firstBlue)
                        .reinterpretAsInts();
                IntVector green = FloatVector.fromArray(FLOATS, planes, SECOND + UP + row + lane)
                        .add(greenAlongX)
                        .mul(w)
                        .add(firstGreen)
                        .reinterpretAsInts();
                IntVector redBlue = red.lanewise(LSHL, 16)
                        .add(blue)
                        .reinterpretAsShorts()
                        .max(least)
                        .min(greatest)
                        .reinterpretAsInts();
                IntVector colour = green.add(flatAlpha)
                        .reinterpretAsShorts()
                        .max(least)
                        .min(greatest)
                        .reinterpretAsInts()
                        .lanewise(LSHL, 8)
                        .sub(COLOUR_BIAS)
                        .add(redBlue);
                IntVector old = IntVector.fromArray(INTS, colours, offset + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                old.blend(colour, covered).intoArray(colours, offset + lane);
            }
        }
        return end;
    }

    /** A loop of its own, so that fewer operations wait for each division. */
    private static int divide(BlockList blocks, int first, float[] planes) {
        int[] owners = blocks.owners;
        int count = Math.min(blocks.count, first + Block.PER_TILE);
        int owner = owners[first];
        int at = BlockList.primitive(owner);
        int entry = first;
        do {
            int row = owner & Lanes.Y_BITS;
            FloatVector alongX = FloatVector.fromArray(FLOATS, planes, Q + (owner & Lanes.X_BITS) * Block.PIXELS);
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector.broadcast(FLOATS, 1f)
                        .div(FloatVector.fromArray(FLOATS, planes, Q + UP + row + lane)
                                .add(alongX)
                                .reinterpretAsInts()
                                .max(LEAST_Q_BITS)
                                .reinterpretAsFloats())
                        .intoArray(planes, W + (entry - first) * Block.PIXELS + lane);
            }
            owner = owners[++entry];
        } while (entry < count && owner >>> BlockList.PRIMITIVE_SHIFT == at);
        return entry;
    }

    private static int perspectiveCoordinates(BlockList blocks, int first, float[] planes, int[] s, int[] t) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        int count = blocks.count;
        int owner = owners[first];
        int at = BlockList.primitive(owner);
        FloatVector firstS = FloatVector.broadcast(FLOATS, planes[at + S]);
        FloatVector firstT = FloatVector.broadcast(FLOATS, planes[at + T]);
        int entry = first;
        do {
            int column = (owner & Lanes.X_BITS) * Block.PIXELS;
            int row = owner & Lanes.Y_BITS;
            int offset = offsets[entry];
            int mask = masks[entry];
            FloatVector sAlongX = FloatVector.fromArray(FLOATS, planes, FIRST + column);
            FloatVector qAlongX = FloatVector.fromArray(FLOATS, planes, Q + column);
            FloatVector tAlongX = FloatVector.fromArray(FLOATS, planes, SECOND + column);
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector w = FloatVector.broadcast(FLOATS, 1f)
                        .div(FloatVector.fromArray(FLOATS, planes, Q + UP + row + lane)
                                .add(qAlongX)
                                .reinterpretAsInts()
                                .max(LEAST_Q_BITS)
                                .reinterpretAsFloats());
                IntVector newS = FloatVector.fromArray(FLOATS, planes, FIRST + UP + row + lane)
                        .add(sAlongX)
                        .mul(w)
                        .add(firstS)
                        .reinterpretAsInts();
                IntVector newT = FloatVector.fromArray(FLOATS, planes, SECOND + UP + row + lane)
                        .add(tAlongX)
                        .mul(w)
                        .add(firstT)
                        .reinterpretAsInts();
                IntVector oldS = IntVector.fromArray(INTS, s, offset + lane);
                IntVector oldT = IntVector.fromArray(INTS, t, offset + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                oldS.blend(newS, covered).intoArray(s, offset + lane);
                oldT.blend(newT, covered).intoArray(t, offset + lane);
            }
            owner = owners[++entry];
        } while (entry < count && owner >>> BlockList.PRIMITIVE_SHIFT == at);
        return entry;
    }
}
