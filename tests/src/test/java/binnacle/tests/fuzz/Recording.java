package binnacle.tests.fuzz;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Target;
import binnacle.flightdata.feed.Feed;
import binnacle.flightdata.feed.Inspection;
import binnacle.flightdata.feed.Source;
import binnacle.flightdata.feed.SourceException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** What must hold for any recording that opens. */
final class Recording {
    private static final int MOMENTS = 4;
    /** Longer than any stale limit. */
    private static final long SILENCE_NANOS = 700_000_000_000L;

    private static final long INSPECTED_NANOS_MAX = 20_000_000_000L;
    private static final long CENTURY_NANOS = 36_525 * 86_400_000_000_000L;

    private static final Pattern NO_NUMBER = Pattern.compile("[:,\\[] ?-?(NaN|Infinity)[,\\]}\n]");

    private Recording() {}

    /** Every reading is possible, a moment is the same however it is reached, and nothing outlasts the end. */
    static void check(Source source, boolean inspect) {
        try (Feed feed = Feed.open(List.of(source), null)) {
            long end = feed.durationNanos();
            FlightState state = new FlightState();
            double[][] played = new double[MOMENTS + 1][];
            for (int moment = 0; moment <= MOMENTS; moment++) {
                feed.sample(end / MOMENTS * moment, state);
                played[moment] = possibleValues(state);
            }
            feed.sample(end / MOMENTS * 2, state);
            require(Arrays.equals(possibleValues(state), played[2]), "a seek gives another state than playing");
            feed.sample(end + SILENCE_NANOS, state);
            require(
                    end > CENTURY_NANOS - SILENCE_NANOS
                            || Arrays.stream(possibleValues(state)).allMatch(Double::isNaN),
                    "a reading outlasts the recording");
            // An inspection takes a step for each tenth of a second.
            if (inspect && end < INSPECTED_NANOS_MAX) {
                String json = Inspection.of(source, 0).json();
                require(!NO_NUMBER.matcher(json).find(), "the report is not JSON");
            }
        } catch (SourceException refusal) {
            // The documented way to fail.
        }
    }

    private static double[] possibleValues(FlightState state) {
        double[] values = new double[Quantity.values().length];
        for (Quantity quantity : Quantity.values()) {
            double value = state.value(quantity);
            boolean sound = state.isUsable(quantity) ? quantity.isPossible(value) : Double.isNaN(value);
            if (!sound || !Double.isFinite(state.ratePerSecond(quantity)) || !(state.ageSeconds(quantity) >= 0)) {
                throw new AssertionError(quantity + " is " + value + ", " + state.reason(quantity) + ", changing by "
                        + state.ratePerSecond(quantity) + " and " + state.ageSeconds(quantity) + " s old");
            }
            values[quantity.index()] = value;
        }
        for (int i = 0; i < state.traffic().count(); i++) {
            Target target = state.traffic().get(i);
            require(
                    Math.abs(target.latitudeDeg()) <= 90 && Math.abs(target.longitudeDeg()) <= 180,
                    "a target is not on the earth");
        }
        return values;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
