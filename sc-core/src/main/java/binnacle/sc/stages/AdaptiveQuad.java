package binnacle.sc.stages;

/**
 * A quad that is cut along the diagonal on which its surface bends less, so that edges follow ridges and crests. Its
 * corners go round, as {@link Assembly#grid} lists them.
 *
 * <p>A chord misses a smooth surface by an eighth of how much the slope along it changes from end to end, so the slopes
 * at the corners tell which diagonal lies nearer.
 */
// [impl->req~adaptive-quad~1]
public final class AdaptiveQuad implements PrimitiveType {
    private static final int NORMALS = -1;

    private final int slopes;

    private AdaptiveQuad(int slopes) {
        this.slopes = slopes;
    }

    /** For any surface: judges by the vertices' positions and unit normals. */
    public static AdaptiveQuad byNormals() {
        return new AdaptiveQuad(NORMALS);
    }

    /**
     * For a height field, and cheaper: judges by a varying and the next. They hold the rise over one quad in the
     * direction from corner 0 to 1, and from corner 0 to 3, or any one multiple of both.
     */
    public static AdaptiveQuad bySlopes(int varying) {
        return new AdaptiveQuad(Program.within("the slopes' first varying", varying, Program.MAX_VARYINGS - 2));
    }

    @Override
    public int corners() {
        return 4;
    }

    @Override
    public int triangles() {
        return 2;
    }

    @Override
    public int triangulate(Vertices vertices, int[] corners, int count, int[] triangles) {
        if (slopes == NORMALS) {
            cutByNormals(vertices, corners, count, triangles);
        } else {
            cutBySlopes(vertices.varying(slopes), vertices.varying(slopes + 1), corners, count, triangles);
        }
        return 2 * count;
    }

    private static void cutBySlopes(float[] along, float[] across, int[] corners, int count, int[] triangles) {
        for (int quad = 0; quad < count; quad++) {
            int a = corners[4 * quad];
            int b = corners[4 * quad + 1];
            int c = corners[4 * quad + 2];
            int d = corners[4 * quad + 3];
            float first = (along[c] - along[a]) + (across[c] - across[a]);
            float second = (along[b] - along[d]) + (across[d] - across[b]);
            cut(corners, quad, first, second, triangles);
        }
    }

    private static void cutByNormals(Vertices vertices, int[] corners, int count, int[] triangles) {
        for (int quad = 0; quad < count; quad++) {
            float first = bend(vertices, corners[4 * quad], corners[4 * quad + 2]);
            float second = bend(vertices, corners[4 * quad + 1], corners[4 * quad + 3]);
            cut(corners, quad, first, second, triangles);
        }
    }

    private static float bend(Vertices vertices, int from, int to) {
        float bend = 0;
        for (int axis = 0; axis < 3; axis++) {
            float[] normal = vertices.normal(axis);
            float[] position = vertices.position(axis);
            bend += (normal[to] - normal[from]) * (position[to] - position[from]);
        }
        return bend;
    }

    /** Turning the quad by one corner swaps its diagonals, with no branch to mispredict. */
    private static void cut(int[] corners, int quad, float firstBend, float secondBend, int[] triangles) {
        int turn = Math.abs(secondBend) < Math.abs(firstBend) ? 1 : 0;
        int from = corners[4 * quad + turn];
        int to = corners[4 * quad + 2 + turn];
        triangles[6 * quad] = from;
        triangles[6 * quad + 1] = corners[4 * quad + 1 + turn];
        triangles[6 * quad + 2] = to;
        triangles[6 * quad + 3] = from;
        triangles[6 * quad + 4] = to;
        triangles[6 * quad + 5] = corners[4 * quad + ((3 + turn) & 3)];
    }
}
