package binnacle.sc.antialias;

import binnacle.sc.data.Block;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Vertex;
import java.util.Arrays;

/** The primitives of a tile's bin whose bounds hold an important pixel, in their order. */
final class Candidates {
    final int[] sources;
    int count;

    /** The rows that each may touch: the lowest in the low byte, and the one above the highest in the next. */
    private final short[] rows;

    /** How many more candidates each row has than the one below it. */
    private final int[] joining = new int[Block.TILE_SIDE + 1];

    Candidates(int capacity) {
        sources = new int[capacity];
        rows = new short[capacity];
    }

    int bottom(int candidate) {
        return rows[candidate] & 0xFF;
    }

    int top(int candidate) {
        return rows[candidate] >> 8;
    }

    void collect(Run run, ImportanceMap map) {
        Scene scene = run.scene;
        Arrays.fill(joining, 0);
        count = 0;
        int state = -1;
        for (int place = Scene.binStart(run.tile); place != scene.binEnds[run.tile]; place = scene.nextInBin(place)) {
            int source = scene.bins[place];
            if (scene.primitives[source + Scene.STATE] != state) {
                state = scene.primitives[source + Scene.STATE];
                run.setState(scene.states[state]);
            }
            if (run.shape == Shape.TRIANGLE) {
                offerTriangle(run, map, source);
            } else if (run.shape != Shape.REGION) {
                offer(map, source, run.clipLeft, run.clipBottom, run.clipRight - 1, run.clipTop - 1);
            }
        }
    }

    /** Writes the work of each row: its important pixels times the candidates that reach it. */
    void weigh(ImportanceMap map, int[] work) {
        int reaching = 0;
        for (int y = 0; y < Block.TILE_SIDE; y++) {
            reaching += joining[y];
            work[y] = reaching * Long.bitCount(map.rows[y]);
        }
    }

    private void offerTriangle(Run run, ImportanceMap map, int source) {
        int[] vertices = run.scene.vertices;
        int a = run.scene.primitives[source + Scene.A];
        int b = run.scene.primitives[source + Scene.B];
        int c = run.scene.primitives[source + Scene.C];
        int left = least(vertices, a + Vertex.X, b + Vertex.X, c + Vertex.X) - run.originX();
        int right = greatest(vertices, a + Vertex.X, b + Vertex.X, c + Vertex.X) - run.originX();
        int bottom = least(vertices, a + Vertex.Y, b + Vertex.Y, c + Vertex.Y) - run.originY();
        int top = greatest(vertices, a + Vertex.Y, b + Vertex.Y, c + Vertex.Y) - run.originY();
        offer(
                map,
                source,
                Math.max(ImportanceMap.firstReaching(left), run.clipLeft),
                Math.max(ImportanceMap.firstReaching(bottom), run.clipBottom),
                Math.min(ImportanceMap.lastReaching(right), run.clipRight - 1),
                Math.min(ImportanceMap.lastReaching(top), run.clipTop - 1));
    }

    private void offer(ImportanceMap map, int source, int left, int bottom, int right, int top) {
        if (map.touches(left, bottom, right, top)) {
            sources[count] = source;
            rows[count++] = (short) ((top + 1) << 8 | bottom);
            joining[bottom]++;
            joining[top + 1]--;
        }
    }

    private static int least(int[] words, int a, int b, int c) {
        return Math.min(words[a], Math.min(words[b], words[c]));
    }

    private static int greatest(int[] words, int a, int b, int c) {
        return Math.max(words[a], Math.max(words[b], words[c]));
    }
}
