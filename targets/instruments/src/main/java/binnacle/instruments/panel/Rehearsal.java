package binnacle.instruments.panel;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Control;
import binnacle.instruments.Limits;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.canvas.Canvas;
import java.util.ArrayList;
import java.util.List;

/** Runs a spare panel through every page with readings all along their scales, and with every kind of failure. */
final class Rehearsal {
    private static final int STEPS = 12;
    private static final double[] AGES_SECONDS = {4, 400, 40_000};
    private static final long HALF_A_FLASH_NANOS = 500_000_000;

    private Rehearsal() {}

    static void run(Canvas canvas, PanelLayout layout) {
        PilotSettings settings = new PilotSettings();
        Panel panel = new Panel(canvas, layout, settings);
        panel.setStatus("0123456789");
        panel.setCaution("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
        long nanos = 0;
        for (FlightState state : states(layout.aircraft())) {
            panel.setDisplaySlow(nanos == 0);
            state.setTimeNanos(nanos);
            nanos += HALF_A_FLASH_NANOS;
            for (int page = 0; page < layout.pages().size(); page++) {
                settings.setPage(page);
                panel.compose(state);
            }
        }
        for (Control control : Control.values()) {
            panel.adjust(control, 1);
            panel.reset(control);
        }
    }

    /** Low among hills, with a runway ahead. */
    static void runOverGround(Canvas canvas, PanelLayout layout, Scenery scenery) {
        FlightState state = readings(layout.aircraft(), 0.5, Reason.NONE, 0)
                .set(Quantity.PITCH_DEG, 0)
                .set(Quantity.ROLL_DEG, 0)
                .set(Quantity.GPS_ALTITUDE_FT, 3500);
        try (Scenery standIn = scenery.standIn(state)) {
            PilotSettings settings = new PilotSettings();
            Panel panel = new Panel(canvas, layout, settings, standIn);
            for (int page = 0; page < layout.pages().size(); page++) {
                settings.setPage(page);
                panel.compose(state);
            }
        }
    }

    private static List<FlightState> states(Aircraft aircraft) {
        List<FlightState> states = new ArrayList<>();
        for (int step = 0; step <= STEPS; step++) {
            states.add(readings(aircraft, (double) step / STEPS, Reason.NONE, 0));
        }
        // Level flight, which shows what a steep attitude declutters, and then the same on GPS alone.
        for (int end = 0; end <= 1; end++) {
            states.add(readings(aircraft, end, Reason.NONE, 0)
                    .set(Quantity.PITCH_DEG, 0)
                    .set(Quantity.ROLL_DEG, 0));
        }
        FlightState gpsAlone = readings(aircraft, 0.5, Reason.NONE, 0);
        for (Quantity quantity : Quantity.values()) {
            if (quantity.group() != Quantity.Group.POSITION) {
                gpsAlone.fail(quantity, Reason.NOT_SENT, Double.POSITIVE_INFINITY);
            }
        }
        states.add(gpsAlone);
        for (Reason reason : Reason.values()) {
            states.add(readings(aircraft, 1, reason, AGES_SECONDS[states.size() % AGES_SECONDS.length]));
        }
        return states;
    }

    private static FlightState readings(Aircraft aircraft, double share, Reason reason, double age) {
        FlightState state = new FlightState();
        for (Quantity quantity : Quantity.values()) {
            Limits scale = aircraft.limits(quantity);
            state.set(quantity, scale.min() + share * (scale.max() - scale.min()), reason, age);
            state.setRate(quantity, 20 * share);
        }
        state.traffic().setReason(reason, age);
        for (int i = 0; i < 3; i++) {
            state.traffic()
                    .add(i, state.value(Quantity.LATITUDE_DEG) + 0.2 * i * share, state.value(Quantity.LONGITUDE_DEG))
                    .setPressureAltitudeFt(10_000)
                    .setVelocity(100, 90, 600)
                    .setAlert(i == 1);
        }
        return state;
    }
}
