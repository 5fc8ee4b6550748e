package binnacle.instruments.canvas;

/**
 * One outline of straight and curved pieces, to be stroked, filled or clipped to. {@link Canvas#path} starts it, and it
 * is transformed as it is built. Angles are in degrees clockwise from straight up.
 */
public final class Path {
    /** The most points that a path has once its curves are cut into lines; a full circle takes at most 180. */
    public static final int CAPACITY = 1024;

    private static final double CURVE_ERROR_PIXELS = 0.12;
    private static final double SAME_POINT_PIXELS = 1 / 64.0;
    private static final double FINEST_ARC_STEP_DEG = 2;
    private static final int MOST_CURVE_PIECES = 32;

    final double[] xs = new double[CAPACITY];
    final double[] ys = new double[CAPACITY];
    int count;
    boolean closed;

    private final Transform transform;

    Path(Transform transform) {
        this.transform = transform;
    }

    Path clear() {
        count = 0;
        closed = false;
        return this;
    }

    /** Goes straight to a point, or starts there. A point that is not finite is left out. */
    public Path to(double x, double y) {
        return toPixel(transform.x(x, y), transform.y(x, y));
    }

    /** Goes straight to the point at an angle and a distance from the origin. */
    public Path toPolar(double degrees, double radius) {
        return to(radius * Angles.sin(degrees), -radius * Angles.cos(degrees));
    }

    /** Goes straight to the start of an arc, and along it: clockwise if it ends at the larger angle. */
    public Path arc(double centerX, double centerY, double radius, double fromDegrees, double toDegrees) {
        double sweep = Math.clamp(toDegrees - fromDegrees, -360, 360);
        double step = Math.sqrt(8 * CURVE_ERROR_PIXELS / Math.abs(radius * transform.scale())) * (180 / Math.PI);
        int pieces = Math.max(1, (int) Math.ceil(Math.abs(sweep) / Math.clamp(step, FINEST_ARC_STEP_DEG, 45)));
        double stepSine = Angles.sin(sweep / pieces);
        double stepCosine = Angles.cos(sweep / pieces);
        double x = radius * Angles.sin(fromDegrees);
        double y = -radius * Angles.cos(fromDegrees);
        for (int i = 0; i <= pieces; i++) {
            to(centerX + x, centerY + y);
            double nextX = x * stepCosine - y * stepSine;
            y = x * stepSine + y * stepCosine;
            x = nextX;
        }
        return this;
    }

    /** Follows a cubic Bézier curve from the last point, by way of two control points, to (x, y). */
    public Path curve(double x1, double y1, double x2, double y2, double x, double y) {
        if (count == 0) {
            to(x1, y1);
        }
        int last = Math.max(0, count - 1);
        double ax = transform.x(x1, y1) - xs[last];
        double ay = transform.y(x1, y1) - ys[last];
        double bx = transform.x(x2, y2) - xs[last];
        double by = transform.y(x2, y2) - ys[last];
        double cx = transform.x(x, y) - xs[last];
        double cy = transform.y(x, y) - ys[last];
        double bend = Math.max(length(bx - 2 * ax, by - 2 * ay), length(cx - 2 * bx + ax, cy - 2 * by + ay));
        int pieces = Math.clamp((long) Math.ceil(Math.sqrt(0.75 * bend / CURVE_ERROR_PIXELS)), 1, MOST_CURVE_PIECES);
        for (int i = 1; i <= pieces; i++) {
            double t = (double) i / pieces;
            double a = 3 * t * (1 - t) * (1 - t);
            double b = 3 * t * t * (1 - t);
            double c = t * t * t;
            toPixel(xs[last] + a * ax + b * bx + c * cx, ys[last] + a * ay + b * by + c * cy);
        }
        return this;
    }

    /** Goes through points given as x, y, x, y and so on, and closes. */
    public Path polygon(double[] points) {
        for (int i = 0; i + 1 < points.length; i += 2) {
            to(points[i], points[i + 1]);
        }
        return close();
    }

    public Path circle(double centerX, double centerY, double radius) {
        return arc(centerX, centerY, radius, 0, 360).close();
    }

    public Path rectangle(double x, double y, double width, double height) {
        return to(x, y).to(x + width, y)
                .to(x + width, y + height)
                .to(x, y + height)
                .close();
    }

    public Path roundedRectangle(double x, double y, double width, double height, double radius) {
        return arc(x + width - radius, y + radius, radius, 0, 90)
                .arc(x + width - radius, y + height - radius, radius, 90, 180)
                .arc(x + radius, y + height - radius, radius, 180, 270)
                .arc(x + radius, y + radius, radius, 270, 360)
                .close();
    }

    /** Joins the last point to the first. Filling and clipping do so anyway. */
    public Path close() {
        if (count > 1 && isAt(count - 1, xs[0], ys[0])) {
            count--;
        }
        closed = true;
        return this;
    }

    static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    private Path toPixel(double x, double y) {
        if (!Double.isFinite(x + y) || (count > 0 && isAt(count - 1, x, y))) {
            return this;
        }
        if (count == CAPACITY) {
            throw new IllegalStateException("A path has room for " + CAPACITY + " points");
        }
        xs[count] = x;
        ys[count++] = y;
        return this;
    }

    private boolean isAt(int point, double x, double y) {
        return Math.abs(xs[point] - x) + Math.abs(ys[point] - y) < SAME_POINT_PIXELS;
    }
}
