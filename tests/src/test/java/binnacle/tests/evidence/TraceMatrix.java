package binnacle.tests.evidence;

import binnacle.tests.evidence.TestResults.Outcome;
import binnacle.tests.evidence.TestResults.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/** Each requirement with its code and tests, as OpenFastTrace links them, and what came of those tests. */
final class TraceMatrix {
    static final String TRACE = "target/evidence/trace.xml";

    private static final String METHOD = """
            OpenFastTrace links the requirements in certification/requirements to tags in the sources. A requirement is \
            met if it has code and a test, none of its tests failed or was left out, and not all were skipped. The \
            emulated board's tests count where .ci/run has run them on these sources.""";

    private TraceMatrix() {}

    static Section measure(Inputs inputs) throws IOException {
        List<Element> items = new ArrayList<>(inputs.elements(TRACE, "specobject"));
        items.sort(Comparator.comparing((Element item) -> Inputs.text(item, "sourcefile"))
                .thenComparingInt(TraceMatrix::line));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("requirement", "statement", "code", "tests", "verdict"));
        int met = 0;
        for (Element requirement : ofType(items, "req")) {
            List<String> code = tags(items, "impl", requirement).stream()
                    .map(tag -> "" + Path.of(Inputs.text(tag, "sourcefile")).getFileName())
                    .distinct()
                    .toList();
            List<Result> results = new ArrayList<>();
            for (Element tag : tags(items, "utest", requirement)) {
                results.add(TestResults.of(inputs, Inputs.text(tag, "sourcefile"), line(tag)));
            }
            boolean isMet = !code.isEmpty() && areEnough(results);
            met += isMet ? 1 : 0;
            rows.add(List.of(
                    Inputs.text(requirement, "shortdesc"),
                    Inputs.text(requirement, "description").replace('\n', ' ').replace("`", ""),
                    String.join("\n", code),
                    results.stream()
                            .map(result -> result.test() + ": " + result.outcome().word)
                            .collect(Collectors.joining("\n")),
                    isMet ? "met" : "NOT MET"));
        }
        int all = rows.size() - 1;
        return new Section(
                "Trace matrix", Section.reaches(met, all, 100), met + " of " + all + " requirements met", METHOD, rows);
    }

    private static boolean areEnough(List<Result> results) {
        Set<Outcome> outcomes = results.stream().map(Result::outcome).collect(Collectors.toSet());
        return outcomes.contains(Outcome.PASSED)
                && !outcomes.contains(Outcome.FAILED)
                && !outcomes.contains(Outcome.NOT_RUN);
    }

    private static List<Element> tags(List<Element> items, String type, Element requirement) {
        String id = id(requirement);
        return ofType(items, type).stream()
                .filter(tag -> Inputs.within(tag, "coveredType").stream().anyMatch(link -> id(link).equals(id)))
                .toList();
    }

    private static List<Element> ofType(List<Element> items, String type) {
        return items.stream()
                .filter(item ->
                        ((Element) item.getParentNode()).getAttribute("doctype").equals(type))
                .toList();
    }

    private static String id(Element item) {
        return Inputs.text(item, "id") + "~" + Inputs.text(item, "version");
    }

    private static int line(Element item) {
        return Integer.parseInt(Inputs.text(item, "sourceline"));
    }
}
