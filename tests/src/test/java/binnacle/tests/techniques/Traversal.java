package binnacle.tests.techniques;

import static binnacle.tests.techniques.Triangle.SCREEN;
import static jdk.incubator.vector.IntVector.SPECIES_128;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** Ways to find a triangle's pixels. Each stores the triangle's id in exactly the same ones. */
enum Traversal {
    /** Mileff: three edge functions, evaluated anew at every pixel of the box. */
    SIMPLE {
        @Override
        void draw(Triangle t, int[] screen) {
            for (int y = t.minY; y <= t.maxY; y++) {
                for (int x = t.minX; x <= t.maxX; x++) {
                    if (t.covers(x, y)) {
                        screen[y * SCREEN + x] = t.id;
                    }
                }
            }
        }
    },
    /** Mileff: the same, stepped by additions. */
    INCREMENTAL {
        @Override
        void draw(Triangle t, int[] screen) {
            step(t, t.minX, t.minY, t.maxX, t.maxY, screen);
        }
    },
    /** Mileff: blocks of 8 × 8 are skipped, filled or stepped through. */
    BLOCK {
        @Override
        void draw(Triangle t, int[] screen) {
            for (int y = t.minY & -SIDE; y <= t.maxY; y += SIDE) {
                walk(t, t.minX & -SIDE, y, SIDE, screen);
            }
        }
    },
    /** Mileff: blocks if the box is at least a block large and roughly square. */
    ADAPTIVE {
        @Override
        void draw(Triangle t, int[] screen) {
            int width = t.maxX - t.minX + 1;
            int height = t.maxY - t.minY + 1;
            boolean square = 5 * width >= 2 * height && 5 * width <= 8 * height;
            (square && Math.max(width, height) >= SIDE ? BLOCK : INCREMENTAL).draw(t, screen);
        }
    },
    /** Mileff: from the top and the bottom corner to the middle, each row of blocks from the inside outwards. */
    BISECTOR {
        @Override
        void draw(Triangle t, int[] screen) {
            int middle = ((t.minY + t.maxY) / 2) & -SIDE;
            for (int y = t.minY & -SIDE, start = t.topX; y <= middle; y += SIDE) {
                start = outwards(t, start, y, screen);
            }
            for (int y = t.maxY & -SIDE, start = t.bottomX; y > middle; y -= SIDE) {
                start = outwards(t, start, y, screen);
            }
        }
    },
    /** Frolov: each row's span is solved for, and filled without a test. */
    SCANLINE {
        @Override
        void draw(Triangle t, int[] screen) {
            for (int y = t.minY; y <= t.maxY; y++) {
                int e0 = t.b0 * y + t.c0;
                int e1 = t.b1 * y + t.c1;
                int e2 = t.b2 * y + t.c2;
                int from = Math.max(first(t.a0, e0), Math.max(first(t.a1, e1), first(t.a2, e2)));
                int to = Math.min(last(t.a0, e0), Math.min(last(t.a1, e1), last(t.a2, e2)));
                if (from <= to) {
                    Arrays.fill(screen, y * SCREEN + from, y * SCREEN + to + 1, t.id);
                }
            }
        }
    },
    /** Korkala: a block's coverage is gathered in 64 bits without a branch, and then its set bits are drawn. */
    MASKS {
        @Override
        void draw(Triangle t, int[] screen) {
            for (int y = t.minY & -SIDE; y <= t.maxY; y += SIDE) {
                for (int x = t.minX & -SIDE; x <= t.maxX; x += SIDE) {
                    if (t.fills(x, y, SIDE)) {
                        fill(t, x, y, screen);
                    } else if (!t.misses(x, y, SIDE)) {
                        drawMask(t, x, y, screen);
                    }
                }
            }
        }
    },
    /** Frolov: blocks of 4 × 4, a row of a block in one 128-bit vector. */
    VECTOR_BLOCKS {
        @Override
        void draw(Triangle t, int[] screen) {
            for (int y = t.minY & -4; y <= t.maxY; y += 4) {
                for (int x = t.minX & -4; x <= t.maxX; x += 4) {
                    if (!t.misses(x, y, 4)) {
                        drawVectorBlock(t, x, y, screen);
                    }
                }
            }
        }
    },
    /** Frolov: vector blocks, and single pixels for a triangle whose box has no more than a block has. */
    VECTOR_BLOCKS_AND_SMALL_PATH {
        @Override
        void draw(Triangle t, int[] screen) {
            boolean small = (t.maxX - t.minX + 1) * (t.maxY - t.minY + 1) <= 16;
            (small ? INCREMENTAL : VECTOR_BLOCKS).draw(t, screen);
        }
    };

    static final IntVector LANES = IntVector.zero(SPECIES_128).addIndex(1);

    private static final int SIDE = 8;

    abstract void draw(Triangle t, int[] screen);

    Trial on(Soup soup) {
        int[] corners = soup.corners();
        int[] screen = new int[SCREEN * SCREEN];
        Triangle triangle = new Triangle();
        return () -> {
            for (int i = 0; i < corners.length / Triangle.INTS; i++) {
                if (triangle.setUp(corners, i)) {
                    draw(triangle, screen);
                }
            }
            return screen;
        };
    }

    private static void step(Triangle t, int left, int top, int right, int bottom, int[] screen) {
        int row0 = t.a0 * left + t.b0 * top + t.c0;
        int row1 = t.a1 * left + t.b1 * top + t.c1;
        int row2 = t.a2 * left + t.b2 * top + t.c2;
        for (int y = top; y <= bottom; y++, row0 += t.b0, row1 += t.b1, row2 += t.b2) {
            for (int x = left, e0 = row0, e1 = row1, e2 = row2; x <= right; x++, e0 += t.a0, e1 += t.a1, e2 += t.a2) {
                if ((e0 | e1 | e2) >= 0) {
                    screen[y * SCREEN + x] = t.id;
                }
            }
        }
    }

    /** Draws blocks from x on, to the triangle's far side or the box's. Returns the last drawn, or -1. */
    private static int walk(Triangle t, int from, int y, int stride, int[] screen) {
        int last = -1;
        for (int x = from; x + SIDE > t.minX && x <= t.maxX; x += stride) {
            if (t.fills(x, y, SIDE)) {
                fill(t, x, y, screen);
            } else if (!t.misses(x, y, SIDE)) {
                step(t, x, y, x + SIDE - 1, y + SIDE - 1, screen);
            } else if (last >= 0) {
                break;
            } else {
                continue;
            }
            last = x;
        }
        return last;
    }

    /** Returns where the next row starts. A start outside the triangle costs time, but loses no pixel. */
    private static int outwards(Triangle t, int start, int y, int[] screen) {
        int x = Math.clamp(start, t.minX, t.maxX) & -SIDE;
        int right = walk(t, x, y, SIDE, screen);
        boolean allFound = right >= 0 && t.misses(x - SIDE, y, SIDE);
        int left = allFound ? x : walk(t, x - SIDE, y, -SIDE, screen);
        return ((left < 0 ? x : left) + (right < 0 ? x : right)) / 2;
    }

    private static void fill(Triangle t, int x, int y, int[] screen) {
        for (int row = y * SCREEN + x; row < (y + SIDE) * SCREEN; row += SCREEN) {
            Arrays.fill(screen, row, row + SIDE, t.id);
        }
    }

    private static int first(int a, int valueAtZero) {
        return a > 0 ? Math.max(0, Math.ceilDiv(-valueAtZero, a)) : 0;
    }

    private static int last(int a, int valueAtZero) {
        if (a < 0) {
            return Math.min(SCREEN - 1, Math.floorDiv(valueAtZero, -a));
        }
        return a == 0 && valueAtZero < 0 ? -1 : SCREEN - 1;
    }

    private static void drawMask(Triangle t, int left, int top, int[] screen) {
        long outside = 0;
        for (int y = 0; y < SIDE; y++) {
            int e0 = t.a0 * left + t.b0 * (top + y) + t.c0;
            int e1 = t.a1 * left + t.b1 * (top + y) + t.c1;
            int e2 = t.a2 * left + t.b2 * (top + y) + t.c2;
            for (int x = 0; x < SIDE; x++, e0 += t.a0, e1 += t.a1, e2 += t.a2) {
                outside |= (long) ((e0 | e1 | e2) >>> 31) << (y * SIDE + x);
            }
        }
        for (long mask = ~outside; mask != 0; mask &= mask - 1) {
            int bit = Long.numberOfTrailingZeros(mask);
            screen[(top + (bit >> 3)) * SCREEN + left + (bit & 7)] = t.id;
        }
    }

    private static void drawVectorBlock(Triangle t, int x, int y, int[] screen) {
        IntVector e0 = LANES.mul(t.a0).add(t.a0 * x + t.c0);
        IntVector e1 = LANES.mul(t.a1).add(t.a1 * x + t.c1);
        IntVector e2 = LANES.mul(t.a2).add(t.a2 * x + t.c2);
        for (int row = y; row < y + 4; row++) {
            IntVector signs = e0.add(t.b0 * row).or(e1.add(t.b1 * row)).or(e2.add(t.b2 * row));
            IntVector.fromArray(SPECIES_128, screen, row * SCREEN + x)
                    .blend(t.id, signs.compare(VectorOperators.GE, 0))
                    .intoArray(screen, row * SCREEN + x);
        }
    }
}
