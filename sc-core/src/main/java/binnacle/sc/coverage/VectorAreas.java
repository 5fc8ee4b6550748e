package binnacle.sc.coverage;

import static binnacle.sc.data.Numbers.ONE_BITS;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.LANES;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import binnacle.sc.data.Outlines;
import binnacle.sc.data.Planes;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * Measures areas as {@link ScalarCoverage} does, but an edge at a time over all of its blocks. Each pixel still takes the
 * edges in order, and an edge adds exactly zero to a row that it does not cross.
 */
final class VectorAreas {
    private VectorAreas() {}

    static void measure(BlockList blocks, float[] planes, Outlines outlines, float[] areas) {
        clear(blocks, areas);
        int[] owners = blocks.owners;
        for (int first = 0, end = 0; first < blocks.count; first = end) {
            int primitive = BlockList.primitive(owners[first]);
            while (end < blocks.count && BlockList.primitive(owners[end]) == primitive) {
                end++;
            }
            float x = planes[primitive + Planes.OFFSET_X] - 0.5f;
            float y = planes[primitive + Planes.OFFSET_Y] - 0.5f;
            for (int edge = outlines.starts[primitive];
                    edge < outlines.starts[primitive + 1];
                    edge += Outlines.EDGE_FLOATS) {
                int lowest = outlines.lowestRow(edge, y) & -Block.SIDE;
                int highest = outlines.highestRow(edge, y);
                int from = first;
                int to = first;
                // A primitive's blocks are listed from the bottom up.
                for (int entry = first; entry < end; entry++) {
                    from += (Block.bottom(owners[entry]) - lowest) >>> 31;
                    to += ~(highest - Block.bottom(owners[entry])) >>> 31;
                }
                if (from < to) {
                    addAreasLeftOf(outlines.edges, edge, x, y, blocks, from, to, areas);
                }
            }
        }
    }

    private static void clear(BlockList blocks, float[] areas) {
        int[] offsets = blocks.offsets;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector.zero(FLOATS).intoArray(areas, offsets[entry] + lane);
            }
        }
    }

    private static void addAreasLeftOf(
            float[] edges, int edge, float x, float y, BlockList blocks, int first, int end, float[] areas) {
        int[] owners = blocks.owners;
        int[] offsets = blocks.offsets;
        FloatVector leftX = FloatVector.broadcast(FLOATS, edges[edge + Outlines.LEFT_X]);
        FloatVector direction = FloatVector.broadcast(FLOATS, edges[edge + Outlines.DIRECTION]);
        FloatVector leftY = FloatVector.broadcast(FLOATS, edges[edge + Outlines.LEFT_Y]);
        FloatVector rightY = FloatVector.broadcast(FLOATS, edges[edge + Outlines.RIGHT_Y]);
        FloatVector dxDy = FloatVector.broadcast(FLOATS, edges[edge + Outlines.DX_DY]);
        FloatVector dyDx = FloatVector.broadcast(FLOATS, edges[edge + Outlines.DY_DX]);
        int entry = first;
        do {
            int owner = owners[entry];
            int offset = offsets[entry];
            FloatVector startX = leftX.sub(FloatVector.fromArray(FLOATS, Lanes.X, (owner & Lanes.X_BITS) * Block.PIXELS)
                    .add(x));
            FloatVector toEntry = startX.mul(dyDx);
            FloatVector toExit = startX.sub(1).mul(dyDx);
            int row = (owner & Lanes.Y_BITS) * (Block.PIXELS / Block.PER_ROW);
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector bottom =
                        FloatVector.fromArray(FLOATS, Lanes.Y, row + lane).add(y);
                FloatVector startY = leftY.sub(bottom);
                IntVector from = startY.reinterpretAsInts().max(0).min(ONE_BITS);
                IntVector to = rightY.sub(bottom).reinterpretAsInts().max(0).min(ONE_BITS);
                IntVector low = from.min(to);
                IntVector high = from.max(to);
                FloatVector enters = startY.sub(toEntry)
                        .reinterpretAsInts()
                        .max(low)
                        .min(high)
                        .reinterpretAsFloats();
                FloatVector leaves = startY.sub(toExit)
                        .reinterpretAsInts()
                        .max(low)
                        .min(high)
                        .reinterpretAsFloats();
                FloatVector meanX = enters.add(leaves)
                        .mul(0.5f)
                        .sub(startY)
                        .mul(dxDy)
                        .add(startX)
                        .reinterpretAsInts()
                        .max(0)
                        .min(ONE_BITS)
                        .reinterpretAsFloats();
                leaves.sub(enters)
                        .mul(meanX)
                        .add(to.reinterpretAsFloats().sub(leaves))
                        .mul(direction)
                        .add(FloatVector.fromArray(FLOATS, areas, offset + lane))
                        .intoArray(areas, offset + lane);
            }
        } while (++entry != end);
    }
}
