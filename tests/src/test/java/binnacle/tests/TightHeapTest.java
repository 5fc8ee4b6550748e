package binnacle.tests;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

// [utest->req~warm-up~1]
@Tag("slow")
class TightHeapTest {
    @Test
    void theWarmUpDoesNotStartOnAHeapThatItWouldFill(@TempDir Path folder) throws Exception {
        assertThat(ChildJvm.run(folder, List.of("-Xmx64m", Child.class.getName())))
                .containsExactly("the heap has no room for the warm-up; raise -Xmx");
    }

    /** A program that takes all but 6 MB of the heap before its first frame. */
    static final class Child {
        private static final int PIECE_BYTES = 1 << 18;
        private static final int SPARE_PIECES = 24;

        private Child() {}

        public static void main(String[] arguments) {
            try (GlContext gl = new GlContext(GlConfig.of(64, 64))) {
                Deque<byte[]> held = new ArrayDeque<>(1000);
                try {
                    while (true) {
                        held.push(new byte[PIECE_BYTES]);
                    }
                } catch (OutOfMemoryError full) {
                    for (int piece = 0; piece < SPARE_PIECES; piece++) {
                        held.pop();
                    }
                }
                try {
                    gl.finishFrame();
                    gl.awaitKernels();
                    System.out.println(gl.kernelStatus().reason());
                } finally {
                    Reference.reachabilityFence(held);
                }
            }
        }
    }
}
