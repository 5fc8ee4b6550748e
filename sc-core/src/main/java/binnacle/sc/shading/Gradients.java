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
        for (int i = 0; i < visibility.primitiveCount; i++) {
            int primitive = visibility.primitives[i];
            int source = run.sources[primitive];
            int colour = vertices[primitives[source + third] + Vertex.COLOUR];
            differences |= (colour ^ vertices[primitives[source + Scene.A] + Vertex.COLOUR])
                    | (colour ^ vertices[primitives[source + Scene.B] + Vertex.COLOUR]);
            common &= colour;
            flatColours[primitive] = colour;
        }
        allFlat = differences == 0 || run.state.has(DrawState.FLAT);
        allWhite = allFlat && common == -1;
    }

    /** Sets up the vertex words from {@code word} on. */
    void setUp(int word, int count) {
        int[] primitives = run.scene.primitives;
        int[] vertices = run.scene.vertices;
        float[] planes = run.planes;
        int third = run.thirdVertexWord();
        for (int i = 0; i < visibility.primitiveCount; i++) {
            int primitive = visibility.primitives[i];
            int source = run.sources[primitive];
            int a = primitives[source + Scene.A];
            int b = primitives[source + Scene.B];
            int c = primitives[source + third];
            float w = real(vertices[a + Vertex.W]);
            float ratioB = ratio(w, real(vertices[b + Vertex.W]));
            float ratioC = ratio(w, real(vertices[c + Vertex.W]));
            int plane = primitive * Run.PLANE_FLOATS;
            float bDx = planes[plane + Run.B_DX];
            float bDy = planes[plane + Run.B_DY];
            float cDx = planes[plane + Run.C_DX];
            float cDy = planes[plane + Run.C_DY];
            int at = primitive * FLOATS;
            table[at + OFFSET_X] = planes[plane + Run.OFFSET_X];
            table[at + OFFSET_Y] = planes[plane + Run.OFFSET_Y];
            table[at + Q_DX] = bDx * (ratioB - 1) + cDx * (ratioC - 1);
            table[at + Q_DY] = bDy * (ratioB - 1) + cDy * (ratioC - 1);
            // Vertices that round to one colour give exactly that, just as they do in a run that is all flat.
            int colour = vertices[c + Vertex.COLOUR];
            if (word == Vertex.RED && colour == vertices[a + Vertex.COLOUR] && colour == vertices[b + Vertex.COLOUR]) {
                ratioB = 0;
                ratioC = 0;
            }
            for (int value = 0; value < count; value++) {
                float first = real(vertices[a + word + value]);
                float toB = (real(vertices[b + word + value]) - first) * ratioB;
                float toC = (real(vertices[c + word + value]) - first) * ratioC;
                table[at + VALUES + 3 * value] = first;
                table[at + VALUES + 3 * value + 1] = bDx * toB + cDx * toC;
                table[at + VALUES + 3 * value + 2] = bDy * toB + cDy * toC;
            }
        }
    }

    private static float ratio(float w, float otherW) {
        float ratio = w / otherW;
        return ratio < GREATEST_RATIO ? ratio : GREATEST_RATIO;
    }
}
