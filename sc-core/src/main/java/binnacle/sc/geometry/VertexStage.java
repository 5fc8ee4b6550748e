package binnacle.sc.geometry;

import static binnacle.sc.data.Numbers.bits;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;

/** Fetches, transforms and lights a batch of vertices, an array for each component. */
public final class VertexStage {
    private static final int BATCH = Scene.VERTEX_BATCH;

    final GeometryChoice choice;
    final BatchRows rows = new BatchRows();

    private final View view;
    private final Lighting lighting;
    private final BatchLighting batchLighting;

    private final float[][] positions = rows.positions;
    private final float[][] normals = new float[3][BATCH];
    private final float[][] values = new float[4][BATCH];
    private final int[] packed = new int[BATCH];

    /** The vertices to fetch; the caller lists them here. */
    public final int[] wanted = new int[BATCH];

    boolean keepsRemainders;

    public VertexStage(View view, Lighting lighting, GeometryChoice choice) {
        this(view, lighting, lighting.batch, choice);
    }

    private VertexStage(View view, Lighting lighting, BatchLighting batchLighting, GeometryChoice choice) {
        this.batchLighting = batchLighting;
        this.choice = choice;
        this.view = view;
        this.lighting = lighting;
    }

    /** A stage for another thread. It keeps no remainders. */
    VertexStage twin() {
        return new VertexStage(view, lighting, new BatchLighting(view, lighting), choice);
    }

    /**
     * Finishes the first {@code count} wanted vertices. Values that the state does not use become zero, so that they
     * cannot make equal drawing look different.
     *
     * @param clip takes their clip coordinates
     */
    public void run(VertexSource source, DrawState state, int count, int[] vertices, int first, ClipRows clip) {
        gather(source.arrays[VertexSource.POSITION], positions, 4, count);
        choice.forBatchOf(count).project(view, rows, count, vertices, first, clip);
        colour(source, count, vertices, first);
        for (int unit = 0; unit < DrawState.TEXTURE_UNITS; unit++) {
            int word = first + Vertex.TEXTURE + 2 * unit;
            if (state.textures(unit)) {
                gather(source.arrays[VertexSource.TEXTURE + unit], values, 2, count);
                storeBounded(values[0], count, vertices, word);
                storeBounded(values[1], count, vertices, word + 1);
            }
        }
        if (state.has(DrawState.FOG_MODE)) {
            eyeDepths(count, values[0]);
            storeBounded(values[0], count, vertices, first + Vertex.EYE_Z);
        }
    }

    private void gather(VertexArray array, float[][] into, int components, int count) {
        for (int component = 0; component < components; component++) {
            array.gather(component, wanted, count, into[component]);
        }
    }

    private void colour(VertexSource source, int count, int[] vertices, int first) {
        VertexArray colours = source.arrays[VertexSource.COLOUR];
        boolean lights = lighting.enabled && !source.lit;
        if (!lights && !colours.enabled) {
            float[] rgba = colours.current;
            int constant = argb(rgba[0], rgba[1], rgba[2], rgba[3]);
            for (int i = 0; i < count; i++) {
                vertices[first + i * Vertex.WORDS + Vertex.COLOUR] = constant;
            }
            return;
        }
        boolean fromFloats = lights || !colours.gatherByteColours(wanted, count, packed);
        if (fromFloats) {
            gather(colours, values, 4, count);
            if (lights) {
                gather(source.arrays[VertexSource.NORMAL], normals, 3, count);
                batchLighting.shade(positions, normals, values, count);
            }
            choice.forBatchOf(count).packColours(values, count, packed);
        }
        for (int i = 0; i < count; i++) {
            vertices[first + i * Vertex.WORDS + Vertex.COLOUR] = packed[i];
        }
        for (int i = 0; fromFloats && keepsRemainders && i < count; i++) {
            vertices[first + i * Vertex.WORDS + Vertex.OUTCODE] |= remainders(values, i);
        }
    }

    private void eyeDepths(int count, float[] into) {
        float[] m = view.modelView;
        for (int i = 0; i < count; i++) {
            into[i] =
                    m[2] * positions[0][i] + m[6] * positions[1][i] + m[10] * positions[2][i] + m[14] * positions[3][i];
        }
    }

    private static float channel(float value) {
        return Numbers.unit(value) * 255;
    }

    static int remainders(float[][] channels, int i) {
        return Vertex.remainders(channel(channels[0][i]), channel(channels[1][i]), channel(channels[2][i]));
    }

    static int argb(float red, float green, float blue, float alpha) {
        return Numbers.argb(channel(red), channel(green), channel(blue), channel(alpha));
    }

    private static void storeBounded(float[] from, int count, int[] vertices, int word) {
        for (int i = 0; i < count; i++) {
            vertices[word + i * Vertex.WORDS] = bits(Numbers.bounded(from[i], Vertex.VARYING_LIMIT));
        }
    }
}
