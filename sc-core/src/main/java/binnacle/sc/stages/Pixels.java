package binnacle.sc.stages;

/**
 * A batch of covered pixels, in no particular order and from many primitives. Values are worked out when they are asked
 * for, so a shader pays only for what it uses.
 *
 * <p>Each call lends another array, which the shader may overwrite. It may borrow {@link #FLOAT_ARRAYS} of floats and
 * {@link #INT_ARRAYS} of ints for a batch.
 */
public interface Pixels extends Batch {
    /** The most arrays of floats that a shader can borrow for one batch. */
    int FLOAT_ARRAYS = 32;

    /** The most arrays of ints that a shader can borrow for one batch. */
    int INT_ARRAYS = 6;

    /** A varying, interpolated with perspective. An even one and the next cost little more than one. */
    float[] varying(int index);

    /** How a varying changes per pixel to the right. It is the exact derivative, and needs no neighbour. */
    float[] dx(int index);

    /** How a varying changes per pixel upwards. */
    float[] dy(int index);

    /** The vertices' colour, smooth or flat, as {@code 0xAARRGGBB}. */
    int[] colours();

    /** Window x, y or depth, for axis 0 to 2. The centre of the bottom left pixel is (0.5, 0.5). */
    float[] window(int axis);

    /**
     * The weight, with perspective, of corner 0, 1 or 2 of the triangle as it was before clipping. It needs {@link
     * Program#barycentrics(boolean)}. A line has corners 0 and 1, and a point corner 0.
     */
    float[] barycentric(int corner);

    /**
     * The distance in pixels to the triangle's edge opposite a corner; an edge that clipping made does not count. It
     * needs {@link Program#barycentrics(boolean)}, and is 0 for lines and points.
     */
    float[] edgeDistance(int corner);

    /**
     * Samples a texture unit at a varying and the next, with the filters and mipmap levels that OpenGL would use. The
     * texels are {@code 0xAARRGGBB}, with 255 in channels that the format lacks. A unit that is not enabled, or whose
     * texture is incomplete, gives opaque black.
     */
    int[] sample(int unit, int varying);

    /** Samples level 0 of a texture unit, with its magnification filter, at coordinates that the shader worked out. */
    int[] sample(int unit, float[] s, float[] t);

    /** Samples at a level of detail: 0 is the full size, and each step up halves it. */
    int[] sample(int unit, float[] s, float[] t, float[] level);

    /** An array for the shader's own use, which starts as 0. */
    float[] floats();

    /** An array for the shader's own use, which starts as 0. */
    int[] ints();

    /** Drops a pixel, so that it writes no colour, depth or stencil. It needs {@link Program#discards(boolean)}. */
    void discard(int pixel);
}
