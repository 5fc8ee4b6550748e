package binnacle.instruments.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.instruments.Palette;
import binnacle.instruments.Screen;
import binnacle.instruments.panel.Panel;
import binnacle.sc.Picture;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FlightDisplayTest {
    private final Screen screen = new Screen(400, 300);
    private final Panel panel = screen.panel("pfd");

    @AfterEach
    void close() {
        screen.close();
    }

    // [utest->req~attitude~1]
    @Test
    void noseUpShowsMoreSkyAndRightBankRaisesTheGroundOnTheRight() {
        assertThat(Screen.count(draw(10, 0), FlightDisplayTest::isSky))
                .isGreaterThan(Screen.count(draw(0, 0), FlightDisplayTest::isSky) + 10_000);
        Picture banked = draw(0, 45);
        assertThat(isGround(banked.pixel(270, 100))).isTrue();
        assertThat(isSky(banked.pixel(95, 150))).isTrue();
    }

    // [utest->req~attitude~1]
    @Test
    void someSkyAndSomeGroundShowInEveryAttitude() {
        for (int pitch = -90; pitch <= 90; pitch += 30) {
            for (int roll = -180; roll < 180; roll += 30) {
                Picture picture = draw(pitch, roll);
                assertThat(Screen.count(picture, FlightDisplayTest::isSky))
                        .as("%s %s", pitch, roll)
                        .isGreaterThan(2500);
                assertThat(Screen.count(picture, FlightDisplayTest::isGround))
                        .as("%s %s", pitch, roll)
                        .isGreaterThan(2500);
            }
        }
    }

    @Test
    void thePictureDoesNotJumpWhereTheAnglesDoAtTheVertical() {
        for (double pitch : new double[] {89.99, -89.99}) {
            Picture before = draw(pitch, 20);
            Picture after = draw(pitch, -160);
            int changed = 0;
            for (int i = 0; i < before.pixels().length; i++) {
                changed += Screen.difference(before.pixels()[i], after.pixels()[i]) > 48 ? 1 : 0;
            }
            // Only the roll scale goes over to the other side.
            assertThat(changed).isLessThan(before.pixels().length / 50);
        }
    }

    // [utest->req~unusual-attitudes~1]
    @Test
    void chevronsShowOnlyInASteepPitch() {
        for (double pitch : new double[] {-10, 0, 22, 33, -22}) {
            assertThat(Screen.count(draw(pitch, 0), Palette.DAY.red) > 0)
                    .as("%s", pitch)
                    .isEqualTo(pitch > 30 || pitch < -20);
        }
    }

    // [utest->req~unusual-attitudes~1]
    @Test
    void declutteringHasHysteresis() {
        List<Boolean> shown = new ArrayList<>();
        for (double roll : new double[] {62, 66, 62, 59}) {
            FlightState state =
                    flying(0, roll).set(Quantity.COURSE_DEVIATION, 0).set(Quantity.NAVIGATION_SOURCE, 1);
            shown.add(Screen.count(screen.draw(panel, state), Palette.DAY.green) > 0);
        }
        assertThat(shown).containsExactly(true, false, false, true);
    }

    @Test
    void theFlightPathMarkerLiesOnTheLaddersScale() {
        FlightState state = flying(0, 0).set(Quantity.GROUND_SPEED_KT, 100).set(Quantity.TRACK_MAGNETIC_DEG, 90);
        double[] ahead = Screen.centre(screen.draw(panel, state), Palette.DAY.green);
        // 886 feet a minute at 100 knots is a climb of 5 degrees.
        state.set(Quantity.TRACK_MAGNETIC_DEG, 95).set(Quantity.VERTICAL_SPEED_FPM, 886);
        double[] moved = Screen.centre(screen.draw(panel, state), Palette.DAY.green);
        int fiveDegrees = horizonRow(draw(5, 0)) - horizonRow(draw(0, 0));
        assertThat(moved[0] - ahead[0]).isCloseTo(fiveDegrees, within(1.5));
        assertThat(ahead[1] - moved[1]).isCloseTo(fiveDegrees, within(1.5));
    }

    @Test
    void aTrueTrackIsNotHeldAgainstAMagneticHeadingWithoutTheVariation() {
        FlightState state = flying(0, 0).set(Quantity.GROUND_SPEED_KT, 100).set(Quantity.TRACK_TRUE_DEG, 95);
        assertThat(Screen.count(screen.draw(panel, state), Palette.DAY.green)).isZero();
        state.set(Quantity.MAGNETIC_VARIATION_DEG, 5);
        assertThat(Screen.count(screen.draw(panel, state), Palette.DAY.green)).isPositive();
    }

    // [utest->req~stand-ins~1]
    @Test
    void groundSpeedStandsInOnlyForAnAirspeedThatWasNeverThere() {
        FlightState state = flying(0, 0).set(Quantity.GROUND_SPEED_KT, 100);
        state.fail(Quantity.INDICATED_AIRSPEED_KT, Reason.NOT_SENT, Double.POSITIVE_INFINITY);
        assertThat(Screen.count(screen.draw(panel, state), Palette.DAY.red)).isZero();
        state.fail(Quantity.INDICATED_AIRSPEED_KT, Reason.TIMED_OUT, 3);
        assertThat(Screen.centre(screen.draw(panel, state), Palette.DAY.red)[0]).isLessThan(70);
    }

    // [utest->req~lost-readings~1]
    @Test
    void losingRollAloneTakesTheHorizonAway() {
        Picture picture = screen.draw(panel, flying(0, 0).fail(Quantity.ROLL_DEG, Reason.SENSOR_INVALID, 1));
        assertThat(Screen.count(picture, FlightDisplayTest::isSky)).isZero();
    }

    private Picture draw(double pitch, double roll) {
        return screen.draw(panel, flying(pitch, roll));
    }

    private static FlightState flying(double pitch, double roll) {
        return new FlightState()
                .set(Quantity.PITCH_DEG, pitch)
                .set(Quantity.ROLL_DEG, roll)
                .set(Quantity.HEADING_MAGNETIC_DEG, 90)
                .set(Quantity.INDICATED_AIRSPEED_KT, 100)
                .set(Quantity.PRESSURE_ALTITUDE_FT, 3000)
                .set(Quantity.VERTICAL_SPEED_FPM, 0);
    }

    private static int horizonRow(Picture picture) {
        int row = 0;
        while (!isGround(picture.pixel(72, row))) {
            row++;
        }
        return row;
    }

    private static boolean isSky(int pixel) {
        return (pixel & 255) > (pixel >> 8 & 255) + 50 && (pixel >> 8 & 255) > (pixel >> 16 & 255) + 30;
    }

    private static boolean isGround(int pixel) {
        int red = pixel >> 16 & 255;
        return red < 160 && red > (pixel >> 8 & 255) + 20 && (pixel >> 8 & 255) > (pixel & 255) + 20;
    }
}
