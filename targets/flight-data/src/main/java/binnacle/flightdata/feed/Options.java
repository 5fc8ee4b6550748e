package binnacle.flightdata.feed;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.decode.Format;
import binnacle.flightdata.math.Units;
import binnacle.flightdata.track.Mounting;
import binnacle.flightdata.track.StaleRule;
import binnacle.flightdata.track.Tracker;
import java.net.InetAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A source's options, checked as they are added. Immutable. */
final class Options implements Tracker.StaleRules {
    static final List<String> NAMES = List.of(
            "format",
            "bind",
            "from",
            "system",
            "transmit",
            "stale-attitude",
            "stale-air-data",
            "stale-position",
            "stale-navigation",
            "stale-systems",
            "facing",
            "upside-down",
            "level-pitch",
            "level-roll");
    static final Options NONE = new Options(new LinkedHashMap<>());

    /** Clockwise from the nose, a quarter turn apart. */
    private static final List<String> FACINGS = List.of("forward", "right", "backward", "left");

    private static final List<String> YES = List.of("yes", "true");
    private static final List<String> NO = List.of("no", "false");

    private final Map<String, String> values;

    private Options(Map<String, String> values) {
        this.values = values;
    }

    /** {@code source} is the name for a message. */
    Options with(String source, String typedName, String typedValue) throws SourceException {
        String name = spelled(typedName);
        String value = typedValue.strip().toLowerCase(Locale.ROOT);
        if (!NAMES.contains(name)) {
            throw new SourceException(
                    source, "there is no option '" + typedName + "'; there are " + String.join(", ", NAMES));
        }
        String expected = expectedInstead(name, value);
        if (expected != null) {
            throw new SourceException(source, name + " is '" + typedValue + "', but must be " + expected);
        }
        Map<String, String> more = new LinkedHashMap<>(values);
        more.put(name, value);
        return new Options(more);
    }

    /** Adds each {@code ,name=value} of a list such as {@link #toString} gives. */
    Options withAll(String source, String list) throws SourceException {
        Options options = this;
        for (int start = 0; start < list.length(); ) {
            int comma = list.indexOf(',', start + 1);
            int end = comma < 0 ? list.length() : comma;
            String option = list.substring(start + 1, end);
            int equals = option.indexOf('=');
            if (equals < 0) {
                throw new SourceException(source, "the option '" + option + "' needs a value, as in format=nmea");
            }
            options = options.with(source, option.substring(0, equals), option.substring(equals + 1));
            start = end;
        }
        return options;
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    @Nullable
    Format format() {
        return has("format") ? Format.named(text("format", "")) : null;
    }

    @Nullable
    InetAddress address(String name) {
        return has(name) ? literalAddress(text(name, "")) : null;
    }

    int mavlinkSystem() {
        return (int) numberOrZero("system");
    }

    boolean transmits() {
        return YES.contains(text("transmit", "yes"));
    }

    Tracker newTracker() {
        Mounting mounting = new Mounting(
                90 * FACINGS.indexOf(text("facing", "forward")),
                YES.contains(text("upside-down", "no")),
                numberOrZero("level-pitch"),
                numberOrZero("level-roll"));
        return new Tracker(this, mounting);
    }

    @Override
    public StaleRule staleRule(Quantity.Group group) {
        StaleRule standard = StaleRule.standard(group);
        double seconds = values.isEmpty() ? 0 : numberOrZero("stale-" + spelled(group.name()));
        return seconds == 0 ? standard : standard.withFixedLimit(Math.round(seconds * Units.SECOND));
    }

    @Override
    public String toString() {
        StringBuilder list = new StringBuilder();
        for (Map.Entry<String, String> option : values.entrySet()) {
            list.append(',').append(option.getKey()).append('=').append(option.getValue());
        }
        return list.toString();
    }

    private String text(String name, String otherwise) {
        return values.getOrDefault(name, otherwise);
    }

    private double numberOrZero(String name) {
        return has(name) ? number(text(name, "")) : 0;
    }

    private static String spelled(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Null if the value is good. */
    private static @Nullable String expectedInstead(String name, String value) {
        return switch (name) {
            case "format" -> value.equals("auto") || Format.named(value) != null ? null : "one of " + Format.labels();
            case "bind", "from" -> literalAddress(value) != null ? null : "an IP address, such as 192.168.10.1";
            case "system" -> isWithin(value, 1, 255) && number(value) % 1 == 0 ? null : "a whole number from 1 to 255";
            case "transmit", "upside-down" -> YES.contains(value) || NO.contains(value) ? null : "yes or no";
            case "facing" -> FACINGS.contains(value) ? null : "one of " + String.join(", ", FACINGS);
            case "level-pitch", "level-roll" -> isWithin(value, -90, 90) ? null : "degrees from -90 to 90";
            default -> isWithin(value, 0.05, 600) ? null : "seconds from 0.05 to 600";
        };
    }

    /** Null unless it is an IP address or "localhost": a name would need a look-up, which may hang. */
    private static @Nullable InetAddress literalAddress(String text) {
        try {
            return text.equals("localhost") ? InetAddress.getLoopbackAddress() : InetAddress.ofLiteral(text);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static boolean isWithin(String value, double lowest, double highest) {
        return number(value) >= lowest && number(value) <= highest;
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
