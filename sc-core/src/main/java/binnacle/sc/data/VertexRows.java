package binnacle.sc.data;

/** Fetches values from a scene's vertices into the rows of a {@link Run}. */
public final class VertexRows {
    private VertexRows() {}

    /** Fetches the colour, depth and w at the vertices of the primitives that lack them. */
    public static void gather(Run run) {
        int[] vertices = run.scene.vertices;
        int[] at = run.corners;
        float[] rows = run.planes;
        int[] colourRows = run.colours;
        int differences = run.colourDifferences;
        int common = run.commonColour;
        int united = run.unitedColour;
        int perspective = 0;
        for (int i = run.gathered, last = run.primitiveCount; i < last; i++) {
            int a = at[i];
            int colourA = vertices[a + Vertex.COLOUR];
            int wA = vertices[a + Vertex.W];
            rows[Planes.Z_AT + i] = Numbers.real(vertices[a + Vertex.Z]);
            rows[Planes.W_AT + i] = Numbers.real(wA);
            colourRows[Planes.ROW + i] = colourA;

            int b = at[Planes.ROW + i];
            int colourB = vertices[b + Vertex.COLOUR];
            int wB = vertices[b + Vertex.W];
            rows[Planes.Z_AT + Planes.B + i] = Numbers.real(vertices[b + Vertex.Z]);
            rows[Planes.W_AT + Planes.B + i] = Numbers.real(wB);
            colourRows[2 * Planes.ROW + i] = colourB;
            differences |= colourA ^ colourB;
            perspective |= wA ^ wB;

            int c = at[2 * Planes.ROW + i];
            int colourC = vertices[c + Vertex.COLOUR];
            int wC = vertices[c + Vertex.W];
            rows[Planes.Z_AT + Planes.C + i] = Numbers.real(vertices[c + Vertex.Z]);
            rows[Planes.W_AT + Planes.C + i] = Numbers.real(wC);
            colourRows[i] = colourC;
            differences |= colourA ^ colourC;
            perspective |= wA ^ wC;
            common &= colourC;
            united |= colourC;
        }
        run.gathered = run.primitiveCount;
        run.colourDifferences = differences;
        run.commonColour = common;
        run.unitedColour = united;
        run.allAffine &= perspective == 0;
    }

    /** Fetches a float at each listed primitive's vertices to {@link Planes#FIRST_AT}, and the next to SECOND_AT. */
    public static void gatherPair(Run run, int word) {
        int[] vertices = run.scene.vertices;
        int[] at = run.corners;
        float[] rows = run.planes;
        for (int corner = 0; corner <= Planes.C; corner += Planes.ROW) {
            for (int i = corner + run.first, last = corner + run.end; i < last; i++) {
                int place = at[i] + word;
                rows[Planes.FIRST_AT + i] = Numbers.real(vertices[place]);
                rows[Planes.SECOND_AT + i] = Numbers.real(vertices[place + 1]);
            }
        }
    }
}
