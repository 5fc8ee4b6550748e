package binnacle.instruments.vision;

/** A list of triangles, by the numbers of their vertices. */
final class Triangles {
    /** A surface has fewer than two triangles for each vertex. */
    final short[] corners = new short[6 * Facets.VERTICES];

    int length;

    void add(int a, int b, int c) {
        corners[length] = (short) a;
        corners[length + 1] = (short) b;
        corners[length + 2] = (short) c;
        length += 3;
    }
}
