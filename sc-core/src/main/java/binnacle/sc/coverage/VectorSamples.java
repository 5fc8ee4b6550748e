package binnacle.sc.coverage;

import static binnacle.sc.coverage.Edges.PER_X;
import static binnacle.sc.coverage.Edges.PER_Y;
import static binnacle.sc.coverage.Edges.SECOND;
import static binnacle.sc.coverage.Edges.THIRD;
import static binnacle.sc.coverage.Edges.VALUE;
import static binnacle.sc.coverage.SampleLayout.EDGE_LIMIT;
import static binnacle.sc.data.Numbers.ONE_BITS;
import static binnacle.sc.data.SamplePattern.STEP_BITS;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import binnacle.sc.data.Planes;
import binnacle.sc.data.SamplePattern;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link ScalarSamples}. Its lanes hold pixels while it sorts them, and then one pixel's samples. */
public class VectorSamples implements SampleKernels {
    private static final int ROW = Block.PIXELS;

    @Override
    public void coverSamples(BlockList list, int[] edges, int triangle, int from, int to, SampleLayout layout) {
        boolean prepared = false;
        for (int first = from; first < to; first += ROW) {
            int sorted = sortPixels(edges, triangle, first, layout);
            int touched = sorted & Block.FULL >>> Math.max(first + ROW - to, 0);
            if (touched != 0) {
                if (!prepared) {
                    prepared = true;
                    prepareSamples(edges, triangle, layout);
                }
                listPixels(list, BlockList.owner(triangle, first), touched, sorted >>> ROW, layout);
            }
        }
    }

    @Override
    public void testSamples(BlockList list, float[] planes, DepthStencil test, SampleLayout layout) {
        if (layout.testsStencil) {
            testStencilAndDepth(list, planes, test, layout);
        } else {
            testDepth(list, planes, test, layout);
        }
    }

    /** Of 16 pixels, returns those that the triangle may touch, and in the high half those whose centre it covers. */
    private static int sortPixels(int[] edges, int at, int first, SampleLayout layout) {
        int sorted = 0;
        for (int lane = 0; lane < ROW; lane += LANES) {
            IntVector x = IntVector.fromArray(INTS, layout.pixels.xs, first + lane);
            IntVector y = IntVector.fromArray(INTS, layout.pixels.ys, first + lane);
            IntVector edge0 =
                    x.mul(edges[at + PER_X]).add(y.mul(edges[at + PER_Y])).add(edges[at + VALUE]);
            IntVector edge1 = x.mul(edges[at + SECOND + PER_X])
                    .add(y.mul(edges[at + SECOND + PER_Y]))
                    .add(edges[at + SECOND + VALUE]);
            IntVector edge2 = x.mul(edges[at + THIRD + PER_X])
                    .add(y.mul(edges[at + THIRD + PER_Y]))
                    .add(edges[at + THIRD + VALUE]);
            IntVector innermost = edge0.add(Edges.reach(edges[at + PER_X], edges[at + PER_Y]))
                    .or(edge1.add(Edges.reach(edges[at + SECOND + PER_X], edges[at + SECOND + PER_Y])))
                    .or(edge2.add(Edges.reach(edges[at + THIRD + PER_X], edges[at + THIRD + PER_Y])));
            sorted |= (int) innermost.compare(GE, 0).toLong() << lane
                    | (int) edge0.or(edge1).or(edge2).compare(GE, 0).toLong() << (ROW + lane);
            int[] centres = layout.atCentres;
            edge0.max(-EDGE_LIMIT).min(EDGE_LIMIT).lanewise(LSHL, STEP_BITS).intoArray(centres, lane);
            edge1.max(-EDGE_LIMIT).min(EDGE_LIMIT).lanewise(LSHL, STEP_BITS).intoArray(centres, ROW + lane);
            edge2.max(-EDGE_LIMIT).min(EDGE_LIMIT).lanewise(LSHL, STEP_BITS).intoArray(centres, 2 * ROW + lane);
        }
        return sorted;
    }

    private static void prepareSamples(int[] edges, int at, SampleLayout layout) {
        for (int side = 0; side < 3; side++) {
            int fraction = Edges.fraction(edges, at, side);
            for (int lane = 0; lane < ROW; lane += LANES) {
                IntVector.fromArray(INTS, layout.pattern.stepsX, lane)
                        .mul(edges[at + side * SECOND + PER_X])
                        .add(IntVector.fromArray(INTS, layout.pattern.stepsY, lane)
                                .mul(edges[at + side * SECOND + PER_Y]))
                        .add(fraction)
                        .intoArray(layout.toSamples, side * ROW + lane);
            }
        }
    }

    private static void listPixels(BlockList list, int firstOwner, int touched, int centred, SampleLayout layout) {
        int[] owners = list.owners;
        int[] masks = list.masks;
        int[] steps = layout.toSamples;
        int[] centres = layout.atCentres;
        int[] misleading = layout.pixels.misleading;
        int all = layout.pattern.all;
        int count = list.count;
        for (int rest = touched; rest != 0; rest &= rest - 1) {
            int pixel = Integer.numberOfTrailingZeros(rest) & (ROW - 1);
            int mask = 0;
            for (int lane = 0; lane < ROW; lane += LANES) {
                IntVector signs = IntVector.fromArray(INTS, steps, 2 * ROW + lane)
                        .add(centres[2 * ROW + pixel])
                        .or(IntVector.fromArray(INTS, steps, ROW + lane).add(centres[ROW + pixel]))
                        .or(IntVector.fromArray(INTS, steps, lane).add(centres[pixel]));
                mask |= (int) signs.compare(GE, 0).toLong() << lane;
            }
            mask &= all;
            misleading[BlockList.block(firstOwner + pixel)] |= centred >>> pixel & (mask - 1) >>> 31;
            owners[count] = firstOwner + pixel;
            masks[count] = mask;
            count += Block.any(mask);
        }
        list.count = count;
    }

    private static void testDepth(BlockList list, float[] planes, DepthStencil test, SampleLayout layout) {
        int[] owners = list.owners;
        int[] masks = list.masks;
        int[] depths = test.depths;
        int[] xs = layout.pixels.xs;
        int[] ys = layout.pixels.ys;
        int[] nearest = layout.nearest;
        SamplePattern pattern = layout.pattern;
        boolean writes = test.writesDepth;
        IntVector shift = IntVector.broadcast(INTS, test.depthShift);
        IntVector limit = IntVector.broadcast(INTS, test.depthLimit);
        for (int entry = 0, count = list.count; entry < count; entry++) {
            int primitive = BlockList.primitive(owners[entry]);
            int pixel = BlockList.block(owners[entry]);
            float x = planes[primitive + Planes.OFFSET_X] + xs[pixel];
            float perY = planes[primitive + Planes.Z_DY];
            float perX = planes[primitive + Planes.Z_DX];
            float centre =
                    planes[primitive + Planes.Z] + perX * x + perY * (planes[primitive + Planes.OFFSET_Y] + ys[pixel]);
            int base = Block.offset(pixel);
            int mask = masks[entry];
            int passed = 0;
            for (int lane = 0; lane < ROW; lane += LANES) {
                IntVector depth = FloatVector.fromArray(FLOATS, pattern.x, lane)
                        .mul(perX)
                        .add(FloatVector.fromArray(FLOATS, pattern.y, lane).mul(perY))
                        .add(centre)
                        .reinterpretAsInts()
                        .max(nearest[primitive])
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

    private static void testStencilAndDepth(BlockList list, float[] planes, DepthStencil test, SampleLayout layout) {
        int[] depths = test.depths;
        int[] stencils = test.stencils;
        for (int entry = 0, count = list.count; entry < count; entry++) {
            int primitive = BlockList.primitive(list.owners[entry]);
            int pixel = BlockList.block(list.owners[entry]);
            float perX = planes[primitive + Planes.Z_DX];
            float perY = planes[primitive + Planes.Z_DY];
            float centre = planes[primitive + Planes.Z]
                    + perX * (planes[primitive + Planes.OFFSET_X] + layout.pixels.xs[pixel])
                    + perY * (planes[primitive + Planes.OFFSET_Y] + layout.pixels.ys[pixel]);
            int base = Block.offset(pixel);
            int mask = list.masks[entry];
            int passed = 0;
            for (int lane = 0; lane < ROW; lane += LANES) {
                IntVector depth = FloatVector.fromArray(FLOATS, layout.pattern.x, lane)
                        .mul(perX)
                        .add(FloatVector.fromArray(FLOATS, layout.pattern.y, lane)
                                .mul(perY))
                        .add(centre)
                        .reinterpretAsInts()
                        .max(layout.nearest[primitive])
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
            list.masks[entry] = passed;
        }
    }
}
