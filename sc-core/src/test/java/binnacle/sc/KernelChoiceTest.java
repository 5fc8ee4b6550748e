package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.schedule.KernelSet;
import binnacle.sc.schedule.VectorKernels;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class KernelChoiceTest {
    // [utest->req~vector-twins~1]
    @Test
    void theVectorKernelsDrawEveryActOfTheRehearsalLikeTheirScalarTwins() {
        try (Rehearsal scalar = new Rehearsal(KernelSet.SCALAR, Rehearsal.ACTS);
                Rehearsal vector = new Rehearsal(VectorKernels.SET, Rehearsal.ACTS)) {
            for (int take = 0; take < 40; take++) {
                for (int act = 0; act < Rehearsal.ACTS; act++) {
                    assertThat(vector.play(act, take).pixels())
                            .as("act %d, take %d", act, take)
                            .isEqualTo(scalar.play(act, take).pixels());
                }
            }
        }
    }

    @Test
    void kernelsThatAreAskedForAreUsedFromTheFirstFrame() {
        try (Screen scalar = new Screen();
                Screen vector = new Screen(config -> config.kernels(Kernels.VECTOR))) {
            scalar.gl.awaitKernels();
            assertThat(scalar.gl.kernelStatus()).isEqualTo(new KernelStatus(false, 0, false, "as asked"));
            assertThat(vector.gl.kernelStatus().vector()).isTrue();
            assertThat(vector.gl.kernelStatus().vectorBits()).isIn(128, 256, 512);
        }
    }

    /** The build gives the warm-up a second, which is seldom enough: either way it must end, and say how. */
    // [utest->req~warm-up~1]
    @Test
    void theWarmUpEndsWithAReasonAndChangesNoPixel() {
        try (Screen screen = new Screen(config -> config.kernels(Kernels.AUTO))) {
            screen.shape(GL_TRIANGLES, 1, 2, 60, 9, 20, 55);
            int[] first = screen.pixelsThenClear();
            KernelStatus early = screen.gl.kernelStatus();
            assertThat(early.vector() && early.warming()).isFalse();
            screen.gl.awaitKernels();
            KernelStatus status = screen.gl.kernelStatus();
            assertThat(status.warming()).isFalse();
            assertThat(status.reason()).contains(status.vector() ? "warmed up in" : "still allocate");
            screen.shape(GL_TRIANGLES, 1, 2, 60, 9, 20, 55);
            screen.assertShows("after the warm-up", first);
        }
    }
}
