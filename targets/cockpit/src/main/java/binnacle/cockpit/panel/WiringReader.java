package binnacle.cockpit.panel;

import binnacle.boardio.InputCodes;
import binnacle.boardio.Output;
import binnacle.boardio.Pin;
import binnacle.cockpit.controls.Action;
import binnacle.cockpit.controls.Setting;
import binnacle.cockpit.controls.Wiring;
import binnacle.instruments.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a panel file's board, buttons, knobs and keys. */
final class WiringReader {
    private static final int CONTROLS_MAX = 128;
    private static final int USUAL_EDGES_PER_CLICK = 4;
    private static final String SELECTED = "selected";

    private final Set<Pin> pinsTaken = new HashSet<>();
    private final List<Wiring.Button> buttons = new ArrayList<>();
    private final List<Wiring.Knob> knobs = new ArrayList<>();
    private final Map<Integer, Action> keys = new HashMap<>();

    Wiring read(Section top) {
        top.tables("button", CONTROLS_MAX).forEach(this::button);
        top.tables("knob", CONTROLS_MAX).forEach(this::knob);
        top.tables("key", CONTROLS_MAX).forEach(this::key);
        Section board = top.table("board");
        return new Wiring(
                board.parsed("provider", String::strip),
                board.parsed("watchdog", String::strip),
                board.parsed("buzzer", this::buzzer),
                board.parsed("backlight", this::output),
                board.options().flag("touch", Wiring.USUAL.touch()),
                board.options().flag("keyboard", Wiring.USUAL.keyboard()),
                buttons,
                knobs,
                keys);
    }

    private void button(Section section) {
        Options options = section.options();
        options.require("pin");
        Pin pin = section.parsed("pin", this::freePin);
        boolean activeHigh = options.flag("active-high", false);
        Action action = action(options);
        Action held = options.choice("held", Action.values(), Action.NOTHING);
        if (pin != null) {
            buttons.add(new Wiring.Button(pin, activeHigh, action, held));
        }
    }

    private void knob(Section section) {
        Options options = section.options();
        Setting setting = setting(section);
        if (options.has("pins") == options.has("axis")) {
            options.reject("pins", "or axis must be given, and not both");
        }
        Integer axis = section.parsed("axis", InputCodes::axis);
        if (axis != null) {
            knobs.add(new Wiring.AxisKnob(axis, setting));
        }
        List<Pin> pins = section.parsedList("pins", 2, this::freePin);
        String edges = section.parsed("edges-per-click", Section.oneOf(List.of("1", "2", "4")));
        if (!pins.isEmpty()) {
            int edgesPerClick = edges == null ? USUAL_EDGES_PER_CLICK : Integer.parseInt(edges);
            knobs.add(new Wiring.PinKnob(pins.get(0), pins.get(1), edgesPerClick, setting));
        }
    }

    private void key(Section section) {
        section.options().require("key");
        Integer code = section.parsed("key", InputCodes::key);
        Action action = action(section.options());
        if (code != null && keys.put(code, action) != null) {
            section.options().reject("key", "has an action already");
        }
    }

    private Output buzzer(String text) {
        Output output = output(text);
        if (output instanceof Output.Sysfs) {
            throw new IllegalArgumentException("a buzzer is on gpio:PIN or pwm:CHANNEL");
        }
        return output;
    }

    private Output output(String text) {
        Output output = Output.parse(text);
        if (output instanceof Output.Gpio gpio) {
            take(gpio.pin());
        }
        return output;
    }

    private static Action action(Options options) {
        options.require("action");
        return options.choice("action", Action.values(), Action.NOTHING);
    }

    private static @Nullable Setting setting(Section knob) {
        List<String> names = new ArrayList<>(Section.names(Setting.values()));
        names.addFirst(SELECTED);
        String name = knob.parsed("adjusts", Section.oneOf(names));
        return name == null ? null : Options.constant(Setting.values(), name);
    }

    private Pin freePin(String text) {
        return take(Pin.parse(text));
    }

    private Pin take(Pin pin) {
        if (!pinsTaken.add(pin)) {
            throw new IllegalArgumentException("pin " + pin + " is used twice");
        }
        return pin;
    }
}
