package binnacle.tests.techniques;

import java.util.Arrays;

/** How often a vertex that triangles share is transformed. */
enum VertexReuse {
    /** Once for every index. */
    NONE {
        @Override
        void project(Mesh mesh, int[] projected, int[] corners) {
            mesh.projectEach(0, mesh.indices.length, corners, 0);
        }
    },
    /** cuRE: once in each batch of 96 indices, which needs no memory beyond the batch. */
    PER_BATCH {
        @Override
        void project(Mesh mesh, int[] projected, int[] corners) {
            int[] held = new int[SLOTS];
            for (int first = 0; first < mesh.indices.length; first += BATCH) {
                Arrays.fill(held, -1);
                for (int i = first; i < first + BATCH; i++) {
                    int vertex = mesh.indices[i];
                    int slot = (vertex * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
                    if (held[slot] != vertex) {
                        held[slot] = vertex;
                        mesh.project(vertex, projected, 2 * slot);
                    }
                    copy(projected, slot, corners, i);
                }
            }
        }
    },
    /** Once a draw: the whole range of vertices first, in order. */
    PER_DRAW {
        @Override
        void project(Mesh mesh, int[] projected, int[] corners) {
            for (int vertex = 0; vertex < Mesh.VERTICES; vertex++) {
                mesh.project(vertex, projected, 2 * vertex);
            }
            for (int i = 0; i < mesh.indices.length; i++) {
                copy(projected, mesh.indices[i], corners, i);
            }
        }
    };

    private static final int BATCH = 96;
    private static final int SLOT_BITS = 6;
    private static final int SLOTS = 1 << SLOT_BITS;

    abstract void project(Mesh mesh, int[] projected, int[] corners);

    Trial trial() {
        Mesh mesh = new Mesh();
        int[] projected = new int[2 * Mesh.VERTICES];
        int[] corners = new int[2 * mesh.indices.length];
        return () -> {
            project(mesh, projected, corners);
            return corners;
        };
    }

    private static void copy(int[] projected, int slot, int[] corners, int corner) {
        corners[2 * corner] = projected[2 * slot];
        corners[2 * corner + 1] = projected[2 * slot + 1];
    }
}
