package binnacle.instruments.vision;

import binnacle.flightdata.Target;
import binnacle.flightdata.Traffic;
import binnacle.instruments.Frame;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.navigation.LabelSpace;
import binnacle.instruments.navigation.TrafficSymbol;

/** Other aircraft, where the pilot would see them. The ground hides none: it may be about to come over the ridge. */
// [impl->req~runways-and-traffic-conformal~1]
final class TrafficView {
    private static final TrafficSymbol.Urgency[] URGENCIES = TrafficSymbol.Urgency.values();
    private static final double RANGE_NM = 10;

    private final Viewpoint viewpoint;
    private final Camera camera;
    private final TrafficSymbol symbol;

    TrafficView(Viewpoint viewpoint, Camera camera, LabelSpace space) {
        this.viewpoint = viewpoint;
        this.camera = camera;
        symbol = new TrafficSymbol(space);
    }

    /** As far as {@code aside} from the origin. */
    void draw(Canvas canvas, Frame frame, double aside) {
        Traffic traffic = frame.state().traffic();
        if (!traffic.reason().validity().isUsable()) {
            return;
        }
        canvas.halo(true);
        for (TrafficSymbol.Urgency urgency : URGENCIES) {
            for (int i = 0; i < traffic.count(); i++) {
                drawTarget(canvas, frame, traffic.get(i), urgency, aside);
            }
        }
        canvas.halo(false);
    }

    /** Draws a target if it is of this urgency. One of unknown height has no place in the view. */
    private void drawTarget(Canvas canvas, Frame frame, Target target, TrafficSymbol.Urgency wanted, double aside) {
        double east = viewpoint.eastOf(target.latitudeDeg(), target.longitudeDeg());
        double north = viewpoint.northOf(target.latitudeDeg(), target.longitudeDeg());
        double above = Unit.M.from(Unit.FT, target.feetAbove(frame.state()));
        double up = viewpoint.up(viewpoint.eyeMetres + above, east, north);
        double miles = Math.sqrt(east * east + north * north) / Viewpoint.METRES_PER_NM;
        if (TrafficSymbol.Urgency.of(target, frame.state(), miles) == wanted
                && (target.isAlert() || (target.isAirborne() && miles <= RANGE_NM))
                && camera.z(east, north, up) > Camera.NEAR_METRES
                && camera.outside(east, north, up) == 0
                && Math.abs(camera.canvasX(east, north, up)) < aside) {
            symbol.place(camera.canvasX(east, north, up), camera.canvasY(east, north, up), wanted);
            symbol.draw(canvas, frame, target, Double.NaN);
            symbol.drawTrend(canvas, frame, target);
            symbol.drawHeight(canvas, frame, target);
        }
    }
}
