package binnacle.sc.geometry;

/** Picks a context's {@link GeometryKernels} for each batch. */
public final class GeometryChoice {
    /** With fewer indices, corners or vertices than this, vector kernels take longer to start than they save. */
    static final int LEAST_BATCH = 24;

    private final GeometryKernels forFew = new ScalarGeometry();
    private GeometryKernels forMany = forFew;
    private int turn;

    /** Chooses for the next frame. */
    public void useVectors(boolean vectors) {
        forMany = vectors ? VectorGeometry.alias(turn++) : forFew;
    }

    GeometryKernels forBatchOf(int count) {
        return count < LEAST_BATCH ? forFew : forMany;
    }
}
