package binnacle.sc;

import binnacle.sc.geometry.CurveMesh;

/**
 * Contours of lines and of quadratic and cubic Bézier curves in the plane z = 0, for {@link GlContext#fill}. Curves are
 * not cut into lines: each pixel is tested against their equations, so they are true at any scale and in perspective.
 *
 * <p>A straight line closes each contour, and the first starts at the origin unless it is moved. A coordinate that is
 * not finite throws {@link IllegalArgumentException}, and a segment too many {@link IllegalStateException}.
 */
public final class Outline {
    /** The most segments that an outline can be made for. */
    public static final int MAX_SEGMENTS = 1 << 16;

    /** Which points lie inside, by the number of times that the contours wind round them, up to 127. */
    public enum Rule {
        /** Any number but 0, as in fonts. */
        NON_ZERO,
        /** An odd number. */
        EVEN_ODD
    }

    final CurveMesh mesh;

    private final int capacity;
    private int segments;

    /** An empty outline with room for this many lines and curves, which takes about 1 KiB each now and nothing later. */
    public Outline(int capacity) {
        if (capacity < 1 || capacity > MAX_SEGMENTS) {
            throw new IllegalArgumentException("an outline holds 1 to " + MAX_SEGMENTS + " segments, not " + capacity);
        }
        this.capacity = capacity;
        mesh = new CurveMesh(capacity);
    }

    /** Empties the outline. What was filled with it before is not affected. */
    public Outline clear() {
        segments = 0;
        mesh.clear();
        return moveTo(0, 0);
    }

    /** Starts a contour. */
    public Outline moveTo(float x, float y) {
        checkPoint(x, y);
        mesh.moveTo(x, y);
        return this;
    }

    /** Adds a straight line. */
    public Outline lineTo(float x, float y) {
        countSegmentTo(x, y);
        mesh.lineTo(x, y);
        return this;
    }

    /** Adds a curve with one control point. */
    public Outline quadraticTo(float x1, float y1, float x, float y) {
        checkPoint(x1, y1);
        countSegmentTo(x, y);
        mesh.quadraticTo(x1, y1, x, y);
        return this;
    }

    /** Adds a curve with two control points. It may have inflections, a cusp or a loop. */
    public Outline cubicTo(float x1, float y1, float x2, float y2, float x, float y) {
        checkPoint(x1, y1);
        checkPoint(x2, y2);
        countSegmentTo(x, y);
        mesh.cubicTo(x1, y1, x2, y2, x, y);
        return this;
    }

    private void countSegmentTo(float x, float y) {
        checkPoint(x, y);
        if (segments == capacity) {
            throw new IllegalStateException("the outline was made for " + capacity + " segments, and is full");
        }
        segments++;
    }

    private static void checkPoint(float x, float y) {
        if (!Float.isFinite(x) || !Float.isFinite(y)) {
            throw new IllegalArgumentException("an outline cannot hold the point " + x + ", " + y);
        }
    }
}
