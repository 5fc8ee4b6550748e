package binnacle.tests.techniques;

import static binnacle.tests.techniques.Surface.TILE;
import static binnacle.tests.techniques.Triangle.SCREEN;

/** Korkala: a texture in rows, or in tiles of 4 × 4. A trial fetches the four texels of each pixel, tile by tile. */
enum TexelOrder {
    ROWS {
        @Override
        int place(int u, int v) {
            return (v & MASK) * SIDE + (u & MASK);
        }
    },
    TILES {
        @Override
        int place(int u, int v) {
            return (v & MASK & -4) * SIDE + (u & MASK & -4) * 4 + (v & 3) * 4 + (u & 3);
        }
    };

    /** How the texture lies on the screen, in 16.16 texels a pixel. */
    enum View {
        UPRIGHT(1 << 16, 0),
        TURNED_45_DEGREES(46_341, 46_341),
        TURNED_90_DEGREES(0, 1 << 16);

        private final int cosine;
        private final int sine;

        View(int cosine, int sine) {
            this.cosine = cosine;
            this.sine = sine;
        }
    }

    private static final int SIDE = 1024;
    private static final int MASK = SIDE - 1;

    abstract int place(int u, int v);

    Trial on(View view) {
        int[] texels = new int[SIDE * SIDE];
        for (int i = 0; i < texels.length; i++) {
            texels[place(i % SIDE, i / SIDE)] = i * i;
        }
        int[] picture = new int[SCREEN * SCREEN];
        return () -> {
            for (int top = 0; top < SCREEN; top += TILE) {
                for (int left = 0; left < SCREEN; left += TILE) {
                    fetchTile(texels, view, left, top, picture);
                }
            }
            return picture;
        };
    }

    private void fetchTile(int[] texels, View view, int left, int top, int[] picture) {
        for (int y = top; y < top + TILE; y++) {
            for (int x = left; x < left + TILE; x++) {
                int u = (x * view.cosine - y * view.sine) >> 16;
                int v = (x * view.sine + y * view.cosine) >> 16;
                picture[y * SCREEN + x] = texels[place(u, v)]
                        + texels[place(u + 1, v)]
                        + texels[place(u, v + 1)]
                        + texels[place(u + 1, v + 1)];
            }
        }
    }
}
