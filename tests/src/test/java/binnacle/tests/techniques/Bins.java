package binnacle.tests.techniques;

import static binnacle.tests.techniques.Surface.BLOCK;
import static binnacle.tests.techniques.Surface.TILE;
import static binnacle.tests.techniques.Surface.TILES;
import static binnacle.tests.techniques.Surface.TILES_ACROSS;

import java.util.Arrays;

/** For each tile, the triangles that may touch it. */
final class Bins {
    private static final int PER_TILE_MAX = 2048;

    private final int[] corners;
    private final int[] counts = new int[TILES];
    private final int[] entries = new int[TILES * PER_TILE_MAX];

    Bins(int[] corners) {
        this.corners = corners;
    }

    void fill(Triangle t) {
        Arrays.fill(counts, 0);
        for (int i = 0; i < corners.length / Triangle.INTS; i++) {
            boolean visible = t.setUp(corners, i);
            for (int row = t.minY / TILE; visible && row <= t.maxY / TILE; row++) {
                for (int column = t.minX / TILE; column <= t.maxX / TILE; column++) {
                    int tile = row * TILES_ACROSS + column;
                    if (!t.misses(column * TILE, row * TILE, TILE)) {
                        entries[tile * PER_TILE_MAX + counts[tile]++] = i;
                    }
                }
            }
        }
    }

    void drawTile(int tile, Triangle t, Layout layout, Surface surface) {
        int left = tile % TILES_ACROSS * TILE;
        int top = tile / TILES_ACROSS * TILE;
        for (int entry = 0; entry < counts[tile]; entry++) {
            t.setUp(corners, entries[tile * PER_TILE_MAX + entry]);
            layout.draw(
                    t,
                    Math.max(t.minX & -BLOCK, left),
                    Math.max(t.minY & -BLOCK, top),
                    Math.min(t.maxX, left + TILE - 1),
                    Math.min(t.maxY, top + TILE - 1),
                    surface);
        }
    }
}
