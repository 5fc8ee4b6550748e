package binnacle.tests.mesa;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times {@code binnacle bench} and Mesa in turn on the same traces and processors; prints a table and draws a chart. */
public final class MesaBenchmark {
    private static final String PANEL = "pfd";
    private static final String SECONDS = "1";
    private static final int WIDTH = 1024;
    private static final int HEIGHT = 768;

    /** The environment is for both: each ignores the other's variables. Mesa's 0 threads means the caller's. */
    private record Setting(String label, int threads, String kernels, Map<String, String> environment) {}

    private static final List<Setting> SETTINGS = List.of(
            new Setting("one thread", 1, "auto", Map.of("LP_NUM_THREADS", "0")),
            new Setting("two threads", 2, "auto", Map.of("LP_NUM_THREADS", "2")),
            new Setting(
                    "128-bit vectors",
                    1,
                    "auto",
                    Map.of(
                            "LP_NUM_THREADS",
                            "0",
                            "LP_NATIVE_VECTOR_WIDTH",
                            "128",
                            "JAVA_TOOL_OPTIONS",
                            "-XX:MaxVectorSize=16")),
            new Setting("scalar kernels", 1, "scalar", Map.of("LP_NUM_THREADS", "0")));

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
        System.out.println("| Binnacle / Mesa, ms | " + String.join(" | ", labels) + " |");
        System.out.println("| --- |" + " ---: |".repeat(labels.size()));
        Map<String, List<Double>> ratios = new LinkedHashMap<>();
        for (String scene : names.length == 0 ? all : List.of(names)) {
            ratios.put(scene, printRow(scene, record(scene, folder)));
        }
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

    private static List<Double> printRow(String scene, Path trace) throws IOException, InterruptedException {
        List<Double> ratios = new ArrayList<>();
        System.out.print("| " + scene + " |");
        for (Setting setting : SETTINGS) {
            double mesa =
                    medianMillis(setting, ChildJvm.command(List.of(MesaTimer.class.getName(), "" + trace, SECONDS)));
            double ours = medianMillis(
                    setting,
                    List.of(
                            "" + Checkout.path("binnacle"),
                            "bench",
                            "" + trace,
                            "--json",
                            "--seconds=" + SECONDS,
                            "--threads=" + setting.threads,
                            "--kernels=" + setting.kernels));
            System.out.printf(Locale.ROOT, " %.2f / %.2f |", ours, mesa);
            ratios.add(mesa / ours);
        }
        System.out.println();
        return ratios;
    }

    private static double medianMillis(Setting setting, List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("taskset", "--cpu-list", "0-" + (setting.threads - 1));
        builder.command().addAll(command);
        builder.environment().putAll(setting.environment);
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        Matcher median = Pattern.compile("\"median_ms\": ([^,}]+)").matcher(output);
        if (process.waitFor() != 0 || !median.find()) {
            throw new IOException(output);
        }
        return Double.parseDouble(median.group(1));
    }
}
