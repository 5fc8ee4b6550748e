package binnacle.sc.coverage;

import static binnacle.sc.coverage.DepthStencil.SLOPE_X;
import static binnacle.sc.coverage.Edges.PER_X;
import static binnacle.sc.coverage.Edges.PER_Y;
import static binnacle.sc.coverage.Edges.SECOND;
import static binnacle.sc.coverage.Edges.THIRD;
import static binnacle.sc.coverage.Edges.UNTESTED;
import static binnacle.sc.coverage.Edges.VALUE;
import static binnacle.sc.data.Numbers.ONE_BITS;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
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
public final class VectorCoverage implements CoverageKernels {
    private static final int SUBPIXEL_LIMIT_BITS = Float.floatToRawIntBits(Edges.SUBPIXEL_LIMIT);
    private static final int ROWS = LANES / Block.SIDE;

    @Override
    public void setUpEdges(int[] edges, int count) {
        for (int side = 0; side < 3; side++) {
            int from = side * Planes.ROW;
            int to = (side + 1) % 3 * Planes.ROW;
            for (int i = 0; i < count; i += LANES) {
                IntVector fromX = IntVector.fromArray(INTS, edges, Edges.X + from + i);
                IntVector fromY = IntVector.fromArray(INTS, edges, Edges.Y + from + i);
                IntVector toX = IntVector.fromArray(INTS, edges, Edges.X + to + i);
                IntVector toY = IntVector.fromArray(INTS, edges, Edges.Y + to + i);
                IntVector perX = fromY.sub(toY);
                IntVector perY = toX.sub(fromX);
                IntVector outsideOnEdge =
                        perY.sub(1).lanewise(ASHR, 31).add(perX).lanewise(LSHR, 31);
                // The products take 48 bits. Their low 32 after the shift come from whole and subpixel parts, and a
                // float tells whether those are all there is.
                IntVector fromFraction = fromX.and(0xFF);
                IntVector toFraction = toX.and(0xFF);
                IntVector value = fromFraction
                        .mul(toY.and(0xFF))
                        .sub(toFraction.mul(fromY.and(0xFF)))
                        .sub(outsideOnEdge)
                        .lanewise(ASHR, 8)
                        .add(fromX.lanewise(ASHR, 8).mul(toY).add(fromFraction.mul(toY.lanewise(ASHR, 8))))
                        .sub(toX.lanewise(ASHR, 8).mul(fromY).add(toFraction.mul(fromY.lanewise(ASHR, 8))));
                IntVector estimate = fromX.convert(I2F, 0)
                        .mul(toY.convert(I2F, 0))
                        .sub(toX.convert(I2F, 0).mul(fromY.convert(I2F, 0)))
                        .reinterpretAsInts();
                VectorMask<Integer> isFar = estimate.and(Integer.MAX_VALUE).compare(GT, SUBPIXEL_LIMIT_BITS);
                value.blend(estimate.and(Integer.MIN_VALUE).or(Edges.LIMIT), isFar)
                        .intoArray(edges, side * SECOND + VALUE + i);
                perX.intoArray(edges, side * SECOND + PER_X + i);
                perY.intoArray(edges, side * SECOND + PER_Y + i);
            }
        }
    }

    @Override
    public void setUpSpans(int[] edges, int count, int positions, int from, int to, int result) {
        for (int i = 0; i < count; i += LANES) {
            IntVector a = IntVector.fromArray(INTS, edges, positions + i);
            IntVector b = IntVector.fromArray(INTS, edges, positions + Planes.ROW + i);
            IntVector c = IntVector.fromArray(INTS, edges, positions + 2 * Planes.ROW + i);
            IntVector first =
                    a.min(b).min(c).add(255).lanewise(ASHR, 8).max(from).lanewise(ASHR, 2);
            IntVector last =
                    a.max(b).max(c).sub(1).lanewise(ASHR, 8).min(to - 1).lanewise(ASHR, 2);
            first.intoArray(edges, result + i);
            last.sub(first).intoArray(edges, result + Edges.MORE + i);
        }
    }

    @Override
    public boolean listBlocks(BlockList blocks, int[] edges, int first, int columns, int rows) {
        int at = BlockList.primitive(first);
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int count = blocks.count;
        IntVector index = IntVector.fromArray(INTS, Lanes.INDEX, 0);
        IntVector perX0 = IntVector.broadcast(INTS, edges[at + PER_X]);
        IntVector perY0 = IntVector.broadcast(INTS, edges[at + PER_Y]);
        IntVector perX1 = IntVector.broadcast(INTS, edges[at + SECOND + PER_X]);
        IntVector perY1 = IntVector.broadcast(INTS, edges[at + SECOND + PER_Y]);
        IntVector perX2 = IntVector.broadcast(INTS, edges[at + THIRD + PER_X]);
        IntVector perY2 = IntVector.broadcast(INTS, edges[at + THIRD + PER_Y]);
        // Each edge at a block's innermost pixel, and how much less it is at the outermost.
        IntVector inner0 = perX0.max(0).add(perY0.max(0)).mul(3).add(edges[at + VALUE]);
        IntVector inner1 = perX1.max(0).add(perY1.max(0)).mul(3).add(edges[at + SECOND + VALUE]);
        IntVector inner2 = perX2.max(0).add(perY2.max(0)).mul(3).add(edges[at + THIRD + VALUE]);
        IntVector fall0 = perX0.abs().add(perY0.abs()).mul(3);
        IntVector fall1 = perX1.abs().add(perY1.abs()).mul(3);
        IntVector fall2 = perX2.abs().add(perY2.abs()).mul(3);
        int wanted = (1 << columns) - 1;
        int cut = 0;
        for (int start = first; start < first + rows * Block.PER_ROW; start += Block.PER_ROW) {
            IntVector y = IntVector.broadcast(INTS, Block.bottom(start));
            int touched = 0;
            int filled = 0;
            int column = 0;
            do {
                IntVector x = index.lanewise(LSHL, 2).add(Block.left(first) + column * Block.SIDE);
                IntVector edge0 = x.mul(perX0).add(inner0).add(y.mul(perY0));
                IntVector edge1 = x.mul(perX1).add(inner1).add(y.mul(perY1));
                IntVector edge2 = x.mul(perX2).add(inner2).add(y.mul(perY2));
                touched |= (int) edge0.or(edge1).or(edge2).compare(GE, 0).toLong() << column;
                filled |= (int) edge0.sub(fall0)
                                .or(edge1.sub(fall1))
                                .or(edge2.sub(fall2))
                                .compare(GE, 0)
                                .toLong()
                        << column;
                column += LANES;
            } while (LANES < Block.PER_ROW && column < columns);
            // The touched blocks of a row are side by side, so they are written without a branch for each.
            int skipped = Integer.numberOfTrailingZeros(touched);
            int length = Integer.bitCount(touched & wanted);
            int lane = 0;
            do {
                index.add(start + skipped + lane).intoArray(owners, count + lane);
                IntVector.fromArray(INTS, Lanes.BIT, 0)
                        .and(filled >>> (skipped + lane))
                        .neg()
                        .lanewise(LSHR, 31)
                        .mul(Block.FULL - UNTESTED)
                        .add(UNTESTED)
                        .intoArray(masks, count + lane);
                lane += LANES;
            } while (LANES < Block.PER_ROW && lane < length);
            count += length;
            cut |= touched & ~filled;
        }
        blocks.count = count;
        return (cut & wanted) != 0;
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
                int at = BlockList.primitive(owner);
                IntVector x = IntVector.fromArray(INTS, Lanes.COLUMN, 0).add(Block.left(owner));
                IntVector y = IntVector.fromArray(INTS, Lanes.ROW, 0).add(Block.bottom(owner));
                IntVector first =
                        x.mul(edges[at + PER_X]).add(y.mul(edges[at + PER_Y])).add(edges[at + VALUE]);
                IntVector second = x.mul(edges[at + SECOND + PER_X])
                        .add(y.mul(edges[at + SECOND + PER_Y]))
                        .add(edges[at + SECOND + VALUE]);
                IntVector third = x.mul(edges[at + THIRD + PER_X])
                        .add(y.mul(edges[at + THIRD + PER_Y]))
                        .add(edges[at + THIRD + VALUE]);
                mask = (int) first.or(second).or(third).compare(GE, 0).toLong();
                for (int row = ROWS; row < Block.SIDE; row += ROWS) {
                    IntVector signs = first.add(row * edges[at + PER_Y])
                            .or(second.add(row * edges[at + SECOND + PER_Y]))
                            .or(third.add(row * edges[at + THIRD + PER_Y]));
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
    public void measureAreas(BlockList blocks, float[] planes, Outlines outlines, float[] areas) {
        int[] owners = blocks.owners;
        int[] offsets = blocks.offsets;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int owner = owners[entry];
            int primitive = BlockList.primitive(owner);
            float x = planes[primitive + Planes.OFFSET_X] - 0.5f;
            float y = planes[primitive + Planes.OFFSET_Y] - 0.5f;
            int offset = offsets[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector.zero(FLOATS).intoArray(areas, offset + lane);
            }
            for (int edge = outlines.starts[primitive];
                    edge < outlines.starts[primitive + 1];
                    edge += Outlines.EDGE_FLOATS) {
                if (outlines.crossesRows(edge, y + Block.bottom(owner))) {
                    addAreasLeftOf(outlines.edges, edge, owner, x, y, areas, offset);
                }
            }
        }
    }

    private static void addAreasLeftOf(
            float[] edges, int edge, int owner, float x, float y, float[] areas, int offset) {
        FloatVector startX = FloatVector.broadcast(FLOATS, edges[edge + Outlines.LEFT_X])
                .sub(FloatVector.fromArray(FLOATS, Lanes.X, Lanes.xOf(owner)).add(x));
        FloatVector toEntry = startX.mul(edges[edge + Outlines.DY_DX]);
        FloatVector toExit = startX.sub(1).mul(edges[edge + Outlines.DY_DX]);
        for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
            FloatVector bottom = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                    .add(y);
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
