package binnacle.cockpit.fly;

import binnacle.cockpit.cli.Size;
import binnacle.cockpit.controls.Origin;
import binnacle.cockpit.panel.PanelFile;
import binnacle.flightdata.FlightState;
import binnacle.flightdata.feed.Feed;
import binnacle.flightdata.feed.Source;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.panel.Panel;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Picture;
import java.io.IOException;
import java.util.List;

/** The demo flight's frames on a panel, one after the other, for measuring. Drawing one allocates nothing. */
public final class DemoFrames implements AutoCloseable {
    private static final long FRAME_NANOS = 1_000_000_000L / Export.USUAL_FPS;

    private final GlContext gl;
    private final Panel panel;
    private final Feed feed;
    private final FlightState state = new FlightState();
    private long nanos;

    /** Draws a built-in panel or a file's first page. The context, which stays the caller's, is of {@link #config}. */
    public DemoFrames(String panelNameOrFile, GlContext gl, Size size) throws IOException {
        this.gl = gl;
        panel = new Painter(gl, size).panel(PanelFile.load(panelNameOrFile).demoLayout(), new PilotSettings());
        panel.setStatus(Origin.DEMO.tag());
        feed = Feed.open(List.of(Source.demo()), null);
    }

    /** The configuration with what a panel needs: strict, and with the canvas's capacities. */
    public static GlConfig config(GlConfig config) {
        return Painter.forPanels(config);
    }

    /** Draws the next frame: the frames are those that {@code fly --record} records. */
    public Picture next() {
        feed.sample(nanos, state);
        nanos += FRAME_NANOS;
        panel.draw(state);
        return gl.finishFrame();
    }

    /** Makes the first frame the next again. */
    public void rewind() {
        nanos = 0;
    }

    @Override
    public void close() {
        feed.close();
    }
}
