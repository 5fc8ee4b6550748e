package binnacle.tests.techniques;

import static binnacle.tests.techniques.Triangle.SCREEN;

import java.util.Random;

/** A rough square of terrain in perspective: 131,072 indexed triangles, with each vertex in up to six of them. */
final class Mesh {
    private static final int CELLS = 256;

    static final int VERTICES = (CELLS + 1) * (CELLS + 1);

    final int[] indices = new int[6 * CELLS * CELLS];

    private final float[] positions = new float[3 * VERTICES];
    private final float[] matrix = {0.45f, 0, 0, 0, 0.01f, 0.45f, 0.002f, 0, 0, 0.2f, 0.001f, 1.2f};

    Mesh() {
        Random random = new Random(1);
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            int row = vertex / (CELLS + 1);
            positions[3 * vertex] = 2f * (vertex % (CELLS + 1)) / CELLS - 1;
            positions[3 * vertex + 1] = 2f * row / CELLS - 1;
            positions[3 * vertex + 2] = random.nextFloat();
        }
        int[] cell = {0, 1, CELLS + 2, 0, CELLS + 2, CELLS + 1};
        for (int i = 0; i < indices.length; i++) {
            indices[i] = i / 6 + i / (6 * CELLS) + cell[i % 6];
        }
    }

    /** Stores a vertex's fixed-point place on the screen. */
    void project(int vertex, int[] to, int at) {
        float scale = (SCREEN << Triangle.SUBPIXEL_BITS) / dot(8, vertex);
        to[at] = (int) Math.rint(dot(0, vertex) * scale) + (SCREEN << Triangle.SUBPIXEL_BITS) / 2;
        to[at + 1] = (int) Math.rint(dot(4, vertex) * scale) + (SCREEN << Triangle.SUBPIXEL_BITS) / 2;
    }

    /** Projects the corners that {@code count} indices from {@code first} name, each anew. */
    void projectEach(int first, int count, int[] corners, int at) {
        for (int i = 0; i < count; i++) {
            project(indices[first + i], corners, at + 2 * i);
        }
    }

    private float dot(int row, int vertex) {
        return matrix[row] * positions[3 * vertex]
                + matrix[row + 1] * positions[3 * vertex + 1]
                + matrix[row + 2] * positions[3 * vertex + 2]
                + matrix[row + 3];
    }
}
