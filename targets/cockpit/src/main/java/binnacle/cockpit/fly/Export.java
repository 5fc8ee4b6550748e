package binnacle.cockpit.fly;

import binnacle.certification.TraceRecorder;
import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.movie.AnimatedPng;
import binnacle.cockpit.movie.Gif;
import binnacle.cockpit.movie.Movie;
import binnacle.display.Png;
import binnacle.display.WholeFile;
import binnacle.flightdata.FlightState;
import binnacle.flightdata.feed.Feed;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.panel.Panel;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.sc.Picture;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Saves a moment or a stretch of a flight. It ignores saved settings, so the same command gives the same file. */
// [impl->req~saved-frames~1]
final class Export {
    static final int USUAL_FPS = 25;

    private static final int FRAMES_MAX = 100_000;
    private static final double USUAL_GIF_SECONDS = 10;
    /** By this time a live source has shown steady data. */
    private static final double USUAL_LIVE_SECONDS = 3;

    private static final double USUAL_MOMENT_SECONDS = 30;
    private static final long LIVE_POLL_NANOS = 10_000_000;

    private final Plan plan;
    private final Feed feed;
    private final FlightState state = new FlightState();

    private record Frames(long startNanos, int count, int fps) {}

    Export(Plan plan) {
        this.plan = plan;
        this.feed = plan.flight().feed();
        plan.flight().scenery().setWaiting(true);
    }

    void save(SaveOptions files, PrintWriter err) throws IOException {
        if (files.trace != null && plan.layout().showsTerrain()) {
            throw new Refusal("--record: terrain is drawn by programmable stages, which a trace cannot hold");
        }
        Frames frames = frames(files.isGif());
        try (GlContext gl = context(frames)) {
            if (files.trace == null) {
                savePictures(gl, frames, files, err);
            } else {
                WholeFile.write(files.trace, out -> {
                    TraceRecorder.attach(gl, out);
                    savePictures(gl, frames, files, err);
                });
            }
        }
    }

    /** Saves one frame under a name that is not taken, in the working folder if that can be written. */
    Path saveGlimpse() throws IOException {
        Path here = Path.of("").toAbsolutePath();
        Path folder = Files.isWritable(here) ? here : Files.createTempDirectory("binnacle");
        Path file = folder.resolve("binnacle.png");
        for (int number = 2; Files.exists(file); number++) {
            file = folder.resolve("binnacle-" + number + ".png");
        }
        Png.write(still(start(true), settings()), file);
        return file;
    }

    Picture still(long nanos, PilotSettings settings) throws IOException {
        Frames frames = new Frames(nanos, 1, USUAL_FPS);
        try (GlContext gl = context(frames)) {
            return draw(gl, frames, settings, null, null);
        }
    }

    private PilotSettings settings() {
        return plan.screen().turnToPage(new PilotSettings(), plan.layout());
    }

    private Frames frames(boolean gif) {
        Integer askedFps = plan.screen().fps;
        int fps = askedFps == null ? USUAL_FPS : askedFps;
        if (gif && fps > Gif.FRAMES_PER_SECOND_MAX) {
            throw new Refusal("--fps " + fps + ": a GIF has at most " + Gif.FRAMES_PER_SECOND_MAX + " frames a second");
        }
        Double askedSeconds = plan.time().seconds;
        double seconds = askedSeconds != null ? askedSeconds : gif ? USUAL_GIF_SECONDS : 0;
        if (seconds * fps > FRAMES_MAX) {
            throw new Refusal(
                    "--seconds " + TimeOptions.written(seconds) + ": at most " + FRAMES_MAX + " frames can be saved");
        }
        int count = (int) Math.max(1, Math.round(seconds * fps));
        return new Frames(start(count == 1), count, fps);
    }

    /** Without --at, a single frame is of a moment that has something to show. */
    private long start(boolean single) {
        if (plan.time().at == null && feed.isLive()) {
            return TimeOptions.nanos(USUAL_LIVE_SECONDS);
        }
        if (plan.time().at == null && single) {
            return Math.min(TimeOptions.nanos(USUAL_MOMENT_SECONDS), feed.durationNanos() / 2);
        }
        return plan.time().startNanos();
    }

    /** One frame is done before threads or vector kernels could help. */
    private GlContext context(Frames frames) {
        Painter.Engine engine = plan.engine();
        if (frames.count() == 1) {
            Kernels kernels = engine.kernels() == Kernels.AUTO ? Kernels.SCALAR : engine.kernels();
            engine = engine.on(plan.render().threadsOr(1), kernels);
        }
        return engine.open(plan.size());
    }

    private void savePictures(GlContext gl, Frames frames, SaveOptions files, PrintWriter err) throws IOException {
        if (files.out == null) {
            draw(gl, frames, settings(), null, err);
        } else if (frames.count() == 1 && !files.isGif()) {
            Png.write(draw(gl, frames, settings(), null, err), files.out);
        } else {
            WholeFile.write(files.out, out -> {
                Movie movie =
                        files.isGif() ? new Gif(out, frames.fps()) : new AnimatedPng(out, frames.count(), frames.fps());
                draw(gl, frames, settings(), movie, err);
                movie.finish();
            });
        }
    }

    /** Draws every frame, and returns the last. */
    private Picture draw(
            GlContext gl, Frames frames, PilotSettings settings, @Nullable Movie movie, @Nullable PrintWriter err)
            throws IOException {
        Panel panel = new Painter(gl, plan.size())
                .panel(plan.layout(), settings, plan.flight().scenery());
        panel.setStatus(plan.flight().origin().tag());
        try (Progress progress = frames.count() > 1 && err != null ? new Progress(frames.count(), err) : null) {
            for (int frame = 0; ; frame++) {
                sample(frames.startNanos() + TimeOptions.nanos(frame * plan.time().speed / frames.fps()));
                panel.draw(state);
                Picture picture = gl.finishFrame();
                if (movie != null) {
                    movie.add(picture);
                }
                if (progress != null) {
                    progress.step();
                }
                if (frame == frames.count() - 1) {
                    Painter.reportFault(panel, plan.report());
                    reportLateStart(frames);
                    return picture;
                }
            }
        }
    }

    private void reportLateStart(Frames frames) {
        if (frames.startNanos() > feed.knownEndNanos() && !plan.time().loop) {
            double end = Math.round(feed.knownEndNanos() / 1e8) / 10.0;
            plan.report().accept("--at is past the recording's end, which is at " + end + " s");
        }
    }

    private void sample(long nanos) {
        if (!feed.isLive()) {
            long length = plan.time().loop ? feed.durationNanos() : 0;
            feed.sample(length > 0 ? nanos % length : nanos, state);
            return;
        }
        for (long now = feed.elapsedNanos(); ; now = feed.elapsedNanos()) {
            feed.sample(now, state);
            if (now >= nanos) {
                return;
            }
            LockSupport.parkNanos(Math.min(nanos - now, LIVE_POLL_NANOS));
        }
    }
}
