package binnacle.tests.panels;

import static binnacle.flightdata.Quantity.*;

import binnacle.certification.Goldens;
import binnacle.flightdata.FlightState;
import binnacle.flightdata.feed.Feed;
import binnacle.flightdata.feed.Source;
import binnacle.instruments.Aircraft;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.Units;
import binnacle.instruments.panel.Page;
import binnacle.instruments.panel.Panel;
import binnacle.instruments.panel.PanelLayout;
import binnacle.instruments.panel.Placement;
import binnacle.instruments.panel.Scenery;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pictures of docs/synthetic-vision.md. */
class SyntheticVisionGoldenTest {
    private final Goldens illustrations = Stand.goldens("docs/images");

    @Test
    void theDemoFlight() throws IOException {
        FlightState state = new FlightState();
        try (Feed feed = Feed.open(List.of(Source.demo()), null);
                Scenery scenery = Scenery.generatedFor(Source.demo())) {
            feed.sample(7_000_000_000L, state);
            check("svs", Stand.builtIn("svs"), new PilotSettings(), scenery, state);
        }
    }

    @Test
    void atNightOnACheckerboardBesideTheMap() throws IOException {
        List<Placement> placements = List.of(
                new Placement("svs", 0, 0, 0.62, 1, Map.of("checkerboard", true)),
                new Placement("terrain", 0.62, 0, 0.38, 0.94, Map.of()));
        PanelLayout layout =
                new PanelLayout(List.of(new Page("", placements, List.of())), Aircraft.demo(), Units.DEFAULT);
        try (Scenery scenery = Scenery.generatedFor(Situation.demoNearby())) {
            check("svs-night", layout, new PilotSettings().setNight(true), scenery, Situation.NORMAL.state());
        }
    }

    @Test
    void onFinalApproachAtTheEdgeOfTheTiles(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("N47E008.hgt"), valley());
        Path runways = Files.writeString(folder.resolve("runways.csv"), """
                airport_ident,width_ft,le_ident,le_latitude_deg,le_longitude_deg,he_ident,he_latitude_deg,he_longitude_deg
                XMPL,150,36,47.500,8.965,18,47.518,8.965
                """);
        FlightState state = Situation.NORMAL
                .state()
                .set(LATITUDE_DEG, 47.492)
                .set(LONGITUDE_DEG, 8.9643)
                .set(GPS_ALTITUDE_FT, 1600)
                .set(PRESSURE_ALTITUDE_FT, 1470)
                .set(VERTICAL_SPEED_FPM, -750)
                .set(PITCH_DEG, 4)
                .set(ROLL_DEG, -3)
                .set(HEADING_MAGNETIC_DEG, 8)
                .set(TRACK_TRUE_DEG, 3)
                .set(COURSE_MAGNETIC_DEG, 357);
        try (Scenery scenery = Scenery.open(folder, runways, line -> {})) {
            check("svs-approach", Stand.builtIn("svs"), new PilotSettings(), scenery, state);
        }
    }

    /** A floor at 400 m, with hills that rise to the west. */
    private static byte[] valley() {
        ByteBuffer samples = ByteBuffer.allocate(2 * 1201 * 1201);
        for (int row = 0; row <= 1200; row++) {
            for (int column = 0; column <= 1200; column++) {
                double rise = Math.clamp((1145 - column) / 45.0, 0, 1);
                double waves = StrictMath.sin(row / 7.0 + column / 11.0) + StrictMath.sin(row / 19.0 - column / 5.0);
                samples.putShort((short) (400 + rise * (420 + 130 * waves)));
            }
        }
        return samples.array();
    }

    private void check(String name, PanelLayout layout, PilotSettings settings, Scenery scenery, FlightState state) {
        try (Stand stand = new Stand(800, 480, false, false)) {
            illustrations.check(name, stand.draw(new Panel(stand.canvas, layout, settings, scenery), state));
        }
    }
}
