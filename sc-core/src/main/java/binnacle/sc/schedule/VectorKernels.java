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
import binnacle.sc.shading.VectorVisibility;

/** The tiles' vector kernels. Touch them only when {@link VectorGuards} has found their module. */
// [impl->req~vector-twins~1]
public final class VectorKernels {
    public static final KernelSet SET = new KernelSet(
            new VectorCoverage(),
            new VectorSamples(),
            new ShadingKernels(
                    new VectorVisibility(),
                    new VectorSetUp(),
                    new VectorInterpolation(),
                    new VectorTexturing(),
                    new VectorColouring()),
            new VectorOutput(),
            Species.LANES * Integer.SIZE);

    private static final KernelSet[] ALIASES = {
        SET,
        new KernelSet(
                new VectorCoverage() {},
                new VectorSamples() {},
                new ShadingKernels(
                        new VectorVisibility() {},
                        new VectorSetUp() {},
                        new VectorInterpolation() {},
                        new VectorTexturing() {},
                        new VectorColouring() {}),
                new VectorOutput() {},
                Species.LANES * Integer.SIZE),
        new KernelSet(
                new VectorCoverage() {},
                new VectorSamples() {},
                new ShadingKernels(
                        new VectorVisibility() {},
                        new VectorSetUp() {},
                        new VectorInterpolation() {},
                        new VectorTexturing() {},
                        new VectorColouring() {}),
                new VectorOutput() {},
                Species.LANES * Integer.SIZE)
    };

    private static final boolean MAY_BE_INLINED = !VectorGuards.keepsKernelsApart();

    static {
        VectorPrimer.run();
    }

    private VectorKernels() {}

    /**
     * Gives the same code under three classes in turn, so that the JIT inlines no kernel into its caller. There it would
     * run out of inlining and allocate for good, and a program that embeds the library has no JVM option against that.
     */
    @SuppressWarnings("ReferenceEquality") // Only this very set has aliases.
    static KernelSet alias(KernelSet kernels, int turn) {
        return kernels == SET && MAY_BE_INLINED ? ALIASES[Math.floorMod(turn, ALIASES.length)] : kernels;
    }
}
