package binnacle.instruments.readings;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Validity;
import binnacle.instruments.Frame;

/** Chooses between the quantities that could feed an instrument. */
public final class Sources {
    private Sources() {}

    /** Whether this source has such a sensor at all. An optional readout is left out until it has. */
    public static boolean hasBeenHeard(Frame frame, Quantity quantity) {
        return frame.state().isUsable(quantity) || Double.isFinite(frame.state().ageSeconds(quantity));
    }

    /** The stand-in serves only where the first choice has never been heard: a sensor that fails is flagged. */
    public static Quantity orStandIn(Frame frame, Quantity first, Quantity standIn) {
        return !hasBeenHeard(frame, first) && hasBeenHeard(frame, standIn) ? standIn : first;
    }

    /** Of two quantities that are both needed, the one whose state should be shown. */
    public static Quantity worse(Frame frame, Quantity one, Quantity other) {
        FlightState state = frame.state();
        return state.validity(one) == Validity.VALID || (state.isUsable(one) && !state.isUsable(other)) ? other : one;
    }
}
