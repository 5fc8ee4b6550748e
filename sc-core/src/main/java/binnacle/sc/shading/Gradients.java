package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.real;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;

/**
 * Sets up the interpolation of up to four values for each primitive that shows. With x and y measured from vertex A,
 *
 * <pre>
 * w     = 1 / max((1 + Q_DX * x) + Q_DY * y, LEAST_Q)
 * value = first + (perX * x + perY * y) * w
 * </pre>
 *
 * which is perspective-correct, and exact for a value that is the same at every vertex.
 */
final class Gradients {
    static final int FLOATS = 16;
    static final int OFFSET_X = 0;
    static final int OFFSET_Y = 1;
    static final int Q_DX = 2;
    static final int Q_DY = 3;

    /** From here, each value's first, perX and perY. */
    static final int VALUES = 4;

    /** Rounding can take 1/w to zero at the far tip of a sliver. With this floor, no value overflows. */
    static final int LEAST_Q_BITS = 0x33800000;

    private static final float GREATEST_RATIO = 0x1p24f;

    final float[] table = new float[Run.MAX_PRIMITIVES * FLOATS];

    /** The colour of each primitive whose vertices share one. */
    final int[] flatColours = new int[Run.MAX_PRIMITIVES];

    /** After {@link #surveyColours}: whether every primitive has one colour, and whether that is always white. */
    boolean allFlat;

    boolean allWhite;

    /** After {@link #surveyColours}: whether alpha is 255 at every vertex. */
    boolean allSolid;

    private final Run run;
    private final Visibility visibility;

    Gradients(Run run, Visibility visibility) {
        this.run = run;
        this.visibility = visibility;
    }

    void surveyColours() {
        int[] primitives = run.scene.primitives;
        int[] vertices = run.scene.vertices;
        int third = run.thirdVertexWord();
        int differences = 0;
        int common = -1;
        for (int primitive = 0; primitive < run.primitiveCount; primitive++) {
            int source = run.sources[primitive];
            int colour = vertices[primitives[source + third] + Vertex.COLOUR];
            differences |= (colour ^ vertices[primitives[source + Scene.A] + Vertex.COLOUR])
                    | (colour ^ vertices[primitives[source + Scene.B] + Vertex.COLOUR]);
            common &= colour;
            flatColours[primitive] = colour;
        }
        allFlat = differences == 0 || run.state.has(DrawState.FLAT);
        allWhite = allFlat && common == -1;
        allSolid = (common & ~differences) >>> 24 == 0xFF;
    }

    void setUpColours() {
        int[] primitives = run.scene.primitives;
        int[] vertices = run.scene.vertices;
        int third = run.thirdVertexWord();
        for (int i = 0; i < visibility.primitiveCount; i++) {
            int primitive = visibility.primitives[i];
            int a = primitives[run.sources[primitive] + Scene.A];
            int b = primitives[run.sources[primitive] + Scene.B];
            int c = primitives[run.sources[primitive] + third];
            int at = primitive * FLOATS + VALUES;
            int weights = primitive * Run.PLANE_FLOATS;
            // Vertices that round to one colour, or one alpha, give exactly that, as they do on the faster paths.
            int differences = (flatColours[primitive] ^ vertices[a + Vertex.COLOUR])
                    | (flatColours[primitive] ^ vertices[b + Vertex.COLOUR]);
            float varies = differences == 0 ? 0 : 1;
            setValue(at, weights, vertices, a + Vertex.RED, b + Vertex.RED, c + Vertex.RED, varies);
            setValue(at + 3, weights, vertices, a + Vertex.RED + 1, b + Vertex.RED + 1, c + Vertex.RED + 1, varies);
            setValue(at + 6, weights, vertices, a + Vertex.RED + 2, b + Vertex.RED + 2, c + Vertex.RED + 2, varies);
            setValue(
                    at + 9,
                    weights,
                    vertices,
                    a + Vertex.RED + 3,
                    b + Vertex.RED + 3,
                    c + Vertex.RED + 3,
                    differences >>> 24 == 0 ? 0 : 1);
        }
    }

    /** Sets up a vertex word and the one after it. */
    void setUpPair(int word) {
        int[] primitives = run.scene.primitives;
        int[] vertices = run.scene.vertices;
        int third = run.thirdVertexWord();
        for (int i = 0; i < visibility.primitiveCount; i++) {
            int primitive = visibility.primitives[i];
            int a = primitives[run.sources[primitive] + Scene.A] + word;
            int b = primitives[run.sources[primitive] + Scene.B] + word;
            int c = primitives[run.sources[primitive] + third] + word;
            int at = primitive * FLOATS + VALUES;
            setValue(at, primitive * Run.PLANE_FLOATS, vertices, a, b, c, 1);
            setValue(at + 3, primitive * Run.PLANE_FLOATS, vertices, a + 1, b + 1, c + 1, 1);
        }
    }

    /** Sets up what all values share. It comes first, once a run. */
    void setUpPerspective() {
        int[] primitives = run.scene.primitives;
        int[] vertices = run.scene.vertices;
        float[] planes = run.planes;
        int third = run.thirdVertexWord();
        for (int i = 0; i < visibility.primitiveCount; i++) {
            int primitive = visibility.primitives[i];
            int source = run.sources[primitive];
            float w = real(vertices[primitives[source + Scene.A] + Vertex.W]);
            float ratioB = ratio(w, real(vertices[primitives[source + Scene.B] + Vertex.W]));
            float ratioC = ratio(w, real(vertices[primitives[source + third] + Vertex.W]));
            int plane = primitive * Run.PLANE_FLOATS;
            int at = primitive * FLOATS;
            table[at + OFFSET_X] = planes[plane + Run.OFFSET_X];
            table[at + OFFSET_Y] = planes[plane + Run.OFFSET_Y];
            table[at + Q_DX] = planes[plane + Run.B_DX] * (ratioB - 1) + planes[plane + Run.C_DX] * (ratioC - 1);
            table[at + Q_DY] = planes[plane + Run.B_DY] * (ratioB - 1) + planes[plane + Run.C_DY] * (ratioC - 1);
            planes[plane + Run.B_RATIO] = ratioB;
            planes[plane + Run.C_RATIO] = ratioC;
        }
    }

    private void setValue(int at, int plane, int[] vertices, int a, int b, int c, float varies) {
        float[] planes = run.planes;
        float first = real(vertices[a]);
        float toB = (real(vertices[b]) - first) * (planes[plane + Run.B_RATIO] * varies);
        float toC = (real(vertices[c]) - first) * (planes[plane + Run.C_RATIO] * varies);
        table[at] = first;
        table[at + 1] = planes[plane + Run.B_DX] * toB + planes[plane + Run.C_DX] * toC;
        table[at + 2] = planes[plane + Run.B_DY] * toB + planes[plane + Run.C_DY] * toC;
    }

    private static float ratio(float w, float otherW) {
        float ratio = w / otherW;
        return ratio < GREATEST_RATIO ? ratio : GREATEST_RATIO;
    }
}
