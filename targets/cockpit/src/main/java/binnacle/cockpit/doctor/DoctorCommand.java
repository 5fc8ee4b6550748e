package binnacle.cockpit.doctor;

import binnacle.cockpit.cli.ClassPathOption;
import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.cli.RenderOptions;
import binnacle.cockpit.cli.Size;
import binnacle.cockpit.fly.DemoFrames;
import binnacle.cockpit.fly.TerrainOptions;
import binnacle.cockpit.panel.DisplaySettings;
import binnacle.cockpit.panel.PanelFile;
import binnacle.display.Framebuffer;
import binnacle.display.FramebufferSurvey;
import binnacle.display.linux.Kernel;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Picture;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code doctor} command. */
// [impl->req~doctor~1]
// picocli fills the fields.
@SuppressWarnings("NullAway.Init")
@Command(description = "Examine this board, measure its frame rate, and say how to mend what is wrong.")
public final class DoctorCommand implements Callable<Integer> {
    private static final int USUAL_FPS = 60;
    private static final int SECONDS_MAX = 600;
    private static final int FRAMES_IN_LOOP = 1500;

    @Spec
    private CommandSpec spec;

    @Option(names = "--panel", paramLabel = "NAME|FILE", description = "Measure this panel, on its display.")
    private String panel = PanelFile.DEFAULT;

    @Option(names = "--size", paramLabel = "WxH", description = "Measure at this size, without drawing on a screen.")
    private @Nullable Size size;

    @Option(names = "--seconds", paramLabel = "S", description = "The length of each measurement. Default: 2.")
    private double seconds = 2;

    @Option(
            names = "--clear-screen",
            description = "Only clear the panel's screen and bring the console back, after a run that was killed.")
    private boolean clearScreen;

    @Mixin
    private RenderOptions render;

    @Mixin
    private ClassPathOption classPath;

    private int framesDrawn;

    @Override
    public Integer call() throws IOException {
        if (!(seconds > 0 && seconds <= SECONDS_MAX)) {
            throw new Refusal("--seconds " + seconds + ": must be above 0 and at most " + SECONDS_MAX);
        }
        classPath.install();
        DisplaySettings settings = PanelFile.load(panel).display();
        int threads = settings.threads() == null ? render.threads() : render.threadsOr(settings.threads());
        if (clearScreen) {
            open(settings).close();
            return 0;
        }
        Report report = new Report(spec.commandLine().getOut());
        List<FramebufferSurvey> surveys = FramebufferSurvey.ofAll();
        DeviceChecks devices = new DeviceChecks(Kernel.local(), report);
        devices.framebuffers(surveys);
        devices.others();
        RuntimeChecks.compiler(report);
        try (Framebuffer screen = size == null && screenIsFree(report) ? open(settings) : null) {
            boolean onScreen = screen != null && screen.ready();
            if (screen != null && !onScreen && !surveys.isEmpty()) {
                report.problem("Display", "the panel's screen cannot be used", screen.status());
            }
            measure(report, settings, threads, onScreen ? screen : null, chooseSize(settings, screen, surveys));
        }
        // After the load, which is when a weak supply shows.
        new PowerChecks(Kernel.local(), report).run();
        report.conclude();
        return 0;
    }

    private static Framebuffer open(DisplaySettings settings) throws IOException {
        return Framebuffer.open(settings.framebuffer(), status -> {});
    }

    /** The demo flight must never be drawn over a real one, nor over a desktop. */
    private static boolean screenIsFree(Report report) {
        boolean flying = ProcessHandle.allProcesses()
                .anyMatch(process -> process.info().commandLine().orElse("").contains("binnacle.cockpit.Main fly"));
        if (flying) {
            report.note("Display", "binnacle fly is running; stop it to measure on the screen, with every core");
        }
        return !flying && System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    }

    private Size chooseSize(DisplaySettings settings, @Nullable Framebuffer screen, List<FramebufferSurvey> surveys) {
        Size given = size == null ? settings.size() : size;
        if (given != null) {
            return given;
        }
        if (screen != null && screen.ready()) {
            return nearest(screen.width(), screen.height());
        }
        return surveys.stream()
                .filter(FramebufferSurvey::usable)
                .map(survey -> nearest(survey.width(), survey.height()))
                .findFirst()
                .orElse(Size.USUAL);
    }

    private static Size nearest(int width, int height) {
        return new Size(Size.nearestSide(width), Size.nearestSide(height));
    }

    private void measure(Report report, DisplaySettings settings, int threads, @Nullable Framebuffer screen, Size at)
            throws IOException {
        PanelFile file = PanelFile.load(panel);
        GlConfig config = DemoFrames.config(file, render, at).threads(threads);
        int fps = Objects.requireNonNullElse(settings.fps(), screen == null ? USUAL_FPS : screen.defaultFps());
        try (GlContext gl = new GlContext(config.reuseTiles(true));
                DemoFrames frames = new DemoFrames(file, gl, new TerrainOptions(), line -> {})) {
            SpeedCheck speed = new SpeedCheck(() -> drawFrame(frames, screen), (long) (seconds * 1e9), report);
            gl.awaitKernels();
            // Untimed, for the compiler.
            speed.race();
            RuntimeChecks.vectors(report, gl.kernelStatus());
            String where = screen == null ? "not shown" : "shown";
            speed.frameRate(
                    panel + " at " + at + " on " + threads + (threads == 1 ? " thread, " : " threads, ") + where, fps);
            speed.latency(fps, screen == null ? "finished picture" : "screen");
        }
    }

    private void drawFrame(DemoFrames frames, @Nullable Framebuffer screen) {
        // A fast machine would run past the flight's end, where nothing moves.
        if (++framesDrawn % FRAMES_IN_LOOP == 0) {
            frames.rewind();
        }
        Picture picture = frames.next();
        if (screen != null) {
            screen.present(picture);
        }
    }
}
