package binnacle.sc.geometry;

import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static binnacle.sc.geometry.BatchRows.ROW;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;

import binnacle.sc.binning.Placements;
import binnacle.sc.data.Block;
import binnacle.sc.data.Vertex;
import jdk.incubator.vector.IntVector;

/** Culls triangles and finds their tiles, one in each lane, as the {@link Assembler} and the binner would. */
final class VectorPlacing {
    /** Three rows each, for the corners. */
    private static final int X = 0;

    private static final int Y = 3 * ROW;

    /** The bits of the outcode that any corner has and, a byte higher, those that all have. */
    private static final int OUTCODES = 6 * ROW;

    /** Up to this width and height in 1/256 pixel, twice a triangle's area fits an int. */
    private static final int GREATEST_SIZE = Short.MAX_VALUE;

    private VectorPlacing() {}

    static void place(View view, int[] vertices, int[] corners, int count, int[] words, Placements placements) {
        gather(vertices, corners, count, words);
        findTiles(words, count, placements);
        // Decided here: a branch that is first taken in flight would send a vector loop back to the interpreter.
        cull(view.keepsAnticlockwise ? -1 : 0, view.keepsClockwise ? -1 : 0, words, count, placements);
    }

    private static void gather(int[] vertices, int[] corners, int count, int[] words) {
        for (int i = 0; i < count; i++) {
            int a = corners[3 * i];
            words[X + i] = vertices[a + Vertex.X];
            int outA = vertices[a + Vertex.OUTCODE];
            words[Y + i] = vertices[a + Vertex.Y];
            int b = corners[3 * i + 1];
            words[X + ROW + i] = vertices[b + Vertex.X];
            int outB = vertices[b + Vertex.OUTCODE];
            words[Y + ROW + i] = vertices[b + Vertex.Y];
            int c = corners[3 * i + 2];
            words[X + 2 * ROW + i] = vertices[c + Vertex.X];
            int outC = vertices[c + Vertex.OUTCODE];
            words[Y + 2 * ROW + i] = vertices[c + Vertex.Y];
            words[OUTCODES + i] = ((outA | outB | outC) & Vertex.OUTCODE_BITS) | (outA & outB & outC) << Byte.SIZE;
        }
    }

    /** Goes by the bounds alone. */
    private static void findTiles(int[] words, int count, Placements placements) {
        int before = Vertex.HALF_PIXEL - 1 - placements.sampleReach;
        int after = Vertex.HALF_PIXEL - 1 + placements.sampleReach - Vertex.SUBPIXELS;
        int lastX = placements.clipRight - 1;
        int lastY = placements.clipTop - 1;
        int firstY = placements.grid.bottom(0);
        int columns = placements.grid.columns;
        for (int i = 0; i < count; i += LANES) {
            IntVector ax = IntVector.fromArray(INTS, words, X + i);
            IntVector bx = IntVector.fromArray(INTS, words, X + ROW + i);
            IntVector cx = IntVector.fromArray(INTS, words, X + 2 * ROW + i);
            IntVector ay = IntVector.fromArray(INTS, words, Y + i);
            IntVector by = IntVector.fromArray(INTS, words, Y + ROW + i);
            IntVector cy = IntVector.fromArray(INTS, words, Y + 2 * ROW + i);
            IntVector left = ax.min(bx)
                    .min(cx)
                    .add(before)
                    .lanewise(ASHR, Vertex.SUBPIXEL_BITS)
                    .max(placements.clipLeft);
            IntVector right = ax.max(bx)
                    .max(cx)
                    .add(after)
                    .lanewise(ASHR, Vertex.SUBPIXEL_BITS)
                    .min(lastX);
            IntVector bottom = ay.min(by)
                    .min(cy)
                    .add(before)
                    .lanewise(ASHR, Vertex.SUBPIXEL_BITS)
                    .max(placements.clipBottom);
            IntVector top = ay.max(by)
                    .max(cy)
                    .add(after)
                    .lanewise(ASHR, Vertex.SUBPIXEL_BITS)
                    .min(lastY);
            IntVector firstColumn = left.lanewise(ASHR, Block.TILE_SHIFT);
            IntVector lastColumn = right.lanewise(ASHR, Block.TILE_SHIFT);
            IntVector firstRow = bottom.sub(firstY).lanewise(ASHR, Block.TILE_SHIFT);
            IntVector lastRow = top.sub(firstY).lanewise(ASHR, Block.TILE_SHIFT);
            lastRow.mul(columns)
                    .add(lastColumn)
                    .lanewise(LSHL, Placements.LAST_SHIFT)
                    .add(firstRow.mul(columns).add(firstColumn))
                    .blend(
                            Placements.UNDECIDED,
                            lastColumn
                                    .sub(firstColumn)
                                    .add(lastRow.sub(firstRow))
                                    .compare(GT, 1))
                    .blend(
                            Placements.CULLED,
                            right.sub(left).or(top.sub(bottom)).compare(LT, 0))
                    .intoArray(placements.tiles, i);
        }
    }

    /** Overrules the bounds by the face that shows, and both by the outcodes. */
    private static void cull(int anticlockwise, int clockwise, int[] words, int count, Placements placements) {
        for (int i = 0; i < count; i += LANES) {
            IntVector ax = IntVector.fromArray(INTS, words, X + i);
            IntVector ay = IntVector.fromArray(INTS, words, Y + i);
            IntVector bx = IntVector.fromArray(INTS, words, X + ROW + i).sub(ax);
            IntVector by = IntVector.fromArray(INTS, words, Y + ROW + i).sub(ay);
            IntVector cx = IntVector.fromArray(INTS, words, X + 2 * ROW + i).sub(ax);
            IntVector cy = IntVector.fromArray(INTS, words, Y + 2 * ROW + i).sub(ay);
            IntVector outcodes = IntVector.fromArray(INTS, words, OUTCODES + i);
            IntVector area = bx.mul(cy).sub(cx.mul(by));
            IntVector kept = IntVector.zero(INTS).sub(area).and(anticlockwise).or(area.and(clockwise));
            IntVector excess = bx.abs()
                    .max(by.abs())
                    .max(cx.abs().max(cy.abs()))
                    .sub(GREATEST_SIZE)
                    .max(outcodes.and(Vertex.OUTCODE_BITS & ~View.SIDES));
            IntVector.fromArray(INTS, placements.tiles, i)
                    .blend(Placements.CULLED, kept.compare(GT, -1))
                    .blend(Placements.UNDECIDED, excess.compare(GT, 0))
                    .blend(
                            Placements.CULLED,
                            outcodes.and(View.VOLUME << Byte.SIZE).compare(GT, 0))
                    .intoArray(placements.tiles, i);
            area.convert(I2F, 0).reinterpretAsInts().intoArray(placements.areas, i);
        }
    }
}
