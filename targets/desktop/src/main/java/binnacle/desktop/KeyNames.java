package binnacle.desktop;

import java.awt.event.KeyEvent;

/** Gives AWT's keys their Linux names, so that one panel file serves the desk and the board. */
final class KeyNames {
    private KeyNames() {}

    /** The name, or an empty one for a key that cannot be bound. */
    static String of(int code) {
        if ((code >= KeyEvent.VK_A && code <= KeyEvent.VK_Z) || (code >= KeyEvent.VK_0 && code <= KeyEvent.VK_9)) {
            return Character.toString(code);
        }
        if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
            return "F" + (code - KeyEvent.VK_F1 + 1);
        }
        if (code >= KeyEvent.VK_NUMPAD0 && code <= KeyEvent.VK_NUMPAD9) {
            return "KP" + (code - KeyEvent.VK_NUMPAD0);
        }
        return switch (code) {
            case KeyEvent.VK_UP -> "UP";
            case KeyEvent.VK_DOWN -> "DOWN";
            case KeyEvent.VK_LEFT -> "LEFT";
            case KeyEvent.VK_RIGHT -> "RIGHT";
            case KeyEvent.VK_PAGE_UP -> "PAGEUP";
            case KeyEvent.VK_PAGE_DOWN -> "PAGEDOWN";
            case KeyEvent.VK_HOME -> "HOME";
            case KeyEvent.VK_END -> "END";
            case KeyEvent.VK_INSERT -> "INSERT";
            case KeyEvent.VK_DELETE -> "DELETE";
            case KeyEvent.VK_BACK_SPACE -> "BACKSPACE";
            case KeyEvent.VK_TAB -> "TAB";
            case KeyEvent.VK_ENTER -> "ENTER";
            case KeyEvent.VK_ESCAPE -> "ESC";
            case KeyEvent.VK_SPACE -> "SPACE";
            case KeyEvent.VK_MINUS -> "MINUS";
            case KeyEvent.VK_EQUALS, KeyEvent.VK_PLUS -> "EQUAL";
            case KeyEvent.VK_COMMA -> "COMMA";
            case KeyEvent.VK_PERIOD -> "DOT";
            case KeyEvent.VK_SLASH -> "SLASH";
            case KeyEvent.VK_OPEN_BRACKET -> "LEFTBRACE";
            case KeyEvent.VK_CLOSE_BRACKET -> "RIGHTBRACE";
            case KeyEvent.VK_ADD -> "KPPLUS";
            case KeyEvent.VK_SUBTRACT -> "KPMINUS";
            default -> "";
        };
    }
}
