package binnacle.cockpit.verify;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What became of one case. */
final class Outcome {
    private static final int LINES_MAX = 10;

    /** In rising order of gravity. */
    enum Verdict {
        PASSED,
        UPDATED,
        FAILED,
        ERROR
    }

    /** A picture that is not as its golden. Only the first few have an exhibit. */
    record Finding(String picture, String text, @Nullable Exhibit exhibit) {}

    final String name;
    final List<Finding> findings = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final boolean updating;
    int pictures;
    double seconds;

    /** Why the case could not be drawn. */
    @Nullable
    String error;

    Outcome(String name, boolean updating) {
        this.name = name;
        this.updating = updating;
    }

    synchronized void note(String line) {
        notes.add(line);
    }

    synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    Verdict verdict() {
        if (error != null) {
            return Verdict.ERROR;
        }
        return findings.isEmpty() ? Verdict.PASSED : updating ? Verdict.UPDATED : Verdict.FAILED;
    }

    /** The error and the first findings, one a line. */
    List<String> lines() {
        List<String> lines = new ArrayList<>(error == null ? List.of() : List.of(error));
        findings.stream().limit(LINES_MAX).forEach(finding -> lines.add(finding.picture + ": " + finding.text));
        if (findings.size() > LINES_MAX) {
            lines.add("and " + (findings.size() - LINES_MAX) + " more");
        }
        return lines;
    }

    static long count(List<Outcome> outcomes, Verdict verdict) {
        return outcomes.stream().filter(each -> each.verdict() == verdict).count();
    }

    static String summary(List<Outcome> outcomes) {
        long updated = count(outcomes, Verdict.UPDATED);
        long errors = count(outcomes, Verdict.ERROR);
        return count(outcomes, Verdict.PASSED) + " passed, " + count(outcomes, Verdict.FAILED) + " failed"
                + (updated > 0 ? ", " + updated + " updated" : "")
                + (errors > 0 ? ", " + errors + " could not be checked" : "")
                + "; pictures drawn: "
                + outcomes.stream().mapToInt(each -> each.pictures).sum();
    }
}
