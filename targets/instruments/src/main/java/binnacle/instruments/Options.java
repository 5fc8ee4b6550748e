package binnacle.instruments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One table of settings, as a panel file gives it. Reading never fails: a bad value is noted and the fallback used, so
 * that {@link #mistakes} can list them all, with every key that nobody asked for. Keys and choices match in any letter
 * case, and with {@code _} for {@code -}.
 */
public final class Options {
    private static final double LARGEST = 999_999_999_999.0;

    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, String> spellings = new LinkedHashMap<>();
    private final List<String> asked = new ArrayList<>();
    private final List<Mistake> mistakes = new ArrayList<>();

    /**
     * What is wrong with one key, which is spelt as it was given. If {@code word} is a name that is not known, the known
     * ones are the {@code candidates}.
     */
    public record Mistake(String key, String problem, String word, List<String> candidates) {}

    /** The values are numbers, strings and booleans. */
    public Options(Map<String, ?> table) {
        for (Map.Entry<String, ?> entry : table.entrySet()) {
            String key = plain(entry.getKey());
            String earlier = spellings.put(key, entry.getKey());
            values.put(key, entry.getValue());
            if (earlier != null) {
                reject(key, "repeats " + earlier);
            }
        }
    }

    /** The name of a constant in a panel file: {@code oil-pressure-psi}. */
    public static String nameOf(Enum<?> constant) {
        return plain(constant.name());
    }

    public static <E extends Enum<E>> @Nullable E constant(E[] constants, String name) {
        String wanted = plain(name);
        for (E constant : constants) {
            if (nameOf(constant).equals(wanted)) {
                return constant;
            }
        }
        return null;
    }

    public boolean has(String key) {
        return take(key) != null;
    }

    /** Any number of up to twelve digits before the point. */
    public double number(String key, double fallback) {
        return number(key, fallback, -LARGEST, LARGEST);
    }

    public double number(String key, double fallback, double least, double most) {
        Object value = take(key);
        if (value instanceof Number number && number.doubleValue() >= least && number.doubleValue() <= most) {
            return number.doubleValue();
        }
        if (value != null) {
            boolean bounded = least > -LARGEST || value instanceof Number;
            reject(key, "must be a number" + (bounded ? " from " + written(least) + " to " + written(most) : ""));
        }
        return fallback;
    }

    public int wholeNumber(String key, int fallback, int least, int most) {
        Object value = take(key);
        if (value instanceof Number number && number.doubleValue() == Math.clamp(number.intValue(), least, most)) {
            return number.intValue();
        }
        if (value != null) {
            reject(key, "must be a whole number from " + least + " to " + most);
        }
        return fallback;
    }

    public String text(String key, String fallback) {
        Object value = take(key);
        if (value != null && !(value instanceof String)) {
            reject(key, "must be text in quotes");
        }
        return value instanceof String text ? text : fallback;
    }

    public boolean flag(String key, boolean fallback) {
        Object value = take(key);
        if (value != null && !(value instanceof Boolean)) {
            reject(key, "must be true or false");
        }
        return value instanceof Boolean flag ? flag : fallback;
    }

    /** One of the given constants, by its {@link #nameOf name}. */
    public <E extends Enum<E>> E choice(String key, E[] choices, E fallback) {
        Object value = take(key);
        if (value == null) {
            return fallback;
        }
        E chosen = constant(choices, value.toString());
        if (chosen != null) {
            return chosen;
        }
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            names.add(nameOf(choice));
        }
        mistakes.add(new Mistake(spelling(key), "cannot be \"" + value + "\"", value.toString(), names));
        return fallback;
    }

    /** Notes a mistake unless the key is there. */
    public void require(String key) {
        if (!has(key)) {
            reject(key, "is missing");
        }
    }

    /** Notes a mistake. The problem completes a sentence that starts with the key: "must be above min". */
    public void reject(String key, String problem) {
        mistakes.add(new Mistake(spelling(key), problem, "", List.of()));
    }

    /** The keys that have been asked for: once an instrument is made, all that it knows. */
    public List<String> keys() {
        return List.copyOf(asked);
    }

    public List<Mistake> mistakes() {
        List<Mistake> all = new ArrayList<>(mistakes);
        for (String key : values.keySet()) {
            if (!asked.contains(key)) {
                all.add(new Mistake(spelling(key), "is not a known key", spelling(key), keys()));
            }
        }
        return all;
    }

    private @Nullable Object take(String key) {
        String plain = plain(key);
        if (!asked.contains(plain)) {
            asked.add(plain);
        }
        return values.get(plain);
    }

    private String spelling(String key) {
        return spellings.getOrDefault(plain(key), key);
    }

    private static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String written(double number) {
        return number == (long) number ? Long.toString((long) number) : Double.toString(number);
    }
}
