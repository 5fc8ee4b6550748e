package binnacle.cockpit.traces;

import binnacle.certification.Trace;
import binnacle.certification.TraceException;
import binnacle.certification.TracePlayer;
import binnacle.cockpit.cli.Errors;
import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.cli.RenderOptions;
import binnacle.sc.GlContext;
import binnacle.sc.Picture;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A trace on a context of its own, set up as the command line asks. */
public final class Playback implements AutoCloseable {
    /** The help text of {@code --strict}. */
    public static final String STRICT_HELP = "Accept only OpenGL SC 1.0.1, and exit with 1 after any GL error.";

    private final Path file;
    private final Trace trace;
    private final boolean strict;
    private final GlContext gl;
    private final TracePlayer player;
    private final GlErrorLog errors;

    /** Reads the trace and makes its context. GL errors go to {@code err}. */
    public Playback(Path file, RenderOptions options, boolean strict, PrintWriter err) throws TraceException {
        this(file, options, strict, line -> Errors.report(err, line));
    }

    /** Reads the trace and makes its context. Each GL error is a line for {@code report}. */
    public Playback(Path file, RenderOptions options, boolean strict, Consumer<String> report) throws TraceException {
        options.check();
        this.file = file;
        this.trace = Trace.read(file);
        this.strict = strict;
        this.gl = new GlContext(options.applyTo(trace.config()).strict(strict));
        this.player = new TracePlayer(trace, gl);
        this.errors = new GlErrorLog(file, report);
        gl.setDebugListener((call, error, reason) -> errors.add(player.line(), call, error, reason));
    }

    /** The context that the trace plays on. */
    public GlContext gl() {
        return gl;
    }

    /** The number of frames in the trace. */
    public int frameCount() {
        return trace.frameCount();
    }

    /** Plays the next frame; the first follows the last. */
    public Picture nextFrame() {
        return player.nextFrame();
    }

    Trace trace() {
        return trace;
    }

    /** Refuses an output that would replace the trace. */
    void protectFrom(String option, @Nullable Path output) throws IOException {
        if (output != null && Files.exists(output) && Files.isSameFile(output, file)) {
            throw new Refusal(option + " " + output + ": that is the trace itself");
        }
    }

    /** 1 if a strict context has refused a call, otherwise 0. */
    public int exitCode() {
        return strict && !errors.isEmpty() ? 1 : 0;
    }

    @Override
    public void close() {
        errors.reportRest();
        gl.close();
    }
}
