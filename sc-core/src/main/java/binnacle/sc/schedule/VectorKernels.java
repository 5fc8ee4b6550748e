package binnacle.sc.schedule;

import binnacle.sc.coverage.VectorCoverage;
import binnacle.sc.coverage.VectorSamples;
import binnacle.sc.data.Species;
import binnacle.sc.output.VectorOutput;
import binnacle.sc.shading.ShadingKernels;
import binnacle.sc.shading.VectorColouring;
import binnacle.sc.shading.VectorInterpolation;
import binnacle.sc.shading.VectorSetUp;
import binnacle.sc.shading.VectorTexturing;

/** The one way to the vector kernels. Touch it only when {@link VectorGuards} has found their module. */
// [impl->req~vector-twins~1]
public final class VectorKernels {
    public static final KernelSet SET = new KernelSet(
            new VectorCoverage(),
            new VectorSamples(),
            new ShadingKernels(
                    new VectorSetUp(), new VectorInterpolation(), new VectorTexturing(), new VectorColouring()),
            new VectorOutput(),
            Species.LANES * Integer.SIZE);

    private VectorKernels() {}
}
