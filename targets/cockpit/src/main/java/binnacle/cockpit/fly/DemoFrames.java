package binnacle.cockpit.fly;

import binnacle.cockpit.cli.RenderOptions;
import binnacle.cockpit.cli.Size;
import binnacle.cockpit.controls.Origin;
import binnacle.cockpit.panel.PanelFile;
import binnacle.flightdata.FlightState;
import binnacle.flightdata.feed.Source;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.panel.Panel;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Picture;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** The demo flight's frames on a panel, one after the other, for measuring. Drawing one allocates nothing. */
public final class DemoFrames implements AutoCloseable {
    private static final long FRAME_NANOS = 1_000_000_000L / Export.USUAL_FPS;

    private final GlContext gl;
    private final Panel panel;
    private final Flight flight;
    private final FlightState state = new FlightState();
    private long nanos;

    /** Draws a panel's first page. The context, which stays the caller's, is of {@link #config}. */
    public DemoFrames(PanelFile file, GlContext gl, TerrainOptions terrain, Consumer<String> report)
            throws IOException {
        this.gl = gl;
        List<Source> sources = List.of(terrain.demo());
        terrain.checkFor(file, sources);
        flight = Flight.open(sources, null, terrain, report);
        flight.prepareFor(file);
        Size size = new Size(gl.config().width(), gl.config().height());
        panel = new Painter(gl, size).panel(file.demoLayout(), new PilotSettings(), flight.scenery());
        panel.setStatus(Origin.DEMO.tag());
    }

    /** The configuration that a panel needs, with the options applied. */
    public static GlConfig config(PanelFile file, RenderOptions render, Size size) {
        return Painter.config(render, size, file.layout().showsTerrain())
                .samples(render.samplesOr(file.display().samples()));
    }

    /** Draws the next frame: the frames are those that {@code fly --record} records. */
    public Picture next() {
        flight.feed().sample(nanos, state);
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
        flight.close();
    }
}
