package binnacle.cockpit.fly;

import binnacle.cockpit.controls.Origin;
import binnacle.cockpit.panel.PanelFile;
import binnacle.flightdata.feed.Feed;
import binnacle.flightdata.feed.Source;
import binnacle.instruments.panel.PanelLayout;
import binnacle.instruments.panel.Scenery;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Open sources, what kind of flight they give, and the ground that it is over. */
final class Flight implements AutoCloseable {
    private final List<Source> sources;
    private final Feed feed;
    private final Origin origin;
    private final TerrainOptions terrain;
    private final Consumer<String> report;
    private @Nullable Scenery scenery;

    private Flight(List<Source> sources, Feed feed, TerrainOptions terrain, Consumer<String> report) {
        this.sources = sources;
        this.feed = feed;
        this.terrain = terrain;
        this.report = report;
        origin = originOf(sources, feed);
    }

    static Flight open(List<Source> sources, @Nullable Path log, Consumer<String> report) throws IOException {
        return open(sources, log, new TerrainOptions(), report);
    }

    static Flight open(List<Source> sources, @Nullable Path log, TerrainOptions terrain, Consumer<String> report)
            throws IOException {
        Feed feed = Feed.open(sources, log == null ? null : StateFolder.forLog(log), report);
        return new Flight(sources, feed, terrain, report);
    }

    Feed feed() {
        return feed;
    }

    Origin origin() {
        return origin;
    }

    /** Opens the ground for the first panel that shows it: most never do, and it takes memory. */
    void prepareFor(PanelFile panel) throws IOException {
        if (scenery == null && panel.layout().showsTerrain()) {
            scenery = terrain.open(panel, sources, report);
            scenery.setWaiting(!feed.isLive());
        }
    }

    Scenery scenery() {
        return scenery == null ? Scenery.NONE : scenery;
    }

    PanelLayout layoutOf(PanelFile panel) {
        return origin == Origin.DEMO ? panel.demoLayout() : panel.layout();
    }

    @Override
    public void close() {
        scenery().close();
        feed.close();
    }

    /** One source that is not live is enough for the tag: any reading on the screen might be from it. */
    private static Origin originOf(List<Source> sources, Feed feed) {
        Origin origin = feed.isLive() ? Origin.LIVE : Origin.RECORDING;
        for (Source source : sources) {
            if (source.isDemo()) {
                return Origin.DEMO;
            }
            if (new File(source.name()).isFile()) {
                origin = Origin.RECORDING;
            }
        }
        return origin;
    }
}
