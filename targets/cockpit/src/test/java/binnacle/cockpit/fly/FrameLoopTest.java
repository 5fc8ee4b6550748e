package binnacle.cockpit.fly;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.cockpit.controls.Action;
import binnacle.cockpit.controls.Setting;
import binnacle.instruments.Control;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.panel.PanelLayout;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FrameLoopTest {
    private static final long SECOND = 1_000_000_000;

    private final PilotSettings settings = new PilotSettings();
    private final Rig rig = new Rig("demo", String.join(",", PanelLayout.BUILT_IN_NAMES));
    private final FrameLoop loop = new FrameLoop(rig.plan, rig, null, settings);
    private long now;

    FrameLoopTest() throws IOException {
        frameAfter(0);
    }

    @AfterEach
    void close() {
        loop.close();
        rig.close();
    }

    private boolean frameAfter(long nanos) {
        now += nanos;
        loop.controls().advanceTo(now);
        return loop.frame(now, false, true);
    }

    private void perform(Action... actions) {
        for (Action action : actions) {
            loop.controls().perform(action);
            frameAfter(0);
        }
    }

    private void tap(double x, double y) {
        loop.tap(x, y);
        frameAfter(0);
    }

    private String status() {
        return loop.controls().status().toString();
    }

    @Test
    void theChangedCellsAddUpToTheWholePicture() throws IOException {
        for (int frame = 0; frame < 40; frame++) {
            frameAfter(SECOND / 20);
        }

        try (Rig fresh = new Rig("demo", String.join(",", PanelLayout.BUILT_IN_NAMES))) {
            fresh.plan.time().at = 2.0;
            fresh.plan.time().speed = 0;
            try (FrameLoop held = new FrameLoop(fresh.plan, fresh, null, new PilotSettings())) {
                held.frame(77 * SECOND, false, true);
                held.frame(99 * SECOND, false, true);
            }
            assertThat(rig.shown().pixels()).isEqualTo(fresh.shown().pixels());
        }
    }

    @Test
    void oneKnobServesEverySettingAndReturnsToBaro() {
        settings.setBaroInHg(29.92).setAltitudeBugFt(3000);

        perform(Action.SELECT_ALTITUDE_BUG, Action.KNOB_UP, Action.KNOB_UP_TEN);
        assertThat(settings.altitudeBugFt()).isEqualTo(4100);
        assertThat(status()).isEqualTo("DEMO / ALTITUDE BUG");

        frameAfter(9 * SECOND);
        assertThat(status()).isEqualTo("DEMO");
        perform(Action.KNOB_DOWN);
        assertThat(settings.baroInHg()).isBetween(29.909, 29.911);

        perform(Action.RESET_KNOB);
        assertThat(settings.baroInHg()).isNaN();
    }

    @Test
    void buttonsAndKnobsChangePageBrightnessAndColours() {
        perform(Action.PREVIOUS_PAGE, Action.BRIGHTNESS_DOWN, Action.NIGHT);
        loop.controls().turn(Setting.PAGE, -2);

        assertThat(settings.page()).isEqualTo(PanelLayout.BUILT_IN_NAMES.size() - 3);
        assertThat(settings.brightness()).isLessThan(1);
        assertThat(settings.isNight()).isTrue();
    }

    @Test
    void touchAloneSetsTheAltimeterAndTurnsThePage() {
        settings.setBaroInHg(29.92);
        double y = 0;
        while (y < 1 && loop.panel().controlAt(0.85 * 320, y * 240) != Control.BARO) {
            y += 0.02;
        }

        tap(0.85, y);
        tap(0.72, 0.6);
        assertThat(settings.baroInHg()).isBetween(30.019, 30.021);

        tap(0.4, 0.4);
        tap(0.4, 0.4);
        tap(0.72, 0.6);
        assertThat(settings.page()).isEqualTo(1);
    }

    @Test
    void aPausedReplayStandsStillAndSaysSo() {
        perform(Action.FASTER);
        assertThat(status()).isEqualTo("DEMO X2");
        perform(Action.PAUSE);
        int[] paused = rig.shown().pixels();

        frameAfter(5 * SECOND);
        assertThat(status()).isEqualTo("DEMO PAUSED");
        assertThat(rig.shown().pixels()).isEqualTo(paused);

        perform(Action.FORWARD);
        assertThat(rig.shown().pixels()).isNotEqualTo(paused);
        perform(Action.BACK);
        assertThat(rig.shown().pixels()).isEqualTo(paused);
    }

    @Test
    void aSlowDisplaySaysSo() {
        int[] normal = rig.shown().pixels();

        loop.frame(now, true, true);

        assertThat(rig.shown().pixels()).isNotEqualTo(normal);
    }

    @Test
    void aScreenMayGoAndComeBackInAnotherSize() {
        rig.plugged = false;
        assertThat(frameAfter(SECOND)).isFalse();
        assertThat(rig.presented).isEqualTo(1);

        rig.resize(240, 400);
        rig.plugged = true;
        assertThat(frameAfter(SECOND)).isTrue();
        assertThat(rig.shown().pixel(75, 110)).matches(Garmin::isSky);
    }
}
