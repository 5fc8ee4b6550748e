package binnacle.flightdata.decode;

import binnacle.flightdata.math.Units;

/**
 * Dynon's time: HHMMSS and a fraction counter that is not in step with the seconds, so their sum would step back once a
 * second. The counter gives the time between lines; the seconds only bridge gaps.
 */
final class DynonClock {
    private static final int SECONDS_A_DAY = 86_400;

    private final int fractionsPerSecond;
    private boolean started;
    private double lastSeconds;
    private int lastFraction;
    private long fractions;

    DynonClock(int fractionsPerSecond) {
        this.fractionsPerSecond = fractionsPerSecond;
    }

    void reset() {
        started = false;
        fractions = 0;
    }

    void keepIn(Bookmark bookmark) {
        started = bookmark.keep(started);
        lastSeconds = bookmark.keep(lastSeconds);
        lastFraction = bookmark.keep(lastFraction);
        fractions = bookmark.keep(fractions);
    }

    /** Stamps a message from the eight characters of time at {@code offset}. */
    void stamp(Line line, int offset, Message message) {
        double seconds = line.timeOfDay(offset);
        double fraction = line.number(offset + 6, 2);
        message.clockNanos = Stamps.ofSeconds(seconds);
        if (!(fraction >= 0 && fraction < fractionsPerSecond)) {
            message.stampNanos = Message.NO_TIME;
            message.tickNanos = Units.SECOND / fractionsPerSecond;
            return;
        }
        if (started) {
            int step = Math.floorMod((int) fraction - lastFraction, fractionsPerSecond);
            fractions += step + wholeSecondsMissed(seconds - lastSeconds, step) * fractionsPerSecond;
        }
        started = true;
        lastSeconds = seconds;
        lastFraction = (int) fraction;
        message.stampNanos = fractions * (Units.SECOND / fractionsPerSecond);
    }

    private long wholeSecondsMissed(double secondsPassed, int step) {
        // The seconds are dashes until GPS has set them.
        int passed = Double.isNaN(secondsPassed) ? 0 : Math.floorMod((int) secondsPassed, SECONDS_A_DAY);
        if (passed <= 1) {
            return step == 0 ? passed : 0;
        }
        return Math.round(passed - step / (double) fractionsPerSecond);
    }
}
