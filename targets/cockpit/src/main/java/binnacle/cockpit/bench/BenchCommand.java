package binnacle.cockpit.bench;

import binnacle.cockpit.cli.Errors;
import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.cli.RenderOptions;
import binnacle.cockpit.cli.Size;
import binnacle.cockpit.fly.DemoFrames;
import binnacle.cockpit.fly.TerrainOptions;
import binnacle.cockpit.panel.PanelFile;
import binnacle.cockpit.traces.Playback;
import binnacle.display.Png;
import binnacle.sc.GlContext;
import binnacle.sc.Statistics;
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
@Command(description = "Time the frames of a trace or a panel, once they are warm.")
public final class BenchCommand implements Callable<Integer> {
    private static final int SECONDS_MAX = 86_400;
    /** The first four seconds of the flight. */
    private static final int PANEL_FRAMES = 100;

    @Parameters(paramLabel = "TRACE", arity = "0..1", description = "The trace to play.")
    @Nullable
    Path trace;

    @Option(
            names = "--panel",
            paramLabel = "NAME",
            description = "Time a panel, built in or a file, on the demo flight.")
    @Nullable
    String panel;

    @Option(names = "--size", paramLabel = "WxH", description = "The panel's size. Default: 800x480.")
    @Nullable
    Size size;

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
    TerrainOptions terrain = new TerrainOptions();

    @Mixin
    RenderOptions options = new RenderOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        if (!(seconds >= 0 && seconds <= SECONDS_MAX)) {
            throw new Refusal("--seconds " + seconds + ": must be from 0 to " + SECONDS_MAX);
        }
        if (trace != null && terrain.isAsked()) {
            throw new Refusal("--terrain, --runways and --from are for a panel, not a trace");
        }
        if (trace != null && panel == null && size == null) {
            return measureTrace(trace);
        }
        if (trace != null) {
            throw new Refusal(
                    (panel != null ? "--panel" : "--size") + ": not with a trace, which has its own calls and size");
        }
        if (panel == null) {
            throw new Refusal("bench: name a TRACE, or a panel with --panel");
        }
        measurePanel(panel, size != null ? size : Size.USUAL);
        return 0;
    }

    private void measurePanel(String name, Size screen) throws IOException {
        PanelFile file = PanelFile.load(name);
        PrintWriter err = spec.commandLine().getErr();
        try (GlContext gl = new GlContext(DemoFrames.config(file, options, screen));
                DemoFrames frames = new DemoFrames(file, gl, terrain, line -> Errors.report(err, line))) {
            measure(new Workload(gl, PANEL_FRAMES, () -> {
                if (gl.statistics().count(Statistics.Counter.FRAMES) % PANEL_FRAMES == 0) {
                    frames.rewind();
                }
                return frames.next();
            }));
        }
    }

    private int measureTrace(Path file) throws IOException {
        try (Playback playback =
                new Playback(file, options, strict, spec.commandLine().getErr())) {
            measure(new Workload(playback.gl(), playback.frameCount(), playback::nextFrame));
            return playback.exitCode();
        }
    }

    private void measure(Workload workload) throws IOException {
        Result result = Benchmark.run(workload, seconds);
        if (heatmap != null) {
            Png.write(Heatmap.of(workload), heatmap);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            result.printJson(out);
        } else {
            result.printText(out);
        }
    }
}
