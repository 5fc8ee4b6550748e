package binnacle.flightdata;

import java.util.Objects;

/** The other aircraft that are known, in a table of fixed size. */
public final class Traffic {
    public static final int CAPACITY = 64;

    private final Target[] targets = new Target[CAPACITY];
    private int count;
    private Reason reason = Reason.NOT_SENT;
    private double ageSeconds = Double.POSITIVE_INFINITY;

    Traffic() {
        for (int i = 0; i < CAPACITY; i++) {
            targets[i] = new Target();
        }
    }

    /** Whether a traffic receiver is heard. An empty table means an empty sky only while this is usable. */
    public Reason reason() {
        return reason;
    }

    /** The time since the receiver was last heard; infinite if never. */
    public double ageSeconds() {
        return ageSeconds;
    }

    public int count() {
        return count;
    }

    /** The target is overwritten when the state is filled again. */
    public Target get(int index) {
        return targets[Objects.checkIndex(index, count)];
    }

    public Traffic setReason(Reason reason, double ageSeconds) {
        this.reason = reason;
        this.ageSeconds = ageSeconds;
        return this;
    }

    /** Adds a target of which nothing else is known yet, to be filled in. The table must not be full. */
    public Target add(int id, double latitudeDeg, double longitudeDeg) {
        Target target = targets[Objects.checkIndex(count, CAPACITY)];
        count++;
        return target.reset(id, latitudeDeg, longitudeDeg);
    }

    void clear() {
        count = 0;
        setReason(Reason.NOT_SENT, Double.POSITIVE_INFINITY);
    }
}
