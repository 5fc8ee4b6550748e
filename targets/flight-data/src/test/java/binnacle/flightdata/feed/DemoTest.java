package binnacle.flightdata.feed;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.Reason.*;
import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.math.Degrees;
import binnacle.flightdata.testing.States;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoTest {
    private static final double LAP_SECONDS = 240;

    @Test
    void everyQuantityAndTheTrafficAreValidAtAllTimes() throws IOException {
        try (Feed feed = Bench.open("demo")) {
            for (double seconds = 0; seconds < 1e9; seconds = seconds < LAP_SECONDS ? seconds + 0.7 : seconds * 3) {
                States state = Bench.at(feed, seconds);
                for (Quantity quantity : Quantity.values()) {
                    state.is(quantity, NONE);
                }
                assertThat(state.state().traffic().count()).isEqualTo(5);
            }
        }
    }

    @Test
    void aMomentReachedAtOnceIsTheOneReachedByPlaying() throws IOException {
        try (Feed played = Bench.open("demo");
                Feed sought = Bench.open("demo")) {
            for (int frame = 0; frame < 8000; frame++) {
                FlightState state = Bench.at(played, frame / 31.0).state();
                if (frame % 41 == 0) {
                    Bench.at(sought, 9999);
                    assertThat(States.everything(Bench.at(sought, frame / 31.0).state()))
                            .isEqualTo(States.everything(state));
                }
            }
        }
    }

    /** It runs past the end of a lap, so it also shows that the laps join. */
    @Test
    void theInstrumentsAgreeWithEachOtherAndNothingJumps() throws IOException {
        try (Feed feed = Bench.open("demo")) {
            for (double seconds = 0; seconds < LAP_SECONDS + 10; seconds += 0.5) {
                FlightState before = Bench.at(feed, seconds).state();
                States now = Bench.at(feed, seconds + 0.25);
                FlightState after = Bench.at(feed, seconds + 0.5).state();
                double turn = 2 * Degrees.signed(change(HEADING_TRUE_DEG, before, after));
                double northKt = 7200 * 60 * change(LATITUDE_DEG, before, after);
                double eastKt =
                        7200 * 60 * change(LONGITUDE_DEG, before, after) * Degrees.cos(before.value(LATITUDE_DEG));
                double speedMps = before.value(TRUE_AIRSPEED_KT) * 1852 / 3600;
                now.has(TURN_RATE_DEG_PER_S, turn, 0.1)
                        .has(ROLL_DEG, Math.toDegrees(Math.atan(speedMps * Math.toRadians(turn) / 9.81)), 1.5)
                        .has(VERTICAL_SPEED_FPM, 120 * change(PRESSURE_ALTITUDE_FT, before, after), 5)
                        .has(GROUND_SPEED_KT, Math.hypot(northKt, eastKt), 1.5)
                        .has(PITCH_DEG, before.value(PITCH_DEG), 1)
                        .has(INDICATED_AIRSPEED_KT, before.value(INDICATED_AIRSPEED_KT), 0.5)
                        .has(CHT_1_C, before.value(CHT_1_C), 0.5);
                assertThat(Degrees.signed(now.state().value(TRACK_TRUE_DEG) - Degrees.atan2(eastKt, northKt)))
                        .isCloseTo(0, within(3.0));
            }
        }
    }

    @Test
    void itStartsWhereItIsToldAndNeverGoesLower() throws IOException {
        try (Feed feed = Feed.open(List.of(Source.demoFrom(-42.5, 179.999, 10_500, 360)), null)) {
            Bench.at(feed, 0)
                    .has(LATITUDE_DEG, -42.5, 1e-4)
                    .has(LONGITUDE_DEG, 179.999, 1e-4)
                    .has(HEADING_TRUE_DEG, 0)
                    .has(ROLL_DEG, 0, 0.1);
            for (int second = 0; second < LAP_SECONDS; second++) {
                FlightState state =
                        Bench.at(feed, second).has(LATITUDE_DEG, -42.5, 0.1).state();
                assertThat(state.value(GPS_ALTITUDE_FT)).isGreaterThanOrEqualTo(10_500);
                assertThat(Degrees.signed(state.value(LONGITUDE_DEG) - 180)).isCloseTo(0, within(0.13));
            }
        }
        assertThatThrownBy(() -> Source.demoFrom(91, 0, 0, 0))
                .hasMessage("demo: the latitude is 91.0, but must be from -89 to 89");
    }

    private static double change(Quantity quantity, FlightState before, FlightState after) {
        return after.value(quantity) - before.value(quantity);
    }
}
