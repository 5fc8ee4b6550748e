package binnacle.tests.techniques;

import static binnacle.tests.techniques.Triangle.SCREEN;

import java.util.Random;

/** Seeded sets of triangles on the screen, six fixed-point coordinates each. */
enum Soup {
    LARGE(64, 700, 700, 1),
    SMALL(8192, 48, 48, 1),
    TINY(131_072, 6, 6, 1),
    THIN(1024, 400, 3, 1),
    /** Everything in a band at the top, a quarter of the screen high. */
    LOPSIDED(4096, 80, 80, 0.25);

    private final int count;
    private final double length;
    private final double width;
    private final double shareOfHeight;

    Soup(int count, double length, double width, double shareOfHeight) {
        this.count = count;
        this.length = length;
        this.width = width;
        this.shareOfHeight = shareOfHeight;
    }

    /** Each triangle has three random corners in a turned rectangle. The rectangles are spread in reading order. */
    int[] corners() {
        Random random = new Random(count);
        int[] corners = new int[count * Triangle.INTS];
        double columns = Math.sqrt(count);
        for (int i = 0; i < count; i++) {
            double x = i % columns / columns * SCREEN;
            double y = (double) i / count * SCREEN * shareOfHeight;
            double angle = random.nextDouble(Math.PI);
            int at = i * Triangle.INTS;
            for (int k = at; k < at + Triangle.INTS; k += 2) {
                double along = random.nextDouble(-0.5, 0.5) * length;
                double across = random.nextDouble(-0.5, 0.5) * width;
                corners[k] = snap(x + along * Math.cos(angle) - across * Math.sin(angle));
                corners[k + 1] = snap(y + along * Math.sin(angle) + across * Math.cos(angle));
            }
            wind(corners, at);
        }
        return corners;
    }

    private static int snap(double pixels) {
        return (int) (Math.clamp(pixels, 0, SCREEN - 0.25) * (1 << Triangle.SUBPIXEL_BITS));
    }

    private static void wind(int[] c, int at) {
        long area = (long) (c[at + 2] - c[at]) * (c[at + 5] - c[at + 1])
                - (long) (c[at + 4] - c[at]) * (c[at + 3] - c[at + 1]);
        for (int axis = 0; area < 0 && axis < 2; axis++) {
            int kept = c[at + 2 + axis];
            c[at + 2 + axis] = c[at + 4 + axis];
            c[at + 4 + axis] = kept;
        }
    }
}
