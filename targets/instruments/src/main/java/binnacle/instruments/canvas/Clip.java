package binnacle.instruments.canvas;

/** Where drawing shows: inside a box of whole pixels, and inside so many paths, which the stencil buffer counts. */
final class Clip {
    int left;
    int top;
    int right;
    int bottom;
    int paths;

    void copyFrom(Clip other) {
        left = other.left;
        top = other.top;
        right = other.right;
        bottom = other.bottom;
        paths = other.paths;
    }

    boolean hasBoxOf(Clip other) {
        return left == other.left && top == other.top && right == other.right && bottom == other.bottom;
    }

    /** Narrows the box to what lies between two opposite corners, each rounded to a whole pixel. */
    void intersect(double x0, double y0, double x1, double y1) {
        left = Math.clamp(Math.round(Math.min(x0, x1)), left, right);
        right = Math.clamp(Math.round(Math.max(x0, x1)), left, right);
        top = Math.clamp(Math.round(Math.min(y0, y1)), top, bottom);
        bottom = Math.clamp(Math.round(Math.max(y0, y1)), top, bottom);
    }
}
