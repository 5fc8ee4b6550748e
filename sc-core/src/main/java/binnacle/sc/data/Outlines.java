package binnacle.sc.data;

import static binnacle.sc.data.Numbers.bits;
import static binnacle.sc.data.Numbers.clamp;
import static binnacle.sc.data.Numbers.real;
import static binnacle.sc.data.Numbers.unitBits;

/** The edges of smooth primitives, as anticlockwise polygons around vertex A, in pixels. */
public final class Outlines {
    /** An edge is stored from its left end to its right one. */
    public static final int EDGE_FLOATS = 6;

    public static final int LEFT_X = 0;
    public static final int LEFT_Y = 1;
    public static final int RIGHT_Y = 2;
    public static final int DX_DY = 3;
    public static final int DY_DX = 4;

    /** 1 if the outline runs along the edge from left to right, else -1. */
    public static final int DIRECTION = 5;

    private static final int EDGES_OF_LINE = 4;

    /** An edge that rises less bounds no area that 8 bits can show; a steeper one is as good as upright. */
    private static final float LEAST_RISE = 0x1p-20f;

    private static final float STEEPEST = 0x1p30f;

    /** Rounding a height less these gives its row, erring down and up by more than floats can. */
    private static final float BELOW = 0.5f + 1f / 64;

    private static final float ABOVE = 0.5f - 1f / 64;

    public final float[] edges;

    /** Where each primitive's edges start; the next entry is where they end. */
    public final int[] starts;

    private int end;

    public Outlines(int mostPrimitives, int mostEdges) {
        edges = new float[mostEdges * EDGE_FLOATS];
        starts = new int[mostPrimitives + 1];
    }

    public void addEdge(float x0, float y0, float x1, float y1) {
        if (Math.abs(y1 - y0) < LEAST_RISE) {
            return;
        }
        boolean rightwards = x1 >= x0;
        float leftY = rightwards ? y0 : y1;
        float rightY = rightwards ? y1 : y0;
        float slope = Numbers.bounded((rightY - leftY) / Math.abs(x1 - x0), STEEPEST);
        edges[end + LEFT_X] = rightwards ? x0 : x1;
        edges[end + LEFT_Y] = leftY;
        edges[end + RIGHT_Y] = rightY;
        edges[end + DX_DY] = 1 / slope;
        edges[end + DY_DX] = slope;
        edges[end + DIRECTION] = rightwards ? 1 : -1;
        end += EDGE_FLOATS;
    }

    /** Gives the edges added since the last call to a primitive. */
    public void close(int primitive) {
        starts[primitive + 1] = end;
    }

    /** Whether an edge has any part between two heights. */
    public boolean crosses(int edge, float bottom, float top) {
        float left = edges[edge + LEFT_Y];
        float right = edges[edge + RIGHT_Y];
        return (left > bottom || right > bottom) && (left < top || right < top);
    }

    /**
     * The area of the pixel with its corner at (x, y) that lies left of an edge, negative if the outline descends there.
     * Summed over a closed outline, that leaves the area inside.
     */
    public float areaLeftOf(int edge, float x, float y) {
        float startX = edges[edge + LEFT_X] - x;
        float startY = edges[edge + LEFT_Y] - y;
        int from = unitBits(startY);
        int to = unitBits(edges[edge + RIGHT_Y] - y);
        int low = Math.min(from, to);
        int high = Math.max(from, to);
        // The heights at which the edge enters and leaves the pixel's column.
        float enters = real(clamp(bits(startY - startX * edges[edge + DY_DX]), low, high));
        float leaves = real(clamp(bits(startY - (startX - 1) * edges[edge + DY_DX]), low, high));
        float meanX = real(unitBits(((enters + leaves) * 0.5f - startY) * edges[edge + DX_DY] + startX));
        return ((leaves - enters) * meanX + (real(to) - leaves)) * edges[edge + DIRECTION];
    }

    /** At most the lowest row of pixels that an edge has a part in, where row 0 starts at height {@code y}. */
    public int lowestRow(int edge, float y) {
        return Math.min(
                Numbers.round(edges[edge + LEFT_Y] - y - BELOW), Numbers.round(edges[edge + RIGHT_Y] - y - BELOW));
    }

    /** At least the highest such row. */
    public int highestRow(int edge, float y) {
        return Math.max(
                Numbers.round(edges[edge + LEFT_Y] - y - ABOVE), Numbers.round(edges[edge + RIGHT_Y] - y - ABOVE));
    }

    boolean hasRoomForLine() {
        return end + EDGES_OF_LINE * EDGE_FLOATS <= edges.length;
    }

    public void reset() {
        end = 0;
    }
}
