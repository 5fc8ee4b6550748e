package binnacle.cockpit.fly;

import binnacle.cockpit.cli.Size;
import binnacle.cockpit.controls.Controls;
import binnacle.cockpit.controls.Replay;
import binnacle.display.Display;
import binnacle.flightdata.FlightState;
import binnacle.flightdata.feed.Playback;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.panel.Panel;
import binnacle.instruments.panel.PanelLayout;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.sc.Picture;
import org.jspecify.annotations.Nullable;

/**
 * The work of one frame: from the flight's state to the display. Time is an argument. It allocates nothing, except when
 * the screen's size or the layout changes.
 */
// [impl->req~loop-allocates-nothing~1]
final class FrameLoop implements AutoCloseable {
    private final Display display;
    private final @Nullable Size fixedSize;
    private final Flight flight;
    private final Health health;
    private final Playback playback;
    private final PilotSettings settings;
    private final Controls controls;
    private final FlightState state = new FlightState();
    private PanelLayout layout;
    private Painter.Engine engine;
    private Painter painter;
    private Panel panel;
    private String caution = "";
    private boolean timeMoves;

    /** With a fixed size of null, the picture follows the screen. */
    FrameLoop(Plan plan, Display display, @Nullable Size fixedSize, PilotSettings settings) {
        this.display = display;
        this.fixedSize = fixedSize;
        this.settings = settings;
        engine = plan.engine();
        health = new Health(plan.report());
        layout = plan.layout();
        flight = plan.flight();
        playback = new Playback(flight.feed());
        playback.setLooping(plan.time().loop);
        playback.seekTo(plan.time().startNanos());
        painter = painter(fixedSize == null && display.ready() ? screenSize() : plan.size());
        panel = painter.rehearsedPanel(layout, settings, flight.scenery());
        controls = new Controls(
                panel, new Replay(playback, flight.origin(), flight.feed().isLive(), plan.time().speed));
    }

    /**
     * Draws and presents the frame for a time on {@link System#nanoTime}'s scale.
     *
     * @param dimPixels false if a backlight takes care of the brightness
     * @return false if there is no screen to present it on
     */
    boolean frame(long nanos, boolean slow, boolean dimPixels) {
        long before = state.timeNanos();
        playback.sample(nanos, state);
        timeMoves = state.timeNanos() != before;
        boolean ready = display.ready();
        if (ready && fixedSize == null) {
            followScreenSize();
        }
        // The panel is drawn even with no screen, since that is what raises its alerts and sounds the buzzer.
        panel.setDisplaySlow(slow);
        panel.setDisplayFault(health.fault());
        panel.setDimming(dimPixels);
        panel.setCaution(caution.isEmpty() && flight.feed().isLogFailing() ? "LOG NOT SAVED" : caution);
        panel.setStatus(controls.status());
        panel.draw(state);
        controls.draw(painter.canvas());
        Picture picture = painter.gl().finishFrame();
        if (ready) {
            display.present(picture);
        }
        health.afterFrame();
        return ready;
    }

    Health health() {
        return health;
    }

    Controls controls() {
        return controls;
    }

    Panel panel() {
        return panel;
    }

    /** The screen was touched, at fractions of its width and height. */
    void tap(double x, double y) {
        // A picture of a fixed size lies in the middle of the screen.
        double scaleX = (double) display.width() / painter.canvas().width();
        double scaleY = (double) display.height() / painter.canvas().height();
        controls.tap(0.5 + (x - 0.5) * scaleX, 0.5 + (y - 0.5) * scaleY, painter.canvas());
    }

    /** A paused replay is silent: it could have stopped in the middle of a beep. */
    boolean isBuzzerOn() {
        return timeMoves && panel.isBuzzerOn();
    }

    void setLayout(PanelLayout newLayout) {
        layout = newLayout;
        if (layout.showsTerrain() != engine.terrain()) {
            engine = engine.forLayout(layout);
            painter.close();
            painter =
                    painter(new Size(painter.canvas().width(), painter.canvas().height()));
        }
        panel = painter.rehearsedPanel(layout, settings, flight.scenery());
        controls.attach(panel);
    }

    /** Shows an amber message, or none if it is empty. */
    void setCaution(String text) {
        caution = text;
    }

    @Override
    public void close() {
        painter.close();
    }

    private void followScreenSize() {
        if (Size.nearestSide(display.width()) != painter.canvas().width()
                || Size.nearestSide(display.height()) != painter.canvas().height()) {
            painter.close();
            painter = painter(screenSize());
            setLayout(layout);
        }
    }

    private Size screenSize() {
        return new Size(Size.nearestSide(display.width()), Size.nearestSide(display.height()));
    }

    private Painter painter(Size size) {
        GlConfig config = engine.config(size).monitor(true);
        GlContext gl = new GlContext(health.trustsVectorKernels() ? config : config.kernels(Kernels.SCALAR));
        if (gl.config().kernels() != Kernels.AUTO) {
            // These have no warm-up to keep the JVM's late optimisations from allocating in a frame.
            gl.awaitKernels();
        }
        health.watch(gl.statistics());
        return new Painter(gl, size);
    }
}
