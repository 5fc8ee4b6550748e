package binnacle.flightdata;

/** Why a reading has its {@link Validity}. */
public enum Reason {
    NONE(Validity.VALID, ""),
    SLOW_DATA(Validity.SLOW, "SLOW DATA"),
    /** The source has never sent this quantity. */
    NOT_SENT(Validity.MISSING, "NO DATA"),
    /** Nothing at all has come from the source yet. */
    NO_LINK(Validity.MISSING, "NO LINK"),
    /** The whole source has fallen silent. */
    LINK_LOST(Validity.STALE, "LINK LOST"),
    /** This quantity has stopped, while others still come. */
    TIMED_OUT(Validity.STALE, "STALE"),
    /** It is back after a failure, but not yet steadily. */
    UNSTEADY(Validity.STALE, "UNSTEADY"),
    NO_GPS_FIX(Validity.BAD, "NO GPS"),
    /** The source itself says that it has no value, or a bad one. */
    SENSOR_INVALID(Validity.BAD, "INVALID"),
    /** The value cannot be true. */
    IMPLAUSIBLE(Validity.BAD, "BAD DATA"),
    /** A recording has not yet been read up to this moment. */
    SEEKING(Validity.MISSING, "SEEKING");

    private final Validity validity;
    private final String label;

    Reason(Validity validity, String label) {
        this.validity = validity;
        this.label = label;
    }

    public Validity validity() {
        return validity;
    }

    /** For the screen: at most nine capitals and spaces. */
    public String label() {
        return label;
    }
}
