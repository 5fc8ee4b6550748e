package binnacle.flightdata.track;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.Traffic;
import binnacle.flightdata.decode.Bookmark;
import binnacle.flightdata.decode.Message;

/**
 * All that one source has said. The state at a moment depends only on the messages up to it, never on which moments were
 * asked for before; that is why a seek and a replay give the same frames as playing.
 */
public final class Tracker {
    private static final Quantity[] QUANTITIES = Quantity.values();

    /** Gives each group of quantities its rule. */
    public interface StaleRules {
        StaleRule staleRule(Quantity.Group group);
    }

    private final Mounting mounting;
    private final Attitude attitude;
    private final Channel[] channels = new Channel[QUANTITIES.length];
    private final Freshness trafficReceiver;
    private final TrafficTable targets = new TrafficTable();
    private long heardNanos;

    public Tracker(StaleRules rules, Mounting mounting) {
        this.mounting = mounting;
        attitude = new Attitude(mounting);
        for (Quantity quantity : QUANTITIES) {
            channels[quantity.index()] = new Channel(quantity, rules.staleRule(quantity.group()), attitude);
        }
        trafficReceiver = new Freshness(rules.staleRule(Quantity.Group.POSITION));
        reset();
    }

    /** Forgets everything. Each value must then come steadily before it is believed. */
    public void reset() {
        resetTrusting(Freshness.NEVER);
    }

    /** As {@link #reset}, for a stream that is cut from a steady one: what first comes before this time is believed. */
    public void resetTrusting(long untilNanos) {
        for (Channel channel : channels) {
            channel.reset(untilNanos);
        }
        attitude.reset();
        trafficReceiver.reset(untilNanos);
        targets.reset();
        heardNanos = Freshness.NEVER;
    }

    public void keepIn(Bookmark bookmark) {
        for (Channel channel : channels) {
            channel.keepIn(bookmark);
        }
        attitude.keepIn(bookmark);
        trafficReceiver.keepIn(bookmark);
        targets.keepIn(bookmark);
        heardNanos = bookmark.keep(heardNanos);
    }

    /** Times must not go back. */
    public void apply(Message message, long nowNanos) {
        if (message.foreign) {
            return;
        }
        heardNanos = nowNanos;
        for (int i = 0; i < message.count(); i++) {
            if (message.failure(i) == Reason.NONE) {
                accept(message.quantity(i), message.value(i), message.isFallback(i), nowNanos);
            } else {
                channels[message.quantity(i).index()].reject(message.failure(i), message.isFallback(i), nowNanos);
            }
        }
        if (message.trafficReceiverHeard || message.hasTraffic) {
            trafficReceiver.good(nowNanos);
        }
        if (message.hasTraffic) {
            targets.add(message.traffic, nowNanos);
        }
    }

    /** Sets every quantity of the state, for a time no earlier than the last message's. */
    public void fill(long nowNanos, FlightState state) {
        attitude.show(nowNanos);
        for (Channel channel : channels) {
            channel.fill(nowNanos, heardNanos, state);
        }
        failTogether(Quantity.PITCH_DEG, Quantity.ROLL_DEG, state);
        failTogether(Quantity.LATITUDE_DEG, Quantity.LONGITUDE_DEG, state);
    }

    /** Adds this source's targets to those of the sources before it. */
    void addTraffic(long nowNanos, Traffic traffic) {
        Reason reason = trafficReceiver.reason(nowNanos, heardNanos);
        if (Merge.isBetter(reason, traffic.reason())) {
            traffic.setReason(reason, trafficReceiver.ageSeconds(nowNanos));
        }
        if (reason.validity().isUsable()) {
            targets.fill(nowNanos, traffic);
        }
    }

    private void accept(Quantity quantity, double value, boolean fallback, long nowNanos) {
        double sign = 1;
        switch (quantity) {
            case SLIP_G -> sign = mounting.slipSign();
            case LOAD_G -> sign = mounting.loadSign();
            case LATITUDE_DEG -> targets.setOwnLatitude(value);
            case LONGITUDE_DEG -> targets.setOwnLongitude(value);
            default -> {}
        }
        if (!Double.isNaN(sign)) {
            channels[quantity.index()].accept(sign * value, fallback, nowNanos);
        }
    }

    /** Half an attitude or half a position is none, and must not be completed from another source. */
    private static void failTogether(Quantity first, Quantity second, FlightState state) {
        if (state.isUsable(first) != state.isUsable(second)) {
            Quantity failed = state.isUsable(first) ? second : first;
            state.fail(failed == first ? second : first, state.reason(failed), state.ageSeconds(failed));
        }
    }
}
