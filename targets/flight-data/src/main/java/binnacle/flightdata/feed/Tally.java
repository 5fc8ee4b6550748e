package binnacle.flightdata.feed;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.decode.Message;
import binnacle.flightdata.math.Units;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

/** Counts what one source sends, for an inspection. */
final class Tally {
    /** The good and the void samples of one quantity. */
    static final class Samples {
        long count;
        long voided;
        Reason lastFailure = Reason.NONE;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        long longestGapNanos;
        private long lastNanos;

        void add(double value, long timeNanos) {
            longestGapNanos = count == 0 ? 0 : Math.max(longestGapNanos, timeNanos - lastNanos);
            lastNanos = timeNanos;
            lowest = Math.min(lowest, value);
            highest = Math.max(highest, value);
            count++;
        }
    }

    /** The messages of one kind that carry the attitude. */
    static final class Attitudes {
        long messages;
        final Samples pitch = new Samples();
        final Samples roll = new Samples();
    }

    final Map<String, Long> messagesByKind = new TreeMap<>();
    final Map<Quantity, Samples> samples = new EnumMap<>(Quantity.class);
    long messages;
    long trafficReports;

    private final Attitudes preferred = new Attitudes();
    private final Attitudes fallback = new Attitudes();
    private long firstClockNanos = Message.NO_TIME;
    private long lastClockNanos;

    /** {@code wholeAttitudesOnly} is for a format that sends its attitude message, blank, even with no sensor fitted. */
    void add(Message message, long timeNanos, boolean wholeAttitudesOnly) {
        messages++;
        messagesByKind.merge(message.kind, 1L, Long::sum);
        trafficReports += message.hasTraffic ? 1 : 0;
        if (message.clockNanos != Message.NO_TIME) {
            firstClockNanos = firstClockNanos == Message.NO_TIME ? message.clockNanos : firstClockNanos;
            lastClockNanos = message.clockNanos;
        }
        int pitch = -1;
        int roll = -1;
        for (int i = 0; i < message.count(); i++) {
            Samples of = samples.computeIfAbsent(message.quantity(i), quantity -> new Samples());
            if (message.failure(i) == Reason.NONE) {
                of.add(message.value(i), timeNanos);
            } else {
                of.voided++;
                of.lastFailure = message.failure(i);
            }
            pitch = message.quantity(i) == Quantity.PITCH_DEG ? i : pitch;
            roll = message.quantity(i) == Quantity.ROLL_DEG ? i : roll;
        }
        if (!wholeAttitudesOnly || (hasValue(message, pitch) && hasValue(message, roll))) {
            addAttitude(message, pitch, roll, timeNanos);
        }
    }

    /** A source that sends its attitude in two ways is counted by the better one. */
    Attitudes attitudes() {
        return preferred.messages > 0 || fallback.messages == 0 ? preferred : fallback;
    }

    /** The last time written in the messages less the first; negative if there is none, or the clock went back. */
    long writtenDurationNanos() {
        if (firstClockNanos == Message.NO_TIME) {
            return -1;
        }
        long span = lastClockNanos - firstClockNanos;
        boolean pastMidnight = span < -Units.DAY / 2 && firstClockNanos <= Units.DAY;
        return pastMidnight ? span + Units.DAY : span;
    }

    /** Some formats send pitch and roll apart; then the rolls are counted. */
    private void addAttitude(Message message, int pitch, int roll, long timeNanos) {
        Attitudes attitudes = roll >= 0 && message.isFallback(roll) ? fallback : preferred;
        attitudes.messages += roll >= 0 ? 1 : 0;
        if (hasValue(message, pitch)) {
            attitudes.pitch.add(message.value(pitch), timeNanos);
        }
        if (hasValue(message, roll)) {
            attitudes.roll.add(message.value(roll), timeNanos);
        }
    }

    private static boolean hasValue(Message message, int index) {
        return index >= 0 && message.quantity(index).isPossible(message.value(index));
    }
}
