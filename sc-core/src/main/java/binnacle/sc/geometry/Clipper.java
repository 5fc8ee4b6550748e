package binnacle.sc.geometry;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;

/** Cuts triangles to the near and far planes and the guard band, and lines to the view volume as well. */
// [impl->req~transform-and-clip~1]
// [impl->req~shared-edge-drawn-once~1]
final class Clipper {
    private static final int TRIANGLE_PLANES = 6;
    private static final int LINE_PLANES = 10;

    /** A corner is its four clip coordinates, its four channels, and then the vertex's other varyings. */
    private static final int VALUES = 8 + 2 * Vertex.WORDS - Vertex.TEXTURE;

    private final View view;
    private final ClipRows clip;
    private double[] corners = new double[Scene.CLIP_GROWTH * VALUES];
    private double[] kept = new double[Scene.CLIP_GROWTH * VALUES];
    private int words;

    /** The vertices that the last cut left, in order. */
    final int[] result = new int[Scene.CLIP_GROWTH];

    Clipper(View view, ClipRows clip) {
        this.view = view;
        this.clip = clip;
    }

    /** Returns the number of corners that are left, which are added to the scene: none, or three or more. */
    int cutTriangle(Scene scene, int a, int b, int c, DrawState state) {
        boolean flat = begin(state);
        load(scene, a, flat ? c : a, 0);
        load(scene, b, flat ? c : b, 1);
        load(scene, c, c, 2);
        int count = 3;
        for (int plane = 0; plane < TRIANGLE_PLANES && count >= 3; plane++) {
            count = cutPolygon(plane, count);
        }
        return count >= 3 && store(scene, count) ? count : 0;
    }

    /** Returns whether anything is left; then its two ends are added to the scene. */
    boolean cutLine(Scene scene, int a, int b, DrawState state) {
        boolean flat = begin(state);
        load(scene, a, flat ? b : a, 0);
        load(scene, b, b, 1);
        for (int plane = 0; plane < LINE_PLANES; plane++) {
            double start = distance(plane, 0);
            double end = distance(plane, VALUES);
            if (start < 0 && end < 0) {
                return false;
            } else if (start < 0) {
                intersect(VALUES, 0, end, start, corners, 0);
            } else if (end < 0) {
                intersect(0, VALUES, start, end, corners, VALUES);
            }
        }
        return store(scene, 2);
    }

    /** Takes up the length of a state's vertices, and returns whether it shades flat. */
    private boolean begin(DrawState state) {
        words = state.vertexWords();
        return state.has(DrawState.FLAT);
    }

    private int cutPolygon(int plane, int count) {
        int length = 0;
        int previous = (count - 1) * VALUES;
        double before = distance(plane, previous);
        // Rounding can dent a sliver so that it crosses a plane more than twice; the bound keeps it in the arrays.
        for (int corner = 0; corner < count * VALUES && length + 2 * VALUES <= kept.length; corner += VALUES) {
            double now = distance(plane, corner);
            if (before >= 0 && now < 0) {
                intersect(previous, corner, before, now, kept, length);
                length += VALUES;
            } else if (before < 0 && now >= 0) {
                intersect(corner, previous, now, before, kept, length);
                length += VALUES;
            }
            if (now >= 0) {
                System.arraycopy(corners, corner, kept, length, VALUES);
                length += VALUES;
            }
            previous = corner;
            before = now;
        }
        double[] spare = corners;
        corners = kept;
        kept = spare;
        return length / VALUES;
    }

    /** Always works from the inner end, so that two triangles cut their shared edge at the very same point. */
    private void intersect(int inner, int outer, double innerDistance, double outerDistance, double[] into, int at) {
        double share = innerDistance / (innerDistance - outerDistance);
        for (int value = 0; value < 8 + words - Vertex.TEXTURE; value++) {
            double start = corners[inner + value];
            into[at + value] = start + share * (corners[outer + value] - start);
        }
    }

    private double distance(int plane, int corner) {
        double x = corners[corner];
        double y = corners[corner + 1];
        double z = corners[corner + 2];
        double w = corners[corner + 3];
        return switch (plane) {
            case 0 -> w + z;
            case 1 -> w - z;
            case 2 -> (View.GUARD_BAND + view.centreX) * w + x * view.halfWidth;
            case 3 -> (View.GUARD_BAND - view.centreX) * w - x * view.halfWidth;
            case 4 -> (View.GUARD_BAND + view.centreY) * w + y * view.halfHeight;
            case 5 -> (View.GUARD_BAND - view.centreY) * w - y * view.halfHeight;
            case 6 -> w + x;
            case 7 -> w - x;
            case 8 -> w + y;
            default -> w - y;
        };
    }

    private void load(Scene scene, int vertex, int colourVertex, int corner) {
        int at = corner * VALUES;
        for (int axis = 0; axis < 4; axis++) {
            corners[at++] = clip.axes[axis][ClipRows.placeOf(vertex)];
        }
        for (int shift = 0; shift < 32; shift += 8) {
            float remainder = shift < 24 ? Vertex.remainderAt(shift, scene.vertices[colourVertex + Vertex.OUTCODE]) : 0;
            corners[at++] = ((scene.vertices[colourVertex + Vertex.COLOUR] >> shift) & 0xFF) + remainder;
        }
        for (int word = Vertex.TEXTURE; word < words; word++) {
            corners[at++] = Numbers.real(scene.vertices[vertex + word]);
        }
    }

    private boolean store(Scene scene, int count) {
        int[] vertices = scene.vertices;
        for (int corner = 0; corner < count; corner++) {
            int at = corner * VALUES;
            if (!View.isInFront(corners[at + 3])) {
                return false;
            }
            int vertex = scene.vertexEnd + corner * words;
            float w = (float) corners[at + 3];
            // After a cut between vastly different sizes, rounding can leave z far outside the planes that it was cut
            // to.
            float z = Numbers.bounded((float) corners[at + 2], w);
            view.project((float) corners[at], (float) corners[at + 1], z, w, vertices, vertex);
            for (int word = Vertex.TEXTURE; word < words; word++) {
                vertices[vertex + word] = Numbers.bits((float) corners[at + 8 + word - Vertex.TEXTURE]);
            }
            vertices[vertex + Vertex.COLOUR] = Numbers.argb(
                    (float) corners[at + 6], (float) corners[at + 5], (float) corners[at + 4], (float) corners[at + 7]);
            if (scene.hasFineColours) {
                vertices[vertex + Vertex.OUTCODE] = Vertex.CLIPPED
                        | Vertex.remainders((float) corners[at + 6], (float) corners[at + 5], (float) corners[at + 4]);
            }
            result[corner] = vertex;
        }
        scene.vertexEnd += count * words;
        return true;
    }
}
