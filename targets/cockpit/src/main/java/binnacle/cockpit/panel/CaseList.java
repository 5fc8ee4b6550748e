package binnacle.cockpit.panel;

import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.cli.Spelling;
import binnacle.cockpit.panel.PanelMistakes.Mistake;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/**
 * A {@code verify.toml}: the cases that need more than a file's name says. It is written like a panel file.
 *
 * @param ignored the files and folders that are no cases
 */
public record CaseList(List<Entry> entries, List<String> ignored) {
    /** The file's name. */
    public static final String FILE_NAME = "verify.toml";

    private static final int VERSION = 1;
    private static final int NESTING_MAX = 16;
    private static final int CASES_MAX = 1000;
    private static final int NAME_LENGTH_MAX = 80;
    private static final double MOMENT_MAX = 100_000_000;
    private static final List<String> DRAWING_OPTIONS = List.of("samples", "sample-budget", "retained-triangles");
    private static final List<String> FLIGHT_OPTIONS = List.of("size", "format", "from");
    private static final List<String> FLIGHT_PATHS = List.of("terrain", "runways");

    /**
     * One {@code [[case]]}. It has a trace, or else a flight on a panel.
     *
     * @param flight null for the demo
     * @param moments frames of a trace, or seconds of a flight; none for the usual ones
     * @param options as the command line would give them
     */
    public record Entry(
            String name,
            @Nullable String trace,
            @Nullable String flight,
            @Nullable String panel,
            @Nullable String page,
            List<Double> moments,
            List<String> options) {}

    /** Reads the file. Of its mistakes, the first is named. */
    public static CaseList read(Path file) throws IOException {
        TomlParseResult toml =
                Toml.parse(PanelText.read(file), TomlParseOptions.sourceless().withMaxNestingDepth(NESTING_MAX));
        List<Mistake> mistakes = new ArrayList<>();
        toml.errors()
                .forEach(e -> mistakes.add(new Mistake(e.position().line(), "this is not TOML: " + e.getMessage())));
        Section top = new Section(toml, "", 1);
        top.options().wholeNumber("version", VERSION, 1, VERSION);
        Set<String> names = new HashSet<>();
        List<Entry> entries = new ArrayList<>();
        for (Section section : top.tables("case", CASES_MAX)) {
            section.options().require("name");
            String name = section.parsed("name", text -> checkName(text, names));
            entries.add(entry(Objects.requireNonNullElse(name, ""), section, file));
        }
        List<?> ignored = items(top, "ignore");
        if (!ignored.stream().allMatch(String.class::isInstance)) {
            top.options().reject("ignore", "must be a list of files and folders, each in quotes");
        }
        mistakes.addAll(top.mistakes());
        if (!mistakes.isEmpty()) {
            throw new Refusal(new PanelMistakes(file, mistakes).all().getFirst());
        }
        return new CaseList(entries, ignored.stream().map(String::valueOf).toList());
    }

    private static Entry entry(String name, Section section, Path file) {
        List<String> options = new ArrayList<>();
        DRAWING_OPTIONS.forEach(key -> section.parsed(key, value -> options.add("--" + key + "=" + value)));
        String trace = section.parsed("trace", text -> text);
        if (trace != null) {
            return new Entry(name, trace, null, null, null, moments(section, "frames"), options);
        }
        FLIGHT_OPTIONS.forEach(key -> section.parsed(key, value -> options.add("--" + key + "=" + value)));
        FLIGHT_PATHS.forEach(
                key -> section.parsed(key, value -> options.add("--" + key + "=" + file.resolveSibling(value))));
        return new Entry(
                name,
                null,
                section.parsed("flight", text -> text),
                section.parsed("panel", text -> text),
                section.parsed("page", text -> text),
                moments(section, "at"),
                options);
    }

    /** The name becomes a folder's, on any file system. */
    private static String checkName(String name, Set<String> taken) {
        if (name.isBlank() || name.length() > NAME_LENGTH_MAX || name.matches("(?s)\\..*|.*[/\\\\\\p{Cc}].*")) {
            throw new IllegalArgumentException(
                    "a name has 1 to " + NAME_LENGTH_MAX + " characters, no slash, and no dot at its start");
        }
        if (!taken.add(name.toLowerCase(Locale.ROOT))) {
            throw new IllegalArgumentException("an earlier case has this name");
        }
        return name;
    }

    /** The values of a list. A single value counts as one too. */
    private static List<?> items(Section section, String key) {
        if (!section.options().has(key)) {
            return List.of();
        }
        Object value = section.values()
                .get(Spelling.find(key, section.values().keySet()).orElseThrow());
        return value instanceof TomlArray array ? array.toList() : List.of(Objects.requireNonNull(value));
    }

    private static List<Double> moments(Section section, String key) {
        List<?> items = items(section, key);
        List<Double> moments = new ArrayList<>();
        for (Object item : items) {
            double moment = item instanceof Number number ? number.doubleValue() : -1;
            if (moment >= 0 && moment <= MOMENT_MAX && (key.equals("at") || moment == Math.rint(moment))) {
                moments.add(moment);
            }
        }
        if (moments.size() < items.size()) {
            String kind = key.equals("at") ? "a number of seconds" : "a frame's number";
            section.options().reject(key, "must be " + kind + " from 0 up, or a list of them in square brackets");
        }
        return moments.stream().distinct().sorted().toList();
    }
}
