package binnacle.sc.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Which pixels a shape covers. Shapes are lists of x and y in the window, on the grid of 1/256 pixel. */
public final class Raster {
    /** The specification's ε and ε², for ends on a grid no finer than 1/32 pixel. */
    private static final double EPSILON = 1e-6;

    private static final double EPSILON_SQUARED = 1e-11;

    private Raster() {}

    /** Positive where the point lies to the left of the way between two corners. It is exact. */
    public static double side(float[] xy, int from, int to, double x, double y) {
        return ((double) xy[2 * to] - xy[2 * from]) * (y - xy[2 * from + 1])
                - ((double) xy[2 * to + 1] - xy[2 * from + 1]) * (x - xy[2 * from]);
    }

    /** Twice a triangle's area, positive if it is anticlockwise. */
    public static double area(float[] triangle) {
        return side(triangle, 0, 1, triangle[4], triangle[5]);
    }

    /** Passes on each pixel that a triangle covers, numbered in rows from the bottom. */
    public static void cover(float[] triangle, int width, int height, IntConsumer pixels) {
        int left = (int) Math.max(Math.min(triangle[0], Math.min(triangle[2], triangle[4])), 0);
        int bottom = (int) Math.max(Math.min(triangle[1], Math.min(triangle[3], triangle[5])), 0);
        float right = Math.min(Math.max(triangle[0], Math.max(triangle[2], triangle[4])), (float) width);
        float top = Math.min(Math.max(triangle[1], Math.max(triangle[3], triangle[5])), (float) height);
        for (int row = bottom; row < top; row++) {
            for (int column = left; column < right; column++) {
                if (covers(triangle, column, row)) {
                    pixels.accept(row * width + column);
                }
            }
        }
    }

    /** A centre on an edge counts as moved a little to the right and far less up, into a left or lower edge. */
    private static boolean covers(float[] triangle, int column, int row) {
        double winding = Math.signum(area(triangle));
        for (int from = 0; from < 3; from++) {
            int to = (from + 1) % 3;
            double side = side(triangle, from, to, column + 0.5, row + 0.5);
            side = side != 0 ? side : triangle[2 * from + 1] - triangle[2 * to + 1];
            side = side != 0 ? side : triangle[2 * to] - triangle[2 * from];
            if (side * winding <= 0) {
                return false;
            }
        }
        return true;
    }

    /** The column and row of each pixel whose diamond a line leaves, from its start to its end. */
    public static List<int[]> diamondExits(double x0, double y0, double x1, double y1) {
        boolean xMajor = Math.abs(x1 - x0) >= Math.abs(y1 - y0);
        double start = xMajor ? x0 : y0;
        double span = xMajor ? x1 - x0 : y1 - y0;
        int direction = span < 0 ? -1 : 1;
        List<int[]> pixels = new ArrayList<>();
        for (int step = -1; span != 0 && step < Math.abs(span) + 2; step++) {
            int major = (int) Math.floor(start) + step * direction;
            double share = (major + 0.5 - start) / span;
            int middle = (int) Math.floor(xMajor ? y0 + share * (y1 - y0) : x0 + share * (x1 - x0));
            for (int minor = middle - 1; minor <= middle + 1; minor++) {
                int[] pixel = xMajor ? new int[] {major, minor} : new int[] {minor, major};
                double x = x0 - pixel[0] - 0.5 - EPSILON;
                double y = y0 - pixel[1] - 0.5 - EPSILON_SQUARED;
                if (leavesDiamond(x, y, x1 - x0, y1 - y0)) {
                    pixels.add(pixel);
                }
            }
        }
        return pixels;
    }

    /** The area of the pixel around a point that lies in a rectangle: a stretch of a line, of some width. */
    public static double areaInDash(double[] line, double from, double to, double width, double x, double y) {
        double length = Math.sqrt(square(line[2] - line[0]) + square(line[3] - line[1]));
        double cosine = (line[2] - line[0]) / length;
        double sine = (line[3] - line[1]) / length;
        double along = (x - line[0]) * cosine + (y - line[1]) * sine;
        double across = (y - line[1]) * cosine - (x - line[0]) * sine;
        if (along < from - 1 || along > to + 1 || Math.abs(across) > width / 2 + 1) {
            return 0;
        }
        List<double[]> corners = List.of(
                new double[] {-0.5, -0.5}, new double[] {0.5, -0.5}, new double[] {0.5, 0.5}, new double[] {-0.5, 0.5});
        corners = cut(corners, cosine, sine, along - from);
        corners = cut(corners, -cosine, -sine, to - along);
        corners = cut(corners, -sine, cosine, width / 2 + across);
        corners = cut(corners, sine, -cosine, width / 2 - across);
        double area = 0;
        for (int i = 0; i < corners.size(); i++) {
            double[] next = corners.get((i + 1) % corners.size());
            area += (corners.get(i)[0] * next[1] - corners.get(i)[1] * next[0]) / 2;
        }
        return area;
    }

    /** The area of the pixel around a point that lies in a disc about the origin, summed over thin columns. */
    public static double areaInDisc(double radius, double x, double y) {
        double distance = Math.sqrt(x * x + y * y);
        if (Math.abs(distance - radius) > 0.75) {
            return distance < radius ? 1 : 0;
        }
        int columns = 64;
        double area = 0;
        for (int column = 0; column < columns; column++) {
            double half = Math.sqrt(Math.max(square(radius) - square(x - 0.5 + (column + 0.5) / columns), 0));
            area += Math.max(Math.min(y + 0.5, half) - Math.max(y - 0.5, -half), 0) / columns;
        }
        return area;
    }

    /** Turned by 45°, the diamond about the origin is an upright square. */
    private static boolean leavesDiamond(double x, double y, double dx, double dy) {
        double enters = 0;
        double leaves = Double.POSITIVE_INFINITY;
        for (int sign = -1; sign <= 1; sign += 2) {
            double first = (-0.5 - x - sign * y) / (dx + sign * dy);
            double second = (0.5 - x - sign * y) / (dx + sign * dy);
            enters = Math.max(enters, Math.min(first, second));
            leaves = Math.min(leaves, Math.max(first, second));
        }
        return enters < leaves && leaves < 1;
    }

    /** What is left of a convex polygon where {@code a x + b y + c} is not negative. */
    private static List<double[]> cut(List<double[]> corners, double a, double b, double c) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            double[] here = corners.get(i);
            double[] next = corners.get((i + 1) % corners.size());
            double now = a * here[0] + b * here[1] + c;
            double then = a * next[0] + b * next[1] + c;
            if (now >= 0) {
                kept.add(here);
            }
            if ((now >= 0) != (then >= 0)) {
                kept.add(Camera.mix(here, next, now / (now - then)));
            }
        }
        return kept;
    }

    private static double square(double value) {
        return value * value;
    }
}
