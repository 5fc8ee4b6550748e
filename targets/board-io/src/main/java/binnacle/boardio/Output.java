package binnacle.boardio;

import java.util.Locale;

/** Where a buzzer or a backlight is connected. */
// [impl->req~never-dark~1]
public sealed interface Output {
    /** A line that is high for on. */
    record Gpio(Pin pin) implements Output {}

    /** A PWM channel; the chip is its device's name, a name such as pwmchip2, or empty for the header's. */
    record Pwm(String chip, int channel) implements Output {}

    /** An entry of /sys/class/backlight, or the first one if the name is empty. */
    record Sysfs(String name) implements Output {}

    /**
     * Reads gpio:PIN, pwm:CHANNEL, pwm:CHIP:CHANNEL, sysfs or sysfs:NAME.
     *
     * @throws IllegalArgumentException for anything else
     */
    static Output parse(String text) {
        String[] parts = text.strip().split(":", 2);
        String kind = parts[0].strip().toLowerCase(Locale.ROOT);
        String rest = parts.length == 2 ? parts[1].strip() : "";
        if (kind.equals("gpio")) {
            return new Gpio(Pin.parse(rest));
        }
        if (kind.equals("pwm") && rest.matches("(.+:)?\\d{1,2}")) {
            int colon = rest.lastIndexOf(':');
            return new Pwm(rest.substring(0, Math.max(colon, 0)), Integer.parseInt(rest.substring(colon + 1)));
        }
        if (kind.equals("sysfs")) {
            return new Sysfs(rest);
        }
        throw new IllegalArgumentException(
                "an output is like gpio:22, pwm:0, pwm:CHIP:0, sysfs or sysfs:NAME, not '" + text + "'");
    }
}
