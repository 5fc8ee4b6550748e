package binnacle.instruments.panel;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Control;
import binnacle.instruments.Limits;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.canvas.Canvas;

/** Runs a spare panel through every page with readings all along their scales, and with every kind of failure. */
final class Rehearsal {
    private static final int STEPS = 12;

    private Rehearsal() {}

    static void run(Canvas canvas, PanelLayout layout) {
        PilotSettings settings = new PilotSettings();
        Panel panel = new Panel(canvas, layout, settings);
        panel.setStatus("0123456789");
        panel.setCaution("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
        Reason[] reasons = Reason.values();
        for (int step = 0; step <= STEPS + reasons.length; step++) {
            FlightState state = step <= STEPS
                    ? readings(layout.aircraft(), (double) step / STEPS, Reason.NONE)
                    : readings(layout.aircraft(), 0.51, reasons[step - STEPS - 1]);
            state.setTimeNanos(step * 500_000_000L);
            panel.setDisplaySlow(step == 0);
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

    private static FlightState readings(Aircraft aircraft, double share, Reason reason) {
        FlightState state = new FlightState();
        double age = StrictMath.pow(3, reason.label().length());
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
