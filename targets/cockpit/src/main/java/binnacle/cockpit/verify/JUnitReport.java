package binnacle.cockpit.verify;

import static binnacle.cockpit.verify.Markup.text;

import binnacle.cockpit.verify.Outcome.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;

/** The outcomes in the XML that CI servers read. It is written by hand, as a board's runtime has no java.xml. */
final class JUnitReport {
    private JUnitReport() {}

    static void write(String suite, List<Outcome> outcomes, Writer out) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.write(String.format(
                Locale.ROOT,
                "<testsuite name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"%d\" skipped=\"0\" time=\"%.3f\">\n",
                text(suite),
                outcomes.size(),
                Outcome.count(outcomes, Verdict.FAILED),
                Outcome.count(outcomes, Verdict.ERROR),
                outcomes.stream().mapToDouble(outcome -> outcome.seconds).sum()));
        for (Outcome outcome : outcomes) {
            out.write(String.format(
                    Locale.ROOT,
                    "  <testcase classname=\"%s\" name=\"%s\" time=\"%.3f\">\n",
                    text(suite),
                    text(outcome.name),
                    outcome.seconds));
            writeDetails(outcome, out);
            out.write("  </testcase>\n");
        }
        out.write("</testsuite>\n");
    }

    private static void writeDetails(Outcome outcome, Writer out) throws IOException {
        String lines = text(String.join("\n", outcome.lines()));
        if (outcome.verdict() == Verdict.UPDATED) {
            out.write("    <system-out>" + lines + "</system-out>\n");
        } else if (outcome.verdict() != Verdict.PASSED) {
            String tag = outcome.verdict() == Verdict.ERROR ? "error" : "failure";
            out.write("    <" + tag + " message=\"" + text(outcome.lines().getFirst()) + "\">" + lines + "</" + tag
                    + ">\n");
        }
        if (!outcome.notes().isEmpty()) {
            out.write("    <system-err>" + text(String.join("\n", outcome.notes())) + "</system-err>\n");
        }
    }
}
