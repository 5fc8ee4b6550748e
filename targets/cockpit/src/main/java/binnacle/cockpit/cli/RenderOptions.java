package binnacle.cockpit.cli;

import binnacle.sc.GlConfig;
import binnacle.sc.Kernels;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that draws. Threads and kernels never change a pixel; the others do. */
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

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Anti-alias edges with 4, 8 or 16 samples a pixel. Default: 1, or the panel file's.")
    private @Nullable Integer samples;

    @Option(
            names = "--sample-budget",
            paramLabel = "WORK",
            description = "The most that anti-aliasing may do in a frame. Pixels past it keep one sample.")
    private @Nullable Integer sampleBudget;

    @Option(
            names = "--retained-triangles",
            paramLabel = "N",
            description = "How many triangles anti-aliasing can keep. Tiles that later ones touch keep one sample.")
    private @Nullable Integer retainedTriangles;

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

    /** A copy with the threads and kernels, and with whatever was asked of anti-aliasing. */
    public GlConfig applyTo(GlConfig config) {
        GlConfig next = config.threads(threads()).kernels(kernels());
        next = with(next, "--samples", samples, GlConfig::samples);
        next = with(next, "--sample-budget", sampleBudget, GlConfig::sampleBudget);
        return with(next, "--retained-triangles", retainedTriangles, GlConfig::retainedTriangles);
    }

    /** The samples a pixel that were asked for, if any were. */
    public int samplesOr(int otherwise) {
        return samples == null ? otherwise : samples;
    }

    /** Refuses a value out of range before any work is done. */
    public void check() {
        applyTo(GlConfig.of(1, 1));
    }

    private static GlConfig with(
            GlConfig config, String option, @Nullable Integer value, BiFunction<GlConfig, Integer, GlConfig> setter) {
        try {
            return value == null ? config : setter.apply(config, value);
        } catch (IllegalArgumentException e) {
            throw new Refusal(option + ": " + e.getMessage());
        }
    }
}
