package binnacle.instruments.vision;

import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Options;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.navigation.TrafficDisplay;
import org.jspecify.annotations.Nullable;

/** The ground from above, with its runways, under the traffic display's rings and symbols. */
// [impl->req~terrain-map~1]
public final class TerrainMap implements Instrument, Scenic, TrafficDisplay.Ground {
    /** Red and yellow begin over this much height for each metre that a pixel is wide. */
    private static final double USUAL_SLOPE = 0.3;

    /** Thin lines and small type need a darker ground than the flight display has. */
    private static final double BEHIND_SYMBOLS = 0.85;

    private final TrafficDisplay display;
    private final boolean clearance;
    private final Viewpoint viewpoint = new Viewpoint();
    private final Camera camera = new Camera();
    private final Airfields airfields = new Airfields();
    private @Nullable World world;

    public TerrainMap(Options options) {
        display = new TrafficDisplay(options);
        clearance = options.flag("clearance", true);
    }

    @Override
    public void install(World shown) {
        world = shown;
    }

    @Override
    public void observe(Frame frame) {
        if (world != null) {
            viewpoint.locate(frame, world, false);
        }
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        display.draw(canvas, frame, this);
    }

    @Override
    public void draw(Canvas canvas, Frame frame, double radius, double upDeg) {
        World shown = world;
        Note failure = shown == null
                ? Note.NO_TERRAIN
                : canvas.isStrict() ? Note.STRICT : viewpoint.locate(frame, shown, shown.waits);
        int notes = failure != null ? failure.bit() : 0;
        if (shown != null && failure == null) {
            drawGround(canvas, frame, shown, radius, upDeg);
            notes = (shown.facets.unknown.length > 0 ? Note.GAPS.bit() : 0)
                    | (Double.isNaN(viewpoint.altitudeMetres) ? Note.NO_ALTITUDE.bit() : 0)
                    | (viewpoint.barometric ? Note.ON_BARO.bit() : 0)
                    | (shown.generated ? Note.GENERATED.bit() : 0);
        }
        notes |= frame.state().traffic().reason().validity().isUsable() ? 0 : Note.NO_TRAFFIC.bit();
        Note.draw(canvas, frame, notes, -frame.width() / 2 + 4, -frame.height() / 2 + 24);
    }

    private void drawGround(Canvas canvas, Frame frame, World shown, double radius, double upDeg) {
        double metres = frame.settings().trafficRangeNm() * Viewpoint.METRES_PER_NM;
        double scale = radius / metres;
        airfields.find(shown, viewpoint);
        shown.colors.warn(
                clearance ? viewpoint.altitudeMetres : Double.NaN, airfields.sparedMetres(viewpoint.altitudeMetres));
        double brightness =
                BEHIND_SYMBOLS * canvas.brightness() * frame.palette().terrainShare();
        shown.colors.show(brightness, USUAL_SLOPE * canvas.pixel() / scale, 0, false);
        shown.facets.begin(viewpoint, null);
        shown.mesher.meshDisc(viewpoint, metres);
        camera.lookDown(canvas, scale, upDeg);
        canvas.save();
        canvas.clip(canvas.path().circle(0, 0, radius));
        shown.painter.draw(canvas, camera, false);
        canvas.rotate(-upDeg);
        canvas.halo(true);
        for (int i = 0; i < airfields.count(); i++) {
            Airfields.Strip strip = airfields.get(i);
            canvas.line(
                    scale * strip.east,
                    -scale * strip.north,
                    scale * (strip.east + strip.length * strip.stepEast),
                    -scale * (strip.north + strip.length * strip.stepNorth),
                    Math.max(2, 2 * scale * strip.halfWidth),
                    frame.palette().white);
        }
        canvas.restore();
    }
}
