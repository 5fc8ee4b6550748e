package binnacle.flightdata.track;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.Validity;

/** Takes each quantity from the first source that has it in a usable state. */
// [impl->req~merging~1]
public final class Merge {
    private static final Quantity[] QUANTITIES = Quantity.values();

    private final Tracker[] trackers;
    private final FlightState candidate = new FlightState();

    /** The trackers come highest priority first. */
    public Merge(Tracker... trackers) {
        this.trackers = trackers.clone();
    }

    public void fill(long nowNanos, FlightState state) {
        state.clear().setTimeNanos(nowNanos);
        trackers[0].fill(nowNanos, state);
        for (int i = 1; i < trackers.length; i++) {
            trackers[i].fill(nowNanos, candidate);
            takeWhatIsBetter(state);
        }
        state.traffic().setReason(Reason.NO_LINK, Double.POSITIVE_INFINITY);
        for (Tracker tracker : trackers) {
            tracker.addTraffic(nowNanos, state.traffic());
        }
    }

    /** Fills in a state that has no reading at all, for one reason. */
    public static void fillWithFlags(long nowNanos, Reason reason, FlightState state) {
        state.clear().setTimeNanos(nowNanos).traffic().setReason(reason, Double.POSITIVE_INFINITY);
        for (Quantity quantity : QUANTITIES) {
            state.fail(quantity, reason, Double.POSITIVE_INFINITY);
        }
    }

    /** Whether a later source's reason replaces an earlier one's: a value beats a failure, which beats silence. */
    static boolean isBetter(Reason later, Reason earlier) {
        return rank(later) > rank(earlier);
    }

    private void takeWhatIsBetter(FlightState state) {
        for (Quantity quantity : QUANTITIES) {
            Reason reason = candidate.reason(quantity);
            if (isBetter(reason, state.reason(quantity))) {
                state.set(quantity, candidate.value(quantity), reason, candidate.ageSeconds(quantity))
                        .setRate(quantity, candidate.ratePerSecond(quantity));
            }
        }
    }

    private static int rank(Reason reason) {
        if (reason.validity() == Validity.MISSING) {
            return reason == Reason.NO_LINK ? 0 : 1;
        }
        return reason.validity().isUsable() ? 3 : 2;
    }
}
