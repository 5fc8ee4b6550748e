package binnacle.flightdata;

/** How far a reading can be trusted. {@link Reason} says why. */
public enum Validity {
    VALID,
    /** Good, but from a source that sends it too seldom to fly by: show it, and mark it. */
    SLOW,
    /** It came once, and has stopped. */
    STALE,
    /** It has never come. */
    MISSING,
    /** It comes, but is no good. */
    BAD;

    /** Whether there is a value to show. */
    public boolean isUsable() {
        return this == VALID || this == SLOW;
    }
}
