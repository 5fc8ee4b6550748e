package binnacle.sc.coverage;

import static binnacle.sc.coverage.Edges.PER_X;
import static binnacle.sc.coverage.Edges.PER_Y;
import static binnacle.sc.coverage.Edges.SECOND;
import static binnacle.sc.coverage.Edges.THIRD;
import static binnacle.sc.coverage.Edges.VALUE;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Vertex;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link ScalarTriangles}: set-up with a triangle in each lane, then one, two or four rows of a block at a time. */
public class VectorTriangles implements TriangleKernels {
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
    public void setUpWeights(int[] edges, int count, float[] planes) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector scale = FloatVector.broadcast(FLOATS, Vertex.SUBPIXELS)
                    .div(FloatVector.fromArray(FLOATS, planes, Planes.AREA + i));
            IntVector.fromArray(INTS, edges, THIRD + PER_X + i)
                    .convert(I2F, 0)
                    .reinterpretAsFloats()
                    .mul(scale)
                    .intoArray(planes, Planes.B_DX + i);
            IntVector.fromArray(INTS, edges, THIRD + PER_Y + i)
                    .convert(I2F, 0)
                    .reinterpretAsFloats()
                    .mul(scale)
                    .intoArray(planes, Planes.B_DY + i);
            IntVector.fromArray(INTS, edges, PER_X + i)
                    .convert(I2F, 0)
                    .reinterpretAsFloats()
                    .mul(scale)
                    .intoArray(planes, Planes.C_DX + i);
            IntVector.fromArray(INTS, edges, PER_Y + i)
                    .convert(I2F, 0)
                    .reinterpretAsFloats()
                    .mul(scale)
                    .intoArray(planes, Planes.C_DY + i);
            IntVector.fromArray(INTS, edges, Edges.X + i)
                    .convert(I2F, 0)
                    .reinterpretAsFloats()
                    .mul(-1f / Vertex.SUBPIXELS)
                    .intoArray(planes, Planes.OFFSET_X + i);
            IntVector.fromArray(INTS, edges, Edges.Y + i)
                    .convert(I2F, 0)
                    .reinterpretAsFloats()
                    .mul(-1f / Vertex.SUBPIXELS)
                    .intoArray(planes, Planes.OFFSET_Y + i);
        }
    }

    @Override
    public void setUpSmall(int[] edges, int count, float[] planes, Sides sides) {
        VectorSides.setUp(edges, count, planes, sides);
    }

    @Override
    public int coverSmall(BlockList blocks, int[] edges, Sides sides, int from, int to, int room) {
        return VectorGroups.cover(blocks, sides, from, to, room);
    }

    @Override
    public void coverLarge(BlockList blocks, int[] edges, int first, int columns, int rows, boolean listsFilled) {
        for (int row = 0; row < rows; row += LANES) {
            sortBlocks(edges, first + row * Block.PER_ROW, columns, rows - row);
        }
        if (listsFilled) {
            listFilled(blocks, edges, first & ~Lanes.X_BITS, rows);
        }
        coverCutBlocks(blocks, edges, BlockList.primitive(first), listCut(edges, first & ~Lanes.X_BITS, rows));
    }

    /** Writes a vector of words to {@link Edges#SORTED}, a row of blocks in each lane. Those after the last row are zero. */
    private static void sortBlocks(int[] edges, int first, int columns, int rows) {
        int at = BlockList.primitive(first);
        int right = Block.left(first) + (columns - 1) * Block.SIDE;
        IntVector index = IntVector.fromArray(INTS, Lanes.INDEX, 0);
        IntVector y = index.lanewise(LSHL, 2).add(Block.bottom(first));
        int perY2 = edges[at + THIRD + PER_Y];
        int perX0 = edges[at + PER_X];
        int perY0 = edges[at + PER_Y];
        int perX1 = edges[at + SECOND + PER_X];
        int perY1 = edges[at + SECOND + PER_Y];
        int perX2 = edges[at + THIRD + PER_X];
        // Each edge at a block's innermost pixel, and how much less it is at the outermost.
        IntVector inner0 =
                y.mul(perY0).add(edges[at + VALUE] + right * perX0 + 3 * (Math.max(perX0, 0) + Math.max(perY0, 0)));
        IntVector inner1 = y.mul(perY1)
                .add(edges[at + SECOND + VALUE] + right * perX1 + 3 * (Math.max(perX1, 0) + Math.max(perY1, 0)));
        IntVector inner2 = y.mul(perY2)
                .add(edges[at + THIRD + VALUE] + right * perX2 + 3 * (Math.max(perX2, 0) + Math.max(perY2, 0)));
        IntVector fall0 = IntVector.broadcast(INTS, 3 * (Math.abs(perX0) + Math.abs(perY0)));
        IntVector fall1 = IntVector.broadcast(INTS, 3 * (Math.abs(perX1) + Math.abs(perY1)));
        IntVector fall2 = IntVector.broadcast(INTS, 3 * (Math.abs(perX2) + Math.abs(perY2)));
        IntVector missed = IntVector.zero(INTS);
        IntVector unfilled = IntVector.zero(INTS);
        int wanted = 0;
        do {
            missed = missed.add(missed).or(inner0.or(inner1).or(inner2).lanewise(LSHR, 31));
            unfilled = unfilled.add(unfilled)
                    .or(inner0.sub(fall0)
                            .or(inner1.sub(fall1))
                            .or(inner2.sub(fall2))
                            .lanewise(LSHR, 31));
            inner0 = inner0.sub(perX0 * Block.SIDE);
            inner1 = inner1.sub(perX1 * Block.SIDE);
            inner2 = inner2.sub(perX2 * Block.SIDE);
            wanted += wanted + 1;
        } while (wanted >>> (columns - 1) == 0);
        unfilled.lanewise(XOR, wanted)
                .or(unfilled.lanewise(XOR, missed).lanewise(LSHL, Block.PER_ROW))
                .lanewise(LSHL, first & Lanes.X_BITS)
                .and(index.sub(rows).lanewise(ASHR, 31))
                .intoArray(edges, Edges.SORTED + Block.bottom(first) / Block.SIDE);
    }

    /** A row's filled blocks are side by side, so they take a few stores. */
    private static void listFilled(BlockList blocks, int[] edges, int firstRow, int rows) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int count = blocks.count;
        int start = firstRow;
        do {
            int filled = edges[Edges.SORTED + (start & Lanes.Y_BITS) / Block.PER_ROW] & 0xFFFF;
            int owner = start + Integer.numberOfTrailingZeros(filled);
            if (filled != 0) {
                for (int lane = 0; lane < Block.PER_ROW; lane += LANES) {
                    IntVector.fromArray(INTS, Lanes.INDEX, lane).add(owner).intoArray(owners, count + lane);
                    IntVector.broadcast(INTS, Block.FULL).intoArray(masks, count + lane);
                }
            }
            count += Integer.bitCount(filled);
            start += Block.PER_ROW;
        } while (start != firstRow + rows * Block.PER_ROW);
        blocks.count = count;
    }

    /** Lists in {@link Edges#CUT} the blocks that an edge cuts, and counts them. */
    private static int listCut(int[] edges, int firstRow, int rows) {
        int cut = 0;
        int start = firstRow;
        do {
            for (long rest = Edges.cutBlocks(edges, Block.bottom(start) / Block.SIDE); rest != 0; rest &= rest - 1) {
                edges[Edges.CUT + cut++] = start + Long.numberOfTrailingZeros(rest);
            }
            start += Long.SIZE;
        } while (start < firstRow + rows * Block.PER_ROW);
        return cut;
    }

    private static void coverCutBlocks(BlockList blocks, int[] edges, int at, int cut) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int count = blocks.count;
        IntVector x = IntVector.fromArray(INTS, Lanes.COLUMN, 0);
        IntVector y = IntVector.fromArray(INTS, Lanes.ROW, 0);
        int perY2 = edges[at + THIRD + PER_Y];
        int perX0 = edges[at + PER_X];
        int perY0 = edges[at + PER_Y];
        int perX1 = edges[at + SECOND + PER_X];
        int perY1 = edges[at + SECOND + PER_Y];
        int perX2 = edges[at + THIRD + PER_X];
        IntVector first0 = x.mul(perX0).add(y.mul(perY0)).add(edges[at + VALUE]);
        IntVector first1 = x.mul(perX1).add(y.mul(perY1)).add(edges[at + SECOND + VALUE]);
        IntVector first2 = x.mul(perX2).add(y.mul(perY2)).add(edges[at + THIRD + VALUE]);
        for (int entry = 0; entry != cut; entry++) {
            int owner = edges[Edges.CUT + entry];
            IntVector both = IntVector.broadcast(INTS, owner);
            IntVector left = both.and(Lanes.X_BITS);
            IntVector bottom = both.and(Lanes.Y_BITS).lanewise(LSHR, 2);
            IntVector edge0 =
                    left.mul(perX0 * Block.SIDE).add(bottom.mul(perY0)).add(first0);
            IntVector edge1 =
                    left.mul(perX1 * Block.SIDE).add(bottom.mul(perY1)).add(first1);
            IntVector edge2 =
                    left.mul(perX2 * Block.SIDE).add(bottom.mul(perY2)).add(first2);
            int mask = Block.FULL;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                mask ^= (int) edge0.or(edge1).or(edge2).compare(LT, 0).toLong() << lane;
                edge0 = edge0.add(perY0 * ROWS);
                edge1 = edge1.add(perY1 * ROWS);
                edge2 = edge2.add(perY2 * ROWS);
            }
            owners[count] = owner;
            masks[count] = mask;
            count += -mask >>> 31;
        }
        blocks.count = count;
    }
}
