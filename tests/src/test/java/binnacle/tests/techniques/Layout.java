package binnacle.tests.techniques;

import static binnacle.tests.techniques.Surface.BLOCK;
import static binnacle.tests.techniques.Surface.TILE;
import static binnacle.tests.techniques.Surface.TILES;
import static binnacle.tests.techniques.Surface.TILES_ACROSS;
import static binnacle.tests.techniques.Triangle.SCREEN;
import static jdk.incubator.vector.IntVector.SPECIES_128;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;

/** Frolov's orders of pixels in memory. A trial clears, draws with a depth test, and ends with a picture in rows. */
enum Layout {
    /** Rows of the whole screen, triangles in their order. */
    PITCH_LINEAR(SCREEN) {
        @Override
        int place(int x, int y) {
            return y * SCREEN + x;
        }

        @Override
        Trial on(Soup soup) {
            int[] corners = soup.corners();
            Surface surface = new Surface(SCREEN * SCREEN);
            Triangle t = new Triangle();
            return () -> {
                surface.clear(0, SCREEN * SCREEN);
                for (int i = 0; i < corners.length / Triangle.INTS; i++) {
                    if (t.setUp(corners, i)) {
                        draw(t, t.minX & -BLOCK, t.minY & -BLOCK, t.maxX, t.maxY, surface);
                    }
                }
                return surface.colour;
            };
        }
    },
    /** Tile after tile, in one buffer of 64 rows that stays in the cache. */
    BINNED(TILE) {
        @Override
        int place(int x, int y) {
            return (y & (TILE - 1)) * TILE + (x & (TILE - 1));
        }
    },
    /** The same, with the 16 pixels of a block together. */
    TWO_LEVEL(BLOCK) {
        @Override
        int place(int x, int y) {
            return (y & (TILE - BLOCK)) * TILE + (x & (TILE - BLOCK)) * BLOCK + (y & (BLOCK - 1)) * BLOCK;
        }
    };

    private final int pitch;

    Layout(int pitch) {
        this.pitch = pitch;
    }

    /** Where the row of a block that starts at (x, y) lies. */
    abstract int place(int x, int y);

    Trial on(Soup soup) {
        Bins bins = new Bins(soup.corners());
        Surface surface = new Surface(TILE * TILE);
        int[] picture = new int[SCREEN * SCREEN];
        Triangle t = new Triangle();
        return () -> {
            bins.fill(t);
            for (int tile = 0; tile < TILES; tile++) {
                drawAndOutput(bins, tile, t, surface, picture);
            }
            return picture;
        };
    }

    /** The limit of any layout: one store a pixel, and no triangles. */
    static Trial plainFill() {
        int[] picture = new int[SCREEN * SCREEN];
        return () -> {
            Arrays.fill(picture, picture[0] + 1);
            return picture;
        };
    }

    void draw(Triangle t, int left, int top, int right, int bottom, Surface surface) {
        for (int y = top; y <= bottom; y += BLOCK) {
            for (int x = left; x <= right; x += BLOCK) {
                if (!t.misses(x, y, BLOCK)) {
                    surface.drawBlock(t, x, y, place(x, y), pitch);
                }
            }
        }
    }

    void drawAndOutput(Bins bins, int tile, Triangle t, Surface surface, int[] picture) {
        surface.clear(0, TILE * TILE);
        bins.drawTile(tile, t, this, surface);
        output(surface.colour, picture, tile / TILES_ACROSS * TILE * SCREEN + tile % TILES_ACROSS * TILE);
    }

    private void output(int[] colour, int[] picture, int corner) {
        for (int y = 0; y < TILE; y++) {
            for (int x = 0; x < TILE; x += BLOCK) {
                IntVector.fromArray(SPECIES_128, colour, place(x, y)).intoArray(picture, corner + y * SCREEN + x);
            }
        }
    }
}
