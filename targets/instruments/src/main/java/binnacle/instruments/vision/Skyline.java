package binnacle.instruments.vision;

import java.util.Arrays;

/**
 * Smooths the edges at which the ground turns away from the eye: the skyline, and each ridge in front of another. Outside
 * each lies a fringe one pixel wide that fades to nothing, which gives a pixel the share of it that the ground covers.
 */
// [impl->req~skyline-smooth~1]
final class Skyline {
    private static final int NONE = -1;
    /** Several times what the roughest ground has. Any more, which are the farthest, stay sharp. */
    private static final int EDGES_MAX = 8192;

    final float[] positions = new float[3 * 4 * EDGES_MAX];
    final byte[] colors = new byte[4 * 4 * EDGES_MAX];
    final short[] corners = new short[6 * EDGES_MAX];
    int edgeCount;

    private final Facets facets;

    /** For each vertex, a chain through the corners of the triangles that face away. */
    private final int[] firstCorner = new int[Facets.VERTICES];

    private final int[] nextCorner = new int[6 * Facets.VERTICES];
    private float radiansPerPixel;

    Skyline(Facets facets) {
        this.facets = facets;
        int[] quad = {0, 2, 1, 1, 2, 3};
        for (int i = 0; i < corners.length; i++) {
            corners[i] = (short) (i / 6 * 4 + quad[i % 6]);
        }
    }

    void find(double focalPixels) {
        radiansPerPixel = (float) (1 / focalPixels);
        edgeCount = 0;
        Arrays.fill(firstCorner, 0, facets.vertexCount, NONE);
        short[] away = facets.facingAway.corners;
        for (int corner = 0; corner < facets.facingAway.length; corner++) {
            nextCorner[corner] = firstCorner[away[corner]];
            firstCorner[away[corner]] = corner;
        }
        findAmong(facets.banded);
        findAmong(facets.gridded);
        findAmong(facets.plain);
    }

    private void findAmong(Triangles triangles) {
        short[] front = triangles.corners;
        for (int at = 0; at < triangles.length; at += 3) {
            tryEdge(front[at], front[at + 1], front[at + 2]);
            tryEdge(front[at + 1], front[at + 2], front[at]);
            tryEdge(front[at + 2], front[at], front[at + 1]);
        }
    }

    /** The neighbour across an edge runs along it the other way. Where it rises, the edge is a hidden valley. */
    private void tryEdge(int from, int to, int third) {
        short[] away = facets.facingAway.corners;
        int corner = firstCorner[from] == NONE ? NONE : firstCorner[to];
        for (; corner != NONE; corner = nextCorner[corner]) {
            int first = corner - corner % 3;
            if (away[first + (corner + 1) % 3] == from) {
                if (facets.above(from, to, third, away[first + (corner + 2) % 3]) < 0 && edgeCount < EDGES_MAX) {
                    addFringe(from, to);
                }
                return;
            }
        }
    }

    /** Outwards is at right angles to the plane through the edge and the eye. */
    private void addFringe(int from, int to) {
        float[] at = facets.positions;
        int a = 3 * from;
        int b = 3 * to;
        float x = at[a + 1] * at[b + 2] - at[a + 2] * at[b + 1];
        float y = at[a + 2] * at[b] - at[a] * at[b + 2];
        float z = at[a] * at[b + 1] - at[a + 1] * at[b];
        float scale = radiansPerPixel / (float) Math.sqrt(x * x + y * y + z * z);
        if (Float.isFinite(scale)) {
            addEnd(4 * edgeCount, from, x * scale, y * scale, z * scale);
            addEnd(4 * edgeCount + 2, to, x * scale, y * scale, z * scale);
            edgeCount++;
        }
    }

    private void addEnd(int first, int vertex, float outX, float outY, float outZ) {
        float x = facets.positions[3 * vertex];
        float y = facets.positions[3 * vertex + 1];
        float z = facets.positions[3 * vertex + 2];
        float distance = (float) Math.sqrt(x * x + y * y + z * z);
        for (int side = 0; side < 2; side++) {
            int own = first + side;
            positions[3 * own] = x + side * distance * outX;
            positions[3 * own + 1] = y + side * distance * outY;
            positions[3 * own + 2] = z + side * distance * outZ;
            for (int channel = 0; channel < 3; channel++) {
                colors[4 * own + channel] = facets.colors.tinted[4 * vertex + channel];
            }
            colors[4 * own + 3] = (byte) (side - 1);
        }
    }
}
