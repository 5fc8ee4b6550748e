package binnacle.cockpit.verify;

import static binnacle.cockpit.verify.Markup.text;

import binnacle.cockpit.verify.Outcome.Finding;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The outcomes as one page that holds its own pictures and has no script, the gravest first. */
final class HtmlReport {
    private static final int FINDINGS_MAX = 20;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <style>
            :root { color-scheme: light dark; }
            body { font: 15px/1.4 system-ui, sans-serif; margin: 1.5em; overflow-wrap: anywhere; }
            h1 { font-size: 1.4em; }
            h2 { font-size: 1em; margin: .5em 0; }
            section { border-top: 1px solid #8886; }
            p { margin: .5em 0; }
            small { font-weight: normal; opacity: .7; }
            .verdict { display: inline-block; width: 6em; border-radius: 3px; color: white; text-align: center; }
            .passed { background: #1a7f37; } .updated { background: #0969da; }
            .failed { background: #cf222e; } .error { background: #8250df; }
            .views { display: grid; grid-template-columns: repeat(auto-fill, minmax(max(260px, 30%), 1fr)); gap: 1em; }
            figure { margin: 0 0 1em; }
            img { display: block; width: 100%; margin-bottom: 4px; }
            img.close-up { image-rendering: pixelated; }
            </style>
            """;

    private HtmlReport() {}

    static void write(String suite, List<Outcome> outcomes, Writer out) throws IOException {
        out.write(HEAD);
        out.write("<title>" + text(suite) + " – binnacle verify</title>\n");
        out.write("<h1>" + text(suite) + "</h1>\n<p>" + text(Outcome.summary(outcomes)) + "</p>\n");
        if (Outcome.count(outcomes, Outcome.Verdict.FAILED) > 0) {
            out.write("<p>Pixels that differ are magenta. Under each picture is a close-up of the first."
                    + " To accept the actual pictures, run <code>binnacle verify --update</code>.</p>\n");
        }
        for (Outcome outcome : outcomes.stream()
                .sorted(Comparator.comparing(Outcome::verdict).reversed())
                .toList()) {
            writeOutcome(outcome, out);
        }
        out.write("</html>\n");
    }

    private static void writeOutcome(Outcome outcome, Writer out) throws IOException {
        String verdict = outcome.verdict().name().toLowerCase(Locale.ROOT);
        out.write("<section>\n<h2><span class=\"verdict " + verdict + "\">" + verdict + "</span> <bdi>"
                + text(outcome.name) + "</bdi> <small>pictures: " + outcome.pictures + "</small></h2>\n");
        if (outcome.error != null) {
            out.write("<p>" + text(outcome.error) + "</p>\n");
        }
        for (String note : outcome.notes()) {
            out.write("<p><small>" + text(note) + "</small></p>\n");
        }
        for (Finding finding : outcome.findings.stream().limit(FINDINGS_MAX).toList()) {
            out.write("<p><b>" + text(finding.picture()) + "</b>: " + text(finding.text()) + "</p>\n");
            if (finding.exhibit() != null) {
                writeExhibit(finding.exhibit(), out);
            }
        }
        if (outcome.findings.size() > FINDINGS_MAX) {
            out.write("<p>and " + (outcome.findings.size() - FINDINGS_MAX) + " more</p>\n");
        }
        out.write("</section>\n");
    }

    private static void writeExhibit(Exhibit exhibit, Writer out) throws IOException {
        out.write("<div class=\"views\">\n");
        for (Exhibit.View view : exhibit.views()) {
            out.write("<figure><figcaption>" + view.title() + "</figcaption>\n");
            out.write("<img alt=\"" + view.title() + "\" src=\"data:image/png;base64," + view.whole() + "\">\n");
            if (view.closeUp() != null) {
                out.write("<img class=\"close-up\" alt=\"" + view.title() + ", close-up\" src=\"data:image/png;base64,"
                        + view.closeUp() + "\">\n");
            }
            out.write("</figure>\n");
        }
        out.write("</div>\n");
    }
}
