package binnacle.tests.fuzz;

import static binnacle.flightdata.testing.Wire.*;
import static java.nio.charset.StandardCharsets.UTF_8;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.Traffic;
import binnacle.instruments.Aircraft;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.panel.PanelLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Any text at any size and place through the font's tables, and any possible readings on each built-in panel. */
record ScreenFuzz() implements FuzzTarget {
    private static final List<Double> SCALES = List.of(1.0, 0.001, 30.0, 200.0, 1000.0, 1e5);

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        seeds.add(join(hex("00 01 70 71 80 80 90 00"), "12,500 ft ° Åéç € \uD83D\uDEE9".getBytes(UTF_8)));
        for (int panel = 0; panel < PanelLayout.BUILT_IN_NAMES.size(); panel++) {
            byte[] readings = new byte[320];
            new SplittableRandom(panel).nextBytes(readings);
            seeds.add(join(new byte[] {1, (byte) panel}, readings));
        }
        return seeds;
    }

    @Override
    public boolean watchesComparisons() {
        return false;
    }

    @Override
    public List<String> bystanders() {
        return List.of("binnacle.sc.**");
    }

    @Override
    public void test(byte[] input) {
        Choices choices = new Choices(input);
        if (choices.yes()) {
            PanelLayout layout = PanelLayout.builtIn(choices.among(PanelLayout.BUILT_IN_NAMES));
            Easel.check(layout.withAircraft(Aircraft.demo()), new PilotSettings(), state(choices));
        } else {
            text(Easel.CANVAS, choices);
        }
    }

    private static void text(Canvas canvas, Choices choices) {
        canvas.begin(0, 1);
        canvas.halo(choices.yes());
        canvas.rotate(180 * choices.real());
        canvas.scale(1 + choices.real());
        double x = 100 * choices.real();
        double y = 100 * choices.real();
        double size = 60 * choices.real();
        Align align = choices.among(List.of(Align.values()));
        String text = new String(choices.bytes(200), UTF_8);
        canvas.text(text, x, y, canvas.sizeToFit(text, size, 500), align, -1);
        Easel.finish();
    }

    private static FlightState state(Choices choices) {
        FlightState state = new FlightState().setTimeNanos(choices.octet() * 100_000_000L);
        for (Quantity quantity : Quantity.values()) {
            double value = choices.real() * choices.among(SCALES);
            int reason = choices.below(4 * Reason.values().length);
            state.set(
                    quantity,
                    quantity.isPossible(value) ? value : quantity.isPossible(-value) ? -value : Double.NaN,
                    reason < Reason.values().length ? List.of(Reason.values()).get(reason) : Reason.NONE,
                    reason * value * value);
            state.setRate(quantity, state.isUsable(quantity) ? value * (reason - 20) : 0);
        }
        Traffic traffic = state.traffic().setReason(Reason.NONE, 0);
        while (choices.remain() && traffic.count() < Traffic.CAPACITY) {
            traffic.add(
                            traffic.count(),
                            near(state, Quantity.LATITUDE_DEG, choices),
                            near(state, Quantity.LONGITUDE_DEG, choices))
                    .setPressureAltitudeFt(choices.real() * 5000)
                    .setVelocity(choices.octet() * 16, choices.octet() * 1.4, choices.real() * 3000)
                    .setAlert(choices.yes())
                    .setCallSign(new String(choices.bytes(choices.below(9)), UTF_8));
        }
        return state;
    }

    private static double near(FlightState state, Quantity coordinate, Choices choices) {
        double degrees = state.value(coordinate) + choices.real() / 20;
        return coordinate.isPossible(degrees) ? degrees : 0;
    }
}
