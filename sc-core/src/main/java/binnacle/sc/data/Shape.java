package binnacle.sc.data;

/** What a primitive is. Each of them reads its three words {@link Scene#A}, B and C in its own way. */
public final class Shape {
    /** Three vertices, anticlockwise; the third gives the colour in flat shading. */
    public static final int TRIANGLE = 0;

    /** Two vertices, of which the second gives the flat colour, and the stipple counter at the first. */
    public static final int LINE = 1;

    public static final int SMOOTH_LINE = 2;

    /** One vertex, in A and B. */
    public static final int POINT = 3;

    public static final int SMOOTH_POINT = 4;

    /** One vertex, in A and B, and the offset of a {@link Patch} of bits. */
    public static final int BITMAP = 5;

    /** One vertex, in A and B, and the offset of a {@link Patch} of colours. */
    public static final int IMAGE = 6;

    /** No words: the state says it all. */
    public static final int CLEAR = 7;

    /** No words: the state's clip rectangle is important to anti-aliasing. It draws nothing. */
    public static final int REGION = 8;

    private Shape() {}

    public static boolean isSmooth(int shape) {
        return shape == SMOOTH_LINE || shape == SMOOTH_POINT;
    }

    /** Whether primitives of the shape have vertices. */
    public static boolean hasVertices(int shape) {
        return shape < CLEAR;
    }
}
