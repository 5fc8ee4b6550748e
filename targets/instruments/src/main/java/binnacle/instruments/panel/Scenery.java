package binnacle.instruments.panel;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.feed.Feed;
import binnacle.flightdata.feed.Source;
import binnacle.flightdata.terrain.Landscape;
import binnacle.flightdata.terrain.RunwayFile;
import binnacle.flightdata.terrain.Runways;
import binnacle.flightdata.terrain.Terrain;
import binnacle.instruments.vision.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The terrain and runways for the instruments {@code svs} and {@code terrain}, with the thread that loads them. Panels on
 * one thread may share it. Close it after their last frame.
 */
public final class Scenery implements AutoCloseable {
    /** Room for this many primitives lets a context draw a page with terrain in one pass, at most latitudes. */
    public static final int PRIMITIVES = 28_672;

    /** No terrain: those instruments say so. */
    public static final Scenery NONE = new Scenery(null);

    private final @Nullable World world;

    private Scenery(@Nullable World world) {
        this.world = world;
    }

    /**
     * The SRTM tiles of a folder.
     *
     * @param runways a runways.csv of OurAirports; null for none
     * @param report takes a line for the user about a damaged tile or row, from any thread
     * @throws IOException with one line for the user, if the folder has no tiles or the runways cannot be read
     */
    public static Scenery open(Path folder, @Nullable Path runways, Consumer<String> report) throws IOException {
        Runways read = runways == null ? Runways.NONE : RunwayFile.read(runways, report);
        return new Scenery(new World(Terrain.open(folder, report), read, false, null));
    }

    /**
     * Made-up ground for a demo flight, which the screen marks as such.
     *
     * @throws IllegalArgumentException if the source is any other
     */
    // [impl->req~generated-terrain-only-in-demo~1]
    public static Scenery generatedFor(Source demo) throws IOException {
        if (!demo.isDemo()) {
            throw new IllegalArgumentException("generated terrain is only for the demo flight, not " + demo.name());
        }
        FlightState start = new FlightState();
        try (Feed feed = Feed.open(List.of(demo), null)) {
            feed.sample(0, start);
        }
        return generatedAbout(start, null);
    }

    /** Made-up ground for frames that are never shown. It borrows the memory that this draws in. */
    Scenery standIn(FlightState start) {
        return generatedAbout(start, world);
    }

    private static Scenery generatedAbout(FlightState start, @Nullable World lender) {
        Landscape landscape = new Landscape(
                start.value(Quantity.LATITUDE_DEG),
                start.value(Quantity.LONGITUDE_DEG),
                start.value(Quantity.GPS_ALTITUDE_FT),
                start.value(Quantity.HEADING_TRUE_DEG));
        return new Scenery(new World(Terrain.of(landscape), landscape.runways(), true, lender));
    }

    /**
     * Whether a frame waits for its tiles, as it does at first, and so is reproducible. On a live screen it must not: the
     * instruments then say that they are loading.
     */
    public void setWaiting(boolean waiting) {
        if (world != null) {
            world.setWaiting(waiting);
        }
    }

    @Nullable
    World world() {
        return world;
    }

    @Override
    public void close() {
        if (world != null) {
            world.close();
        }
    }
}
