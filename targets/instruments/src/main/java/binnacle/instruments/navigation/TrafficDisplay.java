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
import org.jspecify.annotations.Nullable;

/** Other aircraft around our own: heading up, or failing that track up, or north up. */
// [impl->req~traffic-display~1]
public final class TrafficDisplay implements Instrument {
    private static final TrafficSymbol.Urgency[] URGENCIES = TrafficSymbol.Urgency.values();
    private static final double RADIUS = 138;
    private static final double NM_PER_DEGREE = 60;
    /** Our own aircraft, north, two ranges and two legends. */
    private static final int FIXED_RECTANGLES = 6;

    /** Every target is drawn in one layer before any is in the next, so that labels can keep clear of the rest. */
    private enum Layer {
        SYMBOL,
        HEIGHT,
        CALL_SIGN
    }

    /** What lies under the rings. */
    public interface Ground {
        /** Fills a disc about the origin, which reaches to the pilot's range and has a true direction at its top. */
        void draw(Canvas canvas, Frame frame, double radius, double upDeg);
    }

    private final boolean callSigns;
    private final Heading heading = new Heading();
    private final LabelSpace space = new LabelSpace(FIXED_RECTANGLES + TrafficSymbol.RECTANGLES * Traffic.CAPACITY);
    private final TrafficSymbol symbol = new TrafficSymbol(space);

    public TrafficDisplay(Options options) {
        callSigns = options.flag("call-signs", true);
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        draw(canvas, frame, null);
    }

    /** Over a ground it goes on without a traffic receiver, and leaves it to the ground to say so. */
    public void draw(Canvas canvas, Frame frame, @Nullable Ground ground) {
        frame.fit(2 * (RADIUS + TrafficSymbol.REACH), 2 * (RADIUS + TrafficSymbol.REACH));
        Traffic traffic = frame.state().traffic();
        Quantity position = Sources.worse(frame, Quantity.LATITUDE_DEG, Quantity.LONGITUDE_DEG);
        double width = frame.width() - 16;
        double height = frame.height() - 16;
        if ((ground == null
                        && frame.flag(
                                "TRAFFIC",
                                traffic.reason(),
                                traffic.ageSeconds(),
                                -width / 2,
                                -height / 2,
                                width,
                                height))
                || frame.flag("POSITION", position, -width / 2, -height / 2, width, height)) {
            return;
        }
        frame.offer(Control.RANGE, -RADIUS, -RADIUS, 2 * RADIUS, 2 * RADIUS);
        double trueHeading = heading.read(frame).degrees() - heading.fromTrue(0);
        boolean headingUp = !Double.isNaN(trueHeading) && !heading.isTrack();
        double up = headingUp ? trueHeading : frame.value(Quantity.TRACK_TRUE_DEG);
        String mode = headingUp ? "HDG UP" : Double.isNaN(up) ? "NORTH UP" : "TRK UP";
        space.clear();
        canvas.fill(canvas.path().circle(0, 0, RADIUS), frame.palette().face);
        if (ground != null) {
            ground.draw(canvas, frame, RADIUS, Double.isNaN(up) ? 0 : up);
        }
        drawRings(canvas, frame, Double.isNaN(up) ? 0 : up);
        drawLegend(canvas, mode, -width / 2, -height / 2 + 6, frame.palette().grey);
        if (!frame.state().isUsable(Quantity.PRESSURE_ALTITUDE_FT)) {
            drawLegend(canvas, "NO HEIGHTS", width / 2, -height / 2 + 6, frame.palette().amber);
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
        space.take(0, 0, 11, 11);
        drawLayer(canvas, frame, Layer.SYMBOL, Double.isNaN(up) ? 0 : up);
        drawLayer(canvas, frame, Layer.HEIGHT, Double.isNaN(up) ? 0 : up);
        if (callSigns) {
            drawLayer(canvas, frame, Layer.CALL_SIGN, Double.isNaN(up) ? 0 : up);
        }
    }

    /** Writes from a corner inwards. */
    private void drawLegend(Canvas canvas, String legend, double x, double y, int color) {
        double half = canvas.textWidth(legend, 13) / 2;
        canvas.text(legend, x, y, 13, x < 0 ? Align.LEFT : Align.RIGHT, color);
        space.take(x - Math.copySign(half, x), y, half, 7);
    }

    private void drawLayer(Canvas canvas, Frame frame, Layer layer, double up) {
        Traffic traffic = frame.state().traffic();
        for (int rank = 0;
                rank < URGENCIES.length && traffic.reason().validity().isUsable();
                rank++) {
            TrafficSymbol.Urgency urgency = URGENCIES[layer == Layer.SYMBOL ? rank : URGENCIES.length - 1 - rank];
            for (int i = 0; i < traffic.count(); i++) {
                drawTarget(canvas, frame, traffic.get(i), layer, urgency, up);
            }
        }
    }

    private void drawRings(Canvas canvas, Frame frame, double up) {
        Palette palette = frame.palette();
        Unit unit = frame.units().distance();
        canvas.stroke(canvas.path().circle(0, 0, RADIUS), 1.25, palette.grey);
        canvas.stroke(canvas.path().circle(0, 0, RADIUS / 2), 1.25, palette.rim);
        for (int hour = 0; hour < 12; hour++) {
            canvas.tick(30 * hour, RADIUS - (hour % 3 == 0 ? 9 : 5), RADIUS, 1.25, palette.grey);
        }
        double northX = -(RADIUS + 10) * Angles.sin(up);
        double northY = -(RADIUS + 10) * Angles.cos(up);
        canvas.text("N", northX, northY, 13, Align.CENTER, palette.white);
        space.take(northX, northY, 5, 5);
        for (int ring = 1; ring <= 2; ring++) {
            double range = unit.from(Unit.NM, frame.settings().trafficRangeNm()) * ring / 2;
            Text label = frame.text().number(range, Math.abs(range - Math.rint(range)) < 0.05 ? 0 : 1);
            label.add(' ').add(unit.label());
            double at = RADIUS * ring / 2 * Angles.sin(45);
            double half = canvas.textWidth(label, 12) / 2 + 4;
            canvas.fill(canvas.path().roundedRectangle(at - half, at - 8, 2 * half, 16, 4), Palette.BLACK);
            canvas.text(label, at, at, 12, Align.CENTER, ring == 2 ? palette.cyan : palette.grey);
            space.take(at, at, half, 8);
        }
    }

    /** Draws a target if it is of this urgency. */
    private void drawTarget(
            Canvas canvas, Frame frame, Target target, Layer layer, TrafficSymbol.Urgency wanted, double up) {
        double latitude = frame.value(Quantity.LATITUDE_DEG);
        double north = (target.latitudeDeg() - latitude) * NM_PER_DEGREE;
        double east = Angles.signed(target.longitudeDeg() - frame.value(Quantity.LONGITUDE_DEG))
                * NM_PER_DEGREE
                * Angles.cos((latitude + target.latitudeDeg()) / 2);
        double miles = Math.sqrt(north * north + east * east);
        TrafficSymbol.Urgency urgency = TrafficSymbol.Urgency.of(target, frame.state(), miles);
        if (urgency != wanted) {
            return;
        }
        double distance = miles / frame.settings().trafficRangeNm() * RADIUS;
        boolean offScale = target.isAlert() && distance > RADIUS;
        double bearing = Angles.direction(east, north) - up;
        double shown = offScale ? RADIUS : distance;
        double x = shown * Angles.sin(bearing);
        double y = -shown * Angles.cos(bearing);
        if (!(shown <= RADIUS || fitsWhole(frame, x, y))) {
            return;
        }
        symbol.place(x, y, urgency);
        if (layer == Layer.SYMBOL) {
            if (offScale) {
                symbol.drawOffScale(canvas, frame, bearing);
            } else {
                symbol.draw(canvas, frame, target, target.trackTrueDeg() - up);
            }
            symbol.drawTrend(canvas, frame, target);
        } else if (layer == Layer.HEIGHT) {
            symbol.drawHeight(canvas, frame, target);
        } else if (!offScale) {
            symbol.drawCallSign(canvas, frame, target);
        }
    }

    private static boolean fitsWhole(Frame frame, double x, double y) {
        return Math.abs(x) + TrafficSymbol.REACH <= frame.width() / 2
                && Math.abs(y) + TrafficSymbol.REACH <= frame.height() / 2;
    }
}
