package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.Statistics.Counter;
import binnacle.sc.data.Limits;
import binnacle.sc.output.OutputKernels;
import binnacle.sc.output.ScalarOutput;
import binnacle.sc.schedule.KernelSet;
import binnacle.sc.schedule.VectorKernels;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The self-check and the monitor, against kernels that get one bit of one pixel wrong. */
class SelfCheckTest {
    /** Stores right, but for one bit in one of its calls. */
    private static final class FaultyOutput implements OutputKernels {
        private final OutputKernels sound = new ScalarOutput();
        private int callsLeft;

        FaultyOutput(int soundCalls) {
            callsLeft = soundCalls;
        }

        @Override
        public void store(int[] tile, int columns, int firstRow, int[] pixels, int pixelOffset, int width) {
            sound.store(tile, columns, firstRow, pixels, pixelOffset, width);
            pixels[pixelOffset] ^= callsLeft-- == 0 ? 1 : 0;
        }

        @Override
        public void loadBlocks(int[] tile, int tileOffset, int blocks, int[] pixels, int pixelOffset, int width) {
            sound.loadBlocks(tile, tileOffset, blocks, pixels, pixelOffset, width);
        }
    }

    private static KernelSet faultyAfter(int calls) {
        KernelSet scalar = KernelSet.SCALAR;
        return new KernelSet(scalar.coverage(), scalar.samples(), scalar.shading(), new FaultyOutput(calls), 128);
    }

    // [utest->req~known-bits~1]
    @Test
    @Tag("slow")
    void theKernelsGiveTheKnownBits() {
        assertThat(SelfCheck.quick().passed())
                .as(
                        "digests %s",
                        Arrays.toString(SelfCheck.digests(KernelSet.SCALAR, SelfCheck.FEW_TAKES, Rehearsal.ACTS)))
                .isTrue();
        assertThat(SelfCheck.full(KernelSet.SCALAR, Rehearsal.ACTS).passed())
                .as(
                        "digests %s",
                        Arrays.toString(SelfCheck.digests(KernelSet.SCALAR, SelfCheck.MANY_TAKES, Rehearsal.ACTS)))
                .isTrue();
        assertThat(SelfCheck.quick(VectorKernels.SET).passed()).isTrue();
    }

    // [utest->req~known-bits~1]
    @Test
    @Tag("slow")
    void oneWrongBitFailsTheSelfCheck() {
        for (int calls = 0; calls < 40; calls += 3) {
            assertThat(SelfCheck.quick(faultyAfter(calls)).passed())
                    .as("after %d", calls)
                    .isFalse();
        }
        assertThat(SelfCheck.quick(faultyAfter(0)).checks().getFirst())
                .isEqualTo(new SelfCheck.Check("128-bit vector kernels: depth", false));
    }

    // [utest->req~tile-monitor~1]
    @Test
    void theMonitorMendsAWrongBitAndFallsBackToScalar() {
        try (GlContext gl =
                new GlContext(Screen.smallConfig().monitor(true), new KernelChoice(faultyAfter(1)), Limits.USUAL)) {
            for (int frame = 0; frame < 4; frame++) {
                gl.glClear(GL_COLOR_BUFFER_BIT);
                gl.glBegin(GL_TRIANGLES);
                gl.glVertex2f(-1, -1);
                gl.glVertex2f(4, -1);
                gl.glVertex2f(-1, 4);
                gl.glEnd();
                assertThat(gl.finishFrame().pixels()).containsOnly(Screen.WHITE);
                assertThat(gl.statistics().count(Counter.MONITOR_MISMATCHES)).isEqualTo(frame == 0 ? 0 : 1);
                assertThat(gl.kernelStatus().vector()).isEqualTo(frame == 0);
            }
            assertThat(gl.kernelStatus().reason()).contains("monitor");
        }
    }

    // [utest->req~tile-monitor~1]
    @Test
    void theMonitorVisitsEveryTileAndSeesABitThatFlipsInAReusedOne() {
        for (int tile = 0; tile < 6; tile++) {
            try (Screen screen =
                    new Screen(Screen.smallConfig(134, 71).monitor(true).reuseTiles(true))) {
                new Clutter(tile).draw(screen);
                int[] sound = screen.pixels();
                for (int frame = 0; frame <= 7; frame++) {
                    new Clutter(tile).draw(screen);
                    screen.gl.finishFrame().pixels()[tile / 3 * 70 * 134 + tile % 3 * 64] ^= frame == 0 ? 256 : 0;
                }
                assertThat(screen.gl.statistics().count(Counter.TILES_MONITORED))
                        .isEqualTo(9);
                assertThat(screen.gl.statistics().count(Counter.MONITOR_MISMATCHES))
                        .as("tile %d", tile)
                        .isOne();
                assertThat(screen.pixels()).isEqualTo(sound);
            }
        }
    }

    @Test
    void eachBufferTellsTheMostThatItHeld() {
        try (Screen screen = new Screen()) {
            screen.fill();
            screen.gl.glRasterPos3f(1, 1, 0);
            screen.gl.glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new byte[4]);
            screen.texImage(GL_RGBA, 1, 1, new byte[4]);
            screen.gl.glNewList(1, GL_COMPILE);
            screen.gl.glEndList();
            screen.pixelsThenClear();
            screen.pixels();
            Statistics statistics = screen.gl.statistics();
            assertThat(Arrays.stream(Statistics.Buffer.values()).map(statistics::highWater))
                    .containsExactly(3, 5, 2, 128, 20, 24, 8);
            for (Statistics.Buffer buffer : Statistics.Buffer.values()) {
                assertThat(statistics.capacity(buffer)).isGreaterThan(statistics.highWater(buffer));
            }
        }
    }
}
