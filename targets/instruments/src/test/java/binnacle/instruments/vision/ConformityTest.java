package binnacle.instruments.vision;

import static binnacle.instruments.vision.Cockpit.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.instruments.Palette;
import binnacle.instruments.Screen;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finds things in the finished picture, where {@link Pose} says that they must be. */
class ConformityTest {
    @TempDir
    Path folder;

    /** The tile's highest sample, 3100 m at row 400 and column 478, from 6, 8 and 10 NM, where no other stands before it. */
    // [utest->req~summits-kept~1]
    @ParameterizedTest
    @CsvSource({
        "42.58, 1.33, 2700, 22, 0", "42.58, 1.33, 2700, 22, 45",
        "42.60, 1.25, 2700, 67, 0", "42.60, 1.25, 2700, 67, -45",
        "42.50, 1.40, 2750, 352, 0", "42.50, 1.40, 2750, 352, 45"
    })
    void thePicaDEstatsIsWithinTwoPixels(double latitude, double longitude, double metres, double heading, double roll)
            throws IOException {
        Pose pose = new Pose(latitude, longitude, metres, heading, 0, roll);
        assertSummit(Tiles.pyrenees(), pose, 43 - 400 / 1200.0, 1 + 478 / 1200.0, 3100);
    }

    /** At 28 NM the earth's curvature lowers it by 210 m, and at 70 degrees north the meridians bend it aside. */
    // [utest->req~summits-kept~1]
    @ParameterizedTest
    @CsvSource({
        "-34, -71, -33.87, -70.85, 51, 0, 0",
        "-34, -71, -33.87, -70.85, 51, 3, 45",
        "-34, -71, -33.4, -70.6, 132, -4, -45",
        "70, 19, 70.52, 20.75, 283, 0, 0",
        "70, 19, 70.52, 20.75, 283, 2, 45"
    })
    void aLonePeakIsWithinTwoPixels(
            int south, int west, double latitude, double longitude, double heading, double pitch, double roll)
            throws IOException {
        double top = south + 0.5 + 7 / 1200.0;
        double across = west + 0.5 + 5 / 1200.0;
        double width = Math.cos(Math.toRadians(top));
        Tiles.write(
                folder,
                south,
                west,
                (y, x) -> Math.max(50, 4800 - 120_000 * Math.hypot(y - top, (x - across) * width)));
        assertSummit(folder, new Pose(latitude, longitude, 1000, heading, pitch, roll), top, across, 4800);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 45})
    void theLadderAndTheFlightPathMarkerShareTheTerrainsCamera(double roll) throws IOException {
        Pose pose = new Pose(0.5, 0.5, 3000, 0, 18, roll);
        // Drifting 9 degrees to the right, and climbing at 10.
        FlightState state = pose.state()
                .set(Quantity.GROUND_SPEED_KT, 100)
                .set(Quantity.TRACK_TRUE_DEG, 9)
                .set(Quantity.VERTICAL_SPEED_FPM, 100 * 101.269 * Math.tan(Math.toRadians(10)));
        try (Cockpit cockpit = new Cockpit(Tiles.write(folder, 0, 0, (y, x) -> 100))) {
            Picture picture = cockpit.draw(state);
            assertThat(Cockpit.blue(at(picture, towards(pose, 0, 0)))).isGreaterThan(200);
            assertThat(Cockpit.red(at(picture, towards(pose, -8, 0)))).isGreaterThan(200);
            assertThat(Cockpit.red(at(picture, towards(pose, 0, 30)))).isGreaterThan(200);
            double[] marker = towards(pose, 9, 10);
            double[] found = Screen.centre(picture, Palette.DAY.green);
            assertThat(found[0]).isCloseTo(marker[0], within(1.0));
            // Its fin draws the middle of its ink up a little.
            assertThat(found[1]).isCloseTo(marker[1] - 1, within(1.5));
        }
    }

    // [utest->req~runways-and-traffic-conformal~1]
    @ParameterizedTest
    @ValueSource(doubles = {0, 45})
    void runwaysAndTrafficAreWhereThePilotWouldSeeThem(double roll) throws IOException {
        Files.writeString(folder.resolve("runways.csv"), """
                width_ft,le_latitude_deg,le_longitude_deg,he_latitude_deg,he_longitude_deg
                600,0.51,0.504,0.525,0.504
                600,0.60,0.48,0.60,0.52
                """);
        Pose pose = new Pose(0.5, 0.5, 400, 0, -2, roll);
        FlightState state = pose.state();
        state.traffic()
                .setReason(Reason.NONE, 0)
                .add(1, 0.53, 0.49)
                .setPressureAltitudeFt(800 / 0.3048)
                .setAlert(true);
        // A ridge hides the second runway.
        try (Cockpit cockpit =
                new Cockpit(Tiles.write(folder, 0, 0, (y, x) -> Math.abs(y - 0.56) < 0.005 ? 900 : 100))) {
            Picture picture = cockpit.draw(state);
            assertThat(at(picture, pose.see(0.512, 0.5044, 100))).isEqualTo(Palette.DAY.rim);
            assertThat(at(picture, pose.see(0.512, 0.5052, 100))).isNotEqualTo(Palette.DAY.rim);
            assertThat(Cockpit.LAND.test(at(picture, pose.see(0.60, 0.483, 100))))
                    .isTrue();
            double[] target = pose.see(0.53, 0.49, 800);
            for (int side = -1; side <= 1; side += 2) {
                assertThat(at(picture, target[0] + 5.5 * side, target[1] + 5.5)).isEqualTo(Palette.DAY.amber);
                assertThat(at(picture, target[0] + 5.5 * side, target[1] - 5.5)).isEqualTo(Palette.DAY.amber);
            }
        }
    }

    private static double[] towards(Pose pose, double bearing, double elevation) {
        return pose.see(
                pose.latitude() + 100 * Math.cos(Math.toRadians(bearing)) / 110_574,
                pose.longitude() + 100 * Math.sin(Math.toRadians(bearing)) / 111_320,
                pose.metres() + 100 * Math.tan(Math.toRadians(elevation)));
    }

    /** The summit in the picture is the highest point of the skyline within 12 pixels of where it should be. */
    private static void assertSummit(Path tiles, Pose pose, double latitude, double longitude, double metres)
            throws IOException {
        double[] expected = pose.see(latitude, longitude, metres);
        double sin = Math.sin(Math.toRadians(pose.roll()));
        double cos = Math.cos(Math.toRadians(pose.roll()));
        try (Cockpit cockpit = new Cockpit(tiles)) {
            Picture picture = cockpit.draw(pose.state());
            for (double up = 12; up >= -12; up -= 0.05) {
                for (double right = -12; right <= 12; right += 0.25) {
                    if (landShare(picture, expected[0] + right * cos - up * sin, expected[1] - right * sin - up * cos)
                            > 0) {
                        assertThat(Math.hypot(right, up))
                                .as("%.2f right, %.2f up", right, up)
                                .isLessThan(2);
                        return;
                    }
                }
            }
        }
        throw new AssertionError("there is only sky");
    }

    /** Red less blue, between the pixels' centres: zero about halfway from the sky to a red mountain. */
    private static double landShare(Picture picture, double x, double y) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            double column = Math.floor(x - 0.5) + (corner & 1) + 0.5;
            double row = Math.floor(y - 0.5) + (corner >> 1) + 0.5;
            int pixel = at(picture, column, row);
            sum += (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)) * (Cockpit.red(pixel) - Cockpit.blue(pixel));
        }
        return sum;
    }
}
