package binnacle.tests.evidence;

import java.util.List;

/** The report as one page of HTML that needs no other file. */
final class ReportPage {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><meta charset="utf-8"><title>Binnacle: evidence</title>
            <style>
            body { font: 15px/1.4 sans-serif; margin: 2em auto; padding: 0 1em; max-width: 90em }
            p { max-width: 55em }
            table { border-collapse: collapse }
            th, td { border: 1px solid #ccc; padding: .2em .6em; text-align: left; vertical-align: top }
            td { white-space: pre-line }
            td:nth-child(4) { overflow-wrap: anywhere }
            th { background: #eee }
            .bad { background: #fdd; color: #a00; font-weight: bold }
            </style>
            <h1>Binnacle: evidence</h1>
            <p>This is evidence in the manner of DO-178C. It is not a certification, and no authority has seen it.</p>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);

    private ReportPage() {}

    static String of(String subject, List<Section> sections) {
        ReportPage page = new ReportPage();
        page.element("p", subject);
        page.html.append("<table>");
        page.row("th", List.of("check", "finding", "verdict"));
        sections.forEach(section -> page.row("td", List.of(section.title(), section.finding(), verdict(section))));
        page.html.append("</table><p><a href=\"coverage/index.html\">Coverage by line</a> · ");
        page.html.append("<a href=\"mutation/index.html\">Mutants by line</a></p>\n");
        for (Section section : sections) {
            page.element("h2", section.title());
            page.element("p", section.finding() + ". " + section.method());
            page.html.append("<table>");
            for (int row = 0; row < section.rows().size(); row++) {
                page.row(row == 0 ? "th" : "td", section.rows().get(row));
            }
            page.html.append("</table>\n");
        }
        return page.html + "</html>\n";
    }

    static String verdict(Section section) {
        return section.passed() ? "passed" : "FAILED";
    }

    private void row(String tag, List<String> cells) {
        html.append("<tr>");
        cells.forEach(cell -> element(tag, cell));
        html.append("</tr>\n");
    }

    private void element(String tag, String text) {
        String style = text.matches("(?s).*(FAILED|NOT MET|NOT RUN).*") ? " class=\"bad\"" : "";
        html.append(
                "<%s%s>%s</%s>".formatted(tag, style, text.replace("&", "&amp;").replace("<", "&lt;"), tag));
    }
}
