package binnacle.cockpit.fly;

import binnacle.boardio.Board;
import binnacle.boardio.Watchdog;
import binnacle.cockpit.controls.Action;
import binnacle.cockpit.controls.Controls;
import binnacle.cockpit.controls.Keys;
import binnacle.cockpit.controls.Setting;
import binnacle.cockpit.controls.Wiring;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * Connects what a panel file wires up. In a window, the desktop owns the keyboard, the pointer and the backlight, and
 * trying out a board's file must not arm the desktop's watchdog.
 */
final class Hardware {
    private Hardware() {}

    static Board open(Plan plan, FrameLoop loop, boolean ownsScreen) {
        Wiring wiring = plan.panel().wiring();
        Controls controls = loop.controls();
        Board.Builder board = Board.builder(plan.report());
        if (wiring.provider() != null) {
            board.provider(wiring.provider());
        }
        if (wiring.buzzer() != null) {
            board.buzzer(wiring.buzzer());
        }
        for (Wiring.Button button : wiring.buttons()) {
            Runnable held = button.held() == Action.NOTHING ? null : () -> controls.perform(button.held());
            board.button(button.pin(), button.activeHigh(), () -> controls.perform(button.action()), held);
        }
        for (Wiring.Knob knob : wiring.knobs()) {
            Setting setting = knob.setting();
            IntConsumer turn = setting == null ? controls::turn : clicks -> controls.turn(setting, clicks);
            switch (knob) {
                case Wiring.PinKnob pins -> board.knob(pins.a(), pins.b(), pins.edgesPerClick(), turn);
                case Wiring.AxisKnob axis -> board.axis(axis.axis(), turn);
            }
        }
        if (ownsScreen) {
            connectScreen(board, plan, loop);
        }
        return board.open();
    }

    static Watchdog watchdog(Plan plan, boolean ownsScreen) {
        String device = plan.screen().watchdog;
        return Watchdog.open(
                device == null && ownsScreen ? plan.panel().wiring().watchdog() : device, plan.report());
    }

    private static void connectScreen(Board.Builder board, Plan plan, FrameLoop loop) {
        Wiring wiring = plan.panel().wiring();
        Map<Integer, Action> keys = wiring.keyboard() ? Keys.onBoard(wiring.keys()) : wiring.keys();
        keys.forEach((code, action) -> board.key(code, () -> loop.controls().perform(action)));
        if (wiring.touch()) {
            board.touch(plan.display().rotation(), loop::tap);
        }
        if (wiring.backlight() != null) {
            board.backlight(wiring.backlight());
        }
    }
}
