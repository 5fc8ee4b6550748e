package binnacle.instruments.navigation;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.Target;
import binnacle.flightdata.Traffic;
import binnacle.instruments.Control;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Options;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Angles;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Text;
import binnacle.instruments.readings.Heading;
import binnacle.instruments.readings.Sources;
import binnacle.instruments.symbols.CompassCard;

/** Other aircraft around our own: heading up, or failing that track up, or north up. */
public final class TrafficDisplay implements Instrument {
    private static final TrafficSymbol.Urgency[] URGENCIES = TrafficSymbol.Urgency.values();
    private static final double RADIUS = 138;
    private static final double PROXIMATE_NM = 6;
    private static final double PROXIMATE_FT = 1200;
    private static final double NM_PER_DEGREE = 60;

    private final boolean callSigns;
    private final Heading heading = new Heading();

    public TrafficDisplay(Options options) {
        callSigns = options.flag("call-signs", true);
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        frame.fit(2 * RADIUS + 40, 2 * RADIUS + 40);
        Traffic traffic = frame.state().traffic();
        Quantity position = Sources.worse(frame, Quantity.LATITUDE_DEG, Quantity.LONGITUDE_DEG);
        double width = frame.width() - 16;
        double height = frame.height() - 16;
        if (frame.flag("TRAFFIC", traffic.reason(), traffic.ageSeconds(), -width / 2, -height / 2, width, height)
                || frame.flag("POSITION", position, -width / 2, -height / 2, width, height)) {
            return;
        }
        frame.offer(Control.RANGE, -RADIUS, -RADIUS, 2 * RADIUS, 2 * RADIUS);
        double trueHeading = heading.read(frame).degrees() - heading.fromTrue(0);
        boolean headingUp = !Double.isNaN(trueHeading) && !heading.isTrack();
        double up = headingUp ? trueHeading : frame.value(Quantity.TRACK_TRUE_DEG);
        String mode = headingUp ? "HDG UP" : Double.isNaN(up) ? "NORTH UP" : "TRK UP";
        drawRings(canvas, frame, Double.isNaN(up) ? 0 : up);
        canvas.text(mode, -width / 2, -height / 2 + 6, 13, Align.LEFT, frame.palette().grey);
        if (!frame.state().isUsable(Quantity.PRESSURE_ALTITUDE_FT)) {
            canvas.text("NO HEIGHTS", width / 2, -height / 2 + 6, 13, Align.RIGHT, frame.palette().amber);
        }
        canvas.halo(true);
        if (Double.isNaN(up)) {
            canvas.fill(canvas.path().circle(0, 0, 4), frame.palette().white);
        } else {
            canvas.save();
            canvas.scale(0.7);
            CompassCard.drawAeroplane(canvas, frame.palette().white);
            canvas.restore();
        }
        for (TrafficSymbol.Urgency urgency : URGENCIES) {
            for (int i = 0; i < traffic.count(); i++) {
                drawTarget(canvas, frame, traffic.get(i), urgency, Double.isNaN(up) ? 0 : up);
            }
        }
    }

    private static void drawRings(Canvas canvas, Frame frame, double up) {
        Palette palette = frame.palette();
        Unit unit = frame.units().distance();
        canvas.fill(canvas.path().circle(0, 0, RADIUS), palette.face);
        canvas.stroke(canvas.path().circle(0, 0, RADIUS), 1.25, palette.grey);
        canvas.stroke(canvas.path().circle(0, 0, RADIUS / 2), 1.25, palette.rim);
        for (int hour = 0; hour < 12; hour++) {
            canvas.tick(30 * hour, RADIUS - (hour % 3 == 0 ? 9 : 5), RADIUS, 1.25, palette.grey);
        }
        double north = RADIUS + 10;
        canvas.text("N", -north * Angles.sin(up), -north * Angles.cos(up), 13, Align.CENTER, palette.white);
        for (int ring = 1; ring <= 2; ring++) {
            double range = unit.from(Unit.NM, frame.settings().trafficRangeNm()) * ring / 2;
            Text label = frame.text().number(range, Math.abs(range - Math.rint(range)) < 0.05 ? 0 : 1);
            label.add(' ').add(unit.label());
            double at = RADIUS * ring / 2 * Angles.sin(45);
            double half = canvas.textWidth(label, 12) / 2 + 4;
            canvas.fill(canvas.path().roundedRectangle(at - half, at - 8, 2 * half, 16, 4), Palette.BLACK);
            canvas.text(label, at, at, 12, Align.CENTER, ring == 2 ? palette.cyan : palette.grey);
        }
    }

    /** Draws a target if it is of this urgency. One of unknown height could be at ours, so it counts as near. */
    private void drawTarget(Canvas canvas, Frame frame, Target target, TrafficSymbol.Urgency wanted, double up) {
        double latitude = frame.value(Quantity.LATITUDE_DEG);
        double north = (target.latitudeDeg() - latitude) * NM_PER_DEGREE;
        double east = Angles.signed(target.longitudeDeg() - frame.value(Quantity.LONGITUDE_DEG))
                * NM_PER_DEGREE
                * Angles.cos((latitude + target.latitudeDeg()) / 2);
        double miles = Math.sqrt(north * north + east * east);
        boolean near = miles <= PROXIMATE_NM && !(Math.abs(target.feetAbove(frame.state())) > PROXIMATE_FT);
        TrafficSymbol.Urgency urgency = target.isAlert()
                ? TrafficSymbol.Urgency.ALERT
                : near && target.isAirborne() ? TrafficSymbol.Urgency.PROXIMATE : TrafficSymbol.Urgency.OTHER;
        double distance = miles / frame.settings().trafficRangeNm() * RADIUS;
        boolean offScale = target.isAlert() && distance > RADIUS;
        if (urgency != wanted || !(offScale || distance < frame.width() + frame.height())) {
            return;
        }
        double bearing = Angles.direction(east, north) - up;
        double shown = offScale ? RADIUS : distance;
        canvas.save();
        canvas.translate(shown * Angles.sin(bearing), -shown * Angles.cos(bearing));
        if (offScale) {
            TrafficSymbol.drawOffScale(canvas, frame, target, bearing);
        } else {
            TrafficSymbol.draw(canvas, frame, target, urgency, target.trackTrueDeg() - up, callSigns);
        }
        canvas.restore();
    }
}
