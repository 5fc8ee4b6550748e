package binnacle.sc.coverage;

import static binnacle.sc.data.Numbers.ONE_BITS;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import binnacle.sc.data.Outlines;
import binnacle.sc.data.Run;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link ScalarCoverage}, on one, two or four rows of a block at a time. */
public final class VectorCoverage implements CoverageKernels {
    private static final int ROWS = LANES / Block.SIDE;

    @Override
    public int classifyBlocks(int[] edges, int at, int x, int y) {
        IntVector columns =
                IntVector.fromArray(INTS, Lanes.COLUMN, 0).mul(Block.SIDE).add(x);
        IntVector rows = IntVector.fromArray(INTS, Lanes.ROW, 0).mul(Block.SIDE).add(y);
        int outside = 0;
        for (int edge = at; edge < at + EDGE_WORDS; edge += 3) {
            int perX = edges[edge + 1];
            int perY = edges[edge + 2];
            int innermost = edges[edge] + 3 * (Math.max(perX, 0) + Math.max(perY, 0));
            int outermost = edges[edge] + 3 * (Math.min(perX, 0) + Math.min(perY, 0));
            IntVector values = columns.mul(perX).add(rows.mul(perY));
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                outside |=
                        (int) values.add(innermost + lane * perY).compare(LT, 0).toLong() << lane;
                outside |=
                        (int) values.add(outermost + lane * perY).compare(LT, 0).toLong() << (lane + 16);
            }
        }
        return ~outside;
    }

    @Override
    public void coverBlocks(BlockList blocks, int[] edges) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int candidates = blocks.count;
        int kept = 0;
        for (int entry = 0; entry < candidates; entry++) {
            int owner = owners[entry];
            int mask = masks[entry];
            if (mask != Block.FULL) {
                int at = BlockList.primitive(owner) * EDGE_WORDS;
                IntVector x = IntVector.fromArray(INTS, Lanes.COLUMN, 0).add(Block.left(owner));
                IntVector y = IntVector.fromArray(INTS, Lanes.ROW, 0).add(Block.bottom(owner));
                IntVector first = x.mul(edges[at + 1]).add(y.mul(edges[at + 2])).add(edges[at]);
                IntVector second =
                        x.mul(edges[at + 4]).add(y.mul(edges[at + 5])).add(edges[at + 3]);
                IntVector third = x.mul(edges[at + 7]).add(y.mul(edges[at + 8])).add(edges[at + 6]);
                mask = (int) first.or(second).or(third).compare(GE, 0).toLong();
                for (int row = ROWS; row < Block.SIDE; row += ROWS) {
                    IntVector signs = first.add(row * edges[at + 2])
                            .or(second.add(row * edges[at + 5]))
                            .or(third.add(row * edges[at + 8]));
                    mask |= (int) signs.compare(GE, 0).toLong() << (row * Block.SIDE);
                }
            }
            owners[kept] = owner;
            masks[kept] = mask;
            kept += Block.any(mask);
        }
        blocks.count = kept;
    }

    @Override
    public void testDepth(BlockList blocks, float[] planes, DepthStencil test) {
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
            int plane = BlockList.primitive(owner) * Run.PLANE_FLOATS;
            FloatVector alongX = FloatVector.fromArray(FLOATS, Lanes.X, 0)
                    .add(planes[plane + Run.OFFSET_X] + Block.left(owner))
                    .mul(planes[plane + Run.Z_DX])
                    .add(planes[plane + Run.Z]);
            float y = planes[plane + Run.OFFSET_Y] + Block.bottom(owner);
            float perY = planes[plane + Run.Z_DY];
            int base = tileOffset + Block.offset(owner);
            int mask = masks[entry];
            int passed = 0;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector depth = FloatVector.fromArray(FLOATS, Lanes.Y, lane)
                        .add(y)
                        .mul(perY)
                        .add(alongX)
                        .reinterpretAsInts()
                        .max(0)
                        .min(ONE_BITS);
                IntVector stored = IntVector.fromArray(INTS, depths, base + lane);
                VectorMask<Integer> passes = IntVector.fromArray(INTS, Lanes.BIT, lane)
                        .and(mask)
                        .compare(NE, 0)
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
    public void testStencilAndDepth(BlockList blocks, float[] planes, DepthStencil test) {
        int[] depths = test.depths;
        int[] stencils = test.stencils;
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int plane = BlockList.primitive(owner) * Run.PLANE_FLOATS;
            FloatVector alongX = FloatVector.fromArray(FLOATS, Lanes.X, 0)
                    .add(planes[plane + Run.OFFSET_X] + Block.left(owner))
                    .mul(planes[plane + Run.Z_DX])
                    .add(planes[plane + Run.Z]);
            float y = planes[plane + Run.OFFSET_Y] + Block.bottom(owner);
            int base = test.tileOffset + Block.offset(owner);
            int mask = blocks.masks[entry];
            int passed = 0;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector depth = FloatVector.fromArray(FLOATS, Lanes.Y, lane)
                        .add(y)
                        .mul(planes[plane + Run.Z_DY])
                        .add(alongX)
                        .reinterpretAsInts()
                        .max(0)
                        .min(ONE_BITS);
                IntVector stored = IntVector.fromArray(INTS, depths, base + lane);
                IntVector stencil = IntVector.fromArray(INTS, stencils, base + lane);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(NE, 0);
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
            blocks.masks[entry] = passed;
        }
    }

    @Override
    public void measureAreas(BlockList blocks, float[] planes, Outlines outlines, float[] areas) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int primitive = BlockList.primitive(owner);
            float x = planes[primitive * Run.PLANE_FLOATS + Run.OFFSET_X] + Block.left(owner) - 0.5f;
            float y = planes[primitive * Run.PLANE_FLOATS + Run.OFFSET_Y] + Block.bottom(owner) - 0.5f;
            int offset = blocks.offsets[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector.zero(FLOATS).intoArray(areas, offset + lane);
            }
            for (int edge = outlines.starts[primitive];
                    edge < outlines.starts[primitive + 1];
                    edge += Outlines.EDGE_FLOATS) {
                if (outlines.crossesRows(edge, y)) {
                    addAreasLeftOf(outlines.edges, edge, x, y, areas, offset);
                }
            }
        }
    }

    private static void addAreasLeftOf(float[] edges, int edge, float x, float y, float[] areas, int offset) {
        FloatVector startX = FloatVector.broadcast(FLOATS, edges[edge + Outlines.LEFT_X])
                .sub(FloatVector.fromArray(FLOATS, Lanes.X, 0).add(x));
        FloatVector toEntry = startX.mul(edges[edge + Outlines.DY_DX]);
        FloatVector toExit = startX.sub(1).mul(edges[edge + Outlines.DY_DX]);
        for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
            FloatVector bottom = FloatVector.fromArray(FLOATS, Lanes.Y, lane).add(y);
            FloatVector startY =
                    FloatVector.broadcast(FLOATS, edges[edge + Outlines.LEFT_Y]).sub(bottom);
            IntVector from = startY.reinterpretAsInts().max(0).min(ONE_BITS);
            IntVector to = FloatVector.broadcast(FLOATS, edges[edge + Outlines.RIGHT_Y])
                    .sub(bottom)
                    .reinterpretAsInts()
                    .max(0)
                    .min(ONE_BITS);
            IntVector low = from.min(to);
            IntVector high = from.max(to);
            FloatVector enters =
                    startY.sub(toEntry).reinterpretAsInts().max(low).min(high).reinterpretAsFloats();
            FloatVector leaves =
                    startY.sub(toExit).reinterpretAsInts().max(low).min(high).reinterpretAsFloats();
            FloatVector meanX = enters.add(leaves)
                    .mul(0.5f)
                    .sub(startY)
                    .mul(edges[edge + Outlines.DX_DY])
                    .add(startX)
                    .reinterpretAsInts()
                    .max(0)
                    .min(ONE_BITS)
                    .reinterpretAsFloats();
            leaves.sub(enters)
                    .mul(meanX)
                    .add(to.reinterpretAsFloats().sub(leaves))
                    .mul(edges[edge + Outlines.DIRECTION])
                    .add(FloatVector.fromArray(FLOATS, areas, offset + lane))
                    .intoArray(areas, offset + lane);
        }
    }
}
