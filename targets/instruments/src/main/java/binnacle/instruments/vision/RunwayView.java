package binnacle.instruments.vision;

import binnacle.flightdata.terrain.Terrain;
import binnacle.instruments.Frame;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Colors;
import binnacle.instruments.canvas.Path;
import binnacle.instruments.navigation.LabelSpace;
import binnacle.instruments.vision.Airfields.Strip;

/**
 * Runways in perspective. They are drawn over the ground, whose heights are too rough to decide which is on top, and fade
 * out behind a hill.
 */
// [impl->req~runways-and-traffic-conformal~1]
final class RunwayView {
    private static final double FADE_METRES = 2000;
    private static final double MARKINGS_WITHIN_METRES = 3500;
    private static final double DASH_METRES = 30;
    private static final double DASH_PERIOD_METRES = 60;
    private static final int DASHES_MAX = 16;
    private static final int THRESHOLD_BARS = 8;
    private static final double LABEL_SIZE = 12;

    private static final int SIGHT_STEPS = 24;
    /** A runway starts to fade when the ground is this far above the line of sight, and is gone at twice that. */
    private static final double SIGHT_SLACK_METRES = 30;

    private static final double EYE_ABOVE_RUNWAY_METRES = 3;
    private static final double SINKS_WITHIN_METRES = 1000;

    private final Viewpoint viewpoint;
    private final Camera camera;
    private final Shapes shapes;
    private double sunkMetres;

    RunwayView(Viewpoint viewpoint, Camera camera) {
        this.viewpoint = viewpoint;
        this.camera = camera;
        shapes = new Shapes(camera);
    }

    void draw(Canvas canvas, Frame frame, Terrain terrain, Airfields airfields, LabelSpace space) {
        for (int i = 0; i < airfields.count(); i++) {
            Strip strip = airfields.get(i);
            double seen = Math.max(seen(terrain, strip, strip.nearestAlong), seen(terrain, strip, strip.length));
            double opacity = Math.min(seen, (Airfields.RANGE_METRES - strip.distance) / FADE_METRES);
            // A GPS altitude that is a little low must not put the runway overhead.
            double tooHigh = strip.height(strip.nearestAlong) + EYE_ABOVE_RUNWAY_METRES - viewpoint.eyeMetres;
            sunkMetres = Math.max(0, tooHigh) * Math.max(0, 1 - strip.distance / SINKS_WITHIN_METRES);
            if (opacity > 0) {
                int white = Colors.fade(frame.palette().white, opacity);
                Path outline = patch(canvas, strip, 0, strip.length, -1, 1);
                canvas.fill(outline, Colors.fade(frame.palette().rim, opacity));
                canvas.stroke(outline, 1.25 * canvas.pixel(), white);
                drawMarkings(canvas, strip, white);
                drawLabel(canvas, frame, strip, white, space);
            }
        }
    }

    private void drawMarkings(Canvas canvas, Strip strip, int white) {
        double nearness = (MARKINGS_WITHIN_METRES - strip.distance) / FADE_METRES;
        if (nearness <= 0) {
            return;
        }
        int color = Colors.fade(white, nearness);
        for (int bar = 0; bar < THRESHOLD_BARS && strip.length > 4 * DASH_PERIOD_METRES; bar++) {
            double left = -0.85 + 0.2 * bar + (bar < THRESHOLD_BARS / 2 ? 0 : 0.2);
            canvas.fill(patch(canvas, strip, 6, 6 + DASH_METRES, left, left + 0.1), color);
        }
        // The dashes are laid from the middle, so that they stay put when the other end becomes the nearer.
        double half = strip.length / 2 - DASH_PERIOD_METRES - DASH_METRES;
        int last = (int) Math.floor(half / DASH_PERIOD_METRES);
        int own = (int) Math.round((strip.nearestAlong - strip.length / 2) / DASH_PERIOD_METRES);
        for (int dash = Math.max(-last, own - DASHES_MAX); dash <= Math.min(last, own + DASHES_MAX); dash++) {
            double from = strip.length / 2 + dash * DASH_PERIOD_METRES - DASH_METRES / 2;
            int faded = Colors.fade(color, 1 - Math.abs(from - strip.nearestAlong) / DASHES_MAX / DASH_PERIOD_METRES);
            canvas.fill(patch(canvas, strip, from, from + DASH_METRES, -0.03, 0.03), faded);
        }
    }

    /** Under the nearer end, if no nearer runway's label is there. */
    private void drawLabel(Canvas canvas, Frame frame, Strip strip, int white, LabelSpace space) {
        double up = viewpoint.up(strip.nearHeight - sunkMetres, strip.east, strip.north);
        if (camera.outside(strip.east, strip.north, up) != 0) {
            return;
        }
        double x = camera.canvasX(strip.east, strip.north, up);
        double y = camera.canvasY(strip.east, strip.north, up) + LABEL_SIZE;
        CharSequence label = frame.text().add(strip.airport).add(' ').add(strip.name);
        double half = canvas.textWidth(label, LABEL_SIZE) / 2 + 1;
        if (space.isFree(x, y, half, LABEL_SIZE / 2)) {
            space.take(x, y, half, LABEL_SIZE / 2);
            canvas.halo(true);
            canvas.text(label, x, y, LABEL_SIZE, Align.CENTER, white);
            canvas.halo(false);
        }
    }

    /** A rectangle on the runway: along it in metres, and across it from -1 to 1. */
    private Path patch(Canvas canvas, Strip strip, double from, double to, double left, double right) {
        addCorner(strip, from, left);
        addCorner(strip, from, right);
        addCorner(strip, to, right);
        addCorner(strip, to, left);
        return shapes.toPath(canvas);
    }

    private void addCorner(Strip strip, double along, double across) {
        double east = strip.east + along * strip.stepEast + across * strip.halfWidth * strip.stepNorth;
        double north = strip.north + along * strip.stepNorth - across * strip.halfWidth * strip.stepEast;
        shapes.addCorner(east, north, viewpoint.up(strip.height(along) - sunkMetres, east, north));
    }

    /** From 1 if a point of the centre line is in sight, to 0 if it is well behind the ground. */
    private double seen(Terrain terrain, Strip strip, double along) {
        double east = strip.east + along * strip.stepEast;
        double north = strip.north + along * strip.stepNorth;
        double up = viewpoint.up(strip.height(along), east, north);
        double hidden = 0;
        for (int step = 1; step < SIGHT_STEPS - 1; step++) {
            double share = (double) step / SIGHT_STEPS;
            double ground = viewpoint.groundMetres(terrain, share * east, share * north);
            double over = viewpoint.up(ground, share * east, share * north) - share * up;
            hidden = over > hidden ? over : hidden;
        }
        return Math.clamp(2 - hidden / SIGHT_SLACK_METRES, 0, 1);
    }
}
