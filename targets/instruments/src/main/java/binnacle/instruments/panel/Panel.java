package binnacle.instruments.panel;

import binnacle.flightdata.FlightState;
import binnacle.instruments.Control;
import binnacle.instruments.Palette;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.Severity;
import binnacle.instruments.canvas.Canvas;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a layout's pages on a canvas, and takes the pilot's input. Use it from one thread; drawing allocates nothing. */
public final class Panel {
    private static final long WARNING_PERIOD_NANOS = 500_000_000;
    private static final long CAUTION_PERIOD_NANOS = 3_000_000_000L;
    private static final long BEEP_NANOS = 250_000_000;

    private final Canvas canvas;
    private final PanelFrame frame;
    private final Slot[][] pages;
    private final Knobs knobs;
    private final Alerts alerts;
    private final Annunciator annunciator;
    private boolean dimming = true;

    /** @throws IllegalArgumentException if the layout names an unknown instrument, or gives one a bad option */
    public Panel(Canvas canvas, PanelLayout layout, PilotSettings settings) {
        this(canvas, layout, settings, Scenery.NONE);
    }

    /** A panel that can show terrain. The scenery stays the caller's to close. */
    public Panel(Canvas canvas, PanelLayout layout, PilotSettings settings, Scenery scenery) {
        this.canvas = canvas;
        frame = new PanelFrame(canvas, layout, settings);
        pages = new Slot[layout.pages().size()][];
        for (int i = 0; i < pages.length; i++) {
            Page page = layout.pages().get(i);
            boolean portrait =
                    canvas.height() > canvas.width() && !page.portrait().isEmpty();
            List<Placement> placements = portrait ? page.portrait() : page.landscape();
            pages[i] = new Slot[placements.size()];
            for (int slot = 0; slot < pages[i].length; slot++) {
                pages[i][slot] = new Slot(placements.get(slot), canvas, layout, scenery);
            }
        }
        knobs = new Knobs(frame, pages.length);
        alerts = new Alerts(layout.aircraft());
        annunciator = new Annunciator(canvas, frame, alerts);
    }

    /**
     * Goes through what a flight on this layout could show, between two frames and unseen. That loads the code and the
     * glyphs for failures and alerts now, and not at the moment when they are needed.
     */
    public static void rehearse(Canvas canvas, PanelLayout layout) {
        rehearse(canvas, layout, Scenery.NONE);
    }

    /** As above, for a panel that shows terrain. Draw a whole frame next: it covers what this leaves in the context. */
    public static void rehearse(Canvas canvas, PanelLayout layout, Scenery scenery) {
        Rehearsal.run(canvas, layout);
        if (scenery.world() != null) {
            Rehearsal.runOverGround(canvas, layout, scenery);
        }
    }

    /**
     * Makes a whole frame's GL calls, from the clear on. All that moves or flashes follows the state's time. You may draw
     * more on the canvas afterwards, in pixels, and flush it.
     */
    public void draw(FlightState state) {
        compose(state);
        canvas.flush();
    }

    void compose(FlightState state) {
        frame.begin(state);
        alerts.update(state);
        for (Slot[] page : pages) {
            for (Slot slot : page) {
                slot.observe(frame);
            }
        }
        beginCanvas();
        for (Slot slot : pages[knobs.page()]) {
            slot.draw(canvas, frame);
        }
        annunciator.draw();
    }

    /** Draws, in place of a frame, a crossed-out screen with a message: for when there will be no more. */
    public void drawStopped(CharSequence message) {
        beginCanvas();
        canvas.save();
        frame.enter(0, 0, canvas.width(), canvas.height());
        frame.crossOut(message, "DO NOT USE");
        canvas.restore();
        canvas.flush();
    }

    /** Turns a control by so many clicks; negative is anticlockwise. */
    public void adjust(Control control, int clicks) {
        if (control != Control.ACKNOWLEDGE) {
            knobs.adjust(control, clicks);
        } else if (alerts.waiting() != Severity.NORMAL) {
            alerts.acknowledge();
        } else {
            frame.resetPeaks();
        }
    }

    /** Puts a control back as it starts out: the baro setting, the bugs and the course follow the source again. */
    public void reset(Control control) {
        knobs.reset(control);
    }

    /** The control that the last frame showed at a pixel. */
    public @Nullable Control controlAt(double x, double y) {
        return frame.touchAreas.at(x, y);
    }

    /** Beeps twice a second for a warning and every three seconds for a caution, until they are acknowledged. */
    public boolean isBuzzerOn() {
        Severity waiting = alerts.waiting();
        long period = waiting == Severity.WARNING ? WARNING_PERIOD_NANOS : CAUTION_PERIOD_NANOS;
        return waiting != Severity.NORMAL && Math.floorMod(frame.state().timeNanos(), period) < BEEP_NANOS;
    }

    public void setDisplaySlow(boolean slow) {
        annunciator.displaySlow = slow;
    }

    /** Says what is wrong with the display itself, or nothing if empty. No other message can crowd it out. */
    public void setDisplayFault(CharSequence text) {
        annunciator.displayFault.clear().add(text);
    }

    /** Sets an amber message, or none if empty. */
    public void setCaution(CharSequence text) {
        annunciator.caution.clear().add(text);
    }

    /** Sets a quiet note in the bottom left corner, or none if empty. */
    public void setStatus(CharSequence text) {
        annunciator.status.clear().add(text);
    }

    /** Whether the brightness setting dims the pixels, as it does at first. Turn it off if it drives a backlight. */
    public void setDimming(boolean dimming) {
        this.dimming = dimming;
    }

    /** What an instrument threw, if one has. It is crossed out for good, and the rest of the panel goes on. */
    public @Nullable RuntimeException fault() {
        for (Slot[] page : pages) {
            for (Slot slot : page) {
                if (slot.fault() != null) {
                    return slot.fault();
                }
            }
        }
        return null;
    }

    private void beginCanvas() {
        canvas.begin(Palette.BLACK, dimming ? frame.settings().brightness() : 1);
    }
}
