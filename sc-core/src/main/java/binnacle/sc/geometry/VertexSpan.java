package binnacle.sc.geometry;

import binnacle.sc.data.Vertex;

/**
 * Consecutive vertices of a draw that lie side by side in the scene. Most meshes use their vertices nearly in order, and a
 * corner's offset then follows from its number, with no look-up in the {@link VertexCache}.
 */
final class VertexSpan {
    /** What {@link #resolve} returns for corners that are too far apart. */
    static final int SCATTERED = -1;

    private int first;
    private int end;

    /** Where the first vertex lies in the scene. */
    private int offset;

    void forget() {
        offset = Integer.MIN_VALUE;
    }

    /**
     * As {@link VertexCache#resolve}, but lists every vertex up to the highest, used or not.
     *
     * @param most how many new vertices that may be
     */
    int resolve(GeometryKernels kernels, int[] corners, int length, int most, int vertexEnd, int[] wanted) {
        long range = kernels.range(corners, length);
        int lowest = (int) range;
        int highest = (int) (range >> Integer.SIZE);
        boolean goesOn = offset + (end - first) * Vertex.WORDS == vertexEnd && lowest >= first && lowest <= end;
        int from = goesOn ? end : lowest;
        int missing = Math.max(highest - from + 1, 0);
        if (missing > most) {
            return SCATTERED;
        }
        if (!goesOn) {
            first = lowest;
            offset = vertexEnd;
        }
        end = from + missing;
        for (int i = 0; i < missing; i++) {
            wanted[i] = from + i;
        }
        kernels.toOffsets(corners, length, offset - first * Vertex.WORDS);
        return missing;
    }
}
