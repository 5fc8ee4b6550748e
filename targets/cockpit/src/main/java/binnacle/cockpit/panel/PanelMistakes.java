package binnacle.cockpit.panel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** All that is wrong with a panel file. The message gives the first mistake and counts the others. */
public final class PanelMistakes extends IOException {
    private static final long serialVersionUID = 1;

    private final String[] lines;
    private final int firstLine;

    record Mistake(int line, String text) {}

    PanelMistakes(Path file, Collection<Mistake> mistakes) {
        List<Mistake> sorted = mistakes.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Mistake::line))
                .toList();
        firstLine = sorted.getFirst().line();
        lines = sorted.stream()
                .map(mistake -> file + ":" + mistake.line() + ": " + mistake.text())
                .toArray(String[]::new);
    }

    /** Each mistake as {@code FILE:LINE: cause}, in the file's order. */
    public List<String> all() {
        return List.of(lines);
    }

    /** The number of the first line that has a mistake. */
    public int firstLine() {
        return firstLine;
    }

    @Override
    public String getMessage() {
        return lines[0] + (lines.length > 1 ? " (and " + (lines.length - 1) + " more: see binnacle check)" : "");
    }
}
