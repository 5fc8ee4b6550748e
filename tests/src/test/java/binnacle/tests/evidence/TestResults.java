package binnacle.tests.evidence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/** How the tests under a tag fared, from Surefire's reports and the emulated board's. */
final class TestResults {
    private static final Pattern SOURCE = Pattern.compile("(.*)/src/test/java/(.*)\\.java");
    private static final Pattern DECLARATION = Pattern.compile("\\b(?:class|record) \\w+|^[\\w\\s<>]+ (\\w+)\\(");
    private static final String BOARD_RESULTS = "target/emulated-board/results";

    enum Outcome {
        PASSED("passed"),
        FAILED("FAILED"),
        SKIPPED("skipped"),
        NOT_RUN("NOT RUN"),
        ELSEWHERE("runs in .ci/run");

        final String word;

        Outcome(String word) {
            this.word = word;
        }
    }

    record Result(String test, Outcome outcome) {}

    private TestResults() {}

    static Result of(Inputs inputs, String file, int line) throws IOException {
        Matcher source = SOURCE.matcher(file);
        if (!source.matches()) {
            return new Result(file, onTheBoard(inputs));
        }
        String type = source.group(2).replace('/', '.');
        if (type.equals(PlatformHashes.class.getName())) {
            return new Result("hashes per platform", onThePlatforms(inputs));
        }
        String method = methodBelow(inputs.root().resolve(file), line);
        String test = type.substring(type.lastIndexOf('.') + 1) + (method == null ? "" : "." + method);
        String report = source.group(1) + "/target/surefire-reports/TEST-" + type + ".xml";
        List<Outcome> outcomes = new ArrayList<>();
        for (Element run : inputs.isFresh(report) ? inputs.elements(report, "testcase") : List.<Element>of()) {
            if (method == null || run.getAttribute("name").matches(method + "\\b.*")) {
                outcomes.add(outcome(run));
            }
        }
        for (Outcome outcome : List.of(Outcome.FAILED, Outcome.PASSED, Outcome.SKIPPED)) {
            if (outcomes.contains(outcome)) {
                return new Result(test, outcome);
            }
        }
        return new Result(test, Outcome.NOT_RUN);
    }

    private static Outcome outcome(Element run) {
        if (!Inputs.within(run, "failure").isEmpty()
                || !Inputs.within(run, "error").isEmpty()) {
            return Outcome.FAILED;
        }
        return Inputs.within(run, "skipped").isEmpty() ? Outcome.PASSED : Outcome.SKIPPED;
    }

    private static Outcome onThePlatforms(Inputs inputs) throws IOException {
        if (!inputs.isFresh(PlatformHashes.TABLE)) {
            return Outcome.NOT_RUN;
        }
        return PlatformHashes.measure(inputs).passed() ? Outcome.PASSED : Outcome.FAILED;
    }

    /** Its last line is written only by a run that came to its end. */
    private static Outcome onTheBoard(Inputs inputs) throws IOException {
        if (!inputs.isFresh(BOARD_RESULTS)) {
            return Outcome.ELSEWHERE;
        }
        return inputs.lines(BOARD_RESULTS).contains("all passed") ? Outcome.PASSED : Outcome.FAILED;
    }

    /** The method that a tag stands above, or null if that is a class. */
    private static String methodBelow(Path file, int line) throws IOException {
        List<String> lines = Files.readAllLines(file);
        for (String text : lines.subList(line, lines.size())) {
            Matcher declaration = DECLARATION.matcher(text);
            if (!text.matches("\\s*[/*@].*") && declaration.find()) {
                return declaration.group(1);
            }
        }
        return null;
    }
}
