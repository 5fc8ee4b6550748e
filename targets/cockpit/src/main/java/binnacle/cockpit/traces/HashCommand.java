package binnacle.cockpit.traces;

import binnacle.certification.FrameHash;
import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.cli.RenderOptions;
import binnacle.sc.KernelStatus;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code binnacle hash}. */
@Command(description = "Print the SHA-256 of every frame of a trace, one a line.")
public final class HashCommand implements Callable<Integer> {
    @Parameters(paramLabel = "TRACE", description = "The trace to play.")
    Path trace = Path.of("");

    @Option(names = "--strict", description = Playback.STRICT_HELP)
    boolean strict;

    @Mixin
    RenderOptions options = new RenderOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try (Playback playback = new Playback(trace, options, strict, err)) {
            String kernelsBefore = "";
            for (int frame = 0; frame < playback.frameCount(); frame++) {
                String kernels = describe(playback.gl().kernelStatus());
                if (!kernels.equals(kernelsBefore)) {
                    err.println("kernels from frame " + frame + ": " + kernels + "; threads: " + options.threads());
                    kernelsBefore = kernels;
                }
                out.println(FrameHash.of(playback.nextFrame()));
                if (out.checkError()) {
                    throw new Refusal("standard output: cannot write the hash of frame " + frame);
                }
            }
            return playback.exitCode();
        }
    }

    private static String describe(KernelStatus status) {
        return status.vector() ? "vector, " + status.vectorBits() + " bits wide" : "scalar, one pixel wide";
    }
}
