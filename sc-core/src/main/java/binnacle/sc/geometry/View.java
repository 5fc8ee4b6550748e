package binnacle.sc.geometry;

import static binnacle.sc.data.Numbers.bits;

import binnacle.sc.data.Numbers;
import binnacle.sc.data.Vertex;

/** The way from object coordinates to the window: matrices, viewport, depth range and which faces are kept. */
// [impl->req~transform-and-clip~1]
// [impl->req~hostile-values~1]
public final class View {
    /** Outcodes: beyond a side of the view volume, in the order left, right, bottom, top, near, far. */
    static final int SIDES = 0x0F;

    static final int NEAR_OR_FAR = 0x30;
    static final int VOLUME = SIDES | NEAR_OR_FAR;

    /** Outcode: too far out to be given a window position. */
    static final int BEYOND_GUARD = 0x40;

    /** Outcode: not a number, or infinite. Whatever uses the vertex is dropped. */
    static final int UNUSABLE = 0x80;

    /**
     * Triangles are cut this many pixels from the origin. Vertices are flagged a little sooner, so that an edge
     * between two unflagged ones is never cut, and neighbours stay watertight.
     */
    static final double GUARD_BAND = 16000;

    static final float GUARD_FLAG = 15500;
    static final float LEAST_W = 0x1p-100f;

    /** Both in columns. */
    public final float[] modelView = new float[16];

    public final float[] modelViewProjection = new float[16];

    public boolean keepsAnticlockwise = true;
    public boolean keepsClockwise = true;

    float halfWidth;
    float halfHeight;
    float centreX;
    float centreY;
    float halfDepth = 0.5f;
    float centreZ = 0.5f;

    public void setViewport(int x, int y, int width, int height) {
        halfWidth = width / 2f;
        halfHeight = height / 2f;
        centreX = x + halfWidth;
        centreY = y + halfHeight;
    }

    public void setDepthRange(float near, float far) {
        halfDepth = (far - near) / 2;
        centreZ = (far + near) / 2;
    }

    /** Gives a vertex its outcode and its window position. */
    void project(float x, float y, float z, float w, int[] vertices, int vertex) {
        float reciprocal = 1 / w;
        float windowX = x * reciprocal * halfWidth + centreX;
        float windowY = y * reciprocal * halfHeight + centreY;
        int outcode = bits(w + x) >>> 31
                | bits(w - x) >>> 31 << 1
                | bits(w + y) >>> 31 << 2
                | bits(w - y) >>> 31 << 3
                | bits(w + z) >>> 31 << 4
                | bits(w - z) >>> 31 << 5;
        vertices[vertex + Vertex.X] = Numbers.round(windowX * Vertex.SUBPIXELS);
        vertices[vertex + Vertex.Y] = Numbers.round(windowY * Vertex.SUBPIXELS);
        vertices[vertex + Vertex.OUTCODE] = outcode;
        vertices[vertex + Vertex.Z] = bits(z * reciprocal * halfDepth + centreZ);
        vertices[vertex + Vertex.W] = bits(w);
        // One branch for all four: the JIT drops a method's code whenever one of its branches is first taken.
        int margins = spare(windowX, GUARD_FLAG)
                | spare(windowY, GUARD_FLAG)
                | spare(Math.abs(z) + w, Float.MAX_VALUE)
                | (Math.max(bits(w), 0) - bits(LEAST_W) - 1);
        if (margins < 0) {
            flagUnusual(x, y, z, w, windowX, windowY, vertices, vertex);
        }
    }

    /** Negative if a value's size is over a limit, or if it is NaN. */
    private static int spare(float value, float limit) {
        return bits(limit) - (bits(value) & Integer.MAX_VALUE);
    }

    private static void flagUnusual(
            float x, float y, float z, float w, float windowX, float windowY, int[] vertices, int vertex) {
        boolean finite = Float.isFinite(x) && Float.isFinite(y) && Float.isFinite(z) && Float.isFinite(w);
        int outcode = vertices[vertex + Vertex.OUTCODE];
        vertices[vertex + Vertex.OUTCODE] = finite ? outcode | BEYOND_GUARD : UNUSABLE;
        vertices[vertex + Vertex.X] = Numbers.round(Numbers.bounded(windowX, Vertex.POSITION_LIMIT) * Vertex.SUBPIXELS);
        vertices[vertex + Vertex.Y] = Numbers.round(Numbers.bounded(windowY, Vertex.POSITION_LIMIT) * Vertex.SUBPIXELS);
    }

    /** Projects those of some consecutive vertices that have a mark for their outcode. */
    void projectMarked(int mark, ClipRows clip, int count, int[] vertices, int first) {
        float[][] axes = clip.axes;
        for (int i = 0, place = ClipRows.placeOf(first); i < count; i++, place++) {
            int vertex = first + i * Vertex.WORDS;
            if (vertices[vertex + Vertex.OUTCODE] == mark) {
                project(axes[0][place], axes[1][place], axes[2][place], axes[3][place], vertices, vertex);
            }
        }
    }

    /** Whether a vertex that clipping has left can be drawn: only one at the eye itself cannot. */
    static boolean isInFront(double w) {
        return w > 2 * LEAST_W;
    }

    /** Whether a point is drawn: it lies in the view volume, and within reach of the window. */
    public static boolean isVisible(int[] vertices, int vertex) {
        return (vertices[vertex + Vertex.OUTCODE] & Vertex.OUTCODE_BITS) == 0;
    }
}
