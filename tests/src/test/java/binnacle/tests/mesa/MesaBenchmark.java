package binnacle.tests.mesa;

import binnacle.sc.Kernels;
import binnacle.tests.Checkout;
import binnacle.tests.ChildJvm;
import binnacle.tests.scenes.Frames;
import binnacle.tests.scenes.Showcase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times Binnacle and Mesa in turn on the same traces and processors; prints two tables and draws a chart. */
public final class MesaBenchmark {
    private static final String PANEL = "pfd";
    private static final int WIDTH = 1024;
    private static final int HEIGHT = 768;

    /** The environment is for both: each ignores the other's variables. Mesa's 0 threads means the caller's. */
    private record Setting(String label, int threads, Kernels kernels, Map<String, String> environment) {}

    /** What a {@link FrameTimer} printed. */
    private record Figures(double millis, double quietSpread, double spread) {}

    private record Cell(Figures ours, Figures mesa) {
        double ratio() {
            return mesa.millis / ours.millis;
        }

        String times() {
            return String.format(Locale.ROOT, "%.2f / %.2f = %.1f", ours.millis, mesa.millis, ratio());
        }

        String spreads() {
            return String.format(Locale.ROOT, "%.2f (%.2f)", ours.quietSpread, ours.spread);
        }
    }

    private static final List<Setting> SETTINGS = List.of(
            new Setting("one thread", 1, Kernels.AUTO, Map.of("LP_NUM_THREADS", "0")),
            new Setting("two threads", 2, Kernels.AUTO, Map.of("LP_NUM_THREADS", "2")),
            new Setting(
                    "128-bit vectors",
                    1,
                    Kernels.AUTO,
                    Map.of(
                            "LP_NUM_THREADS",
                            "0",
                            "LP_NATIVE_VECTOR_WIDTH",
                            "128",
                            "JAVA_TOOL_OPTIONS",
                            "-XX:MaxVectorSize=16")),
            new Setting("scalar kernels", 1, Kernels.SCALAR, Map.of("LP_NUM_THREADS", "0")));

    private MesaBenchmark() {}

    /** Runs the scenes that are named, or all. */
    public static void main(String[] names) throws IOException, InterruptedException {
        List<String> all = Stream.concat(Arrays.stream(Showcase.values()).map(Showcase::label), Stream.of(PANEL))
                .toList();
        if (!OsMesa.isInstalled() || !all.containsAll(List.of(names))) {
            System.err.println(OsMesa.isInstalled() ? "The scenes are " + all : OsMesa.MISSING);
            System.exit(2);
        }
        Path folder = Files.createDirectories(Checkout.path("tests/target/benchmarks"));
        List<String> labels = SETTINGS.stream().map(Setting::label).toList();
        Map<String, List<Cell>> rows = new LinkedHashMap<>();
        Map<String, List<Double>> ratios = new LinkedHashMap<>();
        printHead("Binnacle / Mesa, ms", labels);
        for (String scene : names.length == 0 ? all : List.of(names)) {
            List<Cell> cells = race(record(scene, folder));
            printRow(scene, cells.stream().map(Cell::times));
            rows.put(scene, cells);
            ratios.put(scene, cells.stream().map(Cell::ratio).toList());
        }
        System.out.println();
        printHead("99th percentile over median: quiet frames (all)", labels);
        rows.forEach((scene, cells) -> printRow(scene, cells.stream().map(Cell::spreads)));
        Path chart = folder.resolve("speed.svg");
        Files.writeString(
                chart, BarChart.draw("Times as fast as Mesa llvmpipe, at " + WIDTH + " × " + HEIGHT, labels, ratios));
        System.out.println("\nThe chart is in " + chart);
    }

    private static Path record(String scene, Path folder) throws IOException {
        if (scene.equals(PANEL)) {
            return Frames.recordPanel(PANEL, WIDTH + "x" + HEIGHT, "0.32", folder);
        }
        Path trace = folder.resolve(scene + ".trace");
        Frames.record(Showcase.valueOf(scene.toUpperCase(Locale.ROOT)), Frames.plain(WIDTH, HEIGHT), 8, trace);
        return trace;
    }

    private static void printHead(String title, List<String> labels) {
        printRow(title, labels.stream());
        printRow("---", labels.stream().map(label -> "---:"));
    }

    private static void printRow(String first, Stream<String> cells) {
        System.out.println(cells.collect(Collectors.joining(" | ", "| " + first + " | ", " |")));
    }

    private static List<Cell> race(Path trace) throws IOException, InterruptedException {
        List<Cell> cells = new ArrayList<>();
        for (Setting setting : SETTINGS) {
            cells.add(new Cell(time(trace, setting.kernels.name(), setting), time(trace, FrameTimer.MESA, setting)));
        }
        return cells;
    }

    private static Figures time(Path trace, String renderer, Setting setting) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("taskset", "--cpu-list", "0-" + (setting.threads - 1));
        builder.command()
                .addAll(ChildJvm.command(
                        List.of(FrameTimer.class.getName(), "" + trace, renderer, "" + setting.threads)));
        builder.environment().putAll(setting.environment);
        Process process = builder.redirectErrorStream(true).start();
        List<String> lines = process.inputReader().readAllLines();
        if (process.waitFor() != 0 || lines.stream().anyMatch(line -> line.startsWith("binnacle:"))) {
            throw new IOException(String.join("\n", lines));
        }
        double[] figures = Arrays.stream(lines.getLast().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Figures(figures[0], figures[1], figures[2]);
    }
}
