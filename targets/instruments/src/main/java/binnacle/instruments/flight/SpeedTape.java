package binnacle.instruments.flight;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Control;
import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.VSpeed;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Path;
import binnacle.instruments.readings.Selections;
import binnacle.instruments.readings.Sources;
import binnacle.instruments.readings.Steps;
import binnacle.instruments.symbols.Bands;
import binnacle.instruments.symbols.Field;

/** The speed tape, to the left of the origin. */
// [impl->req~stand-ins~1]
final class SpeedTape {
    private static final VSpeed[] FLAGGED = {VSpeed.VR, VSpeed.VX, VSpeed.VY, VSpeed.VG};
    private static final String[] FLAG_LETTERS = {"R", "X", "Y", "G"};
    private static final double BAND_WIDTH = 7;

    private final Quantity chosen;
    private final Tape tape = new Tape(-1, Layout.SPEED_WIDTH, 0);
    private final Drums drums = new Drums(-1, Layout.SPEED_WIDTH, 3);
    private Bands bands = new Bands();
    private boolean takingOff;

    SpeedTape(Quantity chosen) {
        this.chosen = chosen;
    }

    void install(Aircraft aircraft, Unit unit, boolean closeRange) {
        bands = Bands.ofSpeeds(aircraft, unit);
        double step = Steps.atLeast(unit.from(Unit.KT, closeRange ? 3.5 : 8));
        tape.graduate(step, step == 5 ? 5 : 2);
    }

    /** The red band below the stall would only distract during the take-off run. */
    void observe(Frame frame) {
        double share =
                frame.value(Quantity.INDICATED_AIRSPEED_KT) / frame.aircraft().knots(VSpeed.VS0);
        takingOff = share < 0.5 || (takingOff && !(share >= 1));
    }

    Quantity source(Frame frame) {
        return Sources.orStandIn(frame, chosen, Quantity.GROUND_SPEED_KT);
    }

    void draw(Canvas canvas, Frame frame, double halfHeight) {
        Quantity source = source(frame);
        Unit unit = frame.units().speed();
        boolean indicated = source == Quantity.INDICATED_AIRSPEED_KT;
        String name = indicated ? "IAS" : source == Quantity.GROUND_SPEED_KT ? "GS" : "TAS";
        double bug = indicated ? unit.from(Unit.KT, Selections.airspeedBugKt(frame)) : Double.NaN;
        tape.drawHeader(canvas, frame, name, unit, bug, halfHeight);
        frame.offer(Control.AIRSPEED_BUG, tape.left(), -halfHeight - Field.HEIGHT, Layout.SPEED_WIDTH, halfHeight);
        if (frame.flag(name, source, tape.left(), -halfHeight, Layout.SPEED_WIDTH, 2 * halfHeight)) {
            return;
        }
        double speed = unit.from(Unit.KT, frame.value(source));
        tape.moveTo(halfHeight, speed);
        if (indicated) {
            drawFlags(canvas, frame, halfHeight);
        }
        canvas.save();
        tape.begin(canvas);
        if (indicated) {
            drawBands(canvas, frame.palette());
        }
        canvas.halo(true);
        tape.drawScale(canvas, frame, false);
        double ahead =
                tape.drawTrend(canvas, frame, unit.from(Unit.KT, frame.state().ratePerSecond(source)));
        tape.drawBug(canvas, frame, bug);

        Palette palette = frame.palette();
        double never = indicated ? unit.from(Unit.KT, frame.aircraft().knots(VSpeed.VNE)) : Double.NaN;
        int color = source == Quantity.GROUND_SPEED_KT ? palette.magenta : palette.white;
        boolean over = speed >= never;
        drums.draw(
                canvas,
                frame,
                speed,
                over ? palette.red : Palette.BLACK,
                !over && ahead >= never ? palette.amber : color);
        canvas.restore();
    }

    private void drawBands(Canvas canvas, Palette palette) {
        for (int i = 0; i < bands.count(); i++) {
            double from = tape.y(bands.from(i));
            int color = bands.color(i, palette);
            if (bands.isLine(i)) {
                canvas.line(-20, from, 0, from, 3.5, color);
            } else if (!takingOff || bands.kind(i) != Bands.Kind.STALL) {
                double width = bands.kind(i) == Bands.Kind.FLAPS ? BAND_WIDTH / 2 : BAND_WIDTH;
                canvas.line(-width / 2, from, -width / 2, tape.y(bands.to(i)), width, color);
            }
        }
    }

    private void drawFlags(Canvas canvas, Frame frame, double halfHeight) {
        for (int i = 0; i < FLAGGED.length; i++) {
            double y =
                    tape.y(frame.units().speed().from(Unit.KT, frame.aircraft().knots(FLAGGED[i])));
            if (Math.abs(y) < halfHeight) {
                Path flag = canvas.path()
                        .to(1, y)
                        .to(9, y - 8)
                        .to(22, y - 8)
                        .to(22, y + 8)
                        .to(9, y + 8);
                canvas.fill(flag, Palette.BLACK);
                canvas.text(FLAG_LETTERS[i], 14.5, y, 14, Align.CENTER, frame.palette().cyan);
            }
        }
    }
}
