package binnacle.cockpit.controls;

import binnacle.instruments.Control;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.panel.Panel;

/** Turns presses, turns and taps into changes of the panel. Only the frame loop's thread may call it. */
public final class Controls {
    /** After this time without input, the knob goes back to the altimeter setting and the touch bar goes away. */
    private static final long IDLE_NANOS = 8_000_000_000L;

    private final Replay replay;
    private final TouchBar touchBar = new TouchBar();
    private final StringBuilder status = new StringBuilder(64);
    private Panel panel;
    private Setting selected = Setting.BARO;
    private boolean knobInUse;
    private long nowNanos;
    private long lastInputNanos;
    private boolean quit;

    /** Controls with the knob on the altimeter setting. */
    public Controls(Panel panel, Replay replay) {
        this.panel = panel;
        this.replay = replay;
    }

    /** Moves on to a panel that replaces the present one. */
    public void attach(Panel replacement) {
        panel = replacement;
    }

    /** Starts a frame; inputs that follow count as made at this time. */
    public void advanceTo(long nanos) {
        nowNanos = nanos;
        if (nanos - lastInputNanos > IDLE_NANOS) {
            selected = Setting.BARO;
            knobInUse = false;
            touchBar.hide();
        }
    }

    /** A button or a key was pressed. */
    public void perform(Action action) {
        lastInputNanos = nowNanos;
        switch (action) {
            case NEXT_KNOB -> select(selected.next());
            case KNOB_UP -> turn(1);
            case KNOB_DOWN -> turn(-1);
            case KNOB_UP_TEN -> turn(10);
            case KNOB_DOWN_TEN -> turn(-10);
            case RESET_KNOB -> panel.reset(selected.control);
            case NIGHT -> panel.adjust(Control.NIGHT, 1);
            case ACKNOWLEDGE -> panel.adjust(Control.ACKNOWLEDGE, 1);
            case PAUSE, FASTER, SLOWER, FORWARD, BACK, RESTART -> replay.perform(action);
            case QUIT -> quit = true;
            default -> stepOrSelect(action);
        }
    }

    /** The knob that adjusts whatever is selected was turned. */
    public void turn(int clicks) {
        select(selected);
        turn(selected, clicks);
    }

    /** A knob with a function of its own was turned. */
    public void turn(Setting setting, int clicks) {
        panel.adjust(setting.control, clicks);
    }

    /** The screen was touched, at fractions of its width and height from the top left. */
    public void tap(double x, double y, Canvas canvas) {
        lastInputNanos = nowNanos;
        Action button = touchBar.actionAt(x, y);
        if (button != null) {
            perform(button);
            return;
        }
        Control control = panel.controlAt(x * canvas.width(), y * canvas.height());
        Setting setting = Setting.of(control);
        if (setting != null) {
            select(setting);
            touchBar.showSteps();
        } else if (control != null) {
            panel.adjust(control, 1);
        } else if (touchBar.isShown()) {
            touchBar.hide();
        } else {
            touchBar.showMenu();
        }
    }

    /** Whether the user has asked to stop. */
    public boolean wantsToQuit() {
        return quit;
    }

    /** The line that says what is playing and what the knob does. It holds until the next call. */
    public CharSequence status() {
        status.setLength(0);
        replay.describe(status);
        if (knobInUse) {
            status.append(status.isEmpty() ? "" : " / ").append(selected.label);
        }
        return status;
    }

    /** Draws the touch bar, if it is open, over a finished panel. */
    public void draw(Canvas canvas) {
        touchBar.draw(canvas);
    }

    private void stepOrSelect(Action action) {
        if (action.setting != null && action.clicks == 0) {
            select(action.setting);
        } else if (action.setting != null) {
            turn(action.setting, action.clicks);
        }
    }

    private void select(Setting setting) {
        selected = setting;
        knobInUse = true;
        lastInputNanos = nowNanos;
    }
}
