package binnacle.sc;

import binnacle.sc.schedule.KernelSet;
import binnacle.sc.schedule.VectorGuards;
import binnacle.sc.schedule.VectorKernels;
import org.jspecify.annotations.Nullable;

/** Turns a context's {@link Kernels} into the set that it draws with now. */
final class KernelChoice {
    /** The kernels that were asked for; null for the warm-up's. */
    private final @Nullable KernelSet fixed;

    KernelChoice(Kernels wish) {
        if (wish == Kernels.VECTOR && !VectorGuards.hasModule()) {
            throw new IllegalArgumentException(VectorGuards.NO_MODULE);
        }
        fixed = wish == Kernels.AUTO ? null : wish == Kernels.VECTOR ? VectorKernels.SET : KernelSet.SCALAR;
    }

    KernelChoice(KernelSet kernels) {
        fixed = kernels;
    }

    KernelSet current() {
        return fixed != null ? fixed : WarmUp.SHARED.kernels();
    }

    /** The warm-up starts only once a picture is out, so that it does not hold the first one back. */
    KernelSet afterFrame() {
        if (fixed == null) {
            WarmUp.SHARED.begin();
        }
        return current();
    }

    void await() {
        if (fixed == null) {
            WarmUp.SHARED.await();
        }
    }

    KernelStatus status(KernelSet inUse) {
        int bits = inUse.vectorBits();
        if (fixed != null) {
            return new KernelStatus(bits > 0, bits, false, "as asked");
        }
        String outcome = WarmUp.SHARED.outcome();
        return outcome == null || current().vectorBits() != bits
                ? new KernelStatus(false, 0, true, "the vector kernels are warming up")
                : new KernelStatus(bits > 0, bits, false, outcome);
    }
}
