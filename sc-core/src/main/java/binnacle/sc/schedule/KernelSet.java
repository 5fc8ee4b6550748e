package binnacle.sc.schedule;

import binnacle.sc.coverage.CoverageKernels;
import binnacle.sc.coverage.SampleKernels;
import binnacle.sc.coverage.ScalarCoverage;
import binnacle.sc.coverage.ScalarSamples;
import binnacle.sc.output.OutputKernels;
import binnacle.sc.output.ScalarOutput;
import binnacle.sc.shading.ScalarColouring;
import binnacle.sc.shading.ScalarInterpolation;
import binnacle.sc.shading.ScalarSetUp;
import binnacle.sc.shading.ScalarTexturing;
import binnacle.sc.shading.ScalarVisibility;
import binnacle.sc.shading.ShadingKernels;

/**
 * Every stage's inner loops.
 *
 * @param vectorBits the width of their vectors, or 0 for the scalar ones
 */
public record KernelSet(
        CoverageKernels coverage, SampleKernels samples, ShadingKernels shading, OutputKernels output, int vectorBits) {
    public static final KernelSet SCALAR = new KernelSet(
            new ScalarCoverage(),
            new ScalarSamples(),
            new ShadingKernels(
                    new ScalarVisibility(),
                    new ScalarSetUp(),
                    new ScalarInterpolation(),
                    new ScalarTexturing(),
                    new ScalarColouring()),
            new ScalarOutput(),
            0);
}
