package binnacle.sc.shading;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Run;
import binnacle.sc.data.Shape;
import binnacle.sc.data.StageBatch;
import binnacle.sc.data.Vertex;
import binnacle.sc.stages.Pixels;
import java.util.Arrays;
import java.util.Objects;

/** The pixels that a pixel shader sees. Each value is interpolated into slots when it is asked for, and then packed. */
// [impl->req~stages-allocate-nothing~1]
final class PixelBatch extends StageBatch implements Pixels {
    static final int PIXELS = Block.TILE_PIXELS;

    private static final int OPAQUE_BLACK = 0xFF000000;
    private static final int INFINITY_BITS = 0x7F800000;
    private static final int LIMIT_BITS = Numbers.bits(Vertex.VARYING_LIMIT);
    private static final float GREATEST_LEVEL = 16;

    /** What the coordinate buffers hold, if not the pair at a vertex word; a word is added to DERIVATIVES. */
    private static final int OTHER = -1;

    private static final int POSITION = -2;
    private static final int DERIVATIVES = 1 << 8;

    final Compaction compaction = new Compaction(PIXELS);

    /** After the shader, if {@link #anyDiscarded}: 1 for each pixel that it dropped, else 0. */
    final int[] discarded = new int[PIXELS];

    boolean anyDiscarded;

    private final Run run;
    private final Gradients gradients;
    private final Texturing texturing;
    private final Varyings buffers;
    /** Only an opaque run has any, and it is one batch. They join the fragments for what their kernels cannot do. */
    private final Strips strips;

    private final PixelPlanes planes;
    private final BlockList noFragments = new BlockList(0);
    private final float[][] floats;
    private final int[][] ints;
    private final float[] ws = new float[PIXELS];
    private ShadingKernels kernels;
    private BlockList fragments = noFragments;
    private int floatsLent;
    private int intsLent;
    private int held;
    private boolean hasWs;

    PixelBatch(
            Run run,
            Gradients gradients,
            Texturing texturing,
            Varyings buffers,
            Strips strips,
            ShadingKernels kernels) {
        this.run = run;
        this.gradients = gradients;
        this.texturing = texturing;
        this.buffers = buffers;
        this.strips = strips;
        this.kernels = kernels;
        planes = new PixelPlanes(run, gradients);
        floats = new float[FLOAT_ARRAYS][run.scene.limits.shaderPixels()];
        ints = new int[INT_ARRAYS][run.scene.limits.shaderPixels()];
    }

    /** Takes up fragments whose slots {@link #compaction} has planned. */
    void open(ShadingKernels chosen, BlockList blocks) {
        kernels = chosen;
        fragments = blocks;
        stages = run.state.stages;
        count = compaction.count;
        floatsLent = 0;
        intsLent = 0;
        held = OTHER;
        hasWs = false;
        anyDiscarded = false;
        planes.beginRun();
    }

    @Override
    public float[] varying(int index) {
        int word = wordOf(index);
        if (held != (word & ~1)) {
            planes.pair(word & ~1);
            interpolate(word & ~1);
        }
        return lend(word & 1);
    }

    @Override
    public float[] dx(int index) {
        return derivative(index, 0);
    }

    @Override
    public float[] dy(int index) {
        return derivative(index, 1);
    }

    @Override
    public int[] colours() {
        int[] colours = nextInts();
        strips.moveTo(fragments);
        if (gradients.allFlat) {
            kernels.interpolation().flatColours(fragments, run.colours, colours);
        } else {
            planes.usePerspective();
            gradients.setUpColours();
            buffers.parts.forget();
            kernels.interpolation()
                    .smoothColours(
                            fragments,
                            buffers.parts,
                            run.planes,
                            run.colours,
                            gradients.alphaVaries,
                            run.allAffine,
                            gradients.insideTriangles,
                            colours);
        }
        compaction.pack(colours);
        return colours;
    }

    @Override
    public float[] window(int axis) {
        if (Objects.checkIndex(axis, 3) == 2) {
            planes.depth();
            interpolate(OTHER);
        } else if (held != POSITION) {
            planes.position();
            interpolate(POSITION);
        }
        return lend(axis & 1);
    }

    @Override
    public float[] barycentric(int corner) {
        planes.weight(weightsWord(), Objects.checkIndex(corner, 3));
        interpolate(OTHER);
        return lend(0);
    }

    @Override
    public float[] edgeDistance(int corner) {
        planes.edgeDistance(weightsWord(), Objects.checkIndex(corner, 3));
        interpolate(OTHER);
        return run.shape == Shape.TRIANGLE ? lend(0) : floats();
    }

    @Override
    public int[] sample(int unit, int varying) {
        wordOf(varying + 1);
        planes.pair(wordOf(varying));
        if (prepare(unit, fragments)) {
            texturing.prepareStrips(kernels.interpolation(), strips, run.planes);
            compaction.pack(buffers.s);
            compaction.pack(buffers.t);
            compaction.pack(buffers.spans);
        }
        return texels(unit);
    }

    @Override
    public int[] sample(int unit, float[] s, float[] t) {
        Arrays.fill(buffers.spans, 0, count, 0);
        return sampleAt(unit, s, t);
    }

    @Override
    public int[] sample(int unit, float[] s, float[] t, float[] level) {
        for (int i = 0; i < count; i++) {
            // The inverse of how a level is taken from the bits of a span.
            buffers.spans[i] =
                    Numbers.ONE_BITS + (Numbers.round(Numbers.bounded(level[i], GREATEST_LEVEL) * 256) << 16);
        }
        return sampleAt(unit, s, t);
    }

    @Override
    public float[] floats() {
        float[] array = nextFloats();
        Arrays.fill(array, 0, count, 0);
        return array;
    }

    @Override
    public int[] ints() {
        int[] array = nextInts();
        Arrays.fill(array, 0, count, 0);
        return array;
    }

    @Override
    public void discard(int pixel) {
        if (!stages.program.discards()) {
            throw new IllegalStateException("a shader that discards needs Program.discards(true)");
        }
        if (!anyDiscarded) {
            anyDiscarded = true;
            Arrays.fill(discarded, 0, count, 0);
        }
        discarded[Objects.checkIndex(pixel, count)] = 1;
    }

    private int wordOf(int varying) {
        if (varying < 0 || varying >= stages.program.varyings()) {
            throw new IndexOutOfBoundsException(
                    "there is no varying " + varying + ": Program.varyings is " + stages.program.varyings());
        }
        return Vertex.TEXTURE + varying;
    }

    private int weightsWord() {
        if (!stages.program.barycentrics()) {
            throw new IllegalStateException("barycentrics and edge distances need Program.barycentrics(true)");
        }
        return stages.weightsWord();
    }

    private float[] derivative(int index, int axis) {
        int word = wordOf(index);
        if (!hasWs) {
            hasWs = true;
            planes.w();
            interpolate(OTHER);
            compaction.pack(buffers.s);
            toFloats(buffers.s, count, ws);
        }
        if (held != DERIVATIVES + word) {
            planes.derivatives(word);
            interpolate(DERIVATIVES + word);
        }
        float[] values = lend(axis);
        multiply(values, ws, count);
        return values;
    }

    private void interpolate(int what) {
        kernels.interpolation().coordinates(fragments, run.planes, run.allAffine, buffers.s, buffers.t);
        strips.interpolate(kernels.interpolation(), run.planes, buffers);
        held = what;
    }

    /** Lends the first or the second of the two values that were interpolated last. Packing twice does no harm. */
    private float[] lend(int which) {
        int[] bits = which == 0 ? buffers.s : buffers.t;
        float[] values = nextFloats();
        compaction.pack(bits);
        toFloats(bits, count, values);
        return values;
    }

    private int[] sampleAt(int unit, float[] s, float[] t) {
        prepare(unit, noFragments);
        toCoordinates(s, count, buffers.s);
        toCoordinates(t, count, buffers.t);
        return texels(unit);
    }

    /** Returns false for a unit that is off. */
    private boolean prepare(int unit, BlockList blocks) {
        held = OTHER;
        boolean on = run.state.textures(Objects.checkIndex(unit, DrawState.TEXTURE_UNITS));
        if (on) {
            buffers.parts.forget();
            texturing.prepare(kernels.interpolation(), run.state, unit, blocks, run.planes, run.allAffine);
        }
        return on;
    }

    private int[] texels(int unit) {
        int[] texels = nextInts();
        if (run.state.textures(unit)) {
            texturing.sample(kernels, texels, (count + Block.PIXELS - 1) & -Block.PIXELS);
        } else {
            Arrays.fill(texels, 0, count, OPAQUE_BLACK);
        }
        return texels;
    }

    private float[] nextFloats() {
        return floats[checkLent(floatsLent++, FLOAT_ARRAYS)];
    }

    private int[] nextInts() {
        return ints[checkLent(intsLent++, INT_ARRAYS)];
    }

    private static int checkLent(int lent, int most) {
        if (lent >= most) {
            throw new IllegalStateException(
                    "a pixel shader can borrow only " + most + " arrays of this type for a batch");
        }
        return lent;
    }

    private static void toFloats(int[] bits, int count, float[] values) {
        for (int i = 0; i < count; i++) {
            values[i] = Numbers.real(bits[i]);
        }
    }

    private static void multiply(float[] values, float[] factors, int count) {
        for (int i = 0; i < count; i++) {
            values[i] *= factors[i];
        }
    }

    /** Holds coordinates to the limit, with NaN as 0, in integer steps that the JIT can vectorise. */
    private static void toCoordinates(float[] values, int count, int[] into) {
        for (int i = 0; i < count; i++) {
            int bits = Numbers.bits(values[i]);
            int size = bits & Integer.MAX_VALUE;
            into[i] = (Math.min(size, LIMIT_BITS) | (bits ^ size)) & ~((INFINITY_BITS - size) >> 31);
        }
    }
}
