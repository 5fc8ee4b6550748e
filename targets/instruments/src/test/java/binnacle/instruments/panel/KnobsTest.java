package binnacle.instruments.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Control;
import binnacle.instruments.Options;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.Screen;
import binnacle.instruments.Unit;
import binnacle.instruments.Units;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class KnobsTest {
    private final Screen screen = new Screen(320, 240);
    private final PilotSettings settings = new PilotSettings();
    private final FlightState state = new FlightState()
            .set(Quantity.HEADING_MAGNETIC_DEG, 358.6)
            .set(Quantity.PRESSURE_ALTITUDE_FT, 4330)
            .set(Quantity.BARO_SETTING_INHG, 30.06);

    @AfterEach
    void close() {
        screen.close();
    }

    @Test
    void aKnobStartsFromWhatIsShown() {
        Panel panel = shown(PanelLayout.builtIn("pfd"));
        panel.adjust(Control.ALTITUDE_BUG, 1);
        panel.adjust(Control.BARO, -2);
        panel.adjust(Control.HEADING_BUG, 3);
        assertThat(settings.altitudeBugFt()).isEqualTo(4600);
        assertThat(settings.baroInHg()).isCloseTo(30.04, within(1e-9));
        assertThat(settings.headingBugDeg()).isEqualTo(2);
        panel.reset(Control.BARO);
        assertThat(settings.baroInHg()).isNaN();
    }

    @Test
    void stepsAreWholeInTheUnitsOnShow() {
        Units units = Units.from(new Options(Map.of("baro", "hpa", "altitude", "m", "distance", "km")));
        Panel panel = shown(PanelLayout.builtIn("pfd").withUnits(units));
        panel.adjust(Control.ALTITUDE_BUG, 1);
        panel.adjust(Control.BARO, 1);
        panel.adjust(Control.RANGE, 1);
        assertThat(Unit.M.from(Unit.FT, settings.altitudeBugFt())).isCloseTo(1370, within(1e-6));
        assertThat(Unit.HPA.from(Unit.INHG, settings.baroInHg())).isCloseTo(1019, within(1e-6));
        assertThat(Unit.KM.from(Unit.NM, settings.trafficRangeNm())).isCloseTo(20, within(1e-6));
    }

    @Test
    void pagesWrapAndAStoredPageThatIsGoneShowsTheFirst() {
        List<Page> pages = List.of(Page.builtIn("pfd"), Page.builtIn("hsi"), Page.builtIn("engine"));
        settings.setPage(7);
        Panel panel = shown(new PanelLayout(pages, Aircraft.UNKNOWN, Units.DEFAULT));
        panel.adjust(Control.PAGE, -1);
        assertThat(settings.page()).isEqualTo(2);
    }

    // [utest->req~never-dark~1]
    @Test
    void theScreenDimsButNeverToBlack() {
        Panel panel = shown(PanelLayout.builtIn("pfd"));
        double bright = Screen.ink(screen.draw(panel, state));
        panel.adjust(Control.BRIGHTNESS, Integer.MIN_VALUE);
        assertThat(Screen.ink(screen.draw(panel, state)) / bright).isBetween(0.08, 0.13);
        panel.setDimming(false);
        assertThat(Screen.ink(screen.draw(panel, state))).isEqualTo(bright);
        panel.adjust(Control.NIGHT, 1);
        assertThat(Screen.ink(screen.draw(panel, state)) / bright).isBetween(0.3, 0.8);
    }

    @Test
    void aTouchFindsTheControlThatIsDrawnThere() {
        Panel panel = shown(PanelLayout.builtIn("pfd"));
        assertThat(panel.controlAt(260, 180)).isEqualTo(Control.BARO);
        assertThat(panel.controlAt(260, 15)).isEqualTo(Control.ALTITUDE_BUG);
        assertThat(panel.controlAt(145, 185)).isEqualTo(Control.HEADING_BUG);
        assertThat(panel.controlAt(145, 90)).isNull();
    }

    private Panel shown(PanelLayout layout) {
        Panel panel = new Panel(screen.canvas, layout, settings);
        screen.draw(panel, state);
        return panel;
    }
}
