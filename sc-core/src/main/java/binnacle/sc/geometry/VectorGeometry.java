package binnacle.sc.geometry;

import static binnacle.sc.data.Numbers.ONE_BITS;
import static binnacle.sc.data.Numbers.ROUNDER;
import static binnacle.sc.data.Numbers.ROUNDER_BITS;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static binnacle.sc.geometry.BatchRows.ROW;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;

import binnacle.sc.binning.Placements;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Vertex;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The twin of {@link ScalarGeometry}, with an index or a vertex in each lane. A batch fills at least one vector. */
class VectorGeometry implements GeometryKernels {
    /** The rows of projected vertices. */
    private static final int X = 0;

    private static final int Y = ROW;
    private static final int OUTCODE = 2 * ROW;
    private static final int Z = 3 * ROW;

    /** In place of an outcode, for a vertex that is far out or no number, and so left to {@link View#project}. */
    private static final int UNUSUAL = -1;

    private static final int GUARD_FLAG_BITS = Numbers.bits(View.GUARD_FLAG);
    private static final int LEAST_W_BITS = Numbers.bits(View.LEAST_W);
    private static final int INFINITY_BITS = Numbers.bits(Float.POSITIVE_INFINITY);

    private static final GeometryKernels[] ALIASES = {
        new VectorGeometry(), new VectorGeometry() {}, new VectorGeometry() {}
    };

    /** Gives the same code under three classes in turn, so that the JIT inlines no kernel into its caller. */
    static GeometryKernels alias(int turn) {
        return ALIASES[Math.floorMod(turn, ALIASES.length)];
    }

    @Override
    public long range(int[] values, int count) {
        IntVector least = IntVector.fromArray(INTS, values, count - LANES);
        IntVector greatest = least;
        for (int i = 0; i < count - LANES; i += LANES) {
            IntVector next = IntVector.fromArray(INTS, values, i);
            least = least.min(next);
            greatest = greatest.max(next);
        }
        return (long) greatest.reduceLanes(MAX) << Integer.SIZE | Integer.toUnsignedLong(least.reduceLanes(MIN));
    }

    @Override
    public void toOffsets(int[] corners, int count, int origin) {
        for (int i = 0; i < count; i += LANES) {
            IntVector.fromArray(INTS, corners, i).mul(Vertex.WORDS).add(origin).intoArray(corners, i);
        }
    }

    @Override
    public void project(View view, BatchRows rows, int count, int[] vertices, int first, ClipRows clip) {
        int place = ClipRows.placeOf(first);
        for (int axis = 0; axis < 4; axis++) {
            transform(view.modelViewProjection, axis, rows.positions, count, clip.axes[axis], place);
        }
        toWindow(view, clip.axes, place, count, rows.words);
        if (store(rows.words, clip.axes[3], place, count, vertices, first) == UNUSUAL) {
            view.projectMarked(UNUSUAL, clip, count, vertices, first);
        }
    }

    private static void transform(float[] matrix, int axis, float[][] positions, int count, float[] into, int place) {
        float[] xs = positions[0];
        float[] ys = positions[1];
        float[] zs = positions[2];
        float[] ws = positions[3];
        float ofX = matrix[axis];
        float ofY = matrix[axis + 4];
        float ofZ = matrix[axis + 8];
        float ofW = matrix[axis + 12];
        for (int i = 0; i < count; i += LANES) {
            FloatVector.fromArray(FLOATS, xs, i)
                    .mul(ofX)
                    .add(FloatVector.fromArray(FLOATS, ys, i).mul(ofY))
                    .add(FloatVector.fromArray(FLOATS, zs, i).mul(ofZ))
                    .add(FloatVector.fromArray(FLOATS, ws, i).mul(ofW))
                    .intoArray(into, place + i);
        }
    }

    private static void toWindow(View view, float[][] axes, int place, int count, int[] words) {
        float[] xs = axes[0];
        float[] ys = axes[1];
        float[] zs = axes[2];
        float[] ws = axes[3];
        for (int i = 0; i < count; i += LANES) {
            FloatVector x = FloatVector.fromArray(FLOATS, xs, place + i);
            FloatVector y = FloatVector.fromArray(FLOATS, ys, place + i);
            FloatVector z = FloatVector.fromArray(FLOATS, zs, place + i);
            FloatVector w = FloatVector.fromArray(FLOATS, ws, place + i);
            FloatVector reciprocal = FloatVector.broadcast(FLOATS, 1f).div(w);
            FloatVector windowX = x.mul(reciprocal).mul(view.halfWidth).add(view.centreX);
            FloatVector windowY = y.mul(reciprocal).mul(view.halfHeight).add(view.centreY);
            IntVector outcode = w.add(x)
                    .reinterpretAsInts()
                    .lanewise(LSHR, 31)
                    .or(w.sub(x).reinterpretAsInts().lanewise(LSHR, 31).lanewise(LSHL, 1))
                    .or(w.add(y).reinterpretAsInts().lanewise(LSHR, 31).lanewise(LSHL, 2))
                    .or(w.sub(y).reinterpretAsInts().lanewise(LSHR, 31).lanewise(LSHL, 3))
                    .or(w.add(z).reinterpretAsInts().lanewise(LSHR, 31).lanewise(LSHL, 4))
                    .or(w.sub(z).reinterpretAsInts().lanewise(LSHR, 31).lanewise(LSHL, 5));
            // Without its sign, a NaN's bits exceed those of any number.
            IntVector excess = windowX.abs()
                    .reinterpretAsInts()
                    .max(windowY.abs().reinterpretAsInts())
                    .sub(GUARD_FLAG_BITS)
                    .max(z.abs().add(w).abs().reinterpretAsInts().sub(INFINITY_BITS - 1));
            outcode.blend(UNUSUAL, excess.compare(GT, 0))
                    .blend(UNUSUAL, w.reinterpretAsInts().compare(LT, LEAST_W_BITS + 1))
                    .intoArray(words, OUTCODE + i);
            windowX.mul(Vertex.SUBPIXELS)
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .sub(ROUNDER_BITS)
                    .intoArray(words, X + i);
            windowY.mul(Vertex.SUBPIXELS)
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .sub(ROUNDER_BITS)
                    .intoArray(words, Y + i);
            z.mul(reciprocal)
                    .mul(view.halfDepth)
                    .add(view.centreZ)
                    .reinterpretAsInts()
                    .intoArray(words, Z + i);
        }
    }

    /** Returns the bits of all outcodes. */
    private static int store(int[] words, float[] ws, int place, int count, int[] vertices, int first) {
        int outcodes = 0;
        for (int i = 0; i < count; i++) {
            int vertex = first + i * Vertex.WORDS;
            int x = words[X + i];
            int z = words[Z + i];
            int y = words[Y + i];
            int outcode = words[OUTCODE + i];
            int w = Numbers.bits(ws[place + i]);
            outcodes |= outcode;
            vertices[vertex + Vertex.X] = x;
            vertices[vertex + Vertex.WORDS - 1] = 0;
            vertices[vertex + Vertex.Y] = y;
            vertices[vertex + Vertex.OUTCODE] = outcode;
            vertices[vertex + Vertex.Z] = z;
            vertices[vertex + Vertex.W] = w;
            vertices[vertex + Vertex.TEXTURE] = 0;
            vertices[vertex + Vertex.TEXTURE + 1] = 0;
            vertices[vertex + Vertex.TEXTURE + 2] = 0;
            vertices[vertex + Vertex.TEXTURE + 3] = 0;
            vertices[vertex + Vertex.EYE_Z] = 0;
        }
        return outcodes;
    }

    @Override
    public void packColours(float[][] channels, int count, int[] colours) {
        packChannel(channels[3], count, colours);
        for (int channel = 0; channel < 3; channel++) {
            packChannel(channels[channel], count, colours);
        }
    }

    /** Shifts a channel in from the right. */
    private static void packChannel(float[] values, int count, int[] colours) {
        for (int i = 0; i < count; i += LANES) {
            IntVector bits = FloatVector.fromArray(FLOATS, values, i).reinterpretAsInts();
            bits.max(0)
                    .min(ONE_BITS)
                    .blend(0, bits.compare(GT, INFINITY_BITS))
                    .reinterpretAsFloats()
                    .mul(255)
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .and(0xFF)
                    .or(IntVector.fromArray(INTS, colours, i).lanewise(LSHL, Byte.SIZE))
                    .intoArray(colours, i);
        }
    }

    @Override
    public boolean place(View view, int[] vertices, int[] corners, int count, BatchRows rows, Placements placements) {
        VectorPlacing.place(view, vertices, corners, count, rows.words, placements);
        return true;
    }
}
