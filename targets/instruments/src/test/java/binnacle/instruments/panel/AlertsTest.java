package binnacle.instruments.panel;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Control;
import binnacle.instruments.Palette;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.Screen;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

// [utest->req~alerts~1]
class AlertsTest {
    private static final long SECOND = 1_000_000_000;

    private final Screen screen = new Screen(320, 240);
    private final Panel panel =
            new Panel(screen.canvas, PanelLayout.builtIn("hsi").withAircraft(Aircraft.demo()), new PilotSettings());
    private final FlightState state = new FlightState().set(Quantity.HEADING_MAGNETIC_DEG, 10);
    private long seconds;

    @AfterEach
    void close() {
        screen.close();
    }

    @Test
    void anAlertSoundsOnAnyPageUntilItIsAcknowledgedAndThenStaysInView() {
        assertThat(soundsAtOilPressure(70)).isFalse();
        assertThat(soundsAtOilPressure(10)).isTrue();
        assertThat(panel.controlAt(300, 232)).isEqualTo(Control.ACKNOWLEDGE);
        long flashing = redPixels();
        panel.adjust(Control.ACKNOWLEDGE, 1);
        assertThat(soundsAtOilPressure(10)).isFalse();
        assertThat(redPixels()).isBetween(1L, flashing / 2);
        assertThat(soundsAtOilPressure(70)).isFalse();
        assertThat(redPixels()).isZero();
    }

    @Test
    void anAcknowledgedCautionSoundsAgainAsAWarning() {
        assertThat(soundsAtOilPressure(40)).isTrue();
        panel.adjust(Control.ACKNOWLEDGE, 1);
        assertThat(soundsAtOilPressure(40)).isFalse();
        assertThat(soundsAtOilPressure(10)).isTrue();
    }

    @Test
    void aReadingThatWaversOnALimitDoesNotNagButANewExcursionSounds() {
        soundsAtOilPressure(49);
        panel.adjust(Control.ACKNOWLEDGE, 1);
        soundsAtOilPressure(51);
        assertThat(soundsAtOilPressure(49)).isFalse();
        soundsAtOilPressure(51);
        soundsAtOilPressure(51);
        assertThat(soundsAtOilPressure(49)).isTrue();
    }

    @Test
    void losingTheSensorDoesNotClearItsAlert() {
        soundsAtOilPressure(10);
        state.fail(Quantity.OIL_PRESSURE_PSI, Reason.TIMED_OUT, 5);
        assertThat(redPixels()).isPositive();
        assertThat(panel.isBuzzerOn()).isTrue();
    }

    @Test
    void theReceiversTrafficAlertSounds() {
        state.traffic().setReason(Reason.NONE, 0).add(1, 0, 0).setAlert(true);
        assertThat(soundsAtOilPressure(70)).isTrue();
    }

    /** Each call is three seconds later, at the start of a beep. */
    private boolean soundsAtOilPressure(double psi) {
        seconds += 3;
        screen.draw(panel, state.set(Quantity.OIL_PRESSURE_PSI, psi).setTimeNanos(seconds * SECOND));
        return panel.isBuzzerOn();
    }

    private long redPixels() {
        return Screen.count(screen.draw(panel, state), Palette.DAY.red);
    }
}
