package binnacle.instruments.vision;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.Traffic;
import binnacle.instruments.Frame;
import binnacle.instruments.Options;
import binnacle.instruments.Palette;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Angles;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Colors;
import binnacle.instruments.navigation.LabelSpace;
import binnacle.instruments.navigation.TrafficSymbol;
import binnacle.instruments.readings.Heading;
import binnacle.instruments.readings.Sources;
import binnacle.instruments.symbols.Backdrop;
import binnacle.instruments.symbols.Lens;
import org.jspecify.annotations.Nullable;

/** The world behind the flight display, or the reason why it cannot be trusted and is not drawn. */
// [impl->req~svs-falls-back~1]
public final class SyntheticVision {
    private static final double LEAST_TRACK_SPEED_KT = 30;
    private static final double EYE_ABOVE_GROUND_METRES = 4;
    /** GPS and the terrain's heights can disagree by this much on the ground. */
    private static final double UNDERGROUND_METRES_MAX = 60;

    private static final double LEAST_PIXEL_METRES = 0.5;

    private final boolean grid;
    private final boolean clearance;
    private final boolean checkerboard;
    private final double variationDeg;
    private final Viewpoint viewpoint = new Viewpoint();
    private final Camera camera = new Camera();
    private final Airfields airfields = new Airfields();
    private final LabelSpace space =
            new LabelSpace(3 + Airfields.RUNWAYS_MAX + TrafficSymbol.RECTANGLES * Traffic.CAPACITY);
    private final RunwayView runways = new RunwayView(viewpoint, camera);
    private final TrafficView traffic = new TrafficView(viewpoint, camera, space);
    private @Nullable World world;
    private Quantity direction = Quantity.HEADING_TRUE_DEG;
    private int notes;

    public SyntheticVision(Options options) {
        grid = options.flag("grid", true);
        clearance = options.flag("clearance", true);
        checkerboard = options.flag("checkerboard", false);
        variationDeg = options.number("variation", Double.NaN, -180, 180);
    }

    public void install(World shown) {
        world = shown;
    }

    /** Keeps the terrain loaded while another page shows. */
    public void observe(Frame frame) {
        if (world != null) {
            viewpoint.locate(frame, world, false);
        }
    }

    /**
     * Draws about the canvas's origin, which lies this far from the middle of the frame, with a usable attitude. Returns
     * false if it draws nothing; the notes then say why.
     */
    public boolean draw(Canvas canvas, Frame frame, double x, double y, double perDegree, boolean steep) {
        World shown = world;
        Note failure = shown == null ? Note.NO_TERRAIN : steep ? Note.STEEP : aim(canvas, frame, shown, perDegree);
        if (shown != null && failure == null) {
            camera.frame(-frame.width() / 2 - x, -frame.height() / 2 - y, frame.width(), frame.height());
            failure = mesh(canvas, frame, shown);
        }
        if (shown == null || failure != null) {
            notes = Note.SVS_OFF.bit() | (failure == null ? 0 : failure.bit());
            return false;
        }
        notes = notes(frame, shown);
        drawSky(canvas, frame, perDegree);
        shown.painter.draw(canvas, camera, checkerboard);
        return true;
    }

    /**
     * Adds runways, traffic and bearings to the view just drawn. Symbols and labels keep between the tapes, and labels
     * above the compass, which are so far from the origin.
     */
    public void drawObjects(Canvas canvas, Frame frame, Heading heading, double aside, double below) {
        space.clear();
        space.take(0, below + frame.height(), frame.width(), frame.height());
        space.take(-aside - frame.width(), 0, frame.width(), frame.height());
        space.take(aside + frame.width(), 0, frame.width(), frame.height());
        if (world != null) {
            runways.draw(canvas, frame, world.terrain, airfields, space);
        }
        drawBearings(canvas, frame, heading, aside - 30);
        traffic.draw(canvas, frame, aside);
    }

    /** Draws what the last call of {@link #draw} had to say, downwards from a corner. */
    public void drawNotes(Canvas canvas, Frame frame, double left, double top) {
        Note.draw(canvas, frame, notes, left, top);
    }

    /** Marks every 30 degrees of the compass card on the line of zero pitch. */
    private void drawBearings(Canvas canvas, Frame frame, Heading heading, double clearHalfWidth) {
        for (int degrees = 30; degrees <= 360; degrees += 30) {
            double off = Angles.signed(degrees - heading.degrees());
            double east = Angles.sin(camera.headingDeg + off);
            double north = Angles.cos(camera.headingDeg + off);
            if (heading.isTrack() == isTrack() && camera.z(east, north, 0) > 0 && camera.outside(east, north, 0) == 0) {
                double x = camera.canvasX(east, north, 0);
                int color = Colors.fade(frame.palette().white, (clearHalfWidth - Math.abs(x)) / 20);
                canvas.save();
                canvas.halo(true);
                canvas.translate(x, camera.canvasY(east, north, 0));
                canvas.rotate(-frame.value(Quantity.ROLL_DEG));
                canvas.line(0, 0, 0, -6, 1.5, color);
                // In the middle the number would run into the ladder and the aircraft symbol.
                int faded = Colors.fade(color, (Math.abs(off) - 10) / 3);
                canvas.text(frame.text().padded(degrees, 3), 0, -14, 12, Align.CENTER, faded);
                canvas.restore();
            }
        }
    }

    private @Nullable Note aim(Canvas canvas, Frame frame, World shown, double perDegree) {
        Note failure = canvas.isStrict() ? Note.STRICT : viewpoint.locate(frame, shown, shown.waits);
        if (failure != null) {
            return failure;
        }
        if (Double.isNaN(viewpoint.altitudeMetres)) {
            return Note.NO_ALTITUDE;
        }
        double heading = trueHeadingDeg(frame);
        if (Double.isNaN(heading)) {
            boolean magnetic = direction == Quantity.HEADING_MAGNETIC_DEG;
            return magnetic && frame.state().isUsable(direction) ? Note.NO_VARIATION : Note.NO_HEADING;
        }
        double ground = viewpoint.groundMetres(shown.terrain, 0, 0);
        if (viewpoint.altitudeMetres < ground - UNDERGROUND_METRES_MAX) {
            return Note.BELOW_GROUND;
        }
        if (viewpoint.eyeMetres < ground + EYE_ABOVE_GROUND_METRES) {
            viewpoint.eyeMetres = ground + EYE_ABOVE_GROUND_METRES;
        }
        camera.aim(
                canvas,
                Lens.focalLength(perDegree),
                heading,
                frame.value(Quantity.PITCH_DEG),
                frame.value(Quantity.ROLL_DEG));
        return null;
    }

    /** The track stands in only for a source that has never sent a heading, and only in flight. */
    private double trueHeadingDeg(Frame frame) {
        boolean magnetic = !frame.state().isUsable(Quantity.HEADING_TRUE_DEG)
                && Sources.hasBeenHeard(frame, Quantity.HEADING_MAGNETIC_DEG);
        Quantity heading = magnetic ? Quantity.HEADING_MAGNETIC_DEG : Quantity.HEADING_TRUE_DEG;
        direction = Sources.orStandIn(frame, heading, Quantity.TRACK_TRUE_DEG);
        if (isTrack() && !(frame.value(Quantity.GROUND_SPEED_KT) > LEAST_TRACK_SPEED_KT)) {
            return Double.NaN;
        }
        double sent = frame.value(Quantity.MAGNETIC_VARIATION_DEG);
        return frame.value(direction) + (!magnetic ? 0 : Double.isNaN(sent) ? variationDeg : sent);
    }

    private boolean isTrack() {
        return direction == Quantity.TRACK_TRUE_DEG;
    }

    private @Nullable Note mesh(Canvas canvas, Frame frame, World shown) {
        airfields.find(shown, viewpoint);
        shown.colors.warn(
                clearance ? viewpoint.altitudeMetres : Double.NaN, airfields.sparedMetres(viewpoint.altitudeMetres));
        shown.colors.show(
                canvas.brightness() * frame.palette().terrainShare(), LEAST_PIXEL_METRES, 1 / camera.focalPixels, grid);
        shown.facets.begin(viewpoint, camera);
        shown.mesher.meshView(viewpoint, camera, checkerboard);
        return shown.facets.isAllUnknown() ? Note.NO_TERRAIN : null;
    }

    private int notes(Frame frame, World shown) {
        viewpoint.noteSlowData(frame);
        Traffic targets = frame.state().traffic();
        boolean trafficLost = targets.reason().validity().isUsable()
                ? targets.count() > 0 && !frame.state().isUsable(Quantity.PRESSURE_ALTITUDE_FT)
                : Double.isFinite(targets.ageSeconds());
        return (shown.facets.unknown.length > 0 ? Note.GAPS.bit() : 0)
                | (viewpoint.barometric ? Note.ON_BARO.bit() : 0)
                | (isTrack() ? Note.ON_TRACK.bit() : 0)
                | (trafficLost ? Note.NO_TRAFFIC.bit() : 0)
                | (shown.generated ? Note.GENERATED.bit() : 0);
    }

    /** Beyond the terrain's range, haze reaches up to the sea's horizon, which dips below the line of zero pitch. */
    private void drawSky(Canvas canvas, Frame frame, double perDegree) {
        double dip = Math.toDegrees(Math.sqrt(2 * Math.max(0, viewpoint.eyeMetres) / Viewpoint.EARTH_RADIUS_METRES));
        double horizon = Lens.PERSPECTIVE.offset(frame.value(Quantity.PITCH_DEG) + dip) * perDegree;
        int haze = Colors.mix(Palette.BLACK, TerrainColors.HAZE, frame.palette().terrainShare());
        canvas.save();
        canvas.rotate(-frame.value(Quantity.ROLL_DEG));
        Backdrop.drawBehindTerrain(
                canvas, frame.palette(), haze, horizon, 22 * perDegree, frame.width() + frame.height());
        canvas.restore();
    }
}
