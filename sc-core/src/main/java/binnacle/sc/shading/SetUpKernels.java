package binnacle.sc.shading;

import binnacle.sc.data.Planes;

/**
 * From the values at the vertices to the {@link Planes} of the primitives {@code first} to {@code end}, exclusive. A
 * kernel may spoil the rows that it writes for up to a vector's worth of primitives after them.
 */
public interface SetUpKernels {
    /** The most that one vertex's w may outweigh another's: 2^24. */
    int GREATEST_RATIO_BITS = 0x4B800000;

    /** Sets up the ratios and the plane of 1/w, from each vertex's w. */
    void perspective(float[] planes, int first, int end);

    /** Sets up the plane of the value whose three rows start at {@code source}. */
    void value(float[] planes, int source, int value, int first, int end);

    /** Works out {@link Planes#CONDITION}. */
    void conditions(float[] planes, int first, int end);

    /** Fills {@link Planes#FIRST_AT} with a channel of a run's colours, plus {@link InterpolationKernels#CHANNEL_BIAS}. */
    void takeChannel(int[] colours, int shift, float[] planes, int first, int end);
}
