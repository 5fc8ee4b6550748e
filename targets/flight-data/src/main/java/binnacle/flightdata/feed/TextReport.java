package binnacle.flightdata.feed;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.math.Units;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** An inspection's findings, laid out for a terminal. */
final class TextReport {
    private static final int WIDTH = 110;
    private static final String QUANTITY_ROW = "%-26s %7s %11s %11s %8s  %s";
    /** A mark that shows for less of the time than this would print as 0 %. */
    private static final double SHARE_MIN = 0.0005;

    private final StringBuilder text = new StringBuilder();

    private TextReport() {}

    static String of(Findings found) {
        TextReport report = new TextReport();
        report.summary(found);
        if (found.tally.messages > 0) {
            report.messages(found);
            report.quantities(found);
            report.line("");
            report.wrapped("Never sent:", found.missing());
        }
        List<String> advice = found.advice();
        if (!advice.isEmpty()) {
            report.line("");
            advice.forEach(report::line);
        }
        return report.text.toString();
    }

    private void summary(Findings found) {
        // The name may come from a log, and must not steer the terminal.
        line("Source:   " + found.intake.name.replaceAll("\\p{Cc}", "?"));
        line("Format:   " + found.format());
        line(String.format(Locale.ROOT, "Duration: %.1f s", found.durationSeconds()));
        line("Received: " + found.intake.bytes + " bytes, " + found.tally.messages + " messages ("
                + found.tally.attitudes().messages + " attitude, " + found.tally.trafficReports + " traffic), "
                + found.badChecksums() + " bad checksums");
    }

    private void messages(Findings found) {
        line("");
        line(String.format(Locale.ROOT, "%-26s %7s %11s", "message", "Hz", "count"));
        found.tally.messagesByKind.forEach((kind, count) ->
                line(String.format(Locale.ROOT, "%-26s %7.1f %11d", kind, found.rateHz(count), count)));
    }

    private void quantities(Findings found) {
        line("");
        line(String.format(
                Locale.ROOT, QUANTITY_ROW, "quantity", "Hz", "lowest", "highest", "gap s", "marked or crossed out"));
        for (Quantity quantity : found.arrived()) {
            Tally.Samples samples = found.samples(quantity);
            String marks = found.marks(quantity).entrySet().stream()
                    .filter(mark -> mark.getValue() >= SHARE_MIN)
                    .map(mark -> mark.getKey().label() + " " + number(100 * mark.getValue(), 1) + " %")
                    .collect(Collectors.joining(", "));
            line(String.format(
                    Locale.ROOT,
                    QUANTITY_ROW,
                    Findings.name(quantity),
                    number(found.rateHz(samples.count), 1),
                    number(samples.lowest, 2),
                    number(samples.highest, 2),
                    number(Units.seconds(samples.longestGapNanos), 1),
                    marks));
        }
    }

    private void wrapped(String title, List<Quantity> quantities) {
        String row = quantities.isEmpty() ? title + " nothing" : title;
        for (Quantity quantity : quantities) {
            String name = Findings.name(quantity);
            if (row.length() + name.length() >= WIDTH) {
                line(row);
                row = " ";
            }
            row += " " + name;
        }
        line(row);
    }

    private void line(String line) {
        text.append(line.stripTrailing()).append('\n');
    }

    private static String number(double value, int decimals) {
        return Double.isFinite(value) ? Json.rounded(value, decimals).toPlainString() : "-";
    }
}
