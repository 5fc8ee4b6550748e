package binnacle.tests.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.tests.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report fails where it should. */
class EvidenceTest {
    private static final Pattern REQUIREMENT =
            Pattern.compile("([A-Z]+-\\d+) .+\\n`req~[\\w-]+~\\d+`\\n(?s:.*\\bshall\\b.*)\\nNeeds: impl, utest\\s*");

    @TempDir
    Path root;

    /** OpenFastTrace passes a requirement that needs nothing, and does not see one whose id is misspelt. */
    @Test
    void everyRequirementHasANumberOfItsOwnAndNeedsCodeAndATest() throws IOException {
        List<String> numbers = new ArrayList<>();
        try (Stream<Path> files = Files.list(Checkout.path("certification/requirements"))) {
            for (Path file : files.toList()) {
                List<String> parts = List.of(Files.readString(file).split("(?m)^## ", -1));
                for (String part : parts.subList(1, parts.size())) {
                    Matcher requirement = REQUIREMENT.matcher(part);
                    assertThat(requirement.matches()).as("%s: %s", file, part).isTrue();
                    numbers.add(requirement.group(1));
                }
            }
        }
        assertThat(numbers).isNotEmpty().doesNotHaveDuplicates();
    }

    @Test
    void coverageFailsJustBelowItsThreshold() throws IOException {
        String head = "PACKAGE,BRANCH_MISSED,BRANCH_COVERED\n";
        write(BranchCoverage.TABLE, head + "a,50,450\nb,0,500\n");
        assertThat(BranchCoverage.measure(inputs()).passed()).isTrue();
        write(BranchCoverage.TABLE, head + "a,500,9499\n");
        assertThat(BranchCoverage.measure(inputs()))
                .returns(false, Section::passed)
                .returns("94.9% of sc-core's 9999 branches taken; 95% needed", Section::finding);
    }

    @Test
    void aMutantThatTimedOutIsNoKill() throws IOException {
        String killed = "<mutation status='KILLED'/>";
        String timedOut = "<mutation status='TIMED_OUT'/>";
        write(MutationScore.MUTANTS, "<m>" + killed.repeat(17) + timedOut.repeat(3) + "</m>");
        assertThat(MutationScore.measure(inputs()).passed()).isTrue();
        write(MutationScore.MUTANTS, "<m>" + killed.repeat(16) + timedOut.repeat(4) + "</m>");
        assertThat(MutationScore.measure(inputs()).passed()).isFalse();
        write(MutationScore.MUTANTS, "<m/>");
        assertThat(MutationScore.measure(inputs()).passed()).isFalse();
    }

    @Test
    void platformsMustAllGiveHashesAndTheSameOnes() throws IOException {
        assertThat(platforms("x\tnative\ts\t1a\t2b", "y\temulated\ts\t1a\t2b")).isTrue();
        assertThat(platforms("x\tnative\ts\t1a\t2b", "y\temulated\ts\t1a\t2c")).isFalse();
        assertThat(platforms("x\tnative\ts\tFAILED", "y\temulated\ts\tFAILED")).isFalse();
        assertThat(platforms("x\tnative\ts\t1a", "x\tnative\tv\t1a")).isFalse();
    }

    @Test
    void aRequirementIsMetOnlyIfItsOwnTestRanAndPassed() throws IOException {
        assertThat(isMet("<testcase name='works(int)[1]'/><testcase name='other'><failure/></testcase>"))
                .isTrue();
        assertThat(isMet("<testcase name='works[1]'/><testcase name='works[2]'><error/></testcase>"))
                .isFalse();
        assertThat(isMet("<testcase name='works'><skipped/></testcase>")).isFalse();
        assertThat(isMet("<testcase name='worksToo'/>")).isFalse();
    }

    @Test
    void resultsFromBeforeTheLastChangeAreNoEvidence() throws Exception {
        Path table = write(BranchCoverage.TABLE, "PACKAGE,BRANCH_MISSED,BRANCH_COVERED\na,0,9\n");
        Files.setLastModifiedTime(table, FileTime.fromMillis(0));
        Section section = Evidence.orFailure("<Coverage>", () -> BranchCoverage.measure(inputs()));
        assertThat(section.passed()).isFalse();
        assertThat(ReportPage.of("", List.of(section))).contains("&lt;Coverage>", "older than the sources", "FAILED");
    }

    private boolean platforms(String... runs) throws IOException {
        write(PlatformHashes.TABLE, "head\n" + String.join("\n", runs));
        return PlatformHashes.measure(inputs()).passed();
    }

    private boolean isMet(String testCases) throws IOException {
        String covers = "<coveredType><id>r</id><version>1</version></coveredType>";
        write("m/src/test/java/p/ATest.java", "class ATest {\n// tag\n@Test\n    void works() {}\n}");
        write("m/target/surefire-reports/TEST-p.ATest.xml", "<testsuite>" + testCases + "</testsuite>");
        write(
                TraceMatrix.TRACE,
                "<d>" + item("req", "r.md", "<id>r</id><version>1</version>") + item("impl", "A.java", covers)
                        + item("utest", "m/src/test/java/p/ATest.java", covers) + "</d>");
        return TraceMatrix.measure(inputs()).passed();
    }

    private static String item(String type, String file, String content) {
        return "<specobjects doctype='%s'><specobject><sourcefile>%s</sourcefile><sourceline>2</sourceline>%s"
                        .formatted(type, file, content)
                + "</specobject></specobjects>";
    }

    private Inputs inputs() {
        return new Inputs(root, FileTime.fromMillis(10_000));
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.writeString(root.resolve(path), text);
    }
}
