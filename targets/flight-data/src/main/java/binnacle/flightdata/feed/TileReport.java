package binnacle.flightdata.feed;

import static binnacle.flightdata.feed.Json.*;
import static java.util.stream.Collectors.joining;

import binnacle.flightdata.terrain.Tile;
import binnacle.flightdata.terrain.TileFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an inspection finds in a terrain tile. */
final class TileReport {
    private static final String FORMAT = "srtm-hgt";

    /** A place in degrees north and east of the tile's south-west corner. */
    private record Spot(String name, double northDeg, double eastDeg) {}

    private record Sample(int row, int column, double metres) {}

    private static final List<Spot> SPOTS = List.of(
            new Spot("nw", 1, 0),
            new Spot("ne", 1, 1),
            new Spot("sw", 0, 0),
            new Spot("se", 0, 1),
            new Spot("centre", 0.5, 0.5));

    private final String source;
    private final Tile tile;
    private final int southDeg;
    private final int westDeg;
    private int voids;
    private @Nullable Sample firstVoid;
    private @Nullable Sample lowest;
    private @Nullable Sample highest;

    private TileReport(String source, Tile tile) {
        this.source = source;
        this.tile = tile;
        southDeg = tile.name().southDeg();
        westDeg = tile.name().westDeg();
        for (int row = 0; row < tile.side(); row++) {
            for (int column = 0; column < tile.side(); column++) {
                count(row, column, tile.sampleMetres(row, column));
            }
        }
    }

    static TileReport of(Source source) throws SourceException {
        Path path = source.address().path();
        // A file that cannot be opened is refused in the same words as a recording.
        new RecordingFile(source.name(), path).close();
        if (!source.options().toString().isEmpty()) {
            throw new SourceException(source.name(), "a terrain tile takes no format or other option");
        }
        try {
            return new TileReport(source.name(), TileFile.read(path));
        } catch (IOException e) {
            throw new SourceException(source.name(), String.valueOf(e.getMessage()));
        }
    }

    String text() {
        return String.join(
                "\n",
                source + ": " + FORMAT + ", terrain tile " + tile.name(),
                "Covers: latitude " + southDeg + " to " + (southDeg + 1) + ", longitude " + westDeg + " to "
                        + (westDeg + 1),
                "Samples: " + tile.side() + " x " + tile.side() + ", every " + tile.arcSeconds() + " arc-second"
                        + (tile.arcSeconds() == 1 ? "" : "s"),
                "Voids: " + (firstVoid == null ? "none" : voids + ", the first at " + place(firstVoid)),
                "Lowest: " + describe(lowest),
                "Highest: " + describe(highest),
                SPOTS.stream()
                        .map(spot -> spot.name() + " " + metres(height(spot)))
                        .collect(joining(", ", "Heights: ", "\n")));
    }

    String json() {
        return document(Stream.of(
                member("source", string(source)),
                member("format", string(FORMAT)),
                member("tile", string(tile.name().toString())),
                member("latitude_deg", pair(southDeg, southDeg + 1)),
                member("longitude_deg", pair(westDeg, westDeg + 1)),
                member("samples", pair(tile.side(), tile.side())),
                member("arc_seconds", tile.arcSeconds()),
                member("voids", voids),
                member("first_void", rowAndColumn(firstVoid)),
                member(
                        "height_m",
                        lowest == null || highest == null ? "null" : pair(lowest.metres(), highest.metres())),
                member("highest", rowAndColumn(highest)),
                member("spots_m", object(SPOTS.stream().map(spot -> member(spot.name(), number(height(spot))))))));
    }

    private void count(int row, int column, double metres) {
        if (Double.isNaN(metres)) {
            firstVoid = voids++ == 0 ? new Sample(row, column, metres) : firstVoid;
            return;
        }
        if (lowest == null || metres < lowest.metres()) {
            lowest = new Sample(row, column, metres);
        }
        if (highest == null || metres > highest.metres()) {
            highest = new Sample(row, column, metres);
        }
    }

    private double height(Spot spot) {
        return tile.heightMetres(southDeg + spot.northDeg(), westDeg + spot.eastDeg());
    }

    private String describe(@Nullable Sample sample) {
        return sample == null ? "unknown" : metres(sample.metres()) + " at " + place(sample);
    }

    private String place(Sample sample) {
        return "row " + sample.row() + ", column " + sample.column() + " (" + rounded(tile.latitudeDeg(sample.row()), 4)
                + ", " + rounded(tile.longitudeDeg(sample.column()), 4) + ")";
    }

    private static String metres(double height) {
        return Double.isNaN(height) ? "unknown" : number(height) + " m";
    }

    private static String rowAndColumn(@Nullable Sample sample) {
        return sample == null ? "null" : pair(sample.row(), sample.column());
    }
}
