package binnacle.instruments.canvas;

/** Cuts a polygon that does not cross itself into triangles, by clipping ears. */
final class Triangulator {
    /** Three indices of points for each triangle. */
    final int[] corners = new int[3 * Path.CAPACITY];

    private final int[] previous = new int[Path.CAPACITY];
    private final int[] next = new int[Path.CAPACITY];

    /** Twice the area of a path: positive if it runs clockwise on the screen. */
    static double doubleArea(Path path) {
        double sum = 0;
        for (int i = 2; i < path.count; i++) {
            sum += turn(path, 0, i - 1, i);
        }
        return sum;
    }

    /** Returns how many entries of {@link #corners} it filled. Winding is 1 for clockwise, else -1. */
    int cut(Path path, double winding) {
        int count = path.count;
        boolean convex = true;
        for (int i = 0; i < count; i++) {
            previous[i] = i == 0 ? count - 1 : i - 1;
            next[i] = i + 1 == count ? 0 : i + 1;
            convex &= turn(path, previous[i], i, next[i]) * winding >= 0;
        }
        int filled = 0;
        int tip = 0;
        int misses = 0;
        for (int remaining = count; remaining > 2; ) {
            int before = previous[tip];
            int after = next[tip];
            // Only a path that crosses itself has no ear; any corner will do then, so that the loop ends.
            if (convex || misses >= remaining || isEar(path, tip, winding)) {
                corners[filled++] = before;
                corners[filled++] = tip;
                corners[filled++] = after;
                next[before] = after;
                previous[after] = before;
                remaining--;
                misses = 0;
                // Passing a corner over makes a few large triangles of a circle, not a fan of slivers.
                tip = next[after];
            } else {
                misses++;
                tip = after;
            }
        }
        return filled;
    }

    private boolean isEar(Path path, int tip, double winding) {
        int before = previous[tip];
        int after = next[tip];
        if (turn(path, before, tip, after) * winding < 0) {
            return false;
        }
        for (int other = next[after]; other != before; other = next[other]) {
            if (turn(path, before, tip, other) * winding >= 0
                    && turn(path, tip, after, other) * winding >= 0
                    && turn(path, after, before, other) * winding >= 0) {
                return false;
            }
        }
        return true;
    }

    private static double turn(Path path, int a, int b, int c) {
        return (path.xs[b] - path.xs[a]) * (path.ys[c] - path.ys[a])
                - (path.ys[b] - path.ys[a]) * (path.xs[c] - path.xs[a]);
    }
}
