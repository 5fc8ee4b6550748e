package binnacle.cockpit.fly;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.cockpit.FaultyKernel;
import binnacle.cockpit.Run;
import binnacle.cockpit.cli.Arguments;
import binnacle.cockpit.cli.Size;
import binnacle.display.Png;
import binnacle.flightdata.FlightState;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.panel.Panel;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitorTest {
    private static final long PERIOD = 20_000_000;
    private static final int WIDTH = FaultyKernel.ALWAYS_WRONG_WIDTH;
    private static final int HEIGHT = 128;
    private static final int TILES = 6;

    @TempDir
    Path folder;

    // [utest->req~monitor-annunciates~1]
    @Test
    void aWrongBitFromAVectorKernelIsFoundMendedAnnunciatedAndLoggedOnce() throws Exception {
        Run run = FaultyKernel.run("VectorOutput", folder, Monitored.class, folder.toString());

        assertThat(run.assertSucceeded().out()).containsOnlyOnce("the monitor found a wrong tile");
        assertThat(run.out()).contains("mismatches 1;");
        Picture sound = soundPicture("");
        assertThat(Png.read(folder.resolve("first.png")).pixel(64, 63)).isEqualTo(sound.pixel(64, 63) ^ 1);
        int[] annunciated = soundPicture("RENDER FAULT").pixels();
        assertThat(annunciated).isNotEqualTo(sound.pixels());
        assertThat(Png.read(folder.resolve("later.png")).pixels()).isEqualTo(annunciated);
        assertThat(Png.read(folder.resolve("resized.png")).pixels()).isEqualTo(annunciated);
    }

    // [utest->req~selftest-at-start~1]
    @Test
    void aFailedSelfTestIsAnnunciatedFromTheFirstFrame() throws Exception {
        Run run = FaultyKernel.run("ScalarOutput", folder, Started.class, folder.toString());

        assertThat(run.assertSucceeded().out()).containsOnlyOnce("the self-test failed");
        Picture shown = Png.read(folder.resolve("first.png"));
        shown.pixels()[63 * WIDTH + 64] ^= 1;
        assertThat(shown.pixels()).isEqualTo(soundPicture("SELF-TEST FAILED").pixels());
    }

    // [utest->req~flight-is-counted~1]
    @Test
    void countsOutlastAChangeOfSize() throws IOException {
        try (Rig rig = heldRig("scalar");
                FrameLoop loop = new FrameLoop(rig.plan, rig, null, new PilotSettings())) {
            for (long gap : new long[] {0, PERIOD, PERIOD * 14 / 10, 2 * PERIOD, 5 * PERIOD}) {
                loop.health().frameStarted(gap, PERIOD);
                loop.frame(0, false, true);
                rig.resize(rig.width() + 1, HEIGHT);
            }

            assertThat(loop.health().summary())
                    .startsWith("frames 5, missed deadlines 5, flushes 0,")
                    .contains("tiles monitored 5, mismatches 0;")
                    .containsPattern("primitives [1-9]\\d+ of \\d+");
            assertThat(rig.reports).isEmpty();
        }
    }

    @Test
    void theCountsAreLoggedAsOftenAsAskedAndAtTheEnd() throws IOException {
        try (Rig rig = heldRig("scalar")) {
            rig.plan.screen().settingsFile = folder.resolve("settings");
            rig.plan.time().seconds = 0.2;
            Session.run(rig.plan, rig, new StopSignal());
            assertThat(rig.reports).singleElement().asString().startsWith("frames " + rig.presented + ", missed");

            rig.reports.clear();
            rig.presented = 0;
            rig.plan.time().reportEvery = 1e-9;
            Session.run(rig.plan, rig, new StopSignal());
            assertThat(rig.reports).hasSize(rig.presented);
        }
    }

    private static Picture soundPicture(String fault) throws IOException {
        Size size = new Size(WIDTH, HEIGHT);
        try (Rig rig = heldRig("scalar");
                Painter painter = new Painter(rig.plan.engine().open(size), size)) {
            Panel panel = painter.panel(
                    rig.plan.layout(), new PilotSettings(), rig.plan.flight().scenery());
            panel.setStatus("DEMO");
            panel.setDisplayFault(fault);
            FlightState state = new FlightState();
            rig.plan.flight().feed().sample(rig.plan.time().startNanos(), state);
            panel.draw(state);
            int[] pixels = Arrays.stream(painter.gl().finishFrame().pixels())
                    .map(pixel -> pixel | 0xFF00_0000)
                    .toArray();
            return Picture.of(WIDTH, HEIGHT, pixels);
        }
    }

    private static Rig heldRig(String kernels) throws IOException {
        Rig rig = new Rig("demo", "pfd");
        Arguments.fill(rig.plan.render(), List.of("--threads=1", "--kernels=" + kernels));
        rig.resize(WIDTH, HEIGHT);
        rig.plan.time().at = 30.0;
        rig.plan.time().speed = 0;
        return rig;
    }

    static final class Monitored {
        private Monitored() {}

        public static void main(String[] arguments) throws IOException {
            try (Rig rig = heldRig("vector");
                    FrameLoop loop = new FrameLoop(rig.plan, rig, null, new PilotSettings())) {
                fly(loop, 1, rig, Path.of(arguments[0], "first.png"));
                fly(loop, TILES, rig, Path.of(arguments[0], "later.png"));
                rig.resize(WIDTH, 2 * HEIGHT);
                loop.frame(0, false, true);
                rig.resize(WIDTH, HEIGHT);
                fly(loop, 1, rig, Path.of(arguments[0], "resized.png"));
                System.out.println(rig.reports + loop.health().summary());
            }
        }

        private static void fly(FrameLoop loop, int frames, Rig rig, Path last) throws IOException {
            for (int frame = 0; frame < frames; frame++) {
                loop.frame(0, false, true);
            }
            Png.write(rig.shown(), last);
        }
    }

    static final class Started {
        private Started() {}

        public static void main(String[] arguments) throws IOException {
            try (Rig rig = heldRig("scalar")) {
                rig.plan.screen().settingsFile = Path.of(arguments[0], "settings");
                rig.plan.time().seconds = 0.0;
                Session.run(rig.plan, rig, new StopSignal());
                Png.write(rig.shown(), Path.of(arguments[0], "first.png"));
                System.out.println(rig.reports);
            }
        }
    }
}
