package binnacle.sc.coverage;

import static binnacle.sc.coverage.Edges.PER_X;
import static binnacle.sc.coverage.Edges.PER_Y;
import static binnacle.sc.coverage.Edges.SECOND;
import static binnacle.sc.coverage.Edges.THIRD;
import static binnacle.sc.coverage.Edges.VALUE;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Vertex;

/** The edges of triangles, and the pixels inside them, one at a time. */
// [impl->req~triangle-coverage~1]
// [impl->req~shared-edge-drawn-once~1]
public class ScalarTriangles implements TriangleKernels {
    /** Beyond this many, finding the blocks that need no test pays, a pixel at a time. */
    private static final int FEW_BLOCKS = 9;

    private static final long BOTH = 0x1_0000_0001L;
    private static final long TOP_BITS = BOTH << 31;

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
    public void setUpWeights(int[] edges, int count, float[] planes) {
        for (int i = 0; i < count; i++) {
            float scale = Vertex.SUBPIXELS / planes[Planes.AREA + i];
            planes[Planes.B_DX + i] = edges[Edges.THIRD + Edges.PER_X + i] * scale;
            planes[Planes.B_DY + i] = edges[Edges.THIRD + Edges.PER_Y + i] * scale;
            planes[Planes.C_DX + i] = edges[Edges.PER_X + i] * scale;
            planes[Planes.C_DY + i] = edges[Edges.PER_Y + i] * scale;
            planes[Planes.OFFSET_X + i] = edges[Edges.X + i] * (-1f / Vertex.SUBPIXELS);
            planes[Planes.OFFSET_Y + i] = edges[Edges.Y + i] * (-1f / Vertex.SUBPIXELS);
        }
    }

    @Override
    public void setUpSmall(int[] edges, int count, float[] planes, Sides sides) {
        // The edges are all that a pixel's test needs.
    }

    @Override
    public int coverSmall(BlockList blocks, int[] edges, Sides sides, int from, int to, int room) {
        int last = blocks.count + room - FEW_BLOCKS;
        int at = from;
        for (; at < to && blocks.count <= last && Edges.blocksInBounds(edges, at) <= FEW_BLOCKS; at++) {
            coverBounds(
                    blocks,
                    edges,
                    Edges.firstBlock(edges, at),
                    edges[at + Edges.MORE_COLUMNS] + 1,
                    edges[at + Edges.MORE_ROWS] + 1);
        }
        return at;
    }

    private static void coverBounds(BlockList blocks, int[] edges, int first, int columns, int rows) {
        for (int start = first; start < first + rows * Block.PER_ROW; start += Block.PER_ROW) {
            for (int owner = start; owner < start + columns; owner++) {
                blocks.add(owner, mask(edges, owner));
            }
        }
    }

    @Override
    public void coverLarge(BlockList blocks, int[] edges, int first, int columns, int rows, boolean listsFilled) {
        int at = BlockList.primitive(first);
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
                if ((outermost | (outermost + (columns - 1) * Block.SIDE * perX)) >= 0) {
                    continue;
                }
                for (int column = 0; column < columns; column++) {
                    missed |= ((innermost + column * Block.SIDE * perX) >>> 31) << column;
                    cut |= ((outermost + column * Block.SIDE * perX) >>> 31) << column;
                }
            }
            int touched = ~missed & ((1 << columns) - 1);
            edges[Edges.SORTED + Block.bottom(start) / Block.SIDE] =
                    ((touched & ~cut) | (touched & cut) << Block.PER_ROW) << (Block.left(start) / Block.SIDE);
            for (int rest = listsFilled ? touched : touched & cut; rest != 0; rest &= rest - 1) {
                int owner = start + Integer.numberOfTrailingZeros(rest);
                blocks.add(owner, (cut & rest & -rest) == 0 ? Block.FULL : mask(edges, owner));
            }
        }
    }

    /** Steps two pixels at once, in the halves of a long. */
    private static int mask(int[] edges, int owner) {
        int at = BlockList.primitive(owner);
        long first = pairAtCorner(edges, at, owner);
        long second = pairAtCorner(edges, at + SECOND, owner);
        long third = pairAtCorner(edges, at + THIRD, owner);
        long firstPerX = edges[at + PER_X] * BOTH;
        long secondPerX = edges[at + SECOND + PER_X] * BOTH;
        long thirdPerX = edges[at + THIRD + PER_X] * BOTH;
        long inside = 0;
        for (int row = 0; row < 2; row++) {
            for (int column = 0; column < Block.SIDE; column++) {
                inside = inside >>> 1 | (first & second & third & TOP_BITS);
                first += firstPerX;
                second += secondPerX;
                third += thirdPerX;
            }
            first += edges[at + PER_Y] * BOTH - Block.SIDE * firstPerX;
            second += edges[at + SECOND + PER_Y] * BOTH - Block.SIDE * secondPerX;
            third += edges[at + THIRD + PER_Y] * BOTH - Block.SIDE * thirdPerX;
        }
        return (int) (inside >>> 24 | inside >>> 48) & Block.FULL;
    }

    /** An edge's function at a block's first pixel and at the one two rows up, each offset so that its top bit is set inside. */
    private static long pairAtCorner(int[] edges, int edge, int owner) {
        int perY = edges[edge + PER_Y];
        long corner = edges[edge + VALUE]
                + (long) edges[edge + PER_X] * Block.left(owner)
                + (long) perY * Block.bottom(owner);
        return corner * BOTH + ((long) perY << 33) + TOP_BITS;
    }
}
