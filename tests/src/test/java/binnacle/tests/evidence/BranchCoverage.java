package binnacle.tests.evidence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The branches of sc-core that its own tests take. */
final class BranchCoverage {
    static final String TABLE = "sc-core/target/site/jacoco/jacoco.csv";

    /** sc-core's pom holds the build to the same. */
    private static final int LEAST_PERCENT = 95;

    private static final String METHOD = """
            JaCoCo counts the branches in the bytecode of all of sc-core, under that module's own tests. No class is \
            left out. This is not modified condition/decision coverage. coverage/index.html shows each line.""";

    private BranchCoverage() {}

    static Section measure(Inputs inputs) throws IOException {
        List<String> lines = inputs.lines(TABLE);
        List<String> head = List.of(lines.getFirst().split(",", -1));
        Map<String, int[]> packages = new TreeMap<>();
        int[] total = new int[2];
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            int taken = Integer.parseInt(cells[head.indexOf("BRANCH_COVERED")]);
            int missed = Integer.parseInt(cells[head.indexOf("BRANCH_MISSED")]);
            for (int[] sum :
                    List.of(total, packages.computeIfAbsent(cells[head.indexOf("PACKAGE")], name -> new int[2]))) {
                sum[0] += taken;
                sum[1] += taken + missed;
            }
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("package", "branches", "taken", "share"));
        packages.forEach(
                (name, sum) -> rows.add(List.of(name, "" + sum[1], "" + sum[0], Section.percent(sum[0], sum[1]))));
        String finding = "%s of sc-core's %d branches taken; %d%% needed"
                .formatted(Section.percent(total[0], total[1]), total[1], LEAST_PERCENT);
        return new Section("Coverage", Section.reaches(total[0], total[1], LEAST_PERCENT), finding, METHOD, rows);
    }
}
