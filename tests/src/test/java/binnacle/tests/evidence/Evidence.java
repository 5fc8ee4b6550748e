package binnacle.tests.evidence;

import binnacle.tests.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/** The last step of tests/evidence: judges what the tools found, and writes the report. */
public final class Evidence {
    static final String BUILD = "target/evidence/tests.status";

    interface Measurement {
        Section take() throws IOException, InterruptedException;
    }

    private Evidence() {}

    /** Takes the source file that was changed last, and the name of the revision. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Inputs inputs = new Inputs(Checkout.path(""), Files.getLastModifiedTime(Checkout.path(arguments[0])));
        Path folder = Checkout.path("target/evidence");
        Path scratch = Files.createDirectories(folder.resolve("memory"));
        List<Section> sections = List.of(
                orFailure("Build", () -> build(inputs)),
                orFailure("Coverage", () -> BranchCoverage.measure(inputs)),
                orFailure("Mutation", () -> MutationScore.measure(inputs)),
                orFailure("Memory budget", () -> MemoryBudget.measure(scratch)),
                orFailure("Hashes per platform", () -> PlatformHashes.measure(inputs)),
                orFailure("Trace matrix", () -> TraceMatrix.measure(inputs)));
        String subject = "Revision %s, on %s, with Java %s on %s."
                .formatted(
                        arguments[1], LocalDate.now(ZoneOffset.UTC), Runtime.version(), System.getProperty("os.arch"));
        Path page = Files.writeString(folder.resolve("index.html"), ReportPage.of(subject, sections));
        for (Section section : sections) {
            System.out.printf("%s  %s: %s%n", ReportPage.verdict(section), section.title(), section.finding());
        }
        System.out.println("The report is " + page);
        System.exit(sections.stream().allMatch(Section::passed) ? 0 : 1);
    }

    /** What could not be measured has failed. */
    static Section orFailure(String title, Measurement measurement) throws InterruptedException {
        try {
            return measurement.take();
        } catch (IOException | AssertionError e) {
            return new Section(title, false, "not measured: " + e.getMessage(), "", List.of());
        }
    }

    private static Section build(Inputs inputs) throws IOException {
        boolean passed = inputs.lines(BUILD).equals(List.of("0"));
        return new Section(
                "Build",
                passed,
                "./build verify " + (passed ? "passed" : "failed; see tests.log"),
                "It runs the formatter's check, the linter, the trace and every module's tests, traced or not.",
                List.of());
    }
}
