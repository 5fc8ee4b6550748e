package binnacle.cockpit.fly;

import binnacle.cockpit.controls.Origin;
import binnacle.cockpit.panel.PanelFile;
import binnacle.flightdata.feed.Feed;
import binnacle.flightdata.feed.Source;
import binnacle.instruments.panel.PanelLayout;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Open sources, and what kind of flight they give. */
record Flight(Feed feed, Origin origin) implements AutoCloseable {
    static Flight open(List<Source> sources, @Nullable Path log, Consumer<String> report) throws IOException {
        Feed feed = Feed.open(sources, log == null ? null : StateFolder.forLog(log), report);
        Origin origin = feed.isLive() ? Origin.LIVE : Origin.RECORDING;
        // One source that is not live is enough for the tag: any reading on the screen might be from it.
        for (Source source : sources) {
            if (source.isDemo()) {
                return new Flight(feed, Origin.DEMO);
            }
            if (new File(source.name()).isFile()) {
                origin = Origin.RECORDING;
            }
        }
        return new Flight(feed, origin);
    }

    PanelLayout layoutOf(PanelFile panel) {
        return origin == Origin.DEMO ? panel.demoLayout() : panel.layout();
    }

    @Override
    public void close() {
        feed.close();
    }
}
