package binnacle.instruments.vision;

import static binnacle.flightdata.Quantity.*;
import static binnacle.instruments.vision.Cockpit.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.feed.Source;
import binnacle.instruments.Palette;
import binnacle.instruments.Screen;
import binnacle.instruments.panel.Scenery;
import binnacle.sc.GlConfig;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Over a plain at 100 m, from which a ramp rises at 0.30 north to a plateau at 1600 m. */
// JUnit fills the static fields.
@SuppressWarnings("NullAway.Init")
class SyntheticVisionTest {
    private static final Pose CRUISE = new Pose(0.28, 0.5, 1000, 0, 0, 0);
    private static final int UNKNOWN = 0xFF2A2433;

    @TempDir
    static Path folder;

    private static Cockpit cockpit;

    @BeforeAll
    static void open() throws IOException {
        Files.writeString(folder.resolve("runways.csv"), """
                le_latitude_deg,le_longitude_deg,he_latitude_deg,he_longitude_deg
                0.10,0.10,0.11,0.10
                0.325,0.80,0.335,0.80
                """);
        cockpit = new Cockpit(Tiles.write(folder, 0, 0, (y, x) -> 100 + Math.clamp((y - 0.3) * 75_000, 0, 1500)));
    }

    @AfterAll
    static void close() {
        cockpit.close();
    }

    // [utest->req~clearance-colours~1]
    @Test
    void groundIsYellowFromAThousandFeetBelowAndRedFromAHundred() {
        Picture picture = cockpit.draw(CRUISE.state());
        assertThat(onRamp(picture, 1000 - 304.8 - 15))
                .matches(Cockpit.YELLOW.or(Cockpit.RED).negate()::test);
        assertThat(onRamp(picture, 1000 - 304.8 + 15)).matches(Cockpit.YELLOW::test);
        assertThat(onRamp(picture, 1000 - 30.48 - 15)).matches(Cockpit.YELLOW::test);
        assertThat(onRamp(picture, 1000 - 30.48 + 9)).matches(Cockpit.RED::test);
        assertThat(onRamp(picture, 1500)).matches(Cockpit.RED::test);
        assertThat(Screen.count(cockpit.draw("svs", Map.of("clearance", false), CRUISE.state()), Cockpit.RED))
                .isZero();
    }

    // [utest->req~clearance-colours~1]
    @Test
    void theGroundAboutARunwayIsSparedButNotTheSameGroundElsewhere() {
        Picture landing = cockpit.draw(new Pose(0.09, 0.1, 120, 0, 0, 0).state());
        Picture elsewhere = cockpit.draw(new Pose(0.09, 0.6, 120, 0, 0, 0).state());
        assertThat(at(landing, 200, 300)).matches(Cockpit.YELLOW.or(Cockpit.RED).negate()::test);
        assertThat(at(elsewhere, 200, 300)).matches(Cockpit.RED::test);

        Picture belowTheRunwayOnThePlateau = cockpit.draw(new Pose(0.295, 0.8, 300, 0, 0, 0).state());
        assertThat(at(belowTheRunwayOnThePlateau, 200, 150)).matches(Cockpit.RED::test);
    }

    @Test
    void theGridLiesOnWholeMinutes() {
        Pose pose = new Pose(0.21, 0.507, 1000, 0, -10, 0);
        Picture with = cockpit.draw(pose.state());
        Picture without = cockpit.draw("svs", Map.of("grid", false), pose.state());
        for (double[] on : List.of(pose.see(0.24, 31 / 60.0, 100), pose.see(14 / 60.0, 0.497, 100))) {
            assertThat(Cockpit.green(at(without, on)) - Cockpit.green(at(with, on)))
                    .isGreaterThan(10);
            assertThat(Screen.difference(at(without, on[0] + 4, on[1] - 4), at(with, on[0] + 4, on[1] - 4)))
                    .isLessThan(2);
        }
    }

    // [utest->req~skyline-smooth~1]
    @Test
    void theSkylineTakesEveryShareOfAPixel() {
        Picture picture = cockpit.draw(new Pose(0.28, 0.5, 1000, 0, 0, 3).state());
        Set<Integer> shares = new HashSet<>();
        for (int x = 160; x < 225; x++) {
            int y = 100;
            while (Cockpit.blue(at(picture, x, y)) > 190) {
                y++;
            }
            shares.add(Cockpit.blue(at(picture, x, y)) / 24);
        }
        assertThat(shares).hasSizeGreaterThan(5);
    }

    // [utest->req~svs-falls-back~1]
    @Test
    void withoutAnyOneOfItsInputsItIsThePlainDisplayAndSaysWhy() {
        Set<Integer> notes = new HashSet<>();
        for (Quantity lost : List.of(LATITUDE_DEG, LONGITUDE_DEG, GPS_ALTITUDE_FT, HEADING_TRUE_DEG)) {
            FlightState state = CRUISE.state().set(TRACK_TRUE_DEG, 0).set(GROUND_SPEED_KT, 100);
            notes.add(assertFallsBack(state.set(INDICATED_ALTITUDE_FT, 3280).fail(lost, Reason.TIMED_OUT, 3)));
        }
        notes.add(assertFallsBack(new Pose(0.28, 0.5, 1000, 0, 35, 0).state()));
        notes.add(assertFallsBack(new Pose(0.5, 0.5, 1000, 0, 0, 0).state()));
        notes.add(assertFallsBack(new Pose(30, 30, 1000, 0, 0, 0).state()));
        notes.add(assertFallsBack(new Pose(90, 180, 1000, 0, 0, 0).state()));
        assertThat(notes).as("different reasons").hasSize(6);

        FlightState noAttitude = CRUISE.state().fail(ROLL_DEG, Reason.TIMED_OUT, 3);
        assertThat(cockpit.draw(noAttitude).pixels())
                .isEqualTo(cockpit.draw("pfd", Map.of(), noAttitude).pixels());
    }

    // [utest->req~svs-falls-back~1]
    @Test
    void whatASourceNeverSendsHasAStandInThatIsNamed() {
        FlightState magnetic = never(CRUISE.state(), HEADING_TRUE_DEG).set(HEADING_MAGNETIC_DEG, 350);
        assertFallsBack(magnetic);
        assertThat(at(cockpit.draw("svs", Map.of("variation", 10), magnetic), 200, 160))
                .matches(Cockpit.RED::test);
        assertFallsBack(never(CRUISE.state(), GPS_ALTITUDE_FT));
        assertFallsBack(
                never(CRUISE.state(), HEADING_TRUE_DEG).set(TRACK_TRUE_DEG, 0).set(GROUND_SPEED_KT, 10));

        assertThat(hasNote(cockpit.draw(CRUISE.state()), 0)).isFalse();
        for (FlightState standIn : List.of(
                never(CRUISE.state(), GPS_ALTITUDE_FT).set(BARO_SETTING_INHG, 29.92),
                never(CRUISE.state(), HEADING_TRUE_DEG).set(TRACK_TRUE_DEG, 0).set(GROUND_SPEED_KT, 90))) {
            Picture picture = cockpit.draw(standIn);
            assertThat(at(picture, 200, 160)).matches(Cockpit.RED::test);
            assertThat(hasNote(picture, 0)).isTrue();
        }
    }

    // [utest->req~unknown-terrain~1]
    @Test
    void groundBeyondTheTilesIsStripedAndAnnounced() {
        Pose pose = new Pose(0.04, 0.5, 2000, 180, -5, 0);
        Picture picture = cockpit.draw(pose.state());
        assertThat(hasNote(picture, 0)).isTrue();
        assertThat(Cockpit.green(at(picture, pose.see(0.002, 0.515, 100)))).isGreaterThan(90);
        double[] beyond = pose.see(-0.1, 0.56, 0);
        assertThat(IntStream.range(0, 8).map(step -> at(picture, beyond[0] + step, beyond[1])))
                .containsOnly(UNKNOWN, 0xFF6A5486)
                .contains(UNKNOWN, 0xFF6A5486);
    }

    // [utest->req~terrain-map~1]
    @Test
    void theMapShowsTheGroundAboutTheAircraftHeadingUp() {
        // Flying east, the plateau is on the left, and the tile's edge 5 NM behind.
        Picture picture = cockpit.draw("terrain", Map.of(), new Pose(0.28, 5 / 60.0, 1000, 90, 0, 0).state());
        double perNm = 480 / 324.0 * 138 / 6;
        assertThat(at(picture, 400 - 4 * perNm, 230)).matches(Cockpit.RED::test);
        assertThat(at(picture, 400 - 1.79 * perNm, 230)).matches(Cockpit.YELLOW::test);
        assertThat(Cockpit.green(at(picture, 400 + 4 * perNm, 230))).isGreaterThan(70);
        assertThat(at(picture, 420, 240 + 5.5 * perNm)).matches(pixel -> Cockpit.blue(pixel) > Cockpit.green(pixel));
        assertThat(at(picture, 400 - 6.2 * perNm, 200)).isEqualTo(Palette.BLACK);
    }

    @Test
    void aCheckerboardIsNearlyTheSamePicture() {
        // Over the plain, where the coarser surface has the same shape.
        FlightState state = new Pose(0.05, 0.3, 1000, 100, 0, 10).state();
        int[] whole = cockpit.draw(state).pixels();
        int[] half = cockpit.draw("svs", Map.of("checkerboard", true), state).pixels();
        assertThat(half).isNotEqualTo(whole);
        assertThat(IntStream.range(0, whole.length)
                        .filter(i -> Screen.difference(whole[i], half[i]) > 12)
                        .count())
                .isLessThan(whole.length / 100);
    }

    @Test
    void aPictureDependsNeitherOnThreadsNorOnWhereTheAircraftWasBefore() throws IOException {
        FlightState state = new Pose(0.28, 0.5, 1000, 20, 0, 10).state();
        cockpit.draw(new Pose(0.6, 0.9, 3000, 20, 0, 10).state());
        try (Cockpit fresh =
                new Cockpit(folder, GlConfig.of(800, 480).threads(2).reuseTiles(true))) {
            assertThat(fresh.draw(state).pixels()).isEqualTo(cockpit.draw(state).pixels());
        }
    }

    // [utest->req~generated-terrain-only-in-demo~1]
    @Test
    void terrainIsGeneratedForNoOtherSource() {
        assertThatThrownBy(() -> Scenery.generatedFor(Source.parse("flight.tlog")))
                .hasMessageContaining("only for the demo");
    }

    private static int onRamp(Picture picture, double metres) {
        return at(picture, CRUISE.see(0.3 + (metres - 100) / 75_000, 0.486, metres));
    }

    private static FlightState never(FlightState state, Quantity quantity) {
        return state.fail(quantity, Reason.NOT_SENT, Double.POSITIVE_INFINITY);
    }

    /** Notes stand on black, one below the other, beside the speed tape. */
    private static boolean hasNote(Picture picture, int line) {
        return at(picture, 155, 25 + 16 * line) == Palette.BLACK;
    }

    /** Returns a hash of the notes. */
    private static int assertFallsBack(FlightState state) {
        Picture picture = cockpit.draw(state);
        Picture plain = cockpit.draw("pfd", Map.of(), state);
        assertThat(hasNote(picture, 0) && hasNote(picture, 1)).isTrue();
        assertThat(Arrays.equals(picture.pixels(), 50 * 800, 480 * 800, plain.pixels(), 50 * 800, 480 * 800))
                .isTrue();
        return IntStream.range(160, 200).map(x -> at(picture, x, 41)).reduce(0, (hash, pixel) -> 31 * hash + pixel);
    }
}
