package binnacle.instruments;

/** What a knob, a button, a key or a touch can act on. */
public enum Control {
    BARO,
    HEADING_BUG,
    ALTITUDE_BUG,
    AIRSPEED_BUG,
    COURSE,
    PAGE,
    BRIGHTNESS,
    /** Switches between day and night colours. */
    NIGHT,
    /** The traffic display's range. */
    RANGE,
    /** Silences the alerts; with none waiting, resets the G meter's peaks. */
    ACKNOWLEDGE
}
