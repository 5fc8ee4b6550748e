package binnacle.cockpit.doctor;

import java.io.PrintWriter;
import java.util.Locale;

/** The doctor's findings, printed as they are made. */
final class Report {
    private final PrintWriter out;
    private int problems;

    Report(PrintWriter out) {
        this.out = out;
    }

    void fine(String topic, String finding) {
        print("ok", topic, finding);
    }

    /** Something that is absent or unknown, and may well be meant so. */
    void note(String topic, String finding) {
        print("note", topic, finding);
    }

    void problem(String topic, String finding, String cure) {
        problems++;
        print("PROBLEM", topic, finding);
        print("", "", cure);
    }

    void conclude() {
        out.println(
                problems == 0
                        ? "No problems found."
                        : problems + (problems == 1 ? " problem" : " problems") + " found.");
    }

    private void print(String verdict, String topic, String text) {
        out.printf(Locale.ROOT, "%-8s%-13s%s%n", verdict, topic, text);
        out.flush();
    }
}
