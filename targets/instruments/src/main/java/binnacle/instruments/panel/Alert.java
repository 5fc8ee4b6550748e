package binnacle.instruments.panel;

import binnacle.instruments.Severity;

/** One condition that can call for the pilot, and whether the pilot has answered it. */
final class Alert {
    /** An answered alert sounds again only after so long at a lower level, so a reading on a limit does not nag. */
    private static final long REARM_NANOS = 5_000_000_000L;

    private Severity severity = Severity.NORMAL;
    private Severity acknowledged = Severity.NORMAL;
    private long lastAsBadNanos;

    void update(Severity present, long nowNanos) {
        severity = present;
        if (present.compareTo(acknowledged) >= 0) {
            lastAsBadNanos = nowNanos;
        } else if (Math.abs(nowNanos - lastAsBadNanos) > REARM_NANOS) {
            acknowledged = present;
        }
    }

    Severity severity() {
        return severity;
    }

    boolean isWaiting() {
        return severity.compareTo(acknowledged) > 0;
    }

    void acknowledge() {
        if (isWaiting()) {
            acknowledged = severity;
        }
    }
}
