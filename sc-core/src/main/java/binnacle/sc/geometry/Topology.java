package binnacle.sc.geometry;

import static binnacle.sc.GL.GL_LINES;
import static binnacle.sc.GL.GL_LINE_LOOP;
import static binnacle.sc.GL.GL_LINE_STRIP;
import static binnacle.sc.GL.GL_POINTS;
import static binnacle.sc.GL.GL_QUADS;
import static binnacle.sc.GL.GL_QUAD_STRIP;
import static binnacle.sc.GL.GL_TRIANGLES;
import static binnacle.sc.GL.GL_TRIANGLE_FAN;
import static binnacle.sc.GL.GL_TRIANGLE_STRIP;

/** Splits each GL mode into points, lines or triangles whose last corner gives the colour in flat shading. */
// [impl->req~assembly~1]
public final class Topology {
    private Topology() {}

    /** 1 for points, 2 for lines, 3 for triangles. */
    public static int corners(int mode) {
        return mode == GL_POINTS ? 1 : mode <= GL_LINE_STRIP ? 2 : 3;
    }

    static int primitives(int mode, int vertices) {
        return switch (mode) {
            case GL_POINTS -> vertices;
            case GL_LINES -> vertices / 2;
            case GL_LINE_LOOP -> vertices < 2 ? 0 : vertices;
            case GL_LINE_STRIP -> vertices - 1;
            case GL_TRIANGLES -> vertices / 3;
            case GL_QUADS -> vertices / 4 * 2;
            case GL_QUAD_STRIP -> vertices / 2 * 2 - 2;
            default -> vertices - 2;
        };
    }

    /** Lists the vertices at the corners of some of a draw's primitives. */
    static void list(int mode, boolean flat, Indices indices, int first, int count, int[] vertices) {
        int corners = corners(mode);
        if (mode == GL_POINTS || mode == GL_LINES || mode == GL_TRIANGLES) {
            indices.read(first * corners, count * corners, vertices);
            return;
        }
        for (int i = 0; i < count; i++) {
            if (corners == 3) {
                listTriangle(mode, flat, first + i, vertices, 3 * i);
            } else {
                vertices[2 * i] = first + i;
                vertices[2 * i + 1] = first + i + 1 == indices.count() ? 0 : first + i + 1;
            }
        }
        indices.translate(vertices, count * corners);
    }

    private static void listTriangle(int mode, boolean flat, int n, int[] places, int at) {
        int odd = n & 1;
        int pair = n - odd;
        switch (mode) {
            case GL_TRIANGLE_STRIP -> put(places, at, n + odd, n + 1 - odd, n + 2);
            case GL_TRIANGLE_FAN -> put(places, at, 0, n + 1, n + 2);
            case GL_QUADS -> {
                // Programs expect the cut from the first corner; but flat shading needs the fourth in both halves.
                int corner = 2 * pair;
                if (flat) {
                    put(places, at, corner + odd, corner + odd + 1, corner + 3);
                } else {
                    put(places, at, corner, corner + odd + 1, corner + odd + 2);
                }
            }
            case GL_QUAD_STRIP -> put(places, at, pair + 2 * odd, pair + 1 - odd, pair + 3);
            default -> put(places, at, n + 1, n + 2, 0);
        }
    }

    private static void put(int[] places, int at, int a, int b, int c) {
        places[at] = a;
        places[at + 1] = b;
        places[at + 2] = c;
    }
}
