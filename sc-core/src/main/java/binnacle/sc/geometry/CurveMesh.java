package binnacle.sc.geometry;

import static binnacle.sc.geometry.Cubic.K;
import static binnacle.sc.geometry.Cubic.L;
import static binnacle.sc.geometry.Cubic.M;
import static binnacle.sc.geometry.Cubic.X;
import static binnacle.sc.geometry.Cubic.Y;

import binnacle.sc.stages.Pixels;
import binnacle.sc.stages.Program;
import binnacle.sc.stages.Vertices;

/**
 * An outline as primitives whose signed coverage adds up to its winding number: a fan over each contour's chords, and
 * for each convex piece of a curve its control points' hull, which counts only between the chord and the curve.
 *
 * <p>That is where {@code n + k²h - lm} is negative. For a cubic this is {@code k³ - lm} expanded about the piece's middle,
 * with the linear part n worked out in doubles; the plain form cancels to noise in floats on a short or flat piece.
 */
// [impl->req~filled-curves~1]
public final class CurveMesh {
    /** A hull's vertex is x, y, k, l, m, n and h. */
    public static final int HULL_FLOATS = 7;

    private static final int VALUES = HULL_FLOATS - 2;

    /** Draws {@link #hulls} as quads. */
    public final Program program = Program.FIXED
            .vertexShader(this::passValues)
            .pixelShader((pixels, colours) -> discardOutside(pixels))
            .varyings(VALUES)
            .discards(true);

    /** The x and y of triangles. */
    public final float[] fan;

    public final float[] hulls;
    public int fanVertices;
    public int hullVertices;

    private final Cubic cubic = new Cubic();
    private float startX;
    private float startY;
    private float lastX;
    private float lastY;

    public CurveMesh(int segments) {
        fan = new float[segments * Cubic.MAX_PIECES * 3 * 2];
        hulls = new float[segments * Cubic.MAX_PIECES * 4 * HULL_FLOATS];
    }

    public void clear() {
        fanVertices = 0;
        hullVertices = 0;
    }

    public void moveTo(float x, float y) {
        startX = x;
        startY = y;
        lastX = x;
        lastY = y;
    }

    public void lineTo(float x, float y) {
        addToFan(startX, startY);
        addToFan(lastX, lastY);
        addToFan(x, y);
        lastX = x;
        lastY = y;
    }

    /** Here the test is {@code k² - v}, where k and v are the parameter and its square along the curve. */
    public void quadraticTo(float controlX, float controlY, float x, float y) {
        addToHull(lastX, lastY, 0, 0, 0, 0, 1);
        addToHull(controlX, controlY, 0.5, 0, 0, 0, 1);
        addToHull(x, y, 1, 0, 0, -1, 1);
        addToHull(x, y, 1, 0, 0, -1, 1);
        lineTo(x, y);
    }

    public void cubicTo(float x1, float y1, float x2, float y2, float x, float y) {
        cubic.set(X, lastX, x1, x2, x);
        cubic.set(Y, lastY, y1, y2, y);
        if (cubic.isQuadratic()) {
            quadraticTo((3 * (x1 + x2) - lastX - x) / 4, (3 * (y1 + y2) - lastY - y) / 4, x, y);
            return;
        }
        cubic.classify();
        for (int piece = 0; piece < cubic.pieces; piece++) {
            boolean last = piece == cubic.pieces - 1;
            addPiece(
                    piece,
                    last ? x : (float) cubic.control(X, piece, 3),
                    last ? y : (float) cubic.control(Y, piece, 3));
        }
    }

    private void addPiece(int piece, float endX, float endY) {
        double k0 = cubic.middle(K, piece);
        double l0 = cubic.middle(L, piece);
        double m0 = cubic.middle(M, piece);
        double inK = inward(K, piece);
        double inL = inward(L, piece);
        double inM = inward(M, piece);
        double inside = 3 * k0 * k0 * inK - l0 * inM - m0 * inL + inK * inK * (3 * k0 + inK) - inL * inM;
        double sign = inside > 0 ? -1 : 1;
        for (int point = 0; point < 4; point++) {
            double k = cubic.control(K, piece, point) - k0;
            double l = cubic.control(L, piece, point) - l0;
            double m = cubic.control(M, piece, point) - m0;
            // The ends are the fan's own floats, so that no crack opens along the chord.
            float x = point == 0 ? lastX : point == 3 ? endX : (float) cubic.control(X, piece, point);
            float y = point == 0 ? lastY : point == 3 ? endY : (float) cubic.control(Y, piece, point);
            addToHull(x, y, k, sign * l, m, sign * (3 * k0 * k0 * k - l0 * m - m0 * l), sign * (3 * k0 + k));
        }
        lineTo(endX, endY);
    }

    /** How a value changes from a piece's middle to halfway towards the middle of its chord. */
    private double inward(int value, int piece) {
        return (cubic.control(value, piece, 0) + cubic.control(value, piece, 3)) / 4 - cubic.middle(value, piece) / 2;
    }

    private void addToFan(float x, float y) {
        fan[2 * fanVertices] = x;
        fan[2 * fanVertices++ + 1] = y;
    }

    private void addToHull(float x, float y, double k, double l, double m, double n, double h) {
        int at = HULL_FLOATS * hullVertices++;
        hulls[at] = x;
        hulls[at + 1] = y;
        hulls[at + 2] = (float) k;
        hulls[at + 3] = (float) l;
        hulls[at + 4] = (float) m;
        hulls[at + 5] = (float) n;
        hulls[at + 6] = (float) h;
    }

    private void passValues(Vertices vertices) {
        int[] numbers = vertices.numbers();
        for (int value = 0; value < VALUES; value++) {
            float[] varying = vertices.varying(value);
            for (int i = 0; i < vertices.count(); i++) {
                varying[i] = hulls[HULL_FLOATS * numbers[i] + 2 + value];
            }
        }
    }

    private static void discardOutside(Pixels pixels) {
        float[] k = pixels.varying(0);
        float[] l = pixels.varying(1);
        float[] m = pixels.varying(2);
        float[] n = pixels.varying(3);
        float[] h = pixels.varying(4);
        for (int i = 0; i < pixels.count(); i++) {
            if (n[i] + (k[i] * k[i] * h[i] - l[i] * m[i]) >= 0) {
                pixels.discard(i);
            }
        }
    }
}
