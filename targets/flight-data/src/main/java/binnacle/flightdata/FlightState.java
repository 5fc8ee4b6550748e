package binnacle.flightdata;

import java.util.Arrays;

/**
 * All that is known of the aircraft at one moment. One object is filled again for each frame; no method allocates. A new
 * state knows nothing. The setters chain, to build a state by hand.
 */
public final class FlightState {
    private final double[] values = new double[Quantity.ALL.length];
    private final double[] agesSeconds = new double[Quantity.ALL.length];
    private final double[] ratesPerSecond = new double[Quantity.ALL.length];
    private final Reason[] reasons = new Reason[Quantity.ALL.length];
    private final Traffic traffic = new Traffic();
    private long timeNanos;

    public FlightState() {
        clear();
    }

    /** The moment on the source's clock. Drive all that moves or flashes from this, so that a replay repeats it. */
    public long timeNanos() {
        return timeNanos;
    }

    /** The reading, or NaN if it is not usable: an old value cannot be drawn by mistake. Never negative zero. */
    public double value(Quantity quantity) {
        return values[quantity.index()];
    }

    /** The smoothed rate of change of airspeed, an altitude or a heading, for trends; otherwise, or if unknown, 0. */
    public double ratePerSecond(Quantity quantity) {
        return ratesPerSecond[quantity.index()];
    }

    public boolean isUsable(Quantity quantity) {
        return validity(quantity).isUsable();
    }

    public Validity validity(Quantity quantity) {
        return reason(quantity).validity();
    }

    public Reason reason(Quantity quantity) {
        return reasons[quantity.index()];
    }

    /** The time since the last good sample; infinite if there has been none. */
    public double ageSeconds(Quantity quantity) {
        return agesSeconds[quantity.index()];
    }

    public Traffic traffic() {
        return traffic;
    }

    /** Forgets everything. */
    public FlightState clear() {
        Arrays.fill(values, Double.NaN);
        Arrays.fill(agesSeconds, Double.POSITIVE_INFINITY);
        Arrays.fill(ratesPerSecond, 0);
        Arrays.fill(reasons, Reason.NOT_SENT);
        traffic.clear();
        timeNanos = 0;
        return this;
    }

    public FlightState setTimeNanos(long nanos) {
        timeNanos = nanos;
        return this;
    }

    /** Sets a fresh, valid reading. */
    public FlightState set(Quantity quantity, double value) {
        return set(quantity, value, Reason.NONE, 0);
    }

    /** Sets a reading. The value is dropped unless the reason leaves it usable; one that is not finite is bad data. */
    public FlightState set(Quantity quantity, double value, Reason reason, double ageSeconds) {
        int index = quantity.index();
        boolean impossible = reason.validity().isUsable() && !Double.isFinite(value);
        reasons[index] = impossible ? Reason.IMPLAUSIBLE : reason;
        // Adding zero turns -0.0 into 0.0.
        values[index] = isUsable(quantity) ? value + 0.0 : Double.NaN;
        agesSeconds[index] = ageSeconds;
        ratesPerSecond[index] = 0;
        return this;
    }

    /** Sets the trend of a reading, after the reading itself. */
    public FlightState setRate(Quantity quantity, double perSecond) {
        ratesPerSecond[quantity.index()] = perSecond;
        return this;
    }

    /** Takes a reading away. */
    public FlightState fail(Quantity quantity, Reason reason, double ageSeconds) {
        return set(quantity, Double.NaN, reason, ageSeconds);
    }
}
