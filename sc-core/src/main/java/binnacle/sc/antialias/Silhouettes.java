package binnacle.sc.antialias;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;
import java.util.Arrays;

/**
 * Finds the silhouettes among a tile's triangles of one state. All triangles run anticlockwise on the screen, so an edge
 * inside a mesh is walked once each way, and one at a border or a fold is not. Vertices are known by what they hold, not
 * by an index: a mesh needs none, and an edge where colour or texture jumps is found too.
 */
// [impl->req~no-seams~1]
final class Silhouettes {
    private static final int SLOTS = 1 << 15;

    /** More are taken in turns, and the edges between two turns count as silhouettes. */
    private static final int MOST_TRIANGLES = SLOTS / 6;

    /** A slot holds 24 bits of its edge's hash over a byte of how often it was walked one way more than the other. */
    private static final int TAG = 0xFFFFFF00;

    private static final int BALANCED = 0x80;

    private final int[] table = new int[SLOTS];
    private final int[] sources = new int[MOST_TRIANGLES];

    /** For the three edges of each triangle: a hash that has the way in its lowest bit; and then the slot. */
    private final long[] edges = new long[3 * MOST_TRIANGLES];

    private final ImportanceMap map;
    private final Run run;
    private int count;

    Silhouettes(Run run, ImportanceMap map) {
        this.run = run;
        this.map = map;
    }

    /** Marks the silhouettes of the triangles in the run's state from a place in a bin on, and returns the place after. */
    int mark(int start, int end) {
        int next = hashEdges(start, end);
        // No more of the table is used than keeps it half empty, so that it stays in the cache.
        int slots = 2 * Integer.highestOneBit(6 * count - 1);
        Arrays.fill(table, 0, slots, 0);
        balance(slots - 1);
        markUnbalanced();
        return next;
    }

    private int hashEdges(int start, int end) {
        Scene scene = run.scene;
        int[] primitives = scene.primitives;
        int[] vertices = scene.vertices;

        int state = primitives[scene.bins[start] + Scene.STATE];
        boolean flat = run.state.has(DrawState.FLAT);
        int taken = 0;
        int place = start;
        for (; place != end && taken < MOST_TRIANGLES; place = scene.nextInBin(place), taken++) {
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
            sources[taken] = source;
            edges[3 * taken] = hash(ofA, ofB);
            edges[3 * taken + 1] = hash(ofB, ofC);
            edges[3 * taken + 2] = hash(ofC, ofA);
        }
        count = taken;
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

    private static long hash(long from, long to) {
        return ((from + to) & -2) | (((from >>> 1) - (to >>> 1)) >>> 63);
    }

    private void balance(int lastSlot) {
        for (int edge = 0, end = 3 * count; edge < end; edge++) {
            long hash = edges[edge];
            int tag = ((int) (hash >>> 16) & TAG) | Integer.MIN_VALUE;
            int slot = (int) (hash >>> 48) & lastSlot;
            int held = table[slot];
            // One branch, seldom taken, for "neither empty nor this edge".
            while ((held & -((held ^ tag) >>> 8)) < 0) {
                slot = (slot + 1) & lastSlot;
                held = table[slot];
            }
            int walked = held + (~held >>> 31) * BALANCED + 2 * ((int) hash & 1) - 1;
            table[slot] = tag | (walked & ~TAG);
            edges[edge] = slot;
        }
    }

    private void markUnbalanced() {
        int[] primitives = run.scene.primitives;
        for (int edge = 0, end = 3 * count; edge < end; edge++) {
            int slot = (int) edges[edge];
            if ((table[slot] & ~TAG) != BALANCED) {
                table[slot] = BALANCED;
                int source = sources[edge / 3];
                map.markEdge(
                        run, primitives[source + Scene.A + edge % 3], primitives[source + Scene.A + (edge + 1) % 3]);
            }
        }
    }
}
