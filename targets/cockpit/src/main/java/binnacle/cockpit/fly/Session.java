package binnacle.cockpit.fly;

import binnacle.boardio.Board;
import binnacle.boardio.Watchdog;
import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.controls.SettingsKeeper;
import binnacle.cockpit.window.Window;
import binnacle.display.Display;
import binnacle.display.FramePacer;
import binnacle.display.Framebuffer;
import binnacle.sc.Kernels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** A flight on a display: runs the frame loop against the clock, with the controls, the watchdog and the settings. */
final class Session {
    private static final int WINDOW_FPS = 60;
    private static final long SECOND_NANOS = 1_000_000_000;

    private final Plan plan;
    private final Display display;
    private final SettingsKeeper keeper;
    private final FrameLoop loop;
    private final Board board;
    private final Watchdog watchdog;
    private final @Nullable Desk desk;
    private boolean faultReported;
    private volatile boolean flying = true;

    private Session(
            Plan plan,
            Display display,
            SettingsKeeper keeper,
            FrameLoop loop,
            Board board,
            Watchdog watchdog,
            @Nullable Desk desk) {
        this.plan = plan;
        this.display = display;
        this.keeper = keeper;
        this.loop = loop;
        this.board = board;
        this.watchdog = watchdog;
        this.desk = desk;
    }

    /** Returns when the user quits, the time is up or the JVM is told to stop. The caller closes the display. */
    static void run(Plan plan, Display display, StopSignal stop) throws IOException {
        if (plan.flight().feed().isLive() && plan.time().at != null) {
            throw new Refusal("--at is for recordings and saved pictures, and this source is live");
        }
        Window window = display instanceof Window opened ? opened : null;
        Path file = plan.screen().settingsFile;
        try (SettingsKeeper keeper = new SettingsKeeper(
                        file == null ? StateFolder.settingsFile(plan.flight().origin()) : file, plan.report());
                FrameLoop loop = new FrameLoop(
                        plan,
                        display,
                        window == null ? plan.display().size() : null,
                        plan.screen().turnToPage(keeper.settings(), plan.layout()));
                Board board = Hardware.open(plan, loop, window == null);
                Desk desk = window == null ? null : new Desk(plan, window, loop)) {
            loop.health().selfTest();
            Semaphore firstFrame = new Semaphore(0);
            TerrainWarmUp.start(plan, firstFrame);
            // Moves the buffers to the old generation now, or the first collection would stall a frame to copy them.
            System.gc();
            Watchdog watchdog = Hardware.watchdog(plan, window == null);
            Session session = new Session(plan, display, keeper, loop, board, watchdog, desk);
            try {
                session.loopUntil(stop, firstFrame);
            } finally {
                session.flying = false;
                plan.report().accept(loop.health().summary());
            }
            // Not reached after an error: then the watchdog is meant to bite.
            watchdog.stop();
        }
    }

    private void loopUntil(StopSignal stop, Semaphore firstFrame) {
        Double seconds = plan.time().seconds;
        long lengthNanos = seconds == null ? Long.MAX_VALUE : TimeOptions.nanos(seconds);
        Double reportSeconds = plan.time().reportEvery;
        long reportNanos = reportSeconds == null ? Long.MAX_VALUE : TimeOptions.nanos(reportSeconds);
        int fps = fps();
        FramePacer pacer = new FramePacer(fps);
        long start = pacer.awaitFrame();
        long before = start;
        for (long now = start; now - start <= lengthNanos; now = pacer.awaitFrame()) {
            loop.health().frameStarted(now - before, SECOND_NANOS / fps);
            frame(now, pacer.slow());
            if (now == start) {
                putFramesFirst();
                firstFrame.release();
            }
            if ((now - start) / reportNanos > (before - start) / reportNanos) {
                plan.report().accept(loop.health().summary());
            }
            before = now;
            if (stop.isRaised() || loop.controls().wantsToQuit()) {
                return;
            }
            if (fps() != fps) {
                fps = fps();
                pacer = new FramePacer(fps);
            }
        }
    }

    private void putFramesFirst() {
        Painter.Engine engine = plan.engine();
        FramePriority.start(engine.threads() - 1, () -> flying);
        if (engine.kernels() == Kernels.AUTO) {
            RightOfWay.start();
        }
    }

    private void frame(long now, boolean slow) {
        loop.controls().advanceTo(now);
        board.dispatch();
        if (desk != null) {
            desk.dispatch();
        }
        if (loop.frame(now, slow, !board.hasBacklight())) {
            watchdog.feed();
        } else if (display instanceof Framebuffer waiting) {
            watchdog.feedWaiting(waiting.status());
        }
        board.setBuzzer(loop.isBuzzerOn());
        board.setBacklight((float) keeper.settings().brightness());
        keeper.saveChanges();
        faultReported = faultReported || Painter.reportFault(loop.panel(), plan.report());
    }

    /** A framebuffer that comes late may turn out to be a slow one. */
    private int fps() {
        Integer asked = plan.display().fps();
        if (asked != null) {
            return asked;
        }
        return display instanceof Framebuffer framebuffer ? framebuffer.defaultFps() : WINDOW_FPS;
    }
}
