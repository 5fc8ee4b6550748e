package binnacle.sc.geometry;

import binnacle.sc.data.Vertex;
import java.util.Arrays;

/** Finds the vertices of a draw that the scene holds already, so that a shared vertex is transformed once. */
final class VertexCache {
    private static final int ENTRIES = 1 << 12;

    /** The source's vertex in the high half, and in the low half its offset in the scene plus {@link #base}. */
    private final long[] entries = new long[ENTRIES];

    /** Entries below the floor are from an earlier draw or scene. Raising it empties the cache at no cost. */
    private int floor = 1;

    private int base = 1;
    private int top = 1;

    /** Forgets every vertex; new ones will be added from this offset in the scene on. */
    void restart(int vertexEnd) {
        if (top > 1 << 30) {
            Arrays.fill(entries, 0);
            top = 1;
        }
        floor = top;
        base = top - vertexEnd;
    }

    /**
     * Replaces each of the source's vertices by its offset in the scene. Those that are new get offsets from
     * {@code vertexEnd} on and are listed in {@code wanted}; their number is returned.
     */
    int resolve(int[] corners, int length, int vertexEnd, int[] wanted) {
        int missing = 0;
        for (int i = 0; i < length; i++) {
            int vertex = corners[i];
            long entry = entries[vertex & (ENTRIES - 1)];
            int place = (int) entry;
            if ((int) (entry >> 32) != vertex || place < floor) {
                place = base + vertexEnd + missing * Vertex.WORDS;
                entries[vertex & (ENTRIES - 1)] = (long) vertex << 32 | place;
                wanted[missing++] = vertex;
            }
            corners[i] = place - base;
        }
        top = base + vertexEnd + missing * Vertex.WORDS;
        return missing;
    }
}
