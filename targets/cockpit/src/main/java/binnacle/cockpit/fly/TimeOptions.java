package binnacle.cockpit.fly;

import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.controls.Replay;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which part of a flight is shown, and how fast. */
final class TimeOptions {
    /** About three years, which fits in a long of nanoseconds at any speed. */
    private static final double SECONDS_MAX = 100_000_000;

    @Option(names = "--at", paramLabel = "SECONDS", description = "Start at this time, or save this moment.")
    @Nullable
    Double at;

    @Option(names = "--seconds", paramLabel = "S", description = "Stop after S seconds, or save S seconds.")
    @Nullable
    Double seconds;

    @Option(names = "--speed", paramLabel = "X", description = "Play X times as fast, up to 64; 0 holds the moment.")
    double speed = 1;

    @Option(names = "--loop", description = "Start a recording again when it ends.")
    boolean loop;

    @Option(
            names = "--report-every",
            paramLabel = "SECONDS",
            description = "Log missed deadlines and the use of each buffer this often, and not only at the end.")
    @Nullable
    Double reportEvery;

    void check() {
        if (reportEvery != null && !(reportEvery >= 1 && reportEvery <= SECONDS_MAX)) {
            throw new Refusal("--report-every " + written(reportEvery) + ": must be from 1 to " + written(SECONDS_MAX));
        }
        checkRange("--at", at, SECONDS_MAX);
        checkRange("--seconds", seconds, SECONDS_MAX);
        checkRange("--speed", speed, Replay.SPEED_MAX);
    }

    /** A live flight has one speed and no end. */
    void checkFor(Flight flight) {
        if (flight.feed().isLive() && (speed != 1 || loop)) {
            throw new Refusal((loop ? "--loop" : "--speed") + " is for recordings, and this source is live");
        }
    }

    long startNanos() {
        return at == null ? 0 : nanos(at);
    }

    static long nanos(double seconds) {
        return Math.round(seconds * 1e9);
    }

    static String written(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    private static void checkRange(String option, @Nullable Double value, double most) {
        if (value != null && !(value >= 0 && value <= most)) {
            throw new Refusal(option + " " + written(value) + ": must be from 0 to " + written(most));
        }
    }
}
