package binnacle.sc.geometry;

import binnacle.sc.binning.Placements;
import binnacle.sc.data.Vertex;

/** Geometry's loops, a value at a time. */
final class ScalarGeometry implements GeometryKernels {
    @Override
    public long range(int[] values, int count) {
        int least = values[0];
        int greatest = least;
        for (int i = 1; i < count; i++) {
            least = Math.min(least, values[i]);
            greatest = Math.max(greatest, values[i]);
        }
        return (long) greatest << Integer.SIZE | Integer.toUnsignedLong(least);
    }

    @Override
    public void toOffsets(int[] corners, int count, int origin) {
        for (int i = 0; i < count; i++) {
            corners[i] = corners[i] * Vertex.WORDS + origin;
        }
    }

    @Override
    public void project(View view, BatchRows rows, int count, int[] vertices, int first, ClipRows clip) {
        float[] m = view.modelViewProjection;
        float[] xs = rows.positions[0];
        float[] ys = rows.positions[1];
        float[] zs = rows.positions[2];
        float[] ws = rows.positions[3];
        float[][] axes = clip.axes;
        int place = ClipRows.placeOf(first);
        for (int i = 0; i < count; i++) {
            float x = m[0] * xs[i] + m[4] * ys[i] + m[8] * zs[i] + m[12] * ws[i];
            float y = m[1] * xs[i] + m[5] * ys[i] + m[9] * zs[i] + m[13] * ws[i];
            float z = m[2] * xs[i] + m[6] * ys[i] + m[10] * zs[i] + m[14] * ws[i];
            float w = m[3] * xs[i] + m[7] * ys[i] + m[11] * zs[i] + m[15] * ws[i];
            int vertex = first + i * Vertex.WORDS;
            axes[0][place + i] = x;
            axes[1][place + i] = y;
            axes[2][place + i] = z;
            axes[3][place + i] = w;
            view.project(x, y, z, w, vertices, vertex);
            for (int word = Vertex.TEXTURE; word < Vertex.WORDS; word++) {
                vertices[vertex + word] = 0;
            }
        }
    }

    @Override
    public void packColours(float[][] channels, int count, int[] colours) {
        float[] reds = channels[0];
        float[] greens = channels[1];
        float[] blues = channels[2];
        float[] alphas = channels[3];
        for (int i = 0; i < count; i++) {
            colours[i] = VertexStage.argb(reds[i], greens[i], blues[i], alphas[i]);
        }
    }

    /** One at a time, nothing is quicker than the {@link Assembler}'s own way. */
    @Override
    public boolean place(View view, int[] vertices, int[] corners, int count, BatchRows rows, Placements placements) {
        return false;
    }
}
