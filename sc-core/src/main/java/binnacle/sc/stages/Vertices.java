package binnacle.sc.stages;

/**
 * A batch of vertices, an array for each component. An array is filled when it is first asked for, from the GL array or
 * the current value, and what it holds when the {@link VertexShader} returns is used.
 */
public interface Vertices extends Batch {
    /**
     * Each vertex's number in the GL arrays or from the {@link Assembly}, by which a shader can read data of its own.
     * Do not write to it. A display list and {@code glBegin} number their copies in their own way.
     */
    int[] numbers();

    /** Object x, y, z or w, for axis 0 to 3. */
    float[] position(int axis);

    /** The normal's x, y or z, for axis 0 to 2. */
    float[] normal(int axis);

    /** Red, green, blue or alpha from 0 to 1, for channel 0 to 3. If lighting is on, it is applied afterwards. */
    float[] colour(int channel);

    /**
     * Clip x, y, z or w. The first call transforms the positions as they then are, by the GL matrices; a later change
     * to them no longer moves the vertex.
     */
    float[] clip(int axis);

    /**
     * A value to interpolate, held to ±2<sup>20</sup> with NaN as 0. Varyings 0 and 1 start as s and t of texture unit
     * 0, and 2 and 3 as those of unit 1; varying 4 starts as eye z, which fog uses; the others start as 0. Those from
     * {@link Program#varyings(int)} on do not reach the pixel shader, but a {@link PrimitiveType} can read them.
     */
    float[] varying(int index);
}
