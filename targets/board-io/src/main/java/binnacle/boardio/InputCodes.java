package binnacle.boardio;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The codes of linux/input-event-codes.h by the names that evtest shows. */
public final class InputCodes {
    private static final int KEY_MAX = 0x2FF;
    private static final List<String> AXES =
            List.of("X", "Y", "Z", "RX", "RY", "RZ", "HWHEEL", "DIAL", "WHEEL", "MISC");
    private static final Map<String, Integer> KEYS = new HashMap<>();

    static {
        run(1, "ESC 1 2 3 4 5 6 7 8 9 0 MINUS EQUAL BACKSPACE TAB Q W E R T Y U I O P LEFTBRACE RIGHTBRACE ENTER");
        run(29, "LEFTCTRL A S D F G H J K L SEMICOLON APOSTROPHE GRAVE LEFTSHIFT BACKSLASH Z X C V B N M COMMA DOT");
        run(53, "SLASH RIGHTSHIFT KPASTERISK LEFTALT SPACE CAPSLOCK F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 NUMLOCK");
        run(70, "SCROLLLOCK KP7 KP8 KP9 KPMINUS KP4 KP5 KP6 KPPLUS KP1 KP2 KP3 KP0 KPDOT");
        run(87, "F11 F12");
        run(96, "KPENTER RIGHTCTRL KPSLASH SYSRQ RIGHTALT LINEFEED HOME UP PAGEUP LEFT RIGHT END DOWN PAGEDOWN");
        run(110, "INSERT DELETE MACRO MUTE VOLUMEDOWN VOLUMEUP POWER");
        run(163, "NEXTSONG PLAYPAUSE PREVIOUSSONG");
        run(224, "BRIGHTNESSDOWN BRIGHTNESSUP");
        run(0x100, "BTN_0 BTN_1 BTN_2 BTN_3 BTN_4 BTN_5 BTN_6 BTN_7 BTN_8 BTN_9");
        run(0x110, "BTN_LEFT BTN_RIGHT BTN_MIDDLE");
        run(0x120, "BTN_TRIGGER BTN_THUMB BTN_THUMB2 BTN_TOP BTN_TOP2 BTN_PINKIE BTN_BASE BTN_BASE2 BTN_BASE3");
    }

    private InputCodes() {}

    private static void run(int first, String names) {
        int code = first;
        for (String name : names.split(" ", -1)) {
            KEYS.put(name, code++);
        }
    }

    /**
     * The code of a key named like PAGEDOWN, KEY_A or BTN_0. A number of two or three digits is a code itself.
     *
     * @throws IllegalArgumentException for an unknown key
     */
    public static int key(String name) {
        String spelling = spelling(name, "KEY_");
        Integer code = KEYS.getOrDefault(spelling, KEYS.get(spelling.replace("_", "")));
        if (code != null) {
            return code;
        }
        if (spelling.matches("\\d{2,3}") && Integer.parseInt(spelling) <= KEY_MAX) {
            return Integer.parseInt(spelling);
        }
        throw new IllegalArgumentException("unknown key '" + name
                + "'; use a name such as A, F1, PAGEDOWN or BTN_0, or the code that evtest shows");
    }

    /**
     * The code of a relative axis named like REL_X or DIAL.
     *
     * @throws IllegalArgumentException for an unknown axis
     */
    public static int axis(String name) {
        int code = AXES.indexOf(spelling(name, "REL_"));
        if (code < 0) {
            throw new IllegalArgumentException(
                    "unknown axis '" + name + "'; there are REL_" + String.join(", REL_", AXES));
        }
        return code;
    }

    private static String spelling(String name, String prefix) {
        String upper = name.strip().toUpperCase(Locale.ROOT).replaceAll("[ -]", "_");
        return upper.startsWith(prefix) ? upper.substring(prefix.length()) : upper;
    }
}
