package binnacle.instruments.flight;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Options;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.Units;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Text;
import binnacle.instruments.readings.Heading;
import binnacle.instruments.readings.Selections;
import binnacle.instruments.readings.Sources;
import binnacle.instruments.symbols.AttitudeView;
import binnacle.instruments.symbols.CompassCard;
import binnacle.instruments.symbols.Field;
import binnacle.instruments.symbols.Guidance;
import binnacle.instruments.symbols.Lens;
import binnacle.instruments.symbols.Wind;
import binnacle.instruments.vision.Scenic;
import binnacle.instruments.vision.SyntheticVision;
import binnacle.instruments.vision.World;
import org.jspecify.annotations.Nullable;

/** The primary flight display, over plain sky and ground or over synthetic vision. */
// [impl->req~unusual-attitudes~1]
public final class FlightDisplay implements Instrument, Scenic {
    private static final Quantity[] SPEEDS = {
        Quantity.INDICATED_AIRSPEED_KT, Quantity.TRUE_AIRSPEED_KT, Quantity.GROUND_SPEED_KT
    };
    private static final Quantity[] ALTITUDES = {
        Quantity.INDICATED_ALTITUDE_FT,
        Quantity.GPS_ALTITUDE_FT,
        Quantity.HEIGHT_ABOVE_HOME_FT,
        Quantity.HEIGHT_ABOVE_GROUND_FT
    };
    private static final double DECLUTTER_HYSTERESIS_DEG = 5;

    private final Layout layout = new Layout();
    private final Heading heading = new Heading();
    private final SpeedTape speedTape;
    private final AltitudeTape altitudeTape;
    private final boolean closeRange;
    private final @Nullable SyntheticVision vision;
    private boolean decluttered;

    public FlightDisplay(Options options, @Nullable SyntheticVision vision) {
        this.vision = vision;
        speedTape = new SpeedTape(options.choice("speed", SPEEDS, SPEEDS[0]));
        altitudeTape = new AltitudeTape(options.choice("altitude", ALTITUDES, ALTITUDES[0]));
        closeRange = options.flag("close-range", false);
    }

    @Override
    public void install(Aircraft aircraft, Units units) {
        speedTape.install(aircraft, units.speed(), closeRange);
        altitudeTape.install(units.altitude(), closeRange);
    }

    @Override
    public void install(World world) {
        if (vision != null) {
            vision.install(world);
        }
    }

    @Override
    public void observe(Frame frame) {
        if (vision != null) {
            vision.observe(frame);
        }
        speedTape.observe(frame);
        double pitch = frame.value(Quantity.PITCH_DEG);
        double slack = decluttered ? DECLUTTER_HYSTERESIS_DEG : 0;
        decluttered =
                pitch > 30 - slack || pitch < -20 + slack || Math.abs(frame.value(Quantity.ROLL_DEG)) >= 65 - slack;
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        double scale = Layout.scale(frame.width(), frame.height());
        frame.fit(frame.width() / scale, frame.height() / scale);
        layout.arrange(frame.width(), frame.height());
        heading.read(frame);
        canvas.translate(layout.centerX, layout.centerY);
        drawAttitude(canvas, frame);

        canvas.save();
        canvas.translate(-layout.inner, 0);
        speedTape.draw(canvas, frame, layout.tapeHalfHeight);
        canvas.translate(2 * layout.inner, 0);
        altitudeTape.draw(canvas, frame, layout.tapeHalfHeight);
        drawTemperature(
                canvas, frame, layout.tapeHalfHeight + altitudeTape.drawDatum(canvas, frame, layout.tapeHalfHeight));
        canvas.translate(Layout.ALTITUDE_WIDTH, 0);
        ClimbScale.draw(canvas, frame, layout.tapeHalfHeight - 20, closeRange);
        canvas.restore();

        drawCompass(canvas, frame);
        if (!decluttered) {
            drawFields(canvas, frame);
            drawDeviations(canvas, frame);
        }
    }

    private void drawAttitude(Canvas canvas, Frame frame) {
        double half = layout.inner - 28;
        double top = -layout.tapeHalfHeight - Field.HEIGHT;
        if (frame.flag("ATT", AttitudeView.source(frame), -half, top, 2 * half, layout.below - 28 - top)) {
            return;
        }
        double radius = layout.rollRadius;
        double perDegree = AttitudeView.perDegree(radius);
        Lens lens = Lens.EVEN;
        if (vision != null && vision.draw(canvas, frame, layout.centerX, layout.centerY, perDegree, decluttered)) {
            lens = Lens.PERSPECTIVE;
            vision.drawObjects(canvas, frame, heading, layout.inner, layout.below);
        } else {
            AttitudeView.drawBackdrop(canvas, frame, radius, layout.inner * 0.85, layout.above * 0.8, layout.reach);
        }
        if (vision != null) {
            vision.drawNotes(canvas, frame, -layout.inner + 4, top);
        }
        AttitudeView.drawSymbols(canvas, frame, lens, radius, layout.ladderWindow(), layout.reach);
        if (!decluttered) {
            FlightPathMarker.draw(canvas, frame, heading, lens, perDegree, radius);
        }
    }

    private void drawCompass(Canvas canvas, Frame frame) {
        double radius = layout.cardRadius;
        double depth = layout.fullCard ? 2 * radius : radius / 2;
        double half = Math.min(radius * (layout.fullCard ? 1 : 0.8), layout.inner - 6);
        canvas.save();
        canvas.translate(0, layout.cardY);
        if (!frame.flag(heading.name(), heading.source(), -half, -radius - 30, 2 * half, depth + 26)) {
            double span = layout.fullCard ? 180 : 68;
            canvas.fill(canvas.path().arc(0, 0, radius + 1, -span, span), Palette.SHADE);
            canvas.halo(true);
            CompassCard.draw(canvas, frame, heading, radius, span);
            CompassCard.drawTurnRate(canvas, frame, heading, radius);
            if (layout.fullCard && !decluttered) {
                Guidance.drawOnCard(canvas, frame, heading, radius);
                Guidance.drawLegend(canvas, frame, radius * 0.55, radius * 0.97);
            } else if (!decluttered) {
                Guidance.drawCourseArrow(canvas, frame, heading, radius, radius * 0.4);
            }
            CompassCard.drawReadout(canvas, frame, heading, radius);
        }
        canvas.restore();
    }

    private void drawTemperature(Canvas canvas, Frame frame, double y) {
        if (!decluttered && Sources.hasBeenHeard(frame, Quantity.OUTSIDE_AIR_C)) {
            Unit unit = frame.units().temperature();
            Text text = frame.text().number(unit.from(Unit.C, frame.value(Quantity.OUTSIDE_AIR_C)), 0);
            Field.draw(
                    canvas, frame, "OAT", text.add(unit.label()), frame.palette().white, 0, y, Layout.ALTITUDE_WIDTH);
        }
    }

    private void drawFields(Canvas canvas, Frame frame) {
        Palette palette = frame.palette();
        double left = -layout.inner - Layout.SPEED_WIDTH;
        double y = layout.tapeHalfHeight;
        y += speedField(canvas, frame, "GS", Quantity.GROUND_SPEED_KT, palette.magenta, left, y);
        speedField(canvas, frame, "TAS", Quantity.TRUE_AIRSPEED_KT, palette.white, left, y);
        Wind.draw(canvas, frame, heading, -layout.inner + 6, layout.tapeHalfHeight);
        double bug = Selections.headingBugDeg(frame);
        if (!Double.isNaN(bug)) {
            double x = layout.inner - 6 - Wind.WIDTH;
            canvas.box(x, layout.tapeHalfHeight, Wind.WIDTH, Field.HEIGHT, Palette.SHADE);
            double middle = layout.tapeHalfHeight + Field.HEIGHT / 2;
            canvas.text(frame.text().bearing(bug), x + Wind.WIDTH / 2, middle, 17, Align.CENTER, palette.cyan);
        }
    }

    /** Returns the height taken: none for a speed that the tape shows, or that the source does not have. */
    private double speedField(Canvas canvas, Frame frame, String name, Quantity speed, int color, double x, double y) {
        if (speed == speedTape.source(frame) || !Sources.hasBeenHeard(frame, speed)) {
            return 0;
        }
        Text text = frame.text().number(frame.units().speed().from(Unit.KT, frame.value(speed)), 0);
        Field.draw(canvas, frame, name, text, color, x, y, Layout.SPEED_WIDTH);
        return Field.HEIGHT;
    }

    private void drawDeviations(Canvas canvas, Frame frame) {
        canvas.save();
        canvas.translate(layout.inner - 18, 0);
        Guidance.drawGlideslope(canvas, frame, layout.rollRadius * 0.4);
        canvas.restore();
        if (!layout.fullCard) {
            canvas.halo(true);
            canvas.translate(0, layout.below - 11);
            Guidance.drawLateralScale(canvas, frame, layout.rollRadius * 0.4);
        }
    }
}
