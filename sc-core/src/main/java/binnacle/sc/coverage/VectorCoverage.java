package binnacle.sc.coverage;

import static binnacle.sc.coverage.DepthStencil.SLOPE_X;
import static binnacle.sc.data.Numbers.ONE_BITS;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import binnacle.sc.data.Outlines;
import binnacle.sc.data.Planes;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link ScalarCoverage}, on one, two or four rows of a block at a time. */
public class VectorCoverage extends VectorTriangles implements CoverageKernels {
    /** With this bit, a depth is beyond 1. */
    private static final int BEYOND_SHIFT = 30;

    @Override
    public void setUpDepths(float[] planes, int first, int end) {
        for (int i = first; i < end; i += LANES) {
            FloatVector z = FloatVector.fromArray(FLOATS, planes, Planes.Z_AT + i);
            FloatVector toB = FloatVector.fromArray(FLOATS, planes, Planes.Z_AT + Planes.B + i)
                    .sub(z);
            FloatVector toC = FloatVector.fromArray(FLOATS, planes, Planes.Z_AT + Planes.C + i)
                    .sub(z);
            z.intoArray(planes, Planes.Z + i);
            FloatVector.fromArray(FLOATS, planes, Planes.B_DX + i)
                    .mul(toB)
                    .add(FloatVector.fromArray(FLOATS, planes, Planes.C_DX + i).mul(toC))
                    .intoArray(planes, Planes.Z_DX + i);
            FloatVector.fromArray(FLOATS, planes, Planes.B_DY + i)
                    .mul(toB)
                    .add(FloatVector.fromArray(FLOATS, planes, Planes.C_DY + i).mul(toC))
                    .intoArray(planes, Planes.Z_DY + i);
        }
    }

    @Override
    public void fillDepths(float[] planes, int plane, int firstBlock, long blocks, int[] depths, int tileOffset) {
        FloatVector left = FloatVector.broadcast(FLOATS, planes[plane + DepthBuffer.OFFSET_X]);
        FloatVector bottom = FloatVector.broadcast(FLOATS, planes[plane + DepthBuffer.OFFSET_Y]);
        FloatVector z = FloatVector.broadcast(FLOATS, planes[plane + DepthBuffer.Z]);
        FloatVector perX = FloatVector.broadcast(FLOATS, planes[plane + DepthBuffer.Z_DX]);
        FloatVector perY = FloatVector.broadcast(FLOATS, planes[plane + DepthBuffer.Z_DY]);
        for (long rest = blocks; rest != 0; rest &= rest - 1) {
            int block = firstBlock + Long.numberOfTrailingZeros(rest);
            FloatVector alongX = FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(block))
                    .add(left)
                    .mul(perX)
                    .add(z);
            int base = tileOffset + Block.offset(block);
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(block) + lane)
                        .add(bottom)
                        .mul(perY)
                        .add(alongX)
                        .reinterpretAsInts()
                        .max(0)
                        .min(ONE_BITS)
                        .intoArray(depths, base + lane);
            }
        }
    }

    @Override
    public void testDepth(BlockList blocks, float[] planes, DepthStencil test) {
        if (test.passesNearer()) {
            testNearer(blocks, planes, test);
        } else {
            testAnyDepth(blocks, planes, test);
        }
    }

    /** A pixel outside the mask gets a depth beyond all others, so that the lesser depth is the one to keep everywhere. */
    private static void testNearer(BlockList blocks, float[] planes, DepthStencil test) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] depths = test.depths;
        int tileOffset = test.tileOffset;
        boolean passesEqual = test.depthLimit > 0;
        boolean writes = test.writesDepth;
        IntVector lift = IntVector.broadcast(INTS, BEYOND_SHIFT - Block.PIXELS + LANES)
                .sub(IntVector.fromArray(INTS, Lanes.INDEX, 0));
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int owner = owners[entry];
            int primitive = BlockList.primitive(owner);
            FloatVector alongX = FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(owner))
                    .add(planes[primitive + Planes.OFFSET_X])
                    .mul(planes[primitive + Planes.Z_DX])
                    .add(planes[primitive + Planes.Z]);
            FloatVector y = FloatVector.broadcast(FLOATS, planes[primitive + Planes.OFFSET_Y]);
            FloatVector perY = FloatVector.broadcast(FLOATS, planes[primitive + Planes.Z_DY]);
            IntVector outside = IntVector.broadcast(INTS, ~masks[entry]).lanewise(LSHL, lift);
            int base = tileOffset + Block.offset(owner);
            int passed = 0;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector depth = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(y)
                        .mul(perY)
                        .add(alongX)
                        .reinterpretAsInts();
                IntVector least =
                        outside.lanewise(LSHL, Block.PIXELS - LANES - lane).and(1 << BEYOND_SHIFT);
                IntVector stored = IntVector.fromArray(INTS, depths, base + lane);
                if (passesEqual) {
                    depth = depth.min(ONE_BITS).max(least);
                    passed |= (int) depth.sub(1).compare(LT, stored).toLong() << lane;
                } else {
                    // Beyond 1 a depth fails as 1 itself would.
                    depth = depth.max(least);
                    passed |= (int) depth.compare(LT, stored).toLong() << lane;
                }
                if (writes) {
                    depth.min(stored).intoArray(depths, base + lane);
                }
            }
            masks[entry] = passed;
        }
    }

    private static void testAnyDepth(BlockList blocks, float[] planes, DepthStencil test) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] depths = test.depths;
        int tileOffset = test.tileOffset;
        boolean writes = test.writesDepth;
        IntVector shift = IntVector.broadcast(INTS, test.depthShift);
        IntVector limit = IntVector.broadcast(INTS, test.depthLimit);
        int count = blocks.count;
        for (int entry = 0; entry < count; entry++) {
            int owner = owners[entry];
            int primitive = BlockList.primitive(owner);
            FloatVector alongX = FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(owner))
                    .add(planes[primitive + Planes.OFFSET_X])
                    .mul(planes[primitive + Planes.Z_DX])
                    .add(planes[primitive + Planes.Z]);
            float y = planes[primitive + Planes.OFFSET_Y];
            float perY = planes[primitive + Planes.Z_DY];
            int base = tileOffset + Block.offset(owner);
            int mask = masks[entry];
            int passed = 0;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector depth = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(y)
                        .mul(perY)
                        .add(alongX)
                        .reinterpretAsInts()
                        .max(0)
                        .min(ONE_BITS);
                IntVector stored = IntVector.fromArray(INTS, depths, base + lane);
                VectorMask<Integer> passes = IntVector.fromArray(INTS, Lanes.BIT, lane)
                        .and(mask)
                        .compare(GT, 0)
                        .and(depth.sub(stored).add(shift).compare(LT, limit));
                if (writes) {
                    stored.blend(depth, passes).intoArray(depths, base + lane);
                }
                passed |= (int) passes.toLong() << lane;
            }
            masks[entry] = passed;
        }
    }

    @Override
    public void testDepthFindingCuts(BlockList blocks, float[] planes, DepthStencil test) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] depths = test.depths;
        int[] slopes = test.slopes;
        int[] storedSlopes = test.storedSlopes;
        int tileOffset = test.tileOffset;
        int written = test.writesDepth ? -1 : 0;
        FloatVector reach = FloatVector.broadcast(FLOATS, test.cutReach);
        IntVector shift = IntVector.broadcast(INTS, test.depthShift);
        IntVector limit = IntVector.broadcast(INTS, test.depthLimit);
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int owner = owners[entry];
            int primitive = BlockList.primitive(owner);
            int block = BlockList.block(owner);
            int offset = Block.offset(owner);
            int row = Lanes.yOf(owner);
            FloatVector alongX = FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(owner))
                    .add(planes[primitive + Planes.OFFSET_X])
                    .mul(planes[primitive + Planes.Z_DX])
                    .add(planes[primitive + Planes.Z]);
            float y = planes[primitive + Planes.OFFSET_Y];
            float perY = planes[primitive + Planes.Z_DY];
            IntVector slope = IntVector.broadcast(INTS, slopes[primitive]);
            int mask = masks[entry];
            int passed = 0;
            int cut = 0;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector depth = FloatVector.fromArray(FLOATS, Lanes.Y, row + lane)
                        .add(y)
                        .mul(perY)
                        .add(alongX)
                        .reinterpretAsInts()
                        .max(0)
                        .min(ONE_BITS);
                IntVector stored = IntVector.fromArray(INTS, depths, tileOffset + offset + lane);
                IntVector storedSlope = IntVector.fromArray(INTS, storedSlopes, offset + lane);
                FloatVector closing = slope.and(SLOPE_X)
                        .reinterpretAsFloats()
                        .sub(storedSlope.and(SLOPE_X).reinterpretAsFloats())
                        .abs()
                        .add(slope.lanewise(LSHL, 16)
                                .reinterpretAsFloats()
                                .sub(storedSlope.lanewise(LSHL, 16).reinterpretAsFloats())
                                .abs());
                cut |= (int) depth.reinterpretAsFloats()
                                .sub(stored.reinterpretAsFloats())
                                .abs()
                                .reinterpretAsInts()
                                .compare(LT, closing.mul(reach).reinterpretAsInts())
                                .toLong()
                        << lane;
                VectorMask<Integer> passes = depth.sub(stored).add(shift).compare(LT, limit);
                passed |= (int) passes.toLong() << lane;
                VectorMask<Integer> writes = IntVector.fromArray(INTS, Lanes.BIT, lane)
                        .and(mask & written)
                        .compare(GT, 0)
                        .and(passes);
                stored.blend(depth, writes).intoArray(depths, tileOffset + offset + lane);
                storedSlope.blend(slope, writes).intoArray(storedSlopes, offset + lane);
            }
            masks[entry] = passed & mask;
            if ((cut & mask) != 0) {
                test.cuts[block] |= cut & mask;
                test.foundCuts = true;
            }
        }
    }

    @Override
    public void testStencilAndDepth(BlockList blocks, float[] planes, DepthStencil test) {
        int[] depths = test.depths;
        int[] stencils = test.stencils;
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int owner = owners[entry];
            int primitive = BlockList.primitive(owner);
            FloatVector alongX = FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(owner))
                    .add(planes[primitive + Planes.OFFSET_X])
                    .mul(planes[primitive + Planes.Z_DX])
                    .add(planes[primitive + Planes.Z]);
            float y = planes[primitive + Planes.OFFSET_Y];
            int base = test.tileOffset + Block.offset(owner);
            int mask = masks[entry];
            int passed = 0;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector depth = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(y)
                        .mul(planes[primitive + Planes.Z_DY])
                        .add(alongX)
                        .reinterpretAsInts()
                        .max(0)
                        .min(ONE_BITS);
                IntVector stored = IntVector.fromArray(INTS, depths, base + lane);
                IntVector stencil = IntVector.fromArray(INTS, stencils, base + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                VectorMask<Integer> nearer =
                        depth.sub(stored).add(test.depthShift).compare(LT, test.depthLimit);
                VectorMask<Integer> allowed = IntVector.broadcast(INTS, test.maskedReference + test.stencilShift)
                        .sub(stencil.and(test.valueMask))
                        .compare(LT, test.stencilLimit);
                IntVector operation = IntVector.broadcast(INTS, test.onStencilFail)
                        .blend(IntVector.broadcast(INTS, test.onDepthFail).blend(test.onPass, nearer), allowed);
                IntVector updated = stencil.and(operation)
                        .lanewise(XOR, operation.lanewise(ASHR, 8))
                        .and(0xFF)
                        .add(operation.lanewise(ASHR, 16))
                        .sub(1)
                        .max(0)
                        .min(255);
                stencil.blend(stencil.lanewise(XOR, updated).and(test.writeMask).lanewise(XOR, stencil), covered)
                        .intoArray(stencils, base + lane);
                VectorMask<Integer> passes = covered.and(allowed).and(nearer);
                if (test.writesDepth) {
                    stored.blend(depth, passes).intoArray(depths, base + lane);
                }
                passed |= (int) passes.toLong() << lane;
            }
            masks[entry] = passed;
        }
    }

    @Override
    public void testStencil(BlockList blocks, DepthStencil test) {
        VectorStencil.test(blocks, test);
    }

    @Override
    public void measureAreas(BlockList blocks, float[] planes, Outlines outlines, float[] areas) {
        VectorAreas.measure(blocks, planes, outlines, areas);
    }
}
