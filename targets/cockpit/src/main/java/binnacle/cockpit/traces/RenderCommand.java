package binnacle.cockpit.traces;

import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.cli.RenderOptions;
import binnacle.display.Png;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code binnacle render}. */
@Command(description = "Draw one frame of a trace of OpenGL calls, and save it as a PNG.")
public final class RenderCommand implements Callable<Integer> {
    @Parameters(paramLabel = "TRACE", description = "The trace to play.")
    Path trace = Path.of("");

    @Option(names = "--frame", paramLabel = "N", description = "Play frames 0 to N and save the last. Default: 0.")
    int frame;

    @Option(names = "--out", paramLabel = "F.png", required = true, description = "Where to save the picture.")
    Path out = Path.of("");

    @Option(names = "--strict", description = Playback.STRICT_HELP)
    boolean strict;

    @Mixin
    RenderOptions options = new RenderOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        try (Playback playback =
                new Playback(trace, options, strict, spec.commandLine().getErr())) {
            if (frame < 0 || frame >= playback.frameCount()) {
                throw new Refusal(
                        "--frame " + frame + ": " + trace + " has frames 0 to " + (playback.frameCount() - 1));
            }
            if (Files.exists(out) && Files.isSameFile(out, trace)) {
                throw new Refusal("--out " + out + ": that is the trace itself");
            }
            for (int earlier = 0; earlier < frame; earlier++) {
                playback.nextFrame();
            }
            Png.write(playback.nextFrame(), out);
            return playback.exitCode();
        }
    }
}
