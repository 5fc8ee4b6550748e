package binnacle.flightdata.track;

import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.Reason;
import binnacle.flightdata.decode.Bookmark;

/** The one rule for whether something that is sent again and again can be believed. */
// [impl->req~stale-data~1]
// [impl->req~steady-data~1]
final class Freshness {
    /** Long ago, yet safe to subtract. */
    static final long NEVER = Long.MIN_VALUE / 4;

    private static final int STEADY_SAMPLES = 3;
    private static final long STEADY_NANOS = 250 * MILLISECOND;
    /** A longer silence is a dropout, not a slow rate. */
    private static final long INTERVAL_MAX_NANOS = 5500 * MILLISECOND;

    private static final long LINK_LOST_NANOS = 1500 * MILLISECOND;
    /** How soon after a value the last of its companions arrives when a link is cut. */
    private static final long STRAGGLER_NANOS = 250 * MILLISECOND;

    private final StaleRule rule;
    private final Cadence cadence = new Cadence();
    private long trustedUntilNanos;
    private long lastGoodNanos = NEVER;
    private long lastMentionNanos = NEVER;
    private Reason failure = Reason.NONE;
    private boolean slow;
    private boolean steady;
    private int streak;
    private long streakStartNanos;

    Freshness(StaleRule rule) {
        this.rule = rule;
    }

    /** Forgets everything. A first sample that comes before the given time is believed at once. */
    void reset(long trustedUntilNanos) {
        this.trustedUntilNanos = trustedUntilNanos;
        cadence.reset();
        lastGoodNanos = NEVER;
        lastMentionNanos = NEVER;
        failure = Reason.NONE;
        slow = false;
        steady = false;
    }

    void keepIn(Bookmark bookmark) {
        cadence.keepIn(bookmark);
        trustedUntilNanos = bookmark.keep(trustedUntilNanos);
        lastGoodNanos = bookmark.keep(lastGoodNanos);
        lastMentionNanos = bookmark.keep(lastMentionNanos);
        failure = bookmark.keep(failure);
        slow = bookmark.keep(slow);
        steady = bookmark.keep(steady);
        streak = bookmark.keep(streak);
        streakStartNanos = bookmark.keep(streakStartNanos);
    }

    /** Notes a good sample, and says whether it follows the last without a break. */
    boolean good(long nowNanos) {
        long gap = nowNanos - lastGoodNanos;
        boolean measurable = gap > 0 && gap <= Math.max(INTERVAL_MAX_NANOS, rule.limitNanos());
        // The first interval tells what kind of source this is. A later one must not excuse itself.
        boolean firstInterval = cadence.usualNanos() == 0;
        if (measurable && firstInterval) {
            measure(gap);
        }
        boolean unbroken = isCurrent(nowNanos);
        if (measurable && !firstInterval) {
            measure(gap);
        }
        if (!unbroken) {
            steady = lastMentionNanos == NEVER && nowNanos < trustedUntilNanos;
            streak = 1;
            streakStartNanos = nowNanos;
        } else if (!steady && gap > 0) {
            streak++;
            steady = streak >= STEADY_SAMPLES && nowNanos - streakStartNanos >= STEADY_NANOS;
        }
        failure = Reason.NONE;
        lastGoodNanos = nowNanos;
        lastMentionNanos = nowNanos;
        return unbroken;
    }

    void fail(Reason reason, long nowNanos) {
        failure = reason;
        lastMentionNanos = nowNanos;
    }

    boolean wasEverGood() {
        return lastGoodNanos != NEVER;
    }

    /** Whether the last word was a good sample that is not too old. */
    boolean isCurrent(long nowNanos) {
        return failure == Reason.NONE && nowNanos - lastGoodNanos < limitNanos();
    }

    long intervalNanos() {
        return cadence.usualNanos();
    }

    double ageSeconds(long nowNanos) {
        return wasEverGood() ? seconds(nowNanos - lastGoodNanos) : Double.POSITIVE_INFINITY;
    }

    /** The verdict, given when anything last came from the source. */
    Reason reason(long nowNanos, long linkHeardNanos) {
        if (lastMentionNanos == NEVER) {
            return linkHeardNanos == NEVER ? Reason.NO_LINK : Reason.NOT_SENT;
        }
        if (nowNanos - lastMentionNanos >= limitNanos()) {
            boolean lost =
                    nowNanos - linkHeardNanos >= LINK_LOST_NANOS || linkHeardNanos - lastMentionNanos < STRAGGLER_NANOS;
            return lost ? Reason.LINK_LOST : Reason.TIMED_OUT;
        }
        if (failure != Reason.NONE) {
            return failure;
        }
        return !steady ? Reason.UNSTEADY : slow ? Reason.SLOW_DATA : Reason.NONE;
    }

    private void measure(long intervalNanos) {
        cadence.add(intervalNanos);
        // It takes a tenth more speed to stop being slow, so that the mark does not flicker.
        slow = cadence.usualNanos() > (slow ? rule.slowIntervalNanos() * 9 / 10 : rule.slowIntervalNanos());
    }

    private long limitNanos() {
        return slow && rule.stretches() ? rule.limitNanos() + 2 * cadence.usualNanos() : rule.limitNanos();
    }
}
