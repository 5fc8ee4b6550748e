package binnacle.cockpit.traces;

import binnacle.certification.Trace;
import binnacle.certification.TraceException;
import binnacle.certification.TracePlayer;
import binnacle.cockpit.cli.RenderOptions;
import binnacle.sc.GlContext;
import binnacle.sc.Picture;
import java.io.PrintWriter;
import java.nio.file.Path;

/** A trace on a context of its own, set up as the command line asks. */
public final class Playback implements AutoCloseable {
    /** The help text of {@code --strict}. */
    public static final String STRICT_HELP = "Accept only OpenGL SC 1.0.1, and exit with 1 after any GL error.";

    private final Trace trace;
    private final boolean strict;
    private final GlContext gl;
    private final TracePlayer player;
    private final GlErrorLog errors;

    /** Reads the trace and makes its context. */
    public Playback(Path file, RenderOptions options, boolean strict, PrintWriter err) throws TraceException {
        int threads = options.threads();
        this.trace = Trace.read(file);
        this.strict = strict;
        this.gl = new GlContext(
                trace.config().threads(threads).kernels(options.kernels()).strict(strict));
        this.player = new TracePlayer(trace, gl);
        this.errors = new GlErrorLog(file, err);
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
