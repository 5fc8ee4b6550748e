package binnacle.cockpit.panel;

import binnacle.cockpit.cli.Spelling;
import binnacle.cockpit.panel.PanelMistakes.Mistake;
import binnacle.instruments.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import picocli.CommandLine.TypeConversionException;

/** One table of a panel file. Reading it never fails: mistakes are noted with their lines, and collected at the end. */
final class Section {
    /** Makes a value from a key's text, or throws with one line for the user. */
    interface Parser<T> {
        T parse(String text) throws IOException;
    }

    private final String path;
    private final int line;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new LinkedHashMap<>();
    private final Options options;
    private final List<Section> children = new ArrayList<>();

    Section(@Nullable TomlTable table, String path, int line) {
        this.path = path;
        this.line = line;
        if (table != null) {
            for (Map.Entry<String, Object> entry : table.entrySet()) {

                values.put(entry.getKey(), entry.getValue());
                lines.put(entry.getKey(), lineOf(table.inputPositionOf(List.of(entry.getKey()))));
            }
        }
        options = new Options(values);
        values.forEach((key, value) -> {
            if (value instanceof String text && text.indexOf(PanelText.UNREADABLE) >= 0) {
                options.reject(key, "has a character that is not UTF-8; save the file as UTF-8");
            }
        });
    }

    /** Reads numbers, flags, texts and choices. A key that is never read is a mistake. */
    Options options() {
        return options;
    }

    /** The keys as they are spelt in the file, with their values. */
    Map<String, Object> values() {
        return values;
    }

    /** The table of that name; an empty one if there is none. */
    Section table(String key) {
        Object value = take(key);
        if (value != null && !(value instanceof TomlTable)) {
            options.reject(key, "must be one table: write [" + below(key) + "]");
        }
        return child(value instanceof TomlTable table ? table : null, key, lineOf(key));
    }

    /** The tables of that name. One in single brackets counts too. */
    List<Section> tables(String key, int countMax) {
        Object value = take(key);
        if (value instanceof TomlTable table) {
            return List.of(child(table, key, lineOf(key)));
        }
        List<Section> sections = new ArrayList<>();
        if (value instanceof TomlArray array && array.toList().stream().allMatch(TomlTable.class::isInstance)) {
            if (array.size() > countMax) {
                options.reject(key, "may come at most " + countMax + " times");
            }
            for (int i = 0; i < Math.min(array.size(), countMax); i++) {
                sections.add(child(array.getTable(i), key, lineOf(array.inputPositionOf(i))));
            }
        } else if (value != null) {
            options.reject(key, "must be a table: write [[" + below(key) + "]]");
        }
        return sections;
    }

    /** The value as the parser reads its text; null if it is absent or wrong. Numbers and flags count as text. */
    <T> @Nullable T parsed(String key, Parser<T> parser) {
        Object value = take(key);
        return value == null ? null : parse(key, value, parser);
    }

    /** The values of a list of exactly that length; none if it is absent or wrong. */
    <T> List<T> parsedList(String key, int length, Parser<T> parser) {
        Object value = take(key);
        List<T> items = new ArrayList<>();
        if (value instanceof TomlArray array && array.size() == length) {
            array.toList()
                    .forEach(item ->
                            Optional.ofNullable(parse(key, item, parser)).ifPresent(items::add));
        } else if (value != null) {
            options.reject(key, "must be a list of " + length + " in square brackets");
        }
        return items.size() == length ? items : List.of();
    }

    /** A parser for one of these names, which it gives back in its proper spelling. */
    static Parser<String> oneOf(Collection<String> names) {
        return text -> Spelling.find(text, names)
                .orElseThrow(() ->
                        new IllegalArgumentException("\"" + text + "\" is not known" + Spelling.advice(text, names)));
    }

    static List<String> names(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Options::nameOf).toList();
    }

    /** For when a mistake makes it impossible to tell which keys belong here. */
    void excuseOtherKeys() {
        values.keySet().forEach(options::has);
    }

    /** The mistakes of this table and of all that were read from it. */
    List<Mistake> mistakes() {
        List<Mistake> mistakes = new ArrayList<>();
        for (Options.Mistake mistake : options.mistakes()) {
            String advice = mistake.candidates().isEmpty() ? "" : Spelling.advice(mistake.word(), mistake.candidates());
            mistakes.add(new Mistake(lineOf(mistake.key()), below(mistake.key()) + " " + mistake.problem() + advice));
        }
        children.forEach(child -> mistakes.addAll(child.mistakes()));
        return mistakes;
    }

    private <T> @Nullable T parse(String key, Object value, Parser<T> parser) {
        if (value instanceof TomlTable || value instanceof TomlArray) {
            options.reject(key, "must be a single value");
            return null;
        }
        try {
            return parser.parse(value.toString());
        } catch (IOException | IllegalArgumentException | TypeConversionException e) {
            options.reject(key, "is wrong: " + e.getMessage());
            return null;
        }
    }

    private @Nullable Object take(String key) {
        return options.has(key) ? values.get(spelling(key)) : null;
    }

    private int lineOf(String key) {
        return lines.getOrDefault(spelling(key), line);
    }

    private int lineOf(@Nullable TomlPosition position) {
        return position == null ? line : position.line();
    }

    private String spelling(String key) {
        return values.containsKey(key)
                ? key
                : Spelling.find(key, values.keySet()).orElse(key);
    }

    private String below(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private Section child(@Nullable TomlTable table, String key, int childLine) {
        children.add(new Section(table, below(key), childLine));
        return children.getLast();
    }
}
