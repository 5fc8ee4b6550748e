package binnacle.instruments.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.Screen;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.panel.Panel;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AltitudeTest {
    private final PilotSettings settings = new PilotSettings();

    /** Notes what an altimeter would show. */
    public static final class Probe implements Instrument {
        static double feet;

        public Probe() {}

        @Override
        public void draw(Canvas canvas, Frame frame) {
            feet = Altitude.feet(frame, Altitude.source(frame));
        }
    }

    @Test
    void thePilotsSettingGoesBeforeTheSources() {
        FlightState state = new FlightState().set(Quantity.PRESSURE_ALTITUDE_FT, 1000);
        assertThat(shown(state)).isCloseTo(1000, within(0.01));
        assertThat(shown(state.set(Quantity.BARO_SETTING_INHG, 30.42))).isCloseTo(1458, within(1.0));
        settings.setBaroInHg(29.42);
        assertThat(shown(state)).isCloseTo(533, within(1.0));
    }

    @Test
    void anIndicatedAltitudeIsResetOnlyIfItsOwnSettingIsKnown() {
        FlightState state = new FlightState().set(Quantity.INDICATED_ALTITUDE_FT, 1458);
        settings.setBaroInHg(29.92126);
        assertThat(shown(state)).isEqualTo(1458);
        assertThat(shown(state.set(Quantity.BARO_SETTING_INHG, 30.42))).isCloseTo(1000, within(1.0));
    }

    // [utest->req~stand-ins~1]
    @Test
    void gpsStandsInOnlyForAnAltimeterThatWasNeverThere() {
        FlightState state = new FlightState().set(Quantity.GPS_ALTITUDE_FT, 700);
        assertThat(shown(state)).isEqualTo(700);
        assertThat(shown(state.fail(Quantity.PRESSURE_ALTITUDE_FT, Reason.TIMED_OUT, 3)))
                .isNaN();
    }

    private double shown(FlightState state) {
        try (Screen screen = new Screen(8, 8)) {
            screen.draw(new Panel(screen.canvas, Screen.alone(Probe.class.getName(), Map.of()), settings), state);
            return Probe.feet;
        }
    }
}
