package binnacle.sc.coverage;

import static binnacle.sc.coverage.Edges.PER_X;
import static binnacle.sc.coverage.Edges.PER_Y;
import static binnacle.sc.coverage.Edges.SECOND;
import static binnacle.sc.coverage.Edges.THIRD;
import static binnacle.sc.coverage.Edges.UNTESTED;
import static binnacle.sc.coverage.Edges.VALUE;
import static binnacle.sc.data.Numbers.bits;
import static binnacle.sc.data.Numbers.clamp;
import static binnacle.sc.data.Numbers.real;
import static binnacle.sc.data.Numbers.unitBits;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import binnacle.sc.data.Outlines;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Vertex;

/** Coverage a pixel at a time. */
// [impl->req~triangle-coverage~1]
// [impl->req~shared-edge-drawn-once~1]
public final class ScalarCoverage implements CoverageKernels {
    @Override
    public void setUpEdges(int[] edges, int count) {
        for (int side = 0; side < 3; side++) {
            int from = side * Planes.ROW;
            int to = (side + 1) % 3 * Planes.ROW;
            for (int i = 0; i < count; i++) {
                int fromX = edges[Edges.X + from + i];
                int fromY = edges[Edges.Y + from + i];
                int toX = edges[Edges.X + to + i];
                int toY = edges[Edges.Y + to + i];
                int perX = fromY - toY;
                int perY = toX - fromX;
                int outsideOnEdge = Edges.outsideOnEdge(perX, perY);
                // Steps are whole pixels, so dropping the subpixel bits changes no sign.
                long value = ((long) fromX * toY - (long) toX * fromY - outsideOnEdge) >> Vertex.SUBPIXEL_BITS;
                float estimate = (float) fromX * toY - (float) toX * fromY;
                int far = estimate < 0 ? -Edges.LIMIT : Edges.LIMIT;
                edges[side * SECOND + VALUE + i] = Math.abs(estimate) > Edges.SUBPIXEL_LIMIT ? far : (int) value;
                edges[side * SECOND + PER_X + i] = perX;
                edges[side * SECOND + PER_Y + i] = perY;
            }
        }
    }

    @Override
    public void setUpSpans(int[] edges, int count, int positions, int from, int to, int result) {
        for (int i = 0; i < count; i++) {
            int a = edges[positions + i];
            int b = edges[positions + Planes.ROW + i];
            int c = edges[positions + 2 * Planes.ROW + i];
            int first = Math.max((Math.min(a, Math.min(b, c)) + 255) >> 8, from) >> 2;
            int last = Math.min((Math.max(a, Math.max(b, c)) - 1) >> 8, to - 1) >> 2;
            edges[result + i] = first;
            edges[result + Edges.MORE + i] = last - first;
        }
    }

    @Override
    public boolean listBlocks(BlockList blocks, int[] edges, int first, int columns, int rows) {
        int at = BlockList.primitive(first);
        boolean anyUntested = false;
        for (int row = 0; row < rows; row++) {
            int start = first + row * Block.PER_ROW;
            int missed = 0;
            int cut = 0;
            for (int edge = at; edge <= at + THIRD; edge += SECOND) {
                int perX = edges[edge + PER_X];
                int perY = edges[edge + PER_Y];
                int corner = edges[edge + VALUE] + perX * Block.left(start) + perY * Block.bottom(start);
                int innermost = corner + 3 * (Math.max(perX, 0) + Math.max(perY, 0));
                int outermost = corner + 3 * (Math.min(perX, 0) + Math.min(perY, 0));
                for (int column = 0; column < columns; column++) {
                    missed |= ((innermost + column * Block.SIDE * perX) >>> 31) << column;
                    cut |= ((outermost + column * Block.SIDE * perX) >>> 31) << column;
                }
            }
            for (int rest = ~missed & ((1 << columns) - 1); rest != 0; rest &= rest - 1) {
                blocks.add(
                        start + Integer.numberOfTrailingZeros(rest), (cut & rest & -rest) == 0 ? Block.FULL : UNTESTED);
            }
            anyUntested |= (cut & ~missed) != 0;
        }
        return anyUntested;
    }

    @Override
    public void coverBlocks(BlockList blocks, int[] edges) {
        int candidates = blocks.count;
        blocks.count = 0;
        for (int entry = 0; entry < candidates; entry++) {
            int owner = blocks.owners[entry];
            int mask = Block.FULL;
            if (blocks.masks[entry] != Block.FULL) {
                int at = BlockList.primitive(owner);
                for (int edge = 0; edge <= THIRD; edge += SECOND) {
                    int perX = edges[at + edge + PER_X];
                    int perY = edges[at + edge + PER_Y];
                    mask &= ~negatives(
                            edges[at + edge + VALUE] + perX * Block.left(owner) + perY * Block.bottom(owner),
                            perX,
                            perY);
                }
            }
            blocks.add(owner, mask);
        }
    }

    @Override
    public void testDepth(BlockList blocks, float[] planes, DepthStencil test) {

        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int primitive = BlockList.primitive(owner);
            float x = planes[primitive + Planes.OFFSET_X] + Block.left(owner);
            float y = planes[primitive + Planes.OFFSET_Y] + Block.bottom(owner);
            float z = planes[primitive + Planes.Z];
            float perX = planes[primitive + Planes.Z_DX];
            float first = z + perX * x;
            float second = z + perX * (x + 1);
            float third = z + perX * (x + 2);
            float fourth = z + perX * (x + 3);
            int base = test.tileOffset + Block.offset(owner);
            int mask = blocks.masks[entry];
            int passed = 0;
            for (int pixel = 0; pixel < Block.PIXELS; pixel += Block.SIDE, y++) {
                int row = mask >> pixel;
                if ((row & 0xF) != 0) {
                    float alongY = planes[primitive + Planes.Z_DY] * y;
                    passed |= (testPixel(test, base + pixel, first + alongY, row & 1)
                                    | testPixel(test, base + pixel + 1, second + alongY, row & 2)
                                    | testPixel(test, base + pixel + 2, third + alongY, row & 4)
                                    | testPixel(test, base + pixel + 3, fourth + alongY, row & 8))
                            << pixel;
                }
            }
            blocks.masks[entry] = passed;
        }
    }

    /** Returns the pixel's bit, which is 0 if it is not covered, if it passes. */
    private static int testPixel(DepthStencil test, int at, float z, int bit) {
        int depth = unitBits(z);
        int stored = test.depths[at];
        int passed = depth - stored + test.depthShift < test.depthLimit ? bit : 0;
        test.depths[at] = passed != 0 && test.writesDepth ? depth : stored;
        return passed;
    }

    @Override
    public void testDepthFindingCuts(BlockList blocks, float[] planes, DepthStencil test) {
        testEachPixel(blocks, planes, test, true);
    }

    @Override
    public void testStencilAndDepth(BlockList blocks, float[] planes, DepthStencil test) {
        testEachPixel(blocks, planes, test, false);
    }

    /** Both tests, with or without cuts. It has no vector twin for all three at once, as the JIT could not hold one. */
    static void testEachPixel(BlockList blocks, float[] planes, DepthStencil test, boolean findsCuts) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int primitive = BlockList.primitive(owner);
            float x = planes[primitive + Planes.OFFSET_X];
            float y = planes[primitive + Planes.OFFSET_Y];
            int passed = 0;
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest) & 15;
                int at = test.tileOffset + Block.offset(owner) + pixel;
                int depth = unitBits(planes[primitive + Planes.Z]
                        + planes[primitive + Planes.Z_DX] * (x + Lanes.X[Lanes.xOf(owner) + pixel])
                        + planes[primitive + Planes.Z_DY] * (y + Lanes.Y[Lanes.yOf(owner) + pixel]));
                if (findsCuts) {
                    test.noteCut(at, depth, test.slopes[primitive]);
                }
                if (test.apply(at, depth)) {
                    passed |= rest & -rest;
                    if (findsCuts && test.writesDepth) {
                        test.storedSlopes[at - test.tileOffset] = test.slopes[primitive];
                    }
                }
            }
            blocks.masks[entry] = passed;
        }
    }

    @Override
    public void measureAreas(BlockList blocks, float[] planes, Outlines outlines, float[] areas) {
        float[] edges = outlines.edges;
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int primitive = BlockList.primitive(owner);
            float x = planes[primitive + Planes.OFFSET_X] - 0.5f;
            float y = planes[primitive + Planes.OFFSET_Y] - 0.5f;
            int offset = blocks.offsets[entry];
            for (int pixel = 0; pixel < Block.PIXELS; pixel++) {
                areas[offset + pixel] = 0;
            }
            for (int edge = outlines.starts[primitive];
                    edge < outlines.starts[primitive + 1];
                    edge += Outlines.EDGE_FLOATS) {
                if (outlines.crossesRows(edge, y + Block.bottom(owner))) {
                    for (int pixel = 0; pixel < Block.PIXELS; pixel++) {
                        areas[offset + pixel] += areaLeftOf(
                                edges,
                                edge,
                                x + Lanes.X[Lanes.xOf(owner) + pixel],
                                y + Lanes.Y[Lanes.yOf(owner) + pixel]);
                    }
                }
            }
        }
    }

    /**
     * The area of the pixel with its corner at (x, y) that lies left of an edge, negative if the outline descends there.
     * Summed over a closed outline, that leaves the area inside.
     */
    private static float areaLeftOf(float[] edges, int edge, float x, float y) {
        float startX = edges[edge + Outlines.LEFT_X] - x;
        float startY = edges[edge + Outlines.LEFT_Y] - y;
        int from = unitBits(startY);
        int to = unitBits(edges[edge + Outlines.RIGHT_Y] - y);
        int low = Math.min(from, to);
        int high = Math.max(from, to);
        // The heights at which the edge enters and leaves the pixel's column.
        float enters = real(clamp(bits(startY - startX * edges[edge + Outlines.DY_DX]), low, high));
        float leaves = real(clamp(bits(startY - (startX - 1) * edges[edge + Outlines.DY_DX]), low, high));
        float meanX = real(unitBits(((enters + leaves) * 0.5f - startY) * edges[edge + Outlines.DX_DY] + startX));
        return ((leaves - enters) * meanX + (real(to) - leaves)) * edges[edge + Outlines.DIRECTION];
    }

    /** The mask of the 4 × 4 points at which a linear function is negative. */
    private static int negatives(int first, int perX, int perY) {
        int mask = 0;
        int value = first;
        for (int row = 0; row < Block.PIXELS; row += Block.SIDE) {
            int signs = value >>> 31
                    | (value + perX) >>> 31 << 1
                    | (value + 2 * perX) >>> 31 << 2
                    | (value + 3 * perX) >>> 31 << 3;
            mask |= signs << row;
            value += perY;
        }
        return mask;
    }
}
