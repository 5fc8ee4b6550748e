package binnacle.cockpit.fly;

import binnacle.cockpit.controls.Action;
import binnacle.instruments.PilotSettings;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/** Runs the frame loop of {@code fly} with no garbage collector, and fails if the heap has grown since the warm-up. */
final class Soak {
    private static final long FRAME_NANOS = 1_000_000_000 / 60;
    private static final int WIDTH = 96;
    private static final int HEIGHT = 64;
    private static final int FRAMES_A_PAGE = 41;
    /** Each round shows every page, and then stays on the cheapest, so that a million frames take only minutes. */
    private static final int FRAMES_A_ROUND = 1301;

    private static final List<String> PAGES = List.of("traffic", "pfd", "six-pack", "hsi", "engine", "drone");

    private Soak() {}

    /** The argument is the number of frames. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        int failures = 0;
        for (int threads : new int[] {1, 2}) {
            ProcessBuilder soak = process(threads, "auto", 30_000, Integer.parseInt(arguments[0]), "-Xmx2g");
            failures += soak.inheritIO().start().waitFor();
        }
        System.exit(failures == 0 ? 0 : 1);
    }

    static ProcessBuilder process(int threads, String kernels, int warmUpFrames, int frames, String... jvmOptions) {
        ProcessBuilder soak = ChildJvm.of(
                "-XX:-UseSerialGC",
                "-XX:+UnlockExperimentalVMOptions",
                "-XX:+UseEpsilonGC",
                "-Xlog:gc+init=off",
                // Without threads' own buffers, the heap's use is exact to the byte.
                "-XX:-UseTLAB");
        soak.command().addAll(List.of(jvmOptions));
        soak.command().addAll(List.of(Child.class.getName(), "" + threads, kernels, "" + warmUpFrames, "" + frames));
        return soak;
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) throws IOException {
            int warmUpFrames = Integer.parseInt(arguments[2]);
            int frames = Integer.parseInt(arguments[3]);
            long growth;
            try (Rig rig = new Rig("demo", String.join(",", PAGES))) {
                rig.resize(WIDTH, HEIGHT);
                new CommandLine(rig.plan.render())
                        .setCaseInsensitiveEnumValuesAllowed(true)
                        .parseArgs("--threads=" + arguments[0], "--kernels=" + arguments[1]);
                try (FrameLoop loop = new FrameLoop(rig.plan, rig, null, new PilotSettings())) {
                    growth = soak(loop, rig, warmUpFrames, frames, arguments[0].equals("1") ? "in order" : "pipelined");
                }
            }
            System.exit(growth == 0 ? 0 : 1);
        }

        private static long soak(FrameLoop loop, Rig rig, int warmUpFrames, int frames, String mode) {
            String kernels = awaitKernels(rig);
            long start = System.nanoTime();
            int firstGrowth = -1;
            long warm = used();
            for (int frame = 0; frame < warmUpFrames + frames; frame++) {
                warm = frame == warmUpFrames ? used() : warm;
                fly(loop, frame);
                firstGrowth = firstGrowth < 0 && frame >= warmUpFrames && used() != warm ? frame : firstGrowth;
            }
            long end = used();
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s: %,d frames in %d s; the heap held %,d bytes after warm-up, and grew by %d%s%n",
                    mode,
                    kernels,
                    rig.presented - warmUpFrames,
                    (System.nanoTime() - start) / 1_000_000_000,
                    warm,
                    end - warm,
                    firstGrowth < 0 ? "" : ", first in frame " + (firstGrowth - warmUpFrames));
            return end - warm;
        }

        /** The vector kernels warm up once for the whole JVM, whichever context asks. */
        private static String awaitKernels(Rig rig) {
            try (var gl = rig.plan.engine().open(rig.plan.size())) {
                gl.awaitKernels();
                return gl.kernelStatus().vector() ? "vector kernels" : "scalar kernels";
            }
        }

        private static void fly(FrameLoop loop, int frame) {
            long now = frame * FRAME_NANOS;
            loop.controls().advanceTo(now);
            int inRound = frame % FRAMES_A_ROUND;
            if (inRound % FRAMES_A_PAGE == 0 && inRound / FRAMES_A_PAGE < PAGES.size()) {
                loop.controls().perform(Action.NEXT_PAGE);
            }
            if (frame % 13 == 0) {
                loop.controls().perform(frame % 2 == 0 ? Action.KNOB_UP : Action.KNOB_DOWN);
            }
            loop.frame(now, false, true);
        }

        private static long used() {
            return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        }
    }
}
