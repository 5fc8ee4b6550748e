package binnacle.flightdata.track;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.decode.Bookmark;
import org.jspecify.annotations.Nullable;

/** One quantity of one source. */
// [impl->req~bad-data~1]
final class Channel {
    private final Quantity quantity;
    private final Freshness freshness;
    private final Attitude attitude;
    private final int axis;
    private final Ease ease;
    private final @Nullable Trend trend;
    private boolean fromFallback;

    Channel(Quantity quantity, StaleRule rule, Attitude attitude) {
        this.quantity = quantity;
        this.attitude = attitude;
        freshness = new Freshness(rule);
        axis = Attitude.axisOf(quantity);
        ease = new Ease(quantity.motion());
        trend = Trend.isKeptFor(quantity) ? new Trend(quantity) : null;
    }

    void reset(long trustedUntilNanos) {
        freshness.reset(trustedUntilNanos);
        fromFallback = false;
    }

    void keepIn(Bookmark bookmark) {
        freshness.keepIn(bookmark);
        ease.keepIn(bookmark);
        if (trend != null) {
            trend.keepIn(bookmark);
        }
        fromFallback = bookmark.keep(fromFallback);
    }

    void accept(double value, boolean fallback, long nowNanos) {
        if (fallback && !fromFallback && freshness.isCurrent(nowNanos)) {
            return;
        }
        fromFallback = fallback;
        boolean unbroken = freshness.good(nowNanos);
        long easeNanos = unbroken ? Math.min(freshness.intervalNanos(), Ease.LONGEST_NANOS) : 0;
        if (axis == Attitude.NO_AXIS) {
            ease.moveTo(value, nowNanos, easeNanos);
        } else {
            attitude.moveTo(axis, value, nowNanos, easeNanos);
        }
        if (trend != null) {
            if (!unbroken) {
                trend.restart(nowNanos);
            }
            trend.add(value, nowNanos, easeNanos);
        }
    }

    /** A message can only withdraw what it, or its like, supplied. */
    void reject(Reason failure, boolean fallback, long nowNanos) {
        // A field that has always been blank belongs to a sensor that is not fitted, but nobody flies without attitude.
        boolean notFitted = failure == Reason.SENSOR_INVALID
                && !freshness.wasEverGood()
                && quantity != Quantity.PITCH_DEG
                && quantity != Quantity.ROLL_DEG;
        if (failure == Reason.NOT_SENT) {
            reset(Freshness.NEVER);
        } else if (!notFitted && (fallback == fromFallback || !freshness.isCurrent(nowNanos))) {
            freshness.fail(failure, nowNanos);
        }
    }

    /** The attitude must have been shown for this moment. */
    void fill(long nowNanos, long linkHeardNanos, FlightState state) {
        double value = axis == Attitude.NO_AXIS ? ease.at(nowNanos) : attitude.degrees(axis);
        state.set(quantity, value, freshness.reason(nowNanos, linkHeardNanos), freshness.ageSeconds(nowNanos));
        if (trend != null && state.isUsable(quantity)) {
            state.setRate(quantity, trend.perSecond(nowNanos));
        }
    }
}
