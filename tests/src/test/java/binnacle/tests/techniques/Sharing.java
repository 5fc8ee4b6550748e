package binnacle.tests.techniques;

import static binnacle.tests.techniques.Surface.BLOCK;
import static binnacle.tests.techniques.Surface.TILE;
import static binnacle.tests.techniques.Surface.TILES;
import static binnacle.tests.techniques.Surface.TILES_ACROSS;
import static binnacle.tests.techniques.Triangle.SCREEN;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** Ways for two threads to share a frame: Frolov's sort-middle and sort-last, and cuRE's assignments of tiles. */
enum Sharing {
    /** Sort-middle; each thread owns half of the screen. */
    STATIC_HALVES,
    /** Sort-middle; each thread owns the tiles of one colour of a chessboard. */
    STATIC_INTERLEAVED,
    /** Sort-middle; a thread takes the next tile when it is free. */
    DYNAMIC,
    /** Threads take batches of triangles, and lock each block that they draw. Right only where order is immaterial. */
    SORT_LAST;

    private static final int BATCH = 16;

    Trial on(Soup soup) {
        return this == SORT_LAST ? sortLast(soup.corners()) : sortMiddle(new Bins(soup.corners()));
    }

    private Trial sortMiddle(Bins bins) {
        Surface[] surfaces = {new Surface(TILE * TILE), new Surface(TILE * TILE)};
        int[] picture = new int[SCREEN * SCREEN];
        return () -> {
            bins.fill(new Triangle());
            AtomicInteger taken = new AtomicInteger();
            TwoThreads.run(worker -> {
                Triangle t = new Triangle();
                for (int turn = 0, tile; (tile = tile(worker, turn, taken)) < TILES; turn++) {
                    Layout.BINNED.drawAndOutput(bins, tile, t, surfaces[worker], picture);
                }
            });
            return picture;
        };
    }

    private int tile(int worker, int turn, AtomicInteger taken) {
        if (this == DYNAMIC) {
            return taken.getAndIncrement();
        }
        if (this == STATIC_HALVES) {
            return turn < TILES / 2 ? worker * TILES / 2 + turn : TILES;
        }
        return 2 * turn + ((worker + 2 * turn / TILES_ACROSS) & 1);
    }

    private static Trial sortLast(int[] corners) {
        Surface surface = new Surface(SCREEN * SCREEN);
        AtomicIntegerArray locks = new AtomicIntegerArray(SCREEN * SCREEN / (BLOCK * BLOCK));
        int count = corners.length / Triangle.INTS;
        int half = SCREEN * SCREEN / 2;
        return () -> {
            TwoThreads.run(worker -> surface.clear(worker * half, (worker + 1) * half));
            AtomicInteger taken = new AtomicInteger();
            TwoThreads.run(worker -> {
                Triangle t = new Triangle();
                for (int first; (first = taken.getAndAdd(BATCH)) < count; ) {
                    for (int i = first; i < Math.min(first + BATCH, count); i++) {
                        if (t.setUp(corners, i)) {
                            drawUnderLocks(t, surface, locks);
                        }
                    }
                }
            });
            return surface.colour;
        };
    }

    private static void drawUnderLocks(Triangle t, Surface surface, AtomicIntegerArray locks) {
        for (int y = t.minY & -BLOCK; y <= t.maxY; y += BLOCK) {
            for (int x = t.minX & -BLOCK; x <= t.maxX; x += BLOCK) {
                if (!t.misses(x, y, BLOCK)) {
                    int lock = (y / BLOCK * SCREEN + x) / BLOCK;
                    while (!locks.compareAndSet(lock, 0, 1)) {
                        Thread.onSpinWait();
                    }
                    surface.drawBlock(t, x, y, y * SCREEN + x, SCREEN);
                    locks.setRelease(lock, 0);
                }
            }
        }
    }
}
