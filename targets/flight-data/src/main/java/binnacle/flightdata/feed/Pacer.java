package binnacle.flightdata.feed;

import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.decode.Bookmark;
import binnacle.flightdata.decode.Message;

/**
 * Gives each message of a recording its time, from 0 and never going back. Stamped messages keep their distances, gaps
 * included. Between stamps, or without any, the messages that come at a nominal rate are spread evenly.
 */
final class Pacer {
    /** Further back than this is a reboot or a clock that was set, not a message out of order. */
    private static final long DISORDER_MAX_NANOS = 2 * SECOND;

    private static final int TICK_STRETCH_MAX = 4;
    /** A clock that shows one time on more messages than this has stopped. */
    private static final int REPEATS_MAX = 10;

    /** A longer step forward is a clock that was set, not a gap. */
    private final long gapMaxNanos;

    private boolean started;
    private long timeNanos;
    private long lastStampNanos = Message.NO_TIME;
    private long lastStampTimeNanos;
    private long lastStepNanos;
    private int repeats;
    private int ticks;
    private int earlierTicks;
    private long measuredTickNanos;

    Pacer(long gapMaxNanos) {
        this.gapMaxNanos = gapMaxNanos;
    }

    void reset() {
        started = false;
        timeNanos = 0;
        lastStampNanos = Message.NO_TIME;
        lastStepNanos = 0;
        repeats = 0;
        ticks = 0;
        earlierTicks = 0;
        measuredTickNanos = 0;
    }

    void keepIn(Bookmark bookmark) {
        started = bookmark.keep(started);
        timeNanos = bookmark.keep(timeNanos);
        lastStampNanos = bookmark.keep(lastStampNanos);
        lastStampTimeNanos = bookmark.keep(lastStampTimeNanos);
        lastStepNanos = bookmark.keep(lastStepNanos);
        repeats = bookmark.keep(repeats);
        ticks = bookmark.keep(ticks);
        earlierTicks = bookmark.keep(earlierTicks);
        measuredTickNanos = bookmark.keep(measuredTickNanos);
    }

    long timeOf(Message message) {
        boolean stamped = message.stampNanos != Message.NO_TIME;
        if (stamped && message.tickNanos > 0) {
            repeats = message.stampNanos == lastStampNanos ? repeats + 1 : 0;
        }
        if (stamped && (message.tickNanos == 0 || repeats <= REPEATS_MAX)) {
            stamp(message.stampNanos, started ? message.tickNanos : 0);
            started = true;
        } else if (message.tickNanos > 0) {
            timeNanos += started ? tickNanos(message.tickNanos) : 0;
            ticks++;
            started = true;
        }
        return timeNanos;
    }

    private long tickNanos(long nominal) {
        return measuredTickNanos == 0
                ? nominal
                : Math.clamp(measuredTickNanos, nominal / TICK_STRETCH_MAX, nominal * TICK_STRETCH_MAX);
    }

    private void stamp(long stampNanos, long nominalNanos) {
        if (lastStampNanos == Message.NO_TIME) {
            anchor(stampNanos, timeNanos + nominalNanos);
            return;
        }
        long step = stampNanos - lastStampNanos;
        boolean pastMidnight = lastStampNanos <= DAY && step < HOUR - DAY;
        step += pastMidnight ? DAY : 0;
        if (step <= 0 && step >= -DISORDER_MAX_NANOS) {
            return;
        }
        if (step < 0 || step > gapMaxNanos) {
            step = Math.min(lastStepNanos, SECOND);
        }
        lastStepNanos = step;
        long due = lastStampTimeNanos + step;
        anchor(stampNanos, due < timeNanos - DISORDER_MAX_NANOS ? timeNanos : due);
    }

    private void anchor(long stampNanos, long dueNanos) {
        timeNanos = Math.max(timeNanos, dueNanos);
        if (lastStampNanos != Message.NO_TIME && ticks > 0 && lastStepNanos <= SECOND) {
            // Aim to arrive at the next stamp on time, making up for any overshoot.
            measuredTickNanos = Math.max(1, (dueNanos + lastStepNanos - timeNanos) / Math.max(ticks, earlierTicks));
        }
        earlierTicks = ticks;
        ticks = 0;
        lastStampNanos = stampNanos;
        lastStampTimeNanos = dueNanos;
    }
}
