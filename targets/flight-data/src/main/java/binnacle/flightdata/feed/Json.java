package binnacle.flightdata.feed;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** The pieces of an inspection's JSON, as text. */
final class Json {
    private static final int DECIMALS = 6;

    private Json() {}

    /** It has no negative zero. */
    static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    static String document(Stream<String> members) {
        return members.collect(joining(",\n  ", "{\n  ", "\n}\n"));
    }

    static String pair(double first, double second) {
        return array(Stream.of(number(first), number(second)));
    }

    static String member(String key, Object json) {
        return string(key) + ": " + json;
    }

    static String object(Stream<String> members) {
        return members.collect(joining(", ", "{", "}"));
    }

    static String array(Stream<String> elements) {
        return elements.collect(joining(", ", "[", "]"));
    }

    static String number(double value) {
        return Double.isNaN(value)
                ? "null"
                : rounded(value, DECIMALS).stripTrailingZeros().toPlainString();
    }

    static String string(String text) {
        return text.chars()
                .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\'
                        ? String.format("\\u%04x", c)
                        : Character.toString(c))
                .collect(joining("", "\"", "\""));
    }
}
