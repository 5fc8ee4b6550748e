package binnacle.cockpit.bench;

import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.cli.RenderOptions;
import binnacle.cockpit.traces.Playback;
import binnacle.display.Png;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code binnacle bench}. */
@Command(description = "Time the frames of a trace, once everything is compiled.")
public final class BenchCommand implements Callable<Integer> {
    private static final int SECONDS_MAX = 86_400;

    @Parameters(paramLabel = "TRACE", description = "The trace to play.")
    Path trace = Path.of("");

    @Option(names = "--seconds", paramLabel = "S", description = "How long to measure. Default: 3.")
    double seconds = 3;

    @Option(names = "--json", description = "Print one line of JSON.")
    boolean json;

    @Option(names = "--heatmap", paramLabel = "F.png", description = "Save a picture of the cost of each tile.")
    @Nullable
    Path heatmap;

    @Option(names = "--strict", description = Playback.STRICT_HELP)
    boolean strict;

    @Mixin
    RenderOptions options = new RenderOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        if (!(seconds >= 0 && seconds <= SECONDS_MAX)) {
            throw new Refusal("--seconds " + seconds + ": must be from 0 to " + SECONDS_MAX);
        }
        try (Playback playback =
                new Playback(trace, options, strict, spec.commandLine().getErr())) {
            measure(new Workload(playback.gl(), playback.frameCount(), playback::nextFrame));
            return playback.exitCode();
        }
    }

    private void measure(Workload workload) throws IOException {
        Result result = Benchmark.run(workload, seconds);
        if (heatmap != null) {
            Png.write(Heatmap.over(workload.frames().next(), workload.gl().statistics()), heatmap);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            result.printJson(out);
        } else {
            result.printText(out);
        }
    }
}
