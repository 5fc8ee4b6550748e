package binnacle.sc.stages;

/** What every stage is told of its batch. */
public interface Batch {
    /** The number of elements, which is at least 1. They lie at the start of each array. */
    int count();

    /** One of the {@link Program#UNIFORMS} values, as it was set when the draw was made. Read it before the loop. */
    float uniform(int index);
}
