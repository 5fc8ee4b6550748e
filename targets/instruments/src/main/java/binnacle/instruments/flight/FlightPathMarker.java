package binnacle.instruments.flight;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Frame;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Angles;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.readings.Heading;
import binnacle.instruments.symbols.Lens;

/** Shows where the aircraft is going, on the ladder's scale. It is left out unless all that places it is known. */
final class FlightPathMarker {
    private static final double LEAST_GROUND_SPEED_KT = 30;
    private static final double RADIUS = 8;

    private FlightPathMarker() {}

    static void draw(Canvas canvas, Frame frame, Heading heading, Lens lens, double perDegree, double window) {
        double speed = frame.value(Quantity.GROUND_SPEED_KT);
        if (!(speed > LEAST_GROUND_SPEED_KT) || heading.isTrack()) {
            return;
        }
        double drift = heading.trackDeg(frame) - heading.degrees();
        double pitch = frame.value(Quantity.PITCH_DEG);
        double roll = frame.value(Quantity.ROLL_DEG);
        double climb = Unit.KT.from(Unit.FPM, frame.value(Quantity.VERTICAL_SPEED_FPM));
        double level = speed * Angles.cos(drift);
        double ahead = level * Angles.cos(pitch) + climb * Angles.sin(pitch);
        double x = lens.offset(Angles.direction(speed * Angles.sin(drift), ahead)) * perDegree;
        double y = -lens.offset(Angles.direction(climb * Angles.cos(pitch) - level * Angles.sin(pitch), ahead))
                * perDegree;
        // Off the ladder it would point at nothing. An unknown place is NaN, which fails the test too.
        if (!(x * x + y * y < window * window)) {
            return;
        }
        int color = frame.palette().green;
        canvas.save();
        canvas.halo(true);
        canvas.rotate(-roll);
        canvas.translate(x, y);
        canvas.rotate(roll);
        for (int arm = -90; arm <= 90; arm += 90) {
            canvas.tick(arm, RADIUS, RADIUS + (arm == 0 ? 8 : 13), 2.25, color);
        }
        canvas.stroke(canvas.path().circle(0, 0, RADIUS), 2.25, color);
        canvas.restore();
    }
}
