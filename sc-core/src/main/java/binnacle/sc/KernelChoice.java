package binnacle.sc;

import binnacle.sc.schedule.KernelSet;
import binnacle.sc.schedule.VectorGuards;
import binnacle.sc.schedule.VectorKernels;
import org.jspecify.annotations.Nullable;

/** Turns a context's {@link Kernels} into the set that it draws with now. */
final class KernelChoice {
    /** The kernels that were asked for; null for the warm-up's. */
    private final @Nullable KernelSet fixed;

    private final WarmUp warmUp;

    KernelChoice(GlConfig config) {
        Kernels wish = config.kernels();
        warmUp = config.samples() > 1 ? WarmUp.WITH_SAMPLES : WarmUp.PLAIN;
        if (wish == Kernels.VECTOR && !VectorGuards.hasModule()) {
            throw new IllegalArgumentException(VectorGuards.NO_MODULE);
        }
        fixed = wish == Kernels.AUTO ? null : wish == Kernels.VECTOR ? VectorKernels.SET : KernelSet.SCALAR;
    }

    KernelChoice(KernelSet kernels) {
        fixed = kernels;
        warmUp = WarmUp.PLAIN;
    }

    void prepare() {
        if (fixed == null) {
            warmUp.prepare();
        }
    }

    KernelSet current() {
        return fixed != null ? fixed : warmUp.kernels();
    }

    void setDrawing(boolean drawing) {
        if (fixed == null) {
            warmUp.setDrawing(drawing);
        }
    }

    /** The warm-up starts only once a picture is out, so that it does not hold the first one back. */
    KernelSet afterFrame() {
        if (fixed == null) {
            warmUp.begin();
        }
        return current();
    }

    void await() {
        if (fixed == null) {
            warmUp.await();
        } else {
            Preloader.OF_CALLERS.run();
        }
    }

    KernelStatus status(KernelSet inUse) {
        int bits = inUse.vectorBits();
        if (fixed != null) {
            return new KernelStatus(bits > 0, bits, false, "as asked");
        }
        String outcome = warmUp.outcome();
        return outcome == null || current().vectorBits() != bits
                ? new KernelStatus(false, 0, true, "the vector kernels are warming up")
                : new KernelStatus(bits > 0, bits, false, outcome);
    }
}
