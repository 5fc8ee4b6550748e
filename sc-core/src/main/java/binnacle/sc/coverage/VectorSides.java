package binnacle.sc.coverage;

import static binnacle.sc.coverage.Edges.PER_X;
import static binnacle.sc.coverage.Edges.PER_Y;
import static binnacle.sc.coverage.Edges.SECOND;
import static binnacle.sc.coverage.Edges.THIRD;
import static binnacle.sc.coverage.Edges.VALUE;
import static binnacle.sc.coverage.Sides.EITHER;
import static binnacle.sc.coverage.Sides.LEFT;
import static binnacle.sc.coverage.Sides.RIGHT;
import static binnacle.sc.coverage.Sides.SCALE;
import static binnacle.sc.coverage.Sides.START;
import static binnacle.sc.coverage.Sides.STEP;
import static binnacle.sc.data.Numbers.ROUNDER_BITS;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;

import binnacle.sc.data.Block;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Vertex;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Sets up the {@link Sides} of a run's triangles, with one in each lane. */
final class VectorSides {
    private static final int COLUMNS_SHIFT = Integer.numberOfTrailingZeros(VectorGroups.COLUMNS);
    private static final int ROWS_SHIFT = Integer.numberOfTrailingZeros(VectorGroups.ROWS);

    /** Puts a level edge's crossing far to one side or the other. */
    private static final int LEVEL_SCALE_BITS = Float.floatToRawIntBits(4 * Block.TILE_SIDE);

    /** Triangles of more than this are left to the kernel that lists their filled blocks in long strips. */
    private static final int GREATEST_AREA_BITS =
            Float.floatToRawIntBits(2 * 1024f * Vertex.SUBPIXELS * Vertex.SUBPIXELS);

    private static final int LEFT_HAND_BITS = Float.floatToRawIntBits(Float.MAX_VALUE);

    private VectorSides() {}

    static void setUp(int[] edges, int count, float[] planes, Sides sides) {
        if (measure(edges, count, planes, sides)) {
            sort(edges, count, VALUE, sides.floats, START);
            sort(edges, count, PER_Y, sides.floats, STEP);
            sort(edges, count, PER_X, sides.floats, SCALE);
            findHands(count, sides.floats);
            convert(edges, count, sides.floats, LEFT);
            convert(edges, count, sides.floats, RIGHT);
            convert(edges, count, sides.floats, EITHER);
        }
    }

    /** Works out the triangles' words and limits, and returns whether any triangle is compact. */
    private static boolean measure(int[] edges, int count, float[] planes, Sides sides) {
        int compact = 0;
        for (int i = 0; i < count; i += LANES) {
            IntVector firstX = IntVector.fromArray(INTS, edges, PER_X + i);
            IntVector secondX = IntVector.fromArray(INTS, edges, SECOND + PER_X + i);
            IntVector firstY = IntVector.fromArray(INTS, edges, PER_Y + i);
            IntVector secondY = IntVector.fromArray(INTS, edges, SECOND + PER_Y + i);
            IntVector height =
                    firstX.abs().max(secondX.abs()).max(firstX.add(secondX).abs());
            IntVector width =
                    firstY.abs().max(secondY.abs()).max(firstY.add(secondY).abs());
            IntVector bounds = width.lanewise(ASHR, Vertex.SUBPIXEL_BITS)
                    .add(Sides.MARGIN + 1)
                    .mul(height.lanewise(ASHR, Vertex.SUBPIXEL_BITS).add(Sides.MARGIN + 1));
            IntVector area =
                    FloatVector.fromArray(FLOATS, planes, Planes.AREA + i).reinterpretAsInts();
            IntVector excess = bounds.sub(Sides.GREATEST_BOUNDS).max(area.sub(GREATEST_AREA_BITS));
            IntVector moreColumns = IntVector.fromArray(INTS, edges, Edges.MORE_COLUMNS + i);
            IntVector moreRows = IntVector.fromArray(INTS, edges, Edges.MORE_ROWS + i);
            IntVector moreGroups = moreColumns.lanewise(ASHR, COLUMNS_SHIFT);
            moreGroups
                    .add(1)
                    .mul(moreRows.lanewise(ASHR, ROWS_SHIFT).add(1))
                    .blend(Sides.MOST_TESTED, excess.compare(GT, 0))
                    .lanewise(LSHL, Sides.GROUPS_SHIFT)
                    .add(moreGroups.lanewise(LSHL, Sides.WIDTH_SHIFT))
                    .add(IntVector.fromArray(INTS, edges, Edges.BOTTOM + i).mul(Block.PER_ROW))
                    .add(IntVector.fromArray(INTS, edges, Edges.LEFT + i))
                    .blend(0, moreColumns.or(moreRows).compare(LT, 0))
                    .intoArray(sides.words, i);
            moreColumns
                    .lanewise(LSHL, 2)
                    .add(ROUNDER_BITS + Block.SIDE)
                    .reinterpretAsFloats()
                    .intoArray(sides.floats, Sides.LIMIT + i);
            moreRows.add(1)
                    .lanewise(LSHL, 2)
                    .convert(I2F, 0)
                    .reinterpretAsFloats()
                    .intoArray(sides.floats, Sides.TOP + i);
            compact |= (int) excess.compare(LT, 1).toLong() & ((1 << Math.min(count - i, LANES)) - 1);
        }
        return compact != 0;
    }

    /** Sorts a row of each edge into one of each side, as integers still. */
    private static void sort(int[] edges, int count, int value, float[] floats, int row) {
        for (int i = 0; i < count; i += LANES) {
            IntVector firstPerX = IntVector.fromArray(INTS, edges, PER_X + i);
            IntVector secondPerX = IntVector.fromArray(INTS, edges, SECOND + PER_X + i);
            IntVector first = IntVector.fromArray(INTS, edges, value + i);
            IntVector second = IntVector.fromArray(INTS, edges, SECOND + value + i);
            IntVector third = IntVector.fromArray(INTS, edges, THIRD + value + i);
            IntVector left = third.blend(second, secondPerX.compare(GT, 0)).blend(first, firstPerX.compare(GT, 0));
            IntVector right = third.blend(second, secondPerX.compare(LT, 0)).blend(first, firstPerX.compare(LT, 0));
            left.reinterpretAsFloats().intoArray(floats, LEFT + row + i);
            right.reinterpretAsFloats().intoArray(floats, RIGHT + row + i);
            first.add(second)
                    .add(third)
                    .sub(left)
                    .sub(right)
                    .reinterpretAsFloats()
                    .intoArray(floats, EITHER + row + i);
        }
    }

    private static void findHands(int count, float[] floats) {
        for (int i = 0; i < count; i += LANES) {
            IntVector perX =
                    FloatVector.fromArray(FLOATS, floats, EITHER + SCALE + i).reinterpretAsInts();
            IntVector.zero(INTS)
                    .blend(LEFT_HAND_BITS, perX.compare(GT, 0))
                    .reinterpretAsFloats()
                    .intoArray(floats, Sides.HAND + i);
        }
    }

    /** Turns the value and the steps of a sorted edge into the floats of its side. */
    private static void convert(int[] edges, int count, float[] floats, int side) {
        for (int i = 0; i < count; i += LANES) {
            IntVector perY =
                    FloatVector.fromArray(FLOATS, floats, side + STEP + i).reinterpretAsInts();
            IntVector perX =
                    FloatVector.fromArray(FLOATS, floats, side + SCALE + i).reinterpretAsInts();
            IntVector twiceStart = IntVector.fromArray(INTS, edges, Edges.LEFT + i)
                    .mul(perX)
                    .add(IntVector.fromArray(INTS, edges, Edges.BOTTOM + i).mul(perY))
                    .lanewise(LSHL, 3)
                    .add(FloatVector.fromArray(FLOATS, floats, side + START + i)
                            .reinterpretAsInts()
                            .lanewise(LSHL, 1))
                    .sub(perX.sub(1));
            twiceStart.convert(I2F, 0).reinterpretAsFloats().mul(0.5f).intoArray(floats, side + START + i);
            perY.convert(I2F, 0).reinterpretAsFloats().intoArray(floats, side + STEP + i);
            FloatVector.broadcast(FLOATS, -1f)
                    .div(perX.convert(I2F, 0))
                    .reinterpretAsInts()
                    .blend(LEVEL_SCALE_BITS, perX.compare(EQ, 0))
                    .reinterpretAsFloats()
                    .intoArray(floats, side + SCALE + i);
        }
    }
}
