package binnacle.tests.speed;

import static binnacle.sc.GL.*;

import binnacle.display.Png;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.sc.Picture;
import binnacle.sc.Statistics;
import binnacle.tests.Checkout;
import binnacle.tests.scenes.Frames;
import binnacle.tests.scenes.Scene;
import binnacle.tests.scenes.Showcase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** What anti-aliasing gains and costs. It prints a table, and draws enlarged details. */
public final class EdgeBenchmark {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 480;
    private static final GlConfig PLAIN = GlConfig.of(WIDTH, HEIGHT);

    /** The side of a detail in pixels, and how much it is enlarged. */
    private static final int DETAIL = 56;

    private static final int ZOOM = 5;
    private static final int GAP = 2;

    private record Subject(String name, Scene.Maker scene) {}

    private static final List<Subject> SUBJECTS = List.of(
            new Subject("shards", EdgeBenchmark::shards),
            new Subject("knot", Showcase.KNOT),
            new Subject("hills", Showcase.HILLS),
            new Subject("confetti", Showcase.CONFETTI));

    private EdgeBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Checkout.path("tests/target/benchmarks"));
        System.out.println(
                "| scene | 1 sample | 4 | 8 | 16 | 4 × 4 grid | important | 1 sample, ms | 16, ms | ratio |");
        System.out.println("| --- |" + " ---: |".repeat(9));
        for (Subject subject : SUBJECTS) {
            int[] truth = supersampled(subject, 12);
            System.out.print("| " + subject.name + " |");
            for (int samples : new int[] {1, 4, 8, 16}) {
                System.out.printf(Locale.ROOT, " %.1f |", psnr(draw(subject, PLAIN.samples(samples)), truth));
            }
            double share = drawDetail(subject, folder.resolve("edges-" + subject.name + ".png"));
            double[] millis = Race.medianMillis(
                    new Race.Runner(subject.scene, PLAIN), new Race.Runner(subject.scene, PLAIN.samples(16)));
            System.out.printf(
                    Locale.ROOT,
                    " %.1f | %.1f%% | %.2f | %.2f | %.1f |%n",
                    psnr(supersampled(subject, 4), truth),
                    100 * share,
                    millis[0],
                    millis[1],
                    millis[1] / millis[0]);
        }
        System.out.println("\nThe details are in " + folder);
    }

    /** Large triangles that cut through each other. */
    private static Scene shards(GlContext gl) {
        gl.glEnable(GL_DEPTH_TEST);
        return frame -> {
            Random random = new Random(5);
            gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
            gl.glLoadIdentity();
            gl.glRotatef(frame, 0, 0, 1);
            gl.glBegin(GL_TRIANGLES);
            for (int triangle = 0; triangle < 24; triangle++) {
                gl.glColor4f(random.nextFloat(), random.nextFloat(), random.nextFloat(), 1);
                for (int corner = 0; corner < 3; corner++) {
                    gl.glVertex3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-1, 1));
                }
            }
            gl.glEnd();
        };
    }

    private static int[] draw(Subject subject, GlConfig config) {
        try (GlContext gl = new GlContext(config.kernels(Kernels.SCALAR))) {
            return Frames.draw(subject.scene, gl, 1).pixels();
        }
    }

    private static int[] supersampled(Subject subject, int factor) {
        int[] large = draw(subject, GlConfig.of(factor * WIDTH, factor * HEIGHT));
        int[] means = new int[WIDTH * HEIGHT];
        int count = factor * factor;
        for (int at = 0; at < means.length; at++) {
            int corner = at / WIDTH * count * WIDTH + at % WIDTH * factor;
            for (int shift = 0; shift < 24; shift += 8) {
                int sum = count / 2;
                for (int sample = 0; sample < count; sample++) {
                    sum += (large[corner + sample / factor * factor * WIDTH + sample % factor] >> shift) & 0xFF;
                }
                means[at] |= (sum / count) << shift;
            }
        }
        return means;
    }

    private static double psnr(int[] pixels, int[] truth) {
        double squares = 0;
        for (int at = 0; at < pixels.length; at++) {
            for (int shift = 0; shift < 24; shift += 8) {
                squares += Math.pow(((pixels[at] >> shift) & 0xFF) - ((truth[at] >> shift) & 0xFF), 2);
            }
        }
        return 10 * Math.log10(255.0 * 255 * 3 * pixels.length / squares);
    }

    /** Draws one sample, the important pixels and 16 samples side by side, and returns the share that is important. */
    private static double drawDetail(Subject subject, Path file) throws IOException {
        int[] plain = draw(subject, PLAIN);
        try (GlContext gl = new GlContext(PLAIN.samples(16).kernels(Kernels.SCALAR))) {
            int[] smooth = Frames.draw(subject.scene, gl, 1).pixels();
            int[] important = new int[WIDTH * HEIGHT];
            Arrays.setAll(important, at -> gl.statistics().important(at % WIDTH, at / WIDTH) ? 0xFFD040 : 0x303030);
            int corner = busiestDetail(plain, smooth);
            int[][] panes = {plain, important, smooth};
            int width = (panes.length * (DETAIL + GAP) - GAP) * ZOOM;
            int[] sheet = new int[width * DETAIL * ZOOM];
            Arrays.setAll(sheet, at -> {
                int column = at % width / ZOOM;
                int x = column % (DETAIL + GAP);
                int source = corner + at / width / ZOOM * WIDTH + x;
                return x < DETAIL ? panes[column / (DETAIL + GAP)][source] | 0xFF000000 : -1;
            });
            Png.write(Picture.of(width, DETAIL * ZOOM, sheet), file);
            return (double) gl.statistics().count(Statistics.Counter.IMPORTANT_PIXELS) / (WIDTH * HEIGHT);
        }
    }

    /** The top left pixel of the detail in which anti-aliasing changes the most pixels. */
    private static int busiestDetail(int[] plain, int[] smooth) {
        return IntStream.range(0, WIDTH * (HEIGHT - DETAIL))
                .filter(at -> at % WIDTH < WIDTH - DETAIL && at % 16 == 0 && at / WIDTH % 16 == 0)
                .boxed()
                .max(Comparator.comparingLong(corner -> IntStream.range(0, DETAIL * DETAIL)
                        .map(inside -> corner + inside / DETAIL * WIDTH + inside % DETAIL)
                        .filter(at -> plain[at] != smooth[at])
                        .count()))
                .orElseThrow();
    }
}
