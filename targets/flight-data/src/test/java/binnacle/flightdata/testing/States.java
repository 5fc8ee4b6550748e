package binnacle.flightdata.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.Target;
import binnacle.flightdata.Traffic;

/** Assertions on a flight state. */
public record States(FlightState state) {
    public static States assertState(FlightState state) {
        return new States(state);
    }

    public States has(Quantity quantity, double value) {
        return has(quantity, value, 0.005);
    }

    public States has(Quantity quantity, double value, double tolerance) {
        assertThat(state.value(quantity))
                .as("%s (%s)", quantity, state.reason(quantity))
                .isCloseTo(value, within(tolerance));
        return this;
    }

    public States is(Quantity quantity, Reason reason) {
        assertThat(state.reason(quantity)).as("%s", quantity).isEqualTo(reason);
        assertThat(Double.isNaN(state.value(quantity)))
                .isNotEqualTo(reason.validity().isUsable());
        return this;
    }

    /** All that can be read from a state, exactly, to compare two. */
    public static String everything(FlightState state) {
        StringBuilder text = new StringBuilder().append(state.timeNanos());
        for (Quantity quantity : Quantity.values()) {
            text.append('\n').append(quantity).append(' ').append(state.value(quantity));
            text.append(' ').append(state.reason(quantity)).append(' ').append(state.ageSeconds(quantity));
            text.append(' ').append(state.ratePerSecond(quantity));
        }
        Traffic traffic = state.traffic();
        text.append('\n').append(traffic.reason()).append(' ').append(traffic.ageSeconds());
        for (int i = 0; i < traffic.count(); i++) {
            Target target = traffic.get(i);
            text.append('\n').append(target.id()).append(' ').append(target.latitudeDeg());
            text.append(' ').append(target.pressureAltitudeFt()).append(' ').append(target.ageSeconds());
        }
        return text.toString();
    }
}
