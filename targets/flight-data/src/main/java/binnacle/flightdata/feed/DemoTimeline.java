package binnacle.flightdata.feed;

import binnacle.flightdata.decode.Message;
import binnacle.flightdata.demo.DemoFlight;

/** Plays the demo flight, and reaches any moment of it at once. */
final class DemoTimeline implements Timeline {
    /**
     * With messages at a fixed rate, a tracker remembers little more than a second, so this many before a moment give
     * the same state as all of them. It is a multiple of the number of targets, which keeps them in the same order.
     */
    private static final int LEAD_IN_MESSAGES = 25;

    private final DemoFlight flight;
    private final Intake intake;
    private final Message message = new Message();
    private long next = Long.MAX_VALUE;

    DemoTimeline(Source source) {
        flight = new DemoFlight(source.demoStart());
        intake = new Intake(source.name(), source.options());
    }

    @Override
    public Intake[] intakes() {
        return new Intake[] {intake};
    }

    @Override
    public void advanceTo(long nanos) {
        long last = nanos / DemoFlight.INTERVAL_NANOS;
        long leadIn = (last / LEAD_IN_MESSAGES - 1) * LEAD_IN_MESSAGES;
        if (next > last + 1 || next < leadIn) {
            next = leadIn;
            intake.tracker.reset();
        }
        for (; next <= last; next++) {
            flight.message(next, message);
            intake.apply(message, next * DemoFlight.INTERVAL_NANOS);
        }
    }
}
