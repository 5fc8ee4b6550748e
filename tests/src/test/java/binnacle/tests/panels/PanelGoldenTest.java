package binnacle.tests.panels;

import binnacle.certification.Goldens;
import binnacle.instruments.Options;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.Units;
import binnacle.instruments.panel.Page;
import binnacle.instruments.panel.Panel;
import binnacle.instruments.panel.PanelLayout;
import binnacle.instruments.panel.Placement;
import binnacle.instruments.panel.Scenery;
import binnacle.sc.Picture;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

// [utest->req~accepted-pictures~1]
class PanelGoldenTest {
    private static final int[][] SIZES = {{320, 240}, {800, 480}, {360, 640}};

    private final Goldens goldens = Stand.goldens("tests/goldens/panels");
    private final Goldens illustrations = Stand.goldens("docs/images");

    @TestFactory
    Stream<DynamicTest> everyPanelAtEverySizeInEverySituation() {
        List<DynamicTest> tests = new ArrayList<>();
        for (String panel : PanelLayout.BUILT_IN_NAMES) {
            for (int[] size : SIZES) {
                for (Situation situation : Situation.values()) {
                    String name = panel + "-" + size[0] + "x" + size[1] + "-" + Options.nameOf(situation);
                    tests.add(DynamicTest.dynamicTest(
                            name,
                            () -> goldens.check(
                                    name,
                                    draw(Stand.builtIn(panel), size[0], size[1], situation, new PilotSettings()))));
                }
            }
        }
        return tests.stream();
    }

    @Test
    void theReadmesPicture() {
        illustrations.check("pfd", draw(Stand.builtIn("pfd"), 960, 600, Situation.NORMAL, new PilotSettings()));
    }

    @Test
    void nightColoursAndMetricUnits() {
        Units metric = Units.from(new Options(Map.of("speed", "kmh", "altitude", "m", "baro", "hpa")));
        PanelLayout layout = Stand.builtIn("pfd").withUnits(metric);
        goldens.check("night-metric", draw(layout, 800, 480, Situation.NORMAL, new PilotSettings().setNight(true)));
    }

    @Test
    void theGMeterAndTheGeneralGauges() {
        List<Placement> placements = List.of(
                new Placement("g-meter", 0, 0, 0.375, 1, Map.of()),
                new Placement(
                        "dial", 0.375, 0, 0.27, 0.72, Map.of("value", "ground-speed-kt", "label", "SOG", "max", 120)),
                new Placement(
                        "lamp",
                        0.4,
                        0.74,
                        0.22,
                        0.24,
                        Map.of("value", "engine-rpm", "label", "RUNNING", "on-above", 400)),
                new Placement(
                        "bar", 0.65, 0.04, 0.11, 0.92, Map.of("value", "fuel-left-gal", "label", "TANK", "unit", "l")),
                new Placement("readout", 0.77, 0.04, 0.22, 0.3, Map.of("value", "latitude-deg")),
                new Placement("readout", 0.77, 0.36, 0.22, 0.3, Map.of("value", "utc-time-s")),
                new Placement("bar", 0.77, 0.7, 0.22, 0.26, Map.of("value", "oil-temperature-c", "label", "ÖL")));
        PanelLayout demo = Stand.builtIn("pfd");
        PanelLayout layout =
                new PanelLayout(List.of(new Page("", placements, List.of())), demo.aircraft(), demo.units());
        goldens.check("gauges", draw(layout, 800, 300, Situation.NORMAL, new PilotSettings()));
    }

    private static Picture draw(
            PanelLayout layout, int width, int height, Situation situation, PilotSettings settings) {
        boolean terrain = layout.showsTerrain();
        try (Stand stand = new Stand(width, height, false, !terrain);
                Scenery scenery = terrain ? Scenery.generatedFor(Situation.demoNearby()) : Scenery.NONE) {
            return stand.draw(new Panel(stand.canvas, layout, settings, scenery), situation.state())
                    .copy();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
