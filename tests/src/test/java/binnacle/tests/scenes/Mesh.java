package binnacle.tests.scenes;

import static binnacle.sc.GL.*;

import binnacle.sc.GlContext;

/** A surface over the unit square, cut into a grid of indexed triangles. */
final class Mesh {
    interface Surface {
        double[] at(double u, double v);
    }

    private static final double STEP = 1e-4;

    private final float[] positions;
    private final float[] normals;
    private final float[] coordinates;
    private final int[] indices;

    /** The texture repeats {@code repeats} times along each side. */
    Mesh(int columns, int rows, float repeats, Surface surface) {
        int vertices = (columns + 1) * (rows + 1);
        positions = new float[3 * vertices];
        normals = new float[3 * vertices];
        coordinates = new float[2 * vertices];
        for (int vertex = 0; vertex < vertices; vertex++) {
            int row = vertex / (columns + 1);
            double u = (double) (vertex % (columns + 1)) / columns;
            double v = (double) row / rows;
            coordinates[2 * vertex] = (float) u * repeats;
            coordinates[2 * vertex + 1] = (float) v * repeats;
            place(vertex, surface.at(u, v), surface.at(u + STEP, v), surface.at(u, v + STEP));
        }
        int[] cell = {0, 1, columns + 2, 0, columns + 2, columns + 1};
        indices = new int[6 * columns * rows];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = i / 6 + i / (6 * columns) + cell[i % 6];
        }
    }

    private void place(int vertex, double[] here, double[] across, double[] up) {
        double[] normal = new double[3];
        for (int k = 0; k < 3; k++) {
            int a = (k + 1) % 3;
            int b = (k + 2) % 3;
            normal[k] = (across[a] - here[a]) * (up[b] - here[b]) - (across[b] - here[b]) * (up[a] - here[a]);
        }
        double length = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
        for (int k = 0; k < 3; k++) {
            positions[3 * vertex + k] = (float) here[k];
            normals[3 * vertex + k] = (float) (normal[k] / length);
        }
    }

    void draw(GlContext gl) {
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glVertexPointer(3, GL_FLOAT, 0, positions);
        gl.glEnableClientState(GL_NORMAL_ARRAY);
        gl.glNormalPointer(GL_FLOAT, 0, normals);
        for (int unit = GL_TEXTURE0; unit <= GL_TEXTURE1; unit++) {
            gl.glClientActiveTexture(unit);
            gl.glEnableClientState(GL_TEXTURE_COORD_ARRAY);
            gl.glTexCoordPointer(2, GL_FLOAT, 0, coordinates);
        }
        gl.glDrawElements(GL_TRIANGLES, indices.length, GL_UNSIGNED_INT, indices);
    }
}
