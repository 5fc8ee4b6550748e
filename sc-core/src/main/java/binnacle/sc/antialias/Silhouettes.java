package binnacle.sc.antialias;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;

/**
 * Finds the silhouettes among a tile's triangles of one state. All triangles run anticlockwise on the screen, so an edge
 * inside a mesh is walked once each way, and one at a border or a fold is not. Vertices are known by what they hold, not
 * by an index: a mesh needs none, and an edge where colour or texture jumps is found too.
 */
// [impl->req~no-seams~1]
final class Silhouettes {
    private static final int SLOT_BITS = 14;
    private static final int SLOTS = 1 << SLOT_BITS;

    /** Past this the table is emptied, and the edges between what came before and after count as silhouettes. */
    private static final int MOST_EDGES = SLOTS / 2;

    /** A slot holds 24 bits of its edge's hash over a byte of how often it was walked one way more than the other. */
    private static final int TAG = 0xFFFFFF00;

    private static final int BALANCED = 0x80;

    private final int[] table = new int[SLOTS];

    /** For each edge in the table its slot, and its two vertices; the loop writes one ahead. */
    private final int[] slots = new int[MOST_EDGES + 4];

    private final long[] ends = new long[MOST_EDGES + 4];
    private final ImportanceMap map;
    private final Run run;
    private int count;

    Silhouettes(Run run, ImportanceMap map) {
        this.run = run;
        this.map = map;
    }

    /** Marks the silhouettes of the triangles in the run's state from a place in a bin on, and returns the place after. */
    int mark(int start, int end) {
        Scene scene = run.scene;
        int[] primitives = scene.primitives;
        int[] vertices = scene.vertices;
        int state = primitives[scene.bins[start] + Scene.STATE];
        boolean flat = run.state.has(DrawState.FLAT);
        int place = start;
        for (; place != end && count < MOST_EDGES; place = scene.nextInBin(place)) {
            int source = scene.bins[place];
            if (primitives[source + Scene.STATE] != state) {
                break;
            }
            int a = primitives[source + Scene.A];
            int b = primitives[source + Scene.B];
            int c = primitives[source + Scene.C];
            long ofA = identity(vertices, a, flat ? c : a);
            long ofB = identity(vertices, b, flat ? c : b);
            long ofC = identity(vertices, c, c);
            walk(a, b, ofA, ofB);
            walk(b, c, ofB, ofC);
            walk(c, a, ofC, ofA);
        }
        markUnbalanced();
        return place;
    }

    private static long identity(int[] vertices, int vertex, int coloured) {
        int texture = vertex + Vertex.TEXTURE;
        long sum = vertices[vertex + Vertex.X] * 0x9E3779B97F4A7C15L
                + vertices[texture + 3] * 0xD6E8FEB86659FD93L
                + vertices[texture + 2] * 0xA0761D6478BD642FL
                + vertices[texture + 1] * 0xE7037ED1A0B428DBL
                + vertices[texture] * 0x8EBC6AF09C88C6E3L
                + vertices[vertex + Vertex.Y] * 0xC2B2AE3D27D4EB4FL
                + vertices[vertex + Vertex.Z] * 0x165667B19E3779F9L
                + vertices[coloured + Vertex.COLOUR] * 0x589965CC75374CC3L;
        // Were this linear, the two diagonals of a rectangle would add up alike.
        return (sum ^ sum >>> 32) * 0xBF58476D1CE4E5B9L;
    }

    private void walk(int from, int to, long ofFrom, long ofTo) {
        long hash = ofFrom + ofTo;
        int tag = ((int) (hash >>> 16) & TAG) | Integer.MIN_VALUE;
        int slot = (int) (hash >>> (Long.SIZE - SLOT_BITS));
        int held = table[slot];
        // One branch, seldom taken, for "neither empty nor this edge".
        while ((held & -((held ^ tag) >>> 8)) < 0) {
            slot = (slot + 1) & (SLOTS - 1);
            held = table[slot];
        }
        int isNew = ~held >>> 31;
        int way = (int) (((ofFrom >>> 1) - (ofTo >>> 1)) >> 63) | 1;
        table[slot] = tag | ((held + way + isNew * BALANCED) & ~TAG);
        slots[count] = slot;
        ends[count] = (long) from << 32 | to;
        count += isNew;
    }

    private void markUnbalanced() {
        for (int edge = 0; edge < count; edge++) {
            if ((table[slots[edge]] & ~TAG) != BALANCED) {
                map.markEdge(run, (int) (ends[edge] >>> 32), (int) ends[edge]);
            }
            table[slots[edge]] = 0;
        }
        count = 0;
    }
}
