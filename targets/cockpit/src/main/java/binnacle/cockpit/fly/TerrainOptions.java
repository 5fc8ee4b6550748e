package binnacle.cockpit.fly;

import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.panel.PanelFile;
import binnacle.flightdata.feed.Source;
import binnacle.flightdata.feed.SourceException;
import binnacle.instruments.panel.Scenery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what ground is shown, and where the demo flies. Each outranks the panel file. */
public final class TerrainOptions {
    @Option(
            names = "--terrain",
            paramLabel = "DIR",
            description = "SRTM .hgt tiles for the panels svs and terrain. The demo has generated ground without.")
    private @Nullable Path folder;

    @Option(
            names = "--runways",
            paramLabel = "FILE",
            description = "The runways.csv of OurAirports. Default: the one among the tiles, if any.")
    private @Nullable Path runways;

    @Option(
            names = "--from",
            paramLabel = "LAT,LON,FEET,HEADING",
            description = "Start the demo flight here; south and west are negative.")
    private @Nullable String from;

    /** Whether any of them was given. */
    public boolean isAsked() {
        return folder != null || runways != null || from != null;
    }

    boolean namesStart() {
        return from != null;
    }

    /** The demo flight, from the start that was asked for. */
    Source demo() {
        if (from == null) {
            return Source.demo();
        }
        try {
            double[] start = Stream.of(from.replace('−', '-').split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (start.length == 4) {
                return Source.demoFrom(start[0], start[1], start[2], start[3]);
            }
        } catch (NumberFormatException e) {
            throw notAStart();
        } catch (SourceException e) {
            throw new Refusal("--from " + from + ": " + e.getMessage());
        }
        throw notAStart();
    }

    /** Any other source as it is, and the demo from the start that was asked for, with its own options. */
    Source withStart(Source source) throws SourceException {
        return from != null && source.isDemo() ? demo().withOptionsOf(source) : source;
    }

    /** Refuses what would have no effect. */
    void checkFor(PanelFile panel, List<Source> sources) {
        if (from != null && sources.stream().noneMatch(Source::isDemo)) {
            throw new Refusal("--from is for the demo flight, which is not among the sources");
        }
        if ((folder != null || runways != null) && !panel.layout().showsTerrain()) {
            throw new Refusal((folder != null ? "--terrain" : "--runways")
                    + ": the panel shows no terrain; try --panel svs or --panel terrain");
        }
        if (runways != null && folder == null && panel.terrain().folder() == null) {
            throw new Refusal("--runways needs --terrain too");
        }
    }

    /** Ground is generated only where every reading is the demo's own. */
    // [impl->req~generated-terrain-only-in-demo~1]
    Scenery open(PanelFile panel, List<Source> sources, Consumer<String> report) throws IOException {
        Path tiles = folder != null ? folder : panel.terrain().folder();
        if (tiles != null) {
            Path named = runways != null ? runways : panel.terrain().runways();
            return Scenery.open(tiles, named != null ? named : runwaysIn(tiles), report);
        }
        if (sources.stream().allMatch(Source::isDemo)) {
            return Scenery.generatedFor(sources.getFirst());
        }
        report.accept("there is no terrain to show: name a folder of SRTM tiles with --terrain");
        return Scenery.NONE;
    }

    private Refusal notAStart() {
        return new Refusal("--from " + from + ": must be LAT,LON,FEET,HEADING, such as 42.50,1.40,10500,360");
    }

    private static @Nullable Path runwaysIn(Path tiles) {
        return Stream.of("runways.csv", "Runways.csv", "RUNWAYS.CSV", "runways.CSV")
                .map(tiles::resolve)
                .filter(Files::exists)
                .findFirst()
                .orElse(null);
    }
}
