package binnacle.instruments.panel;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Reason;
import binnacle.flightdata.Validity;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Control;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Palette;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.Units;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Text;

/** The frame that a panel hands to each instrument in turn. */
final class PanelFrame implements Frame {
    private static final long FLASH_PERIOD_NANOS = 1_000_000_000;
    private static final int SLOW_NAMES = 4;

    final TouchAreas touchAreas = new TouchAreas();

    private final Canvas canvas;
    private final PanelLayout layout;
    private final PilotSettings settings;
    private final Flags flags;
    private final Text text = new Text();
    private final String[] slowNames = new String[SLOW_NAMES];
    private int slowCount;
    private FlightState state = new FlightState();
    private double width;
    private double height;
    private int peakResets;

    PanelFrame(Canvas canvas, PanelLayout layout, PilotSettings settings) {
        this.canvas = canvas;
        this.layout = layout;
        this.settings = settings;
        flags = new Flags(canvas);
    }

    void begin(FlightState present) {
        state = present;
        slowCount = 0;
        touchAreas.clear();
    }

    /** Moves and clips the canvas to a place given in pixels. */
    void enter(double left, double top, double right, double bottom) {
        width = right - left;
        height = bottom - top;
        canvas.clip(left, top, width, height);
        canvas.translate(left + width / 2, top + height / 2);
    }

    /** Crosses out the whole of the place just entered. */
    void crossOut(CharSequence name, String reason) {
        flags.draw(palette(), name, reason, Double.POSITIVE_INFINITY, width, height);
    }

    boolean hasSlowData() {
        return slowCount > 0;
    }

    /** Adds the names of the slow readings, if they are few enough to list. */
    Text addSlowNames(Text line) {
        for (int i = 0; i < slowCount && slowCount < SLOW_NAMES; i++) {
            line.add(i == 0 ? ": " : " ").add(slowNames[i]);
        }
        return line;
    }

    void resetPeaks() {
        peakResets++;
    }

    @Override
    public boolean flag(String name, Reason reason, double ageSeconds, double x, double y, double w, double h) {
        if (reason.validity() == Validity.SLOW) {
            noteSlow(name);
        }
        if (reason.validity().isUsable()) {
            return false;
        }
        canvas.save();
        canvas.translate(x + w / 2, y + h / 2);
        flags.draw(palette(), name, reason.label(), ageSeconds, w, h);
        canvas.restore();
        return true;
    }

    private void noteSlow(String name) {
        for (int i = 0; i < slowCount; i++) {
            if (slowNames[i].equals(name)) {
                return;
            }
        }
        if (slowCount < SLOW_NAMES) {
            slowNames[slowCount++] = name;
        }
    }

    @Override
    public void fit(double designWidth, double designHeight) {
        double scale = Math.min(width / designWidth, height / designHeight);
        canvas.scale(scale);
        width /= scale;
        height /= scale;
    }

    @Override
    public void drawPart(Instrument part, double x, double y, double w, double h) {
        double wholeWidth = width;
        double wholeHeight = height;
        double pixel = canvas.pixel();
        int mark = canvas.save();
        canvas.halo(false);
        canvas.scale(pixel);
        enter(x / pixel, y / pixel, (x + w) / pixel, (y + h) / pixel);
        part.draw(canvas, this);
        canvas.restore(mark);
        width = wholeWidth;
        height = wholeHeight;
    }

    @Override
    public void offer(Control control, double x, double y, double w, double h) {
        touchAreas.add(
                control,
                canvas.screenX(x, y),
                canvas.screenY(x, y),
                canvas.screenX(x + w, y + h),
                canvas.screenY(x + w, y + h));
    }

    @Override
    public boolean isFlashOn() {
        return Math.floorMod(state.timeNanos(), FLASH_PERIOD_NANOS) < FLASH_PERIOD_NANOS / 2;
    }

    @Override
    public FlightState state() {
        return state;
    }

    @Override
    public PilotSettings settings() {
        return settings;
    }

    @Override
    public Aircraft aircraft() {
        return layout.aircraft();
    }

    @Override
    public Units units() {
        return layout.units();
    }

    @Override
    public Palette palette() {
        return settings.isNight() ? Palette.NIGHT : Palette.DAY;
    }

    @Override
    public double width() {
        return width;
    }

    @Override
    public double height() {
        return height;
    }

    @Override
    public Text text() {
        return text.clear();
    }

    @Override
    public int peakResets() {
        return peakResets;
    }
}
