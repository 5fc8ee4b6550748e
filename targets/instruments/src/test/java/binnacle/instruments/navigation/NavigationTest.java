package binnacle.instruments.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.instruments.Palette;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.Screen;
import binnacle.instruments.panel.Panel;
import binnacle.sc.Picture;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class NavigationTest {
    private final Screen screen = new Screen(324, 324);

    @AfterEach
    void close() {
        screen.close();
    }

    // [utest->req~traffic-display~1]
    @Test
    void trafficToTheEastIsAheadWhenFlyingEastEvenAcrossTheDateLine() {
        FlightState state = new FlightState()
                .set(Quantity.LATITUDE_DEG, 60)
                .set(Quantity.LONGITUDE_DEG, 179.95)
                .set(Quantity.PRESSURE_ALTITUDE_FT, 0)
                .set(Quantity.HEADING_MAGNETIC_DEG, 80)
                .set(Quantity.MAGNETIC_VARIATION_DEG, 10);
        // A tenth of a degree is 3 miles here: half of the range, whose ring is 138 pixels out.
        state.traffic().setReason(Reason.NONE, 0).add(1, 60, -179.95).setAlert(true);
        Panel panel = new Panel(screen.canvas, Screen.alone("traffic", Map.of()), new PilotSettings());
        int[] aboveAlerts = Arrays.copyOf(screen.draw(panel, state).pixels(), 324 * 280);
        assertThat(Screen.centre(Picture.of(324, 280, aboveAlerts), Palette.DAY.amber))
                .containsExactly(new double[] {162, 162 - 69}, within(1.0));
    }

    // [utest->req~guidance~1]
    @Test
    void theNeedleSlidesTowardsTheCourseAndTurnsWithIt() {
        double centred = needleX(0, 0);
        assertThat(needleX(0, 1)).isGreaterThan(centred + 10);
        assertThat(needleX(180, 1)).isLessThan(centred - 10);
    }

    // [utest->req~guidance~1]
    @Test
    void aLostGlideslopeIsFlaggedForAWhileAndThenRemoved() {
        FlightState state = new FlightState().set(Quantity.HEADING_MAGNETIC_DEG, 0);
        Panel panel = screen.panel("hsi");
        Picture without = screen.draw(panel, state);
        state.fail(Quantity.GLIDESLOPE_DEVIATION, Reason.TIMED_OUT, 5);
        assertThat(Screen.count(screen.draw(panel, state), Palette.DAY.red)).isPositive();
        state.fail(Quantity.GLIDESLOPE_DEVIATION, Reason.TIMED_OUT, 31);
        assertThat(screen.draw(panel, state).pixels()).isEqualTo(without.pixels());
    }

    @Test
    void theNeedleNeverTouchesItsLegend() {
        for (String name : new String[] {"hsi", "pfd"}) {
            try (Screen tall = new Screen(240, 400)) {
                Panel panel = tall.panel(name);
                FlightState state =
                        new FlightState().set(Quantity.HEADING_MAGNETIC_DEG, 0).set(Quantity.NAVIGATION_SOURCE, 1);
                int[] first = null;
                for (int step = 0; step < 24; step++) {
                    state.set(Quantity.COURSE_MAGNETIC_DEG, 45 * step)
                            .set(Quantity.COURSE_DEVIATION, step / 10.0 - 1.2);
                    int[] without = tall.draw(panel, state.fail(Quantity.COURSE_FULL_SCALE_NM, Reason.NOT_SENT, 1))
                            .pixels();
                    int[] with = tall.draw(panel, state.set(Quantity.COURSE_FULL_SCALE_NM, 1))
                            .pixels();
                    int[] legend = IntStream.range(0, with.length)
                            .filter(i -> with[i] != without[i])
                            .toArray();
                    first = first == null ? legend : first;
                    assertThat(legend)
                            .as("%s, step %s", name, step)
                            .isNotEmpty()
                            .isEqualTo(first);
                }
            }
        }
    }

    private double needleX(double heading, double deviation) {
        FlightState state = new FlightState()
                .set(Quantity.HEADING_MAGNETIC_DEG, heading)
                .set(Quantity.COURSE_MAGNETIC_DEG, 0)
                .set(Quantity.NAVIGATION_SOURCE, 1)
                .set(Quantity.COURSE_DEVIATION, deviation);
        return Screen.centre(screen.draw(screen.panel("hsi"), state), Palette.DAY.green)[0];
    }
}
