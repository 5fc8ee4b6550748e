package binnacle.instruments;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.instruments.canvas.Text;

/** All that an instrument draws from, for one frame. Lengths are in the canvas's present units. */
public interface Frame {
    FlightState state();

    PilotSettings settings();

    Aircraft aircraft();

    Units units();

    Palette palette();

    /** The width of the instrument's place, in the units that {@link #fit} has set. */
    double width();

    double height();

    /** Scales the canvas so that a drawing of this size just fits the instrument's place. */
    void fit(double width, double height);

    /** Draws another instrument as a part of this one, in an upright area. Pass on the other calls to it yourself. */
    void drawPart(Instrument part, double x, double y, double width, double height);

    /** The frame's one text buffer, emptied. */
    Text text();

    /** Whether what flashes is lit now. Everything flashes together, once a second. */
    boolean isFlashOn();

    /** How often the pilot has asked for peak values to be reset. */
    int peakResets();

    /** Lets a touch in this upright area choose a control. */
    void offer(Control control, double x, double y, double width, double height);

    /**
     * The one way in which a failure is shown. If the reason leaves no value, this covers the area with a red X, the
     * name, the reason and the age, and returns true: draw no reading then. Slow data is annunciated under the name.
     */
    boolean flag(String name, Reason reason, double ageSeconds, double x, double y, double width, double height);

    /** Flags an area, as above, unless the quantity is usable. */
    default boolean flag(String name, Quantity quantity, double x, double y, double width, double height) {
        return flag(name, state().reason(quantity), state().ageSeconds(quantity), x, y, width, height);
    }

    /** The reading in the quantity's own unit, or NaN if it is not usable. */
    default double value(Quantity quantity) {
        return state().value(quantity);
    }
}
