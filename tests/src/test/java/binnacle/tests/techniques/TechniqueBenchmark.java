package binnacle.tests.techniques;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times the papers' techniques, each in a JVM of its own, and prints the tables of docs/techniques.md. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 60, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {"--add-modules=jdk.incubator.vector", "--sun-misc-unsafe-memory-access=allow", "-XX:+UseSerialGC"})
public class TechniqueBenchmark {
    @Param("fill")
    String comparison;

    @Param("plain fill")
    String rival;

    @Param("screen")
    String input;

    private Trial trial;

    /** Runs every comparison, or the one named first, on all of its inputs or on those named after it. */
    public static void main(String[] names) throws RunnerException {
        for (Comparison comparison : names.length == 0 ? Comparison.ALL : List.of(Comparison.named(names[0]))) {
            printTable(
                    comparison,
                    names.length < 2 ? comparison.inputs() : List.of(names).subList(1, names.length));
        }
    }

    private static void printTable(Comparison comparison, List<String> inputs) throws RunnerException {
        StringBuilder table = new StringBuilder("| " + comparison + ", ms | " + String.join(" | ", inputs) + " |\n");
        table.append("| --- |").append(" ---: |".repeat(inputs.size())).append('\n');
        for (String rival : comparison.rivals()) {
            table.append("| ").append(rival).append(" |");
            for (String input : inputs) {
                table.append(String.format(Locale.ROOT, " %.2f |", bestMillis(comparison, rival, input)));
            }
            table.append('\n');
        }
        System.out.println(table);
    }

    private static double bestMillis(Comparison comparison, String rival, String input) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(TechniqueBenchmark.class.getName())
                        .param("comparison", comparison.name())
                        .param("rival", rival)
                        .param("input", input)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }

    @Setup
    public void prepare() {
        trial = Comparison.named(comparison).trial(rival, input);
    }

    @Benchmark
    public int[] run() {
        return trial.run();
    }
}
