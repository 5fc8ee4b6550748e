package binnacle.cockpit.fly;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.cockpit.controls.Action;
import binnacle.cockpit.controls.SettingsKeeper;
import binnacle.instruments.panel.PanelLayout;
import binnacle.sc.Picture;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

// [utest->req~loop-allocates-nothing~1]
class FrameAllocationTest {
    /** Without C2, escape analysis hides nothing, and no compilation allocates on the thread that set it off. */
    @Test
    void anHourOnEveryPageWithThePilotAtTheControlsAllocatesNothing(@TempDir Path folder) throws IOException {
        ProcessBuilder probe = new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                Probe.class.getName(),
                folder.resolve("settings").toString());

        assertThat(ChildJvm.linesOf(probe)).endsWith("0 bytes");
    }

    /** Compiling in step with the frames, and early, brings the first minutes' compilations into a short flight. */
    @Test
    @Tag("slow")
    void norDoesAWholeFlightWhileTheJvmOptimisesIt(@TempDir Path folder) throws IOException {
        ProcessBuilder flight = ChildJvm.of(
                "-Xbatch",
                "-XX:Tier0InvokeNotifyFreqLog=4",
                "-XX:Tier3InvocationThreshold=30",
                "-XX:Tier3InvokeNotifyFreqLog=5",
                "-XX:Tier4InvocationThreshold=100",
                MeteringScreen.class.getName(),
                folder.resolve("settings").toString());

        assertThat(ChildJvm.linesOf(flight)).endsWith("0 bytes");
    }

    /** Prints what the frames' thread allocated, with the pacing, the board and the watchdog around each frame. */
    static final class MeteringScreen extends Rig {
        private static final int FIRST_FRAME = 3;
        private static final int LAST_FRAME = 300;

        private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        private long before;

        private MeteringScreen() throws IOException {
            super("demo", "pfd");
        }

        public static void main(String[] arguments) throws IOException {
            try (MeteringScreen screen = new MeteringScreen()) {
                screen.fly(600, Path.of(arguments[0]));
            }
        }

        @Override
        public void present(Picture picture) {
            long allocated = threads.getCurrentThreadAllocatedBytes();
            if (++presented == FIRST_FRAME) {
                before = allocated;
            } else if (presented == LAST_FRAME) {
                System.out.println(allocated - before + " bytes");
                Runtime.getRuntime().halt(0);
            }
        }
    }

    static final class Probe {
        private static final long STEP_NANOS = 10_000_000_000L;
        private static final int STEPS_AN_HOUR = 360;

        private Probe() {}

        public static void main(String[] arguments) throws IOException {
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            try (Rig rig = new Rig("demo", String.join(",", PanelLayout.BUILT_IN_NAMES));
                    SettingsKeeper keeper = new SettingsKeeper(Path.of(arguments[0]), rig.reports::add);
                    FrameLoop loop = new FrameLoop(rig.plan, rig, null, keeper.settings())) {
                fly(loop, keeper, 0, 60);
                long before = threads.getCurrentThreadAllocatedBytes();
                fly(loop, keeper, 60, STEPS_AN_HOUR);
                long allocated = threads.getCurrentThreadAllocatedBytes() - before;
                System.out.println(allocated + " bytes");
            }
        }

        private static void fly(FrameLoop loop, SettingsKeeper keeper, int first, int steps) {
            for (int step = first; step < first + steps; step++) {
                // The odd seconds let every page meet every part of the demo's lap.
                long now = step * STEP_NANOS + step / 6 * 1_000_000_000L;
                loop.controls().advanceTo(now);
                loop.controls().perform(Action.NEXT_PAGE);
                loop.controls().perform(step % 2 == 0 ? Action.KNOB_UP : Action.KNOB_DOWN);
                if (step % 7 == 0) {
                    loop.tap(0.3, 0.3);
                }
                loop.frame(now, step % 11 == 0, true);
                keeper.saveChanges();
            }
        }
    }
}
