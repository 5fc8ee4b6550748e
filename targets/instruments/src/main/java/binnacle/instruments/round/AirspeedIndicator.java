package binnacle.instruments.round;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Control;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Options;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.Units;
import binnacle.instruments.VSpeed;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.readings.Selections;
import binnacle.instruments.readings.Sources;
import binnacle.instruments.readings.Steps;
import binnacle.instruments.symbols.Bands;
import binnacle.instruments.symbols.Sweep;

/** The round airspeed indicator. Its scale ends a little beyond the never-exceed speed, unless it is given. */
public final class AirspeedIndicator implements Instrument {
    private static final double USUAL_MAX_KT = 200;

    private final double givenMax;
    private Sweep sweep = new Sweep(0, 1, 0, 0);
    private Bands bands = new Bands();
    private double labelStep;

    public AirspeedIndicator(Options options) {
        givenMax = options.number("max", Double.NaN, 10, 3000);
    }

    @Override
    public void install(Aircraft aircraft, Units units) {
        double never = aircraft.knots(VSpeed.VNE);
        double needed = Double.isNaN(givenMax)
                ? units.speed().from(Unit.KT, Double.isNaN(never) ? USUAL_MAX_KT : Math.max(10, never * 1.08))
                : givenMax;
        labelStep = Steps.atLeast(needed / 11);
        sweep = new Sweep(0, Math.ceil(needed / labelStep) * labelStep, 10, 335);
        bands = Bands.ofSpeeds(aircraft, units.speed());
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        Quantity source = Sources.orStandIn(frame, Quantity.INDICATED_AIRSPEED_KT, Quantity.GROUND_SPEED_KT);
        boolean indicated = source == Quantity.INDICATED_AIRSPEED_KT;
        String name = indicated ? "IAS" : "GS";
        if (!Face.begin(canvas, frame, name, source)) {
            return;
        }
        Palette palette = frame.palette();
        Unit unit = frame.units().speed();
        if (indicated) {
            sweep.drawBands(canvas, palette, bands, Face.SCALE_RADIUS - 3, 6);
            frame.offer(Control.AIRSPEED_BUG, -70, -70, 140, 140);
        }
        int ticksPerLabel = Steps.partsOf(labelStep);
        for (int tick = 0; tick * labelStep <= sweep.max() * ticksPerLabel; tick++) {
            double speed = tick * labelStep / ticksPerLabel;
            Face.tick(canvas, frame, sweep.angle(speed), 2 * tick % ticksPerLabel == 0);
            if (tick % ticksPerLabel == 0) {
                Face.numeral(canvas, frame, frame.text().number(speed, 0), sweep.angle(speed), 16);
            }
        }
        double speed = unit.from(Unit.KT, frame.value(source));
        boolean over = indicated && frame.value(source) >= frame.aircraft().knots(VSpeed.VNE);
        int color = over ? palette.red : indicated ? palette.white : palette.magenta;
        Face.caption(canvas, frame, frame.text().add(name).add(' ').add(unit.label()), 0, -27);
        if (indicated) {
            Face.bug(canvas, sweep.angle(unit.from(Unit.KT, Selections.airspeedBugKt(frame))), palette.cyan);
        }
        Face.needle(canvas, sweep.angle(speed), 88, 3.4, color);
        Face.hub(canvas, frame);
        Face.window(canvas, frame, frame.text().number(speed, 0), 0, 30, 44, color);
    }
}
