package binnacle.instruments.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.Target;
import binnacle.flightdata.Traffic;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.Screen;
import binnacle.instruments.canvas.Angles;
import binnacle.instruments.panel.Panel;
import binnacle.sc.Picture;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TrafficLabelsTest {
    private static final int SIDE = 324;

    private final Screen screen = new Screen(SIDE, SIDE);
    private final Panel panel = new Panel(screen.canvas, Screen.alone("traffic", Map.of()), new PilotSettings());
    private final int[] empty = screen.draw(panel, alone()).pixels();

    @AfterEach
    void close() {
        screen.close();
    }

    // [utest->req~traffic-display~1]
    @Test
    void noTargetIsCutByTheEdgeAndAllWithinRangeAreShown() {
        for (int bearing = 0; bearing < 360; bearing += 45) {
            for (double miles : new double[] {5.99, 6.4, 7, 7.6, 8.4, 9.5}) {
                FlightState state = alone();
                add(state, miles * Angles.cos(bearing), miles * Angles.sin(bearing), 3200)
                        .setCallSign("WWWWWWWW")
                        .setVelocity(100, 0, 900);
                int[] drawn = changed(empty, screen.draw(panel, state));
                assertThat(IntStream.of(drawn).filter(i -> isEdge(i % SIDE) || isEdge(i / SIDE)))
                        .as("%s miles at %s", miles, bearing)
                        .isEmpty();
                assertThat(drawn.length > 0 || miles > 6).isTrue();
            }
        }
    }

    @Test
    void aCallSignGivesWayToANeighboursHeight() {
        FlightState state = alone();
        add(state, 4, -1, -3200);
        Target neighbour = add(state, 4, -0.1, 2000);
        int[] unnamed = screen.draw(panel, state).pixels();
        neighbour.setCallSign("N52207");
        assertThat(changed(unnamed, screen.draw(panel, state))).isEmpty();
    }

    @Test
    void theLessUrgentOfTwoHeightsMovesAside() {
        FlightState near = alone();
        add(near, 4, 0, 500);
        Picture single = screen.draw(panel, near);
        FlightState both = alone();
        add(both, 4, -0.9, 13_000);
        add(both, 4, 0, 500);
        int[] added = changed(single.pixels(), screen.draw(panel, both));
        // The symbols lie on row 70 and in columns 141 and 162; a height above them would be about row 52.
        assertThat(IntStream.of(added).map(i -> i / SIDE).min().orElseThrow()).isGreaterThan(58);
        assertThat(IntStream.of(added).map(i -> i % SIDE).min().orElseThrow()).isLessThan(110);
    }

    @Test
    void aFullSkyIsDrawn() {
        FlightState state = alone();
        for (int i = 0; i < Traffic.CAPACITY; i++) {
            add(state, 4 * Angles.cos(7 * i), 4 * Angles.sin(7 * i), 100)
                    .setCallSign("N" + i)
                    .setVelocity(90, 0, 900);
        }
        assertThat(changed(empty, screen.draw(panel, state))).isNotEmpty();
    }

    private static FlightState alone() {
        FlightState state = new FlightState()
                .set(Quantity.LATITUDE_DEG, 0)
                .set(Quantity.LONGITUDE_DEG, 0)
                .set(Quantity.PRESSURE_ALTITUDE_FT, 0);
        state.traffic().setReason(Reason.NONE, 0);
        return state;
    }

    private static Target add(FlightState state, double northNm, double eastNm, double feetAbove) {
        return state.traffic()
                .add(state.traffic().count(), northNm / 60, eastNm / 60)
                .setPressureAltitudeFt(feetAbove);
    }

    private static int[] changed(int[] before, Picture after) {
        return IntStream.range(0, before.length)
                .filter(i -> before[i] != after.pixels()[i])
                .toArray();
    }

    private static boolean isEdge(int rowOrColumn) {
        return rowOrColumn == 0 || rowOrColumn == SIDE - 1;
    }
}
