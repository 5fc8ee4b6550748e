package binnacle.sc.geometry;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Scene;
import binnacle.sc.data.StageBatch;
import binnacle.sc.data.Vertex;
import binnacle.sc.stages.Program;
import binnacle.sc.stages.Vertices;
import java.util.Arrays;
import java.util.Objects;

/** The vertices that a program's stages see: rows that are filled on demand, and in the end made into finished vertices. */
final class VertexBatch extends StageBatch implements Vertices {
    private static final int POSITION = 0;
    private static final int NORMAL = 4;
    private static final int COLOUR = 7;
    private static final int CLIP = 11;
    private static final int VARYING = 15;
    private static final int FOG_VARYING = Vertex.EYE_Z - Vertex.TEXTURE;

    private final int[] numbers = new int[Scene.VERTEX_BATCH];
    private final float[][] rows = new float[VARYING + Program.MAX_VARYINGS][Scene.VERTEX_BATCH];
    private final float[][] positions = Arrays.copyOfRange(rows, POSITION, NORMAL);
    private final float[][] normals = Arrays.copyOfRange(rows, NORMAL, COLOUR);
    private final float[][] channels = Arrays.copyOfRange(rows, COLOUR, CLIP);
    private final int[] colours = new int[Scene.VERTEX_BATCH];
    private final View view;
    private final Lighting lighting;
    private final GeometryChoice choice;
    private VertexSource source;

    /** A bit for each row that holds this batch's values. */
    private int filled;

    VertexBatch(View view, Lighting lighting, GeometryChoice choice, VertexSource source) {
        this.choice = choice;
        this.view = view;
        this.lighting = lighting;
        this.source = source;
    }

    /** Takes up the first vertices that {@link #numbers} lists. */
    void open(VertexSource from, int vertices) {
        source = from;
        count = vertices;
        filled = 0;
    }

    @Override
    public int[] numbers() {
        return numbers;
    }

    @Override
    public float[] position(int axis) {
        return gathered(POSITION + Objects.checkIndex(axis, 4), VertexSource.POSITION, axis);
    }

    @Override
    public float[] normal(int axis) {
        return gathered(NORMAL + Objects.checkIndex(axis, 3), VertexSource.NORMAL, axis);
    }

    @Override
    public float[] colour(int channel) {
        return gathered(COLOUR + Objects.checkIndex(channel, 4), VertexSource.COLOUR, channel);
    }

    @Override
    public float[] clip(int axis) {
        for (int row = 0; row < 4 && claim(CLIP + row); row++) {
            transform(view.modelViewProjection, row, rows[CLIP + row]);
        }
        return rows[CLIP + Objects.checkIndex(axis, 4)];
    }

    @Override
    public float[] varying(int index) {
        int row = VARYING + Objects.checkIndex(index, Program.MAX_VARYINGS);
        if (index < FOG_VARYING) {
            return gathered(row, VertexSource.TEXTURE + index / 2, index % 2);
        }
        if (claim(row)) {
            if (index == FOG_VARYING) {
                transform(view.modelView, 2, rows[row]);
            } else {
                Arrays.fill(rows[row], 0, count, 0);
            }
        }
        return rows[row];
    }

    /** Writes finished vertices, and their clip coordinates, from the start of both arrays. */
    void finish(DrawState state, boolean keepsRemainders, int[] vertices, ClipRows clip) {
        int words = state.vertexWords();
        Arrays.fill(vertices, 0, count * words, 0);
        project(words, vertices, clip);
        for (int index = 0; index < Program.MAX_VARYINGS; index++) {
            if (isUsed(state, index)) {
                float[] values = varying(index);
                for (int i = 0, at = Vertex.TEXTURE + index; i < count; i++, at += words) {
                    vertices[at] = Numbers.bits(Numbers.bounded(values[i], Vertex.VARYING_LIMIT));
                }
            }
        }
        packColours();
        for (int i = 0; i < count; i++) {
            vertices[i * words + Vertex.COLOUR] = colours[i];
        }
        for (int i = 0; keepsRemainders && hasOwnColours() && i < count; i++) {
            vertices[i * words + Vertex.OUTCODE] |= VertexStage.remainders(channels, i);
        }
    }

    private boolean isUsed(DrawState state, int varying) {
        if (state.has(DrawState.PIXEL_SHADER)) {
            return varying < stages.program.varyings();
        }
        return varying < FOG_VARYING
                ? state.textures(varying / 2)
                : varying == FOG_VARYING && state.has(DrawState.FOG_MODE);
    }

    private void project(int words, int[] vertices, ClipRows clip) {
        float[] xs = clip(0);
        float[] ys = clip(1);
        float[] zs = clip(2);
        float[] ws = clip(3);
        int step = ClipRows.placeOf(words);
        for (int i = 0, at = 0; i < count; i++, at += step) {
            clip.axes[0][at] = xs[i];
            clip.axes[1][at] = ys[i];
            clip.axes[2][at] = zs[i];
            clip.axes[3][at] = ws[i];
            view.project(xs[i], ys[i], zs[i], ws[i], vertices, i * words);
        }
    }

    private boolean hasOwnColours() {
        return (filled & 0xF << COLOUR) != 0;
    }

    private void packColours() {
        VertexArray array = source.arrays[VertexSource.COLOUR];
        if (lighting.enabled && !source.lit) {
            fillForLighting();
            lighting.batch.shade(positions, normals, channels, count);
        } else if (!array.enabled && !hasOwnColours()) {
            float[] rgba = array.current;
            Arrays.fill(colours, 0, count, VertexStage.argb(rgba[0], rgba[1], rgba[2], rgba[3]));
            return;
        }
        for (int channel = 0; channel < 4; channel++) {
            colour(channel);
        }
        choice.forBatchOf(count).packColours(channels, count, colours);
    }

    private void fillForLighting() {
        for (int component = 0; component < 4; component++) {
            position(component);
            normal(component % 3);
            colour(component);
        }
    }

    private void transform(float[] matrix, int row, float[] into) {
        float[] xs = position(0);
        float[] ys = position(1);
        float[] zs = position(2);
        float[] ws = position(3);
        float ofX = matrix[row];
        float ofY = matrix[row + 4];
        float ofZ = matrix[row + 8];
        float ofW = matrix[row + 12];
        for (int i = 0, end = count; i < end; i++) {
            into[i] = ofX * xs[i] + ofY * ys[i] + ofZ * zs[i] + ofW * ws[i];
        }
    }

    private float[] gathered(int row, int attribute, int component) {
        if (claim(row)) {
            source.arrays[attribute].gather(component, numbers, count, rows[row]);
        }
        return rows[row];
    }

    /** Returns whether a row has yet to be filled, and counts it as filled from now on. */
    private boolean claim(int row) {
        int before = filled;
        filled |= 1 << row;
        return filled != before;
    }
}
