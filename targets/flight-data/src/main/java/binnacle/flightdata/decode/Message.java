package binnacle.flightdata.decode;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;

/** One decoded message of any format, in the units of {@link Quantity}. The object is filled again for the next. */
public final class Message {
    public static final long NO_TIME = Long.MIN_VALUE;

    static final int CAPACITY = 96;

    /** The message's type, as a constant for reports. */
    public String kind = "";
    /** Whether it is from another device on the link, and so says nothing of the vehicle, not even that it is heard. */
    public boolean foreign;
    /** When it was sent, on a clock of the format's own; this paces a recording. */
    public long stampNanos;
    /** Without a stamp: the nominal time since the last message of its kind, if this kind paces a recording. */
    public long tickNanos;
    /** The time as written, on those messages whose first and last give a recording's stated duration. */
    public long clockNanos;
    /** Whether it shows that a traffic receiver is working. */
    public boolean trafficReceiverHeard;

    public boolean hasTraffic;
    public final TrafficReport traffic = new TrafficReport();

    private final Quantity[] quantities = new Quantity[CAPACITY];
    private final double[] values = new double[CAPACITY];
    private final Reason[] reasons = new Reason[CAPACITY];
    private int count;
    private int firstFallback;

    public void begin(String kind) {
        this.kind = kind;
        foreign = false;
        stampNanos = NO_TIME;
        tickNanos = 0;
        clockNanos = NO_TIME;
        trafficReceiverHeard = false;
        hasTraffic = false;
        count = 0;
        firstFallback = CAPACITY;
    }

    /** Adds a sample. NaN says that the source has no value. */
    public void put(Quantity quantity, double value) {
        put(quantity, value, Reason.NONE);
    }

    /** Adds a sample, which is void unless {@code failure} is NONE. */
    public void put(Quantity quantity, double value, Reason failure) {
        Reason reason = failure;
        if (reason == Reason.NONE && !quantity.isPossible(value)) {
            reason = Double.isNaN(value) ? Reason.SENSOR_INVALID : Reason.IMPLAUSIBLE;
        }
        quantities[count] = quantity;
        values[count] = value;
        reasons[count++] = reason;
    }

    /** Says that earlier samples of this quantity were really another, so that it counts as never sent. */
    void retract(Quantity quantity) {
        put(quantity, Double.NaN, Reason.NOT_SENT);
    }

    /** The samples that follow are second best: they count only while no other message brings the quantity. */
    void beginFallbacks() {
        firstFallback = count;
    }

    public int count() {
        return count;
    }

    public Quantity quantity(int index) {
        return quantities[index];
    }

    /** The value as sent, even if it is void. */
    public double value(int index) {
        return values[index];
    }

    /** NONE for a good sample. */
    public Reason failure(int index) {
        return reasons[index];
    }

    public boolean isFallback(int index) {
        return index >= firstFallback;
    }
}
