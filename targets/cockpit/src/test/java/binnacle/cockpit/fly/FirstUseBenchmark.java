package binnacle.cockpit.fly;

import binnacle.cockpit.controls.Action;
import binnacle.display.FramePacer;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.panel.PanelLayout;
import binnacle.sc.GlContext;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import picocli.CommandLine;

/** Flies ten minutes on the first page, and sets the first look at each other page beside a later one. */
final class FirstUseBenchmark {
    private static final List<String> PAGES = PanelLayout.BUILT_IN_NAMES;
    private static final int FPS = 60;
    private static final int FLIGHT_FRAMES = 10 * 60 * FPS;
    private static final int LOOK_FRAMES = 2 * FPS;
    private static final int FRAMES_TO_WARM = 1000;

    private final FrameLoop loop;
    private long nanos;

    private FirstUseBenchmark(FrameLoop loop) {
        this.loop = loop;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.exit(ChildJvm.of(Child.class.getName()).inheritIO().start().waitFor());
    }

    private void report() {
        hurry(FLIGHT_FRAMES);
        double[][] first = lookAtEach();
        for (int page = 0; page < PAGES.size(); page++) {
            loop.controls().perform(Action.NEXT_PAGE);
            hurry(FRAMES_TO_WARM);
        }
        double[][] later = lookAtEach();
        System.out.println("| page | slowest frame of a later look, ms | of the first, ms | ratio | frames over 1.5 |");
        System.out.println("| --- | ---: | ---: | ---: | ---: |");
        for (int page = 1; page < PAGES.size(); page++) {
            double usual = Arrays.stream(later[page]).max().orElseThrow();
            double slowest = Arrays.stream(first[page]).max().orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f | %.1f | %d |%n",
                    PAGES.get(page),
                    usual,
                    slowest,
                    slowest / usual,
                    Arrays.stream(first[page]).filter(ms -> ms > 1.5 * usual).count());
        }
    }

    /** The milliseconds of each page's frames, drawn against the clock so that the compilers have the time between. */
    private double[][] lookAtEach() {
        double[][] millis = new double[PAGES.size()][LOOK_FRAMES];
        FramePacer pacer = new FramePacer(FPS);
        for (double[] look : millis) {
            for (int frame = 0; frame < look.length; frame++) {
                pacer.awaitFrame();
                long start = System.nanoTime();
                hurry(1);
                look[frame] = (double) (System.nanoTime() - start) / 1e6;
            }
            loop.controls().perform(Action.NEXT_PAGE);
        }
        return millis;
    }

    private void hurry(int frames) {
        for (int frame = 0; frame < frames; frame++) {
            nanos += 1_000_000_000 / FPS;
            loop.controls().advanceTo(nanos);
            loop.frame(nanos, false, true);
        }
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) throws IOException, InterruptedException {
            try (Rig rig = new Rig("demo", String.join(",", PAGES))) {
                rig.resize(800, 480);
                new CommandLine(rig.plan.render()).parseArgs("--threads=1", "--kernels=AUTO");
                try (FrameLoop loop = new FrameLoop(rig.plan, rig, null, new PilotSettings())) {
                    awaitWarmUp(rig.plan);
                    new FirstUseBenchmark(loop).report();
                }
            }
        }

        private static void awaitWarmUp(Plan plan) throws IOException, InterruptedException {
            Thread terrain = TerrainWarmUp.start(plan, new Semaphore(1));
            if (terrain != null) {
                terrain.join();
                return;
            }
            System.out.println("This heap is too small for terrain's warm-up.");
            // The vector kernels warm up once for the whole JVM, whichever context asks.
            try (GlContext other = plan.engine().open(plan.size())) {
                other.awaitKernels();
            }
        }
    }
}
