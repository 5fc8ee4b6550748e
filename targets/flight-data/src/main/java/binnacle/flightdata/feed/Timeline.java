package binnacle.flightdata.feed;

/** Brings the trackers of one or more sources to a moment. */
interface Timeline {
    long ENDLESS = Long.MAX_VALUE;

    Intake[] intakes();

    /** Applies every message up to this time, and none after it. It allocates nothing. */
    void advanceTo(long nanos);

    /** The time of the last message, once that has been reached; otherwise {@link #ENDLESS}. */
    default long endNanos() {
        return ENDLESS;
    }

    default boolean isLive() {
        return false;
    }

    default boolean isRecording() {
        return false;
    }

    default void close() {}
}
