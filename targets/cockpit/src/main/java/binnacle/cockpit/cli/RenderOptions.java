package binnacle.cockpit.cli;

import binnacle.sc.GlConfig;
import binnacle.sc.Kernels;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that draws. None of them changes a pixel. */
public final class RenderOptions {
    /** The most threads that may be asked for. */
    public static final int THREADS_MAX = 64;

    private static final int DEFAULT_THREADS_MAX = 4;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Draw on N threads; 1 is in-order. Default: one a core, at most 4.")
    private @Nullable Integer threads;

    @Option(
            names = "--kernels",
            paramLabel = "auto|scalar|vector",
            description = "The default, auto, starts scalar and switches to vector kernels once they are warm.")
    private @Nullable Kernels kernels;

    /** The number of threads, asked for or by default. */
    public int threads() {
        return threadsOr(Math.min(Runtime.getRuntime().availableProcessors(), DEFAULT_THREADS_MAX));
    }

    /** The number of threads that was asked for, if any was. */
    public int threadsOr(int otherwise) {
        if (threads != null && (threads < 1 || threads > THREADS_MAX)) {
            throw new Refusal("--threads " + threads + ": must be from 1 to " + THREADS_MAX);
        }
        return threads == null ? otherwise : threads;
    }

    /** The kernels, asked for or by default. */
    public Kernels kernels() {
        return kernels == null ? Kernels.AUTO : kernels;
    }

    /** A context's configuration with these options. */
    public GlConfig config(int width, int height) {
        return GlConfig.of(width, height).threads(threads()).kernels(kernels());
    }
}
