package binnacle.flightdata.track;

import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.Quantity;

/**
 * When a value is too old.
 *
 * @param slowIntervalNanos a source whose samples are further apart than this sends slow data
 * @param stretches whether slow data is allowed two more of its intervals; a limit that the user set never is
 */
// [impl->req~stale-data~1]
public record StaleRule(long limitNanos, long slowIntervalNanos, boolean stretches) {
    public static StaleRule standard(Quantity.Group group) {
        return switch (group) {
            // 5 Hz, which the ForeFlight message has, is not slow; 4 Hz is.
            case ATTITUDE -> new StaleRule(SECOND, 235 * MILLISECOND, true);
            case AIR_DATA -> new StaleRule(2 * SECOND, 700 * MILLISECOND, true);
            case POSITION, NAVIGATION -> new StaleRule(3 * SECOND, 1500 * MILLISECOND, true);
            case SYSTEMS -> new StaleRule(5 * SECOND, 2500 * MILLISECOND, true);
        };
    }

    public StaleRule withFixedLimit(long nanos) {
        return new StaleRule(nanos, slowIntervalNanos, false);
    }
}
