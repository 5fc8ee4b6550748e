package binnacle.sc.data;

/** The edges of a run's smooth primitives, as anticlockwise polygons around vertex A, in pixels. */
public final class Outlines {
    public static final int MAX_CORNERS = 128;

    /** An edge is stored from its left end to its right one. */
    public static final int EDGE_FLOATS = 6;

    public static final int LEFT_X = 0;
    public static final int LEFT_Y = 1;
    public static final int RIGHT_Y = 2;
    public static final int DX_DY = 3;
    public static final int DY_DX = 4;

    /** 1 if the outline runs along the edge from left to right, else -1. */
    public static final int DIRECTION = 5;

    private static final int MAX_EDGES = 1024;

    /** An edge that rises less bounds no area that 8 bits can show; a steeper one is as good as upright. */
    private static final float LEAST_RISE = 0x1p-20f;

    private static final float STEEPEST = 0x1p30f;

    /** Rounding a height less these gives its row, erring down and up by more than floats can. */
    private static final float BELOW = 0.5f + 1f / 64;

    private static final float ABOVE = 0.5f - 1f / 64;

    public final float[] edges = new float[MAX_EDGES * EDGE_FLOATS];

    /** Where each primitive's edges start; the next entry is where they end. */
    public final int[] starts = new int[Run.MAX_PRIMITIVES + 1];

    private int end;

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

    /** Whether an edge has any part in the four rows of pixels from height {@code y} up. */
    public boolean crossesRows(int edge, float y) {
        float left = edges[edge + LEFT_Y];
        float right = edges[edge + RIGHT_Y];
        return (left > y || right > y) && (left < y + Block.SIDE || right < y + Block.SIDE);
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

    boolean hasRoom() {
        return end <= (MAX_EDGES - MAX_CORNERS) * EDGE_FLOATS;
    }

    void reset() {
        end = 0;
    }
}
