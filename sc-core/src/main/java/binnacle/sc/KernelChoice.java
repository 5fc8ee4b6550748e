package binnacle.sc;

import binnacle.sc.schedule.KernelSet;
import binnacle.sc.schedule.VectorGuards;
import binnacle.sc.schedule.VectorKernels;

/** Turns a context's {@link Kernels} into the set that it draws with now. */
final class KernelChoice {
    private final Kernels wish;

    KernelChoice(Kernels wish) {
        this.wish = wish;
        if (wish == Kernels.VECTOR && !VectorGuards.hasModule()) {
            throw new IllegalArgumentException(VectorGuards.NO_MODULE);
        }
    }

    KernelSet current() {
        return wish == Kernels.VECTOR
                ? VectorKernels.SET
                : wish == Kernels.AUTO ? WarmUp.SHARED.kernels() : KernelSet.SCALAR;
    }

    /** The warm-up starts only once a picture is out, so that it does not hold the first one back. */
    KernelSet afterFrame() {
        if (wish == Kernels.AUTO) {
            WarmUp.SHARED.begin();
        }
        return current();
    }

    void await() {
        if (wish == Kernels.AUTO) {
            WarmUp.SHARED.await();
        }
    }

    KernelStatus status(KernelSet inUse) {
        int bits = inUse.vectorBits();
        if (wish != Kernels.AUTO) {
            return new KernelStatus(bits > 0, bits, false, "as asked");
        }
        String outcome = WarmUp.SHARED.outcome();
        return outcome == null || current().vectorBits() != bits
                ? new KernelStatus(false, 0, true, "the vector kernels are warming up")
                : new KernelStatus(bits > 0, bits, false, outcome);
    }
}
