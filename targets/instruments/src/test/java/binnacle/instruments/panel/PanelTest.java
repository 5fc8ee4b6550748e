package binnacle.instruments.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Control;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Limits;
import binnacle.instruments.Options;
import binnacle.instruments.Palette;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.Screen;
import binnacle.instruments.Units;
import binnacle.instruments.canvas.Canvas;
import binnacle.sc.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PanelTest {
    private static final double[] WILD = {0, -1, 1e-300, 89.999, 90, -90, 180, 360, 99_999.5, -5000, 4e9, -1e300};

    /** Fails halfway through its drawing, with states still saved. */
    public static final class Broken implements Instrument {
        public Broken() {}

        @Override
        public void draw(Canvas canvas, Frame frame) {
            canvas.save();
            canvas.clip(canvas.path().circle(0, 0, 5));
            throw new IllegalStateException("broken");
        }
    }

    @Test
    void everyKindTakesAnyReadingAtAnySize() {
        Random random = new Random(3);
        for (int[] size : new int[][] {{1, 1}, {7, 190}, {240, 9}, {160, 120}}) {
            try (Screen screen = new Screen(size[0], size[1])) {
                for (String kind : Catalog.KINDS) {
                    Panel panel =
                            new Panel(screen.canvas, alone(kind).withAircraft(Aircraft.demo()), new PilotSettings());
                    for (int i = 0; i < 12; i++) {
                        assertThat(screen.draw(panel, wildState(random)).width())
                                .isEqualTo(size[0]);
                    }
                }
            }
        }
    }

    @Test
    void everyValueGoesOnEveryGaugeWithAnyScale() {
        Map<String, Object> tiny = Map.of("min", 0, "max", Double.MIN_VALUE);
        Map<String, Object> far = Map.of("min", 999_999_999_998.0, "max", 999_999_999_999.0);
        List<Placement> placements = new ArrayList<>(List.of(new Placement("g-meter", 0, 0, 1, 1, Map.of())));
        for (Quantity quantity : Quantity.values()) {
            for (String kind : List.of("dial", "bar", "lamp", "readout")) {
                placements.add(new Placement(kind, 0, 0, 1, 1, Map.of("value", Options.nameOf(quantity))));
            }
        }
        try (Screen screen = new Screen(64, 48)) {
            for (Map<String, Object> scale : List.of(tiny, far)) {
                Aircraft aircraft = Aircraft.UNKNOWN.withLimits(Limits.from(Quantity.LOAD_G, new Options(scale)));
                List<Page> pages = List.of(new Page("", placements, List.of()));
                Panel panel =
                        new Panel(screen.canvas, new PanelLayout(pages, aircraft, Units.DEFAULT), new PilotSettings());
                assertThat(Screen.ink(screen.draw(panel, all(Reason.NONE, 0)))).isPositive();
            }
        }
    }

    // [utest->req~lost-readings~1]
    @Test
    void everyKindCrossesOutALostReadingAndTellsItsReasonAndAge() {
        try (Screen screen = new Screen(320, 240)) {
            for (String kind : Catalog.KINDS) {
                Panel panel = new Panel(screen.canvas, alone(kind), new PilotSettings());
                Picture lost = screen.draw(panel, all(Reason.LINK_LOST, 4));
                assertThat(Screen.count(screen.draw(panel, all(Reason.NONE, 0)), Palette.DAY.red))
                        .as(kind)
                        .isZero();
                assertThat(Screen.count(lost, Palette.DAY.red)).as(kind).isGreaterThan(200);
                assertThat(screen.draw(panel, all(Reason.LINK_LOST, 4)).pixels())
                        .as("%s keeps nothing of the good reading", kind)
                        .isEqualTo(lost.pixels());
                assertThat(screen.draw(panel, all(Reason.LINK_LOST, 5)).pixels())
                        .as(kind)
                        .isNotEqualTo(lost.pixels());
                assertThat(screen.draw(panel, all(Reason.TIMED_OUT, 4)).pixels())
                        .as(kind)
                        .isNotEqualTo(lost.pixels());
            }
        }
    }

    // [utest->req~slow-annunciated~1]
    @Test
    void everyKindShowsSlowDataAndSaysSo() {
        try (Screen screen = new Screen(320, 240)) {
            for (String kind : Catalog.KINDS) {
                Panel panel = new Panel(screen.canvas, alone(kind), new PilotSettings());
                long usual = Screen.count(screen.draw(panel, all(Reason.NONE, 0)), Palette.DAY.amber);
                Picture slow = screen.draw(panel, all(Reason.SLOW_DATA, 1));
                assertThat(Screen.count(slow, Palette.DAY.red)).as(kind).isZero();
                assertThat(Screen.count(slow, Palette.DAY.amber)).as(kind).isGreaterThan(usual + 50);
            }
        }
    }

    // [utest->req~slow-annunciated~1]
    @Test
    void aSlowDisplaySaysSoAndAStoppedOneShowsNoAttitude() {
        try (Screen screen = new Screen(320, 240)) {
            Panel panel = screen.panel("pfd");
            long usual = Screen.count(screen.draw(panel, all(Reason.NONE, 0)), Palette.DAY.amber);
            panel.setDisplaySlow(true);
            assertThat(Screen.count(screen.draw(panel, all(Reason.NONE, 0)), Palette.DAY.amber))
                    .isGreaterThan(usual + 300);
            panel.drawStopped("DISPLAY STOPPED");
            Picture stopped = screen.finish();
            assertThat(Screen.count(stopped, Palette.DAY.sky)).isZero();
            assertThat(Screen.count(stopped, Palette.DAY.red)).isGreaterThan(500);
        }
    }

    // [utest->req~failed-instrument~1]
    @Test
    void anInstrumentThatThrowsIsCrossedOutAndTheRestFlyOn() {
        List<Placement> placements = List.of(
                new Placement(Broken.class.getName(), 0, 0, 0.5, 1, Map.of()),
                new Placement("attitude", 0.5, 0, 0.5, 1, Map.of()));
        PanelLayout layout =
                new PanelLayout(List.of(new Page("", placements, List.of())), Aircraft.UNKNOWN, Units.DEFAULT);
        try (Screen screen = new Screen(320, 160)) {
            Panel panel = new Panel(screen.canvas, layout, new PilotSettings());
            panel.draw(all(Reason.NONE, 0));
            Picture picture = screen.finish();
            assertThat(panel.fault()).hasMessage("broken");
            assertThat(Screen.centre(picture, Palette.DAY.red)[0]).isCloseTo(80, within(2.0));
            assertThat(Screen.centre(picture, Palette.DAY.yellow)[0]).isCloseTo(240, within(2.0));
        }
    }

    @Test
    void aKindOrOptionThatIsWrongIsRefusedInWords() {
        Options none = new Options(Map.of());
        assertThatThrownBy(() -> Catalog.create("pdf", none)).hasMessage("no instrument is called \"pdf\"");
        assertThatThrownBy(() -> Catalog.create("a.B", none)).hasMessage("the class a.B is not on the class path");
        assertThatThrownBy(() -> Catalog.create("java.lang.String", none)).hasMessageContaining("does not implement");
        assertThatThrownBy(() -> PanelLayout.builtIn("x")).hasMessageContaining("pfd, six-pack");
        try (Screen screen = new Screen(8, 8)) {
            assertThatThrownBy(() -> new Panel(screen.canvas, Screen.alone("dial", Map.of()), new PilotSettings()))
                    .hasMessage("dial: value is missing");
        }
    }

    @Test
    void aRehearsalLeavesNoTrace() {
        try (Screen screen = new Screen(320, 240)) {
            for (String name : PanelLayout.BUILT_IN_NAMES) {
                Panel panel = screen.panel(name);
                Picture before = screen.draw(panel, all(Reason.NONE, 0));
                Panel.rehearse(screen.canvas, PanelLayout.builtIn(name).withAircraft(Aircraft.demo()));
                assertThat(screen.draw(panel, all(Reason.NONE, 0)).pixels())
                        .as(name)
                        .isEqualTo(before.pixels());
            }
        }
    }

    @Test
    void theGMeterKeepsAPeakMetOnAnotherPageUntilItIsReset() {
        List<Page> pages = List.of(alone("g-meter").pages().get(0), Page.builtIn("hsi"));
        try (Screen screen = new Screen(200, 200)) {
            Panel panel = new Panel(
                    screen.canvas, new PanelLayout(pages, Aircraft.UNKNOWN, Units.DEFAULT), new PilotSettings());
            FlightState level = new FlightState().set(Quantity.LOAD_G, 1);
            Picture fresh = screen.draw(panel, level);
            panel.adjust(Control.PAGE, 1);
            screen.draw(panel, new FlightState().set(Quantity.LOAD_G, 4));
            panel.adjust(Control.PAGE, 1);
            assertThat(screen.draw(panel, level).pixels()).isNotEqualTo(fresh.pixels());
            panel.adjust(Control.ACKNOWLEDGE, 1);
            assertThat(screen.draw(panel, level).pixels()).isEqualTo(fresh.pixels());
        }
    }

    private static PanelLayout alone(String kind) {
        boolean general = List.of("dial", "bar", "lamp", "readout").contains(kind);
        return Screen.alone(kind, general ? Map.of("value", "oil-pressure-psi") : Map.of());
    }

    private static FlightState all(Reason reason, double ageSeconds) {
        FlightState state = new FlightState();
        for (Quantity quantity : Quantity.values()) {
            state.set(quantity, quantity == Quantity.BARO_SETTING_INHG ? 30 : 0.1, reason, ageSeconds);
        }
        state.traffic().setReason(reason, ageSeconds);
        return state;
    }

    private static FlightState wildState(Random random) {
        FlightState state = new FlightState().setTimeNanos(random.nextLong());
        for (Quantity quantity : Quantity.values()) {
            if (random.nextInt(8) > 0) {
                state.set(quantity, WILD[random.nextInt(WILD.length)]);
                state.setRate(quantity, WILD[random.nextInt(WILD.length)]);
            }
        }
        state.traffic()
                .setReason(Reason.NONE, 0)
                .add(1, WILD[random.nextInt(WILD.length)], 0)
                .setAlert(true);
        return state;
    }
}
