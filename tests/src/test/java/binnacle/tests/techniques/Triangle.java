package binnacle.tests.techniques;

/**
 * A triangle set up for half-space tests. Pixel (x, y) is covered if {@code a * x + b * y + c >= 0} for all three
 * edges; {@code c} includes the pixel's centre and the top-left rule. One object serves triangle after triangle.
 */
final class Triangle {
    static final int SCREEN = 1024;
    static final int SUBPIXEL_BITS = 8;
    static final int INTS = 6;

    private static final int HALF = 1 << (SUBPIXEL_BITS - 1);

    int a0, b0, c0, a1, b1, c1, a2, b2, c2;
    int minX, minY, maxX, maxY;
    int topX, bottomX;
    /** Differs from triangle to triangle. It stands for colour and depth. */
    int id;

    /** False if the box around it holds no pixel centre. Corners lie on the screen and wind one way. */
    boolean setUp(int[] corners, int index) {
        int at = index * INTS;
        int x0 = corners[at], y0 = corners[at + 1];
        int x1 = corners[at + 2], y1 = corners[at + 3];
        int x2 = corners[at + 4], y2 = corners[at + 5];
        int top = Math.min(y0, Math.min(y1, y2));
        int bottom = Math.max(y0, Math.max(y1, y2));
        minX = (Math.min(x0, Math.min(x1, x2)) + HALF - 1) >> SUBPIXEL_BITS;
        maxX = (Math.max(x0, Math.max(x1, x2)) - HALF) >> SUBPIXEL_BITS;
        minY = (top + HALF - 1) >> SUBPIXEL_BITS;
        maxY = (bottom - HALF) >> SUBPIXEL_BITS;
        topX = (y0 == top ? x0 : y1 == top ? x1 : x2) >> SUBPIXEL_BITS;
        bottomX = (y0 == bottom ? x0 : y1 == bottom ? x1 : x2) >> SUBPIXEL_BITS;
        a0 = y0 - y1;
        b0 = x1 - x0;
        c0 = constant(a0, b0, x0, y0);
        a1 = y1 - y2;
        b1 = x2 - x1;
        c1 = constant(a1, b1, x1, y1);
        a2 = y2 - y0;
        b2 = x0 - x2;
        c2 = constant(a2, b2, x2, y2);
        id = index + 1;
        return minX <= maxX && minY <= maxY;
    }

    /** From pixel to pixel an edge's value changes by whole multiples of 256, so its low 8 bits never change a sign. */
    private static int constant(int a, int b, int x, int y) {
        boolean topLeft = a > 0 || (a == 0 && b > 0);
        return (int) (((long) a * (HALF - x) + (long) b * (HALF - y) - (topLeft ? 0 : 1)) >> SUBPIXEL_BITS);
    }

    boolean covers(int x, int y) {
        return ((a0 * x + b0 * y + c0) | (a1 * x + b1 * y + c1) | (a2 * x + b2 * y + c2)) >= 0;
    }

    /** True if one edge has the whole square outside it. */
    boolean misses(int x, int y, int side) {
        return (most(a0, b0, c0, x, y, side) | most(a1, b1, c1, x, y, side) | most(a2, b2, c2, x, y, side)) < 0;
    }

    boolean fills(int x, int y, int side) {
        return (least(a0, b0, c0, x, y, side) | least(a1, b1, c1, x, y, side) | least(a2, b2, c2, x, y, side)) >= 0;
    }

    private static int most(int a, int b, int c, int x, int y, int side) {
        return a * x + b * y + c + (Math.max(a, 0) + Math.max(b, 0)) * (side - 1);
    }

    private static int least(int a, int b, int c, int x, int y, int side) {
        return a * x + b * y + c + (Math.min(a, 0) + Math.min(b, 0)) * (side - 1);
    }
}
