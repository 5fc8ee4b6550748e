package binnacle.sc.geometry;

import binnacle.sc.data.Block;
import binnacle.sc.data.Vertex;

/** The clip coordinates of some finished vertices, a row for each axis. Only clipping reads them. */
public final class ClipRows {
    final float[][] axes;

    /** For vertices that take this many words. */
    public ClipRows(int vertexWords) {
        axes = new float[4][placeOf(vertexWords) + Block.PIXELS];
    }

    static int placeOf(int vertex) {
        return vertex / Vertex.WORDS;
    }

    /** Copies those of the vertices in some words. */
    void copyTo(int from, ClipRows other, int to, int words) {
        for (int axis = 0; axis < 4; axis++) {
            System.arraycopy(axes[axis], placeOf(from), other.axes[axis], placeOf(to), placeOf(words));
        }
    }
}
