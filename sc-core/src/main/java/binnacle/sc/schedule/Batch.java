package binnacle.sc.schedule;

import binnacle.sc.data.Scene;
import org.jspecify.annotations.Nullable;

/** A scene and how to draw it. It is written only while no tile is out. */
final class Batch {
    Scene scene;

    /** The scene that was drawn before, if tiles may be reused. */
    @Nullable
    Scene previous;

    KernelSet kernels = KernelSet.SCALAR;

    /** Whether the picture must be complete afterwards. */
    boolean resolves;

    boolean antiAliased;

    Batch(Scene scene) {
        this.scene = scene;
    }
}
