package binnacle.cockpit.fly;

import static binnacle.cockpit.Run.binnacle;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.cockpit.Run;
import binnacle.cockpit.panel.PanelFile;
import binnacle.flightdata.feed.Source;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.panel.Scenery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerrainOptionsTest {
    private static final String START = "-33.5,-70.5,4000,90";

    @TempDir
    Path folder;

    @Test
    void aPanelFileGivesTheSameFrameAsTheOptions() throws IOException {
        Path tiles = tiles();
        Path file = Files.writeString(folder.resolve("panel.toml"), """
                [[source]]
                address = "never-opened.tlog"
                [[page]]
                panel = "svs"
                [terrain]
                folder = "tiles"
                [display]
                samples = 4
                """);
        byte[] asked = frame("--panel", "svs", "--terrain", tiles, "--samples", 4);
        assertThat(frame("--panel", file)).isEqualTo(asked);
        assertThat(frame("--panel", file, "--samples", 1))
                .isEqualTo(frame("demo", "--panel", "svs", "--terrain", tiles));
        assertThat(frame("--panel", "svs", "--samples", 4)).isNotEqualTo(asked);

        Files.writeString(
                tiles.resolve("runways.csv"),
                "le_latitude_deg,le_longitude_deg,he_latitude_deg,he_longitude_deg\n-33.51,-70.45,-33.51,-70.43\n");
        assertThat(frame("--panel", file)).isNotEqualTo(asked);
    }

    // [utest->req~generated-terrain-only-in-demo~1]
    @Test
    void groundIsGeneratedOnlyIfEverySourceIsTheDemo() throws IOException {
        PanelFile svs = PanelFile.load("svs");
        Source real = Source.parse("flight.tlog");
        List<String> reports = new ArrayList<>();
        for (List<Source> sources :
                List.of(List.of(real), List.of(Source.demo(), real), List.of(real, Source.demo()))) {
            assertThat(new TerrainOptions().open(svs, sources, reports::add)).isSameAs(Scenery.NONE);
        }
        assertThat(reports).hasSize(3).allMatch(line -> line.contains("--terrain"));
    }

    @Test
    void aReloadedPanelThatGainsTerrainShowsIt() throws IOException {
        try (Rig reloaded = new Rig("demo", "pfd");
                Rig fresh = new Rig("demo", "svs");
                FrameLoop one = new FrameLoop(reloaded.plan, reloaded, null, new PilotSettings());
                FrameLoop other = new FrameLoop(fresh.plan, fresh, null, new PilotSettings())) {
            one.frame(0, false, true);
            reloaded.plan.flight().prepareFor(fresh.plan.panel());
            one.setLayout(fresh.plan.layout());
            one.frame(0, false, true);
            other.frame(0, false, true);
            assertThat(reloaded.shown().pixels()).isEqualTo(fresh.shown().pixels());
        }
    }

    @Test
    void mistakesAreRefusedInWords() throws IOException {
        fly("--from", "42.5,1.4").assertRefused("--from 42.5,1.4", "LAT,LON,FEET,HEADING");
        fly("--from", "42N,1E,5000,0").assertRefused("LAT,LON,FEET,HEADING");
        fly("--from", "95,1,5000,0").assertRefused("--from", "latitude", "-89 to 89");
        fly("flight.tlog", "--from", START).assertRefused("--from is for the demo");
        fly("--terrain", folder).assertRefused("--panel svs");
        fly("--panel", "svs", "--terrain", folder).assertRefused(folder + ": holds no terrain tile");
        fly("--panel", "svs", "--runways", folder).assertRefused("--runways needs --terrain");
        fly("--panel", "svs", "--terrain", tiles(), "--runways", "none.csv").assertRefused("none.csv: no such file");
        fly("--panel", "svs", "--record", folder.resolve("a.trace")).assertRefused("--record", "programmable");
        binnacle("bench", "a.trace", "--from", START).assertRefused("not a trace");
        Path file = Files.writeString(folder.resolve("panel.toml"), "[display]\nsamples = 2\n");
        binnacle("check", file).assertRefused("panel.toml:2", "samples", "16");
    }

    private Path tiles() throws IOException {
        Path tiles = Files.createDirectory(folder.resolve("tiles"));
        byte[] samples = new byte[2 * 1201 * 1201];
        Arrays.fill(samples, (byte) 1);
        Files.write(tiles.resolve("S34W071.hgt"), samples);
        return tiles;
    }

    private byte[] frame(Object... arguments) throws IOException {
        fly(Stream.concat(Stream.of(arguments), Stream.of("--from", START)).toArray())
                .assertSucceeded();
        return Files.readAllBytes(folder.resolve("out.png"));
    }

    private Run fly(Object... arguments) {
        Stream<Object> usual = Stream.of("fly", "--size", "320x240", "--at", 1, "--out", folder.resolve("out.png"));
        return binnacle(Stream.concat(usual, Stream.of(arguments)).toArray());
    }
}
