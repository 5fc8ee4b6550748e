package binnacle.cockpit.fly;

import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Flies the demo in fresh JVMs, and sets the slowest frame of the kernels' warm-up beside a warm scalar frame. */
final class WarmUpBenchmark {
    private static final int ROUNDS = 5;
    private static final int SECONDS = 25;
    private static final int COLD_SECONDS = 2;
    private static final int FPS = 60;
    private static final long PERIOD_NANOS = 1_000_000_000 / FPS;

    private WarmUpBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String panel = arguments[0];
        System.out.println("| warm scalar frame, ms | slowest frame, ms | ratio | at second | ratio with no warm-up |");
        System.out.println("| ---: | ---: | ---: | ---: | ---: |");
        for (int round = 0; round < ROUNDS; round++) {
            double[] control = fly(panel, "scalar");
            double scalar = control[0];
            double[] warming = fly(panel, "auto");
            System.out.printf(
                    Locale.ROOT,
                    "| %.1f | %.1f | %.2f | %.1f | %.2f |%n",
                    scalar,
                    warming[1],
                    warming[1] / scalar,
                    warming[2],
                    control[1] / scalar);
        }
    }

    /** The median milliseconds of the flight's second half, the slowest once the cold seconds are over, and when that was. */
    private static double[] fly(String panel, String kernels) throws IOException, InterruptedException {
        Process child = ChildJvm.of(Child.class.getName(), panel, kernels).start();
        String figures = child.inputReader().readLine();
        if (child.waitFor() != 0) {
            throw new IOException("the flight failed: " + child.errorReader().readAllAsString());
        }
        return Arrays.stream(figures.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** A screen that times each frame, from when it was due until the screen has the picture. */
    static final class Child extends Rig {
        private final long[] starts = new long[2 * SECONDS * FPS];
        private final long[] lengths = new long[starts.length];
        private int frames;
        private long lastEnd;

        private Child(String panel) throws IOException {
            super("demo", panel);
            resize(800, 480);
        }

        public static void main(String[] arguments) throws IOException {
            Path folder = Files.createTempDirectory("binnacle");
            try (Child screen = new Child(arguments[0])) {
                screen.fly(SECONDS, folder.resolve("settings"), "--threads=2", "--kernels=" + arguments[1]);
                screen.report();
            } finally {
                Files.deleteIfExists(folder.resolve("settings"));
                Files.delete(folder);
            }
        }

        private void report() {
            int slowest = frames - 1;
            for (int frame = frames - 1; secondsAt(frame) >= COLD_SECONDS; frame--) {
                slowest = lengths[frame] > lengths[slowest] ? frame : slowest;
            }
            long[] late = Arrays.stream(lengths, frames / 2, frames).sorted().toArray();
            System.out.println((double) late[late.length / 2] / 1e6 + " " + (double) lengths[slowest] / 1e6 + " "
                    + secondsAt(slowest));
        }

        private double secondsAt(int frame) {
            return (double) (starts[frame] - starts[0]) / 1e9;
        }

        @Override
        public boolean ready() {
            starts[frames] = System.nanoTime();
            return true;
        }

        @Override
        public void present(Picture picture) {
            super.present(picture);
            long now = System.nanoTime();
            // A pause between two frames delays the second.
            long due = frames == 0 ? now : Math.max(starts[frames - 1] + PERIOD_NANOS, lastEnd);
            lengths[frames] = now - Math.min(starts[frames], due);
            lastEnd = now;
            frames++;
        }
    }
}
