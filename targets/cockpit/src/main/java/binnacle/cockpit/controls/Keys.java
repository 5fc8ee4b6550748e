package binnacle.cockpit.controls;

import static java.util.Map.entry;

import binnacle.boardio.InputCodes;
import java.util.HashMap;
import java.util.Map;

/** What each key does, by its Linux code. */
public final class Keys {
    private static final Map<String, Action> USUAL = Map.ofEntries(
            entry("PAGEDOWN", Action.NEXT_PAGE),
            entry("PAGEUP", Action.PREVIOUS_PAGE),
            entry("B", Action.SELECT_BARO),
            entry("H", Action.SELECT_HEADING_BUG),
            entry("A", Action.SELECT_ALTITUDE_BUG),
            entry("S", Action.SELECT_AIRSPEED_BUG),
            entry("C", Action.SELECT_COURSE),
            entry("R", Action.SELECT_RANGE),
            entry("TAB", Action.NEXT_KNOB),
            entry("UP", Action.KNOB_UP),
            entry("DOWN", Action.KNOB_DOWN),
            entry("BACKSPACE", Action.RESET_KNOB),
            entry("EQUAL", Action.BRIGHTNESS_UP),
            entry("MINUS", Action.BRIGHTNESS_DOWN),
            entry("N", Action.NIGHT),
            entry("ENTER", Action.ACKNOWLEDGE),
            entry("SPACE", Action.PAUSE),
            entry("RIGHT", Action.FORWARD),
            entry("LEFT", Action.BACK),
            entry("RIGHTBRACE", Action.FASTER),
            entry("LEFTBRACE", Action.SLOWER),
            entry("HOME", Action.RESTART));

    private Keys() {}

    /** The usual keys and the user's own. No usual key quits: in an aircraft, a bumped keyboard must not do that. */
    public static Map<Integer, Action> onBoard(Map<Integer, Action> own) {
        Map<Integer, Action> keys = new HashMap<>();
        USUAL.forEach((name, action) -> keys.put(InputCodes.key(name), action));
        keys.putAll(own);
        return keys;
    }

    /** As on a board, and Q and Esc quit. */
    public static Map<Integer, Action> inWindow(Map<Integer, Action> own) {
        Map<Integer, Action> keys = onBoard(own);
        keys.putIfAbsent(InputCodes.key("Q"), Action.QUIT);
        keys.putIfAbsent(InputCodes.key("ESC"), Action.QUIT);
        return keys;
    }
}
