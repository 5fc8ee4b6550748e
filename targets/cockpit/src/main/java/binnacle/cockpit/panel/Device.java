package binnacle.cockpit.panel;

import java.util.Locale;

/**
 * Where the frames go.
 *
 * @param framebuffer a path or a driver's id; it counts unless the kind is a window
 */
public record Device(Kind kind, String framebuffer) {
    /** A window on a desktop, otherwise the first framebuffer. */
    public static final Device AUTO = new Device(Kind.AUTO, "/dev/fb0");

    /** The kinds of device. */
    public enum Kind {
        AUTO,
        WINDOW,
        FRAMEBUFFER
    }

    /** Reads {@code auto}, {@code window}, {@code fb}, {@code fb:PATH}, or a path under /dev. */
    public static Device parse(String text) {
        String name = text.strip();
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.startsWith("fb:") && name.length() > 3 && name.indexOf('\0') < 0) {
            return new Device(Kind.FRAMEBUFFER, name.substring(3));
        }
        if (name.startsWith("/dev/")) {
            return parse("fb:" + name);
        }
        return switch (lower) {
            case "auto" -> AUTO;
            case "window" -> new Device(Kind.WINDOW, AUTO.framebuffer);
            case "fb" -> new Device(Kind.FRAMEBUFFER, AUTO.framebuffer);
            default -> throw new IllegalArgumentException("a display is auto, window or fb:PATH, not \"" + text + "\"");
        };
    }
}
