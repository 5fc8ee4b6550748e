package binnacle.instruments.navigation;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Control;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.Units;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Text;
import binnacle.instruments.readings.Heading;
import binnacle.instruments.readings.Selections;
import binnacle.instruments.symbols.CompassCard;
import binnacle.instruments.symbols.Field;
import binnacle.instruments.symbols.Guidance;
import binnacle.instruments.symbols.Wind;

/** The horizontal situation indicator: the whole compass card, with course, deviation, glideslope and bearing. */
// [impl->req~guidance~1]
public final class SituationIndicator implements Instrument {
    private static final double RADIUS = 128;
    private static final double CARD_Y = 18;
    private static final double FIELD_WIDTH = 92;

    private final Heading heading = new Heading();

    @Override
    public void draw(Canvas canvas, Frame frame) {
        boolean wide = frame.width() > frame.height() * 1.15;
        frame.fit(wide ? 410 : 326, wide ? 312 : 400);
        heading.read(frame);
        drawFields(canvas, frame, wide);
        canvas.translate(0, CARD_Y);
        canvas.save();
        canvas.translate(RADIUS + (wide ? 40 : 20), 0);
        Guidance.drawGlideslope(canvas, frame, 54);
        canvas.restore();
        if (frame.flag(heading.name(), heading.source(), -105, -RADIUS, 210, 2 * RADIUS - 20)) {
            return;
        }
        canvas.fill(canvas.path().circle(0, 0, RADIUS + 1), frame.palette().face);
        for (int mark = 45; mark < 360; mark += 45) {
            canvas.tick(mark, RADIUS + 3, RADIUS + 9, 1.75, frame.palette().grey);
        }
        canvas.halo(true);
        CompassCard.draw(canvas, frame, heading, RADIUS, 180);
        CompassCard.drawTurnRate(canvas, frame, heading, RADIUS);
        Guidance.drawOnCard(canvas, frame, heading, RADIUS);
        Guidance.drawLegend(canvas, frame, RADIUS * 0.6, -RADIUS);
        CompassCard.drawReadout(canvas, frame, heading, RADIUS);
    }

    private void drawFields(Canvas canvas, Frame frame, boolean wide) {
        Palette palette = frame.palette();
        Units units = frame.units();
        double left = -Math.min(frame.width() / 2 - 4, 250);
        double right = -left - FIELD_WIDTH;
        double top = wide ? -148 : -186;
        double bottom = -top - Field.HEIGHT;
        Text text = frame.text().bearing(Selections.headingBugDeg(frame));
        Field.draw(canvas, frame, "HDG", text, palette.cyan, left, top, FIELD_WIDTH);
        frame.offer(Control.HEADING_BUG, left, top, FIELD_WIDTH, 2 * Field.HEIGHT);
        text = frame.text().bearing(heading.courseDeg(frame));
        Field.draw(canvas, frame, "CRS", text, Guidance.color(frame), right, top, FIELD_WIDTH);
        frame.offer(Control.COURSE, right, top, FIELD_WIDTH, 2 * Field.HEIGHT);
        text = frame.text().number(units.speed().from(Unit.KT, frame.value(Quantity.GROUND_SPEED_KT)), 0);
        Field.draw(
                canvas,
                frame,
                "GS",
                text.add(' ').add(units.speed().label()),
                palette.magenta,
                left,
                bottom,
                FIELD_WIDTH);
        text = frame.text().number(units.distance().from(Unit.NM, frame.value(Quantity.WAYPOINT_DISTANCE_NM)), 1);
        text.add(' ').add(units.distance().label());
        Field.draw(canvas, frame, "DIS", text, palette.magenta, right, bottom, FIELD_WIDTH);
        Wind.draw(canvas, frame, heading, left, top + Field.HEIGHT + 4);
    }
}
