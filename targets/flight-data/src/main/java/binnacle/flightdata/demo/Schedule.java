package binnacle.flightdata.demo;

/** A value that changes by given amounts at given times, each change starting and stopping gently. */
final class Schedule {
    private final double easeSeconds;
    private final double[][] changes;

    /** Each change is its start in seconds, its length in seconds and its amount. */
    Schedule(double easeSeconds, double[][] changes) {
        this.easeSeconds = easeSeconds;
        this.changes = changes;
    }

    /** The sum of the changes so far. */
    double at(double seconds) {
        double sum = 0;
        for (double[] change : changes) {
            double since = seconds - change[0];
            if (since >= change[1] + easeSeconds) {
                sum += change[2];
            } else if (since > 0) {
                sum += change[2] / change[1] * (rampArea(since) - rampArea(since - change[1]));
            }
        }
        return sum;
    }

    double ratePerSecond(double seconds) {
        double sum = 0;
        for (double[] change : changes) {
            double since = seconds - change[0];
            if (since > 0 && since < change[1] + easeSeconds) {
                sum += change[2] / change[1] * (ramp(since) - ramp(since - change[1]));
            }
        }
        return sum;
    }

    /** Where the value will be once the changes that begin within {@code leadSeconds} are done: a pilot's bug. */
    double goal(double seconds, double leadSeconds) {
        double sum = 0;
        for (double[] change : changes) {
            sum += change[0] <= seconds + leadSeconds ? change[2] : 0;
        }
        return sum;
    }

    private double ramp(double seconds) {
        double x = Math.clamp(seconds / easeSeconds, 0, 1);
        return x * x * (3 - 2 * x);
    }

    /** The integral of {@link #ramp}. */
    private double rampArea(double seconds) {
        double x = Math.clamp(seconds / easeSeconds, 0, 1);
        return easeSeconds * x * x * x * (1 - x / 2) + Math.max(0, seconds - easeSeconds);
    }
}
