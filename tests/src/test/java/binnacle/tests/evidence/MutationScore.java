package binnacle.tests.evidence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/** The small faults, put into the renderer one at a time, that its tests notice. */
final class MutationScore {
    static final String MUTANTS = "sc-core/target/quick/pit-reports/mutations.xml";

    private static final int LEAST_PERCENT = 85;

    private static final String METHOD = """
            PIT's default mutators change the packages geometry and coverage, and every scalar kernel. The vector \
            kernels are left out: they are held to their scalar twins bit for bit. A mutant counts as killed only if a \
            test fails, and not if it runs out of time or memory, which a busy machine can cause. No mutant is excused \
            as equivalent. mutation/index.html shows each one.""";

    private MutationScore() {}

    static Section measure(Inputs inputs) throws IOException {
        List<Element> mutants = inputs.elements(MUTANTS, "mutation");
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("class", "mutants", "killed", "timed out", "survived", "not reached", "score"));
        mutants.stream()
                .collect(Collectors.groupingBy(
                        mutant -> Inputs.text(mutant, "mutatedClass"), TreeMap::new, Collectors.toList()))
                .forEach((name, own) -> rows.add(List.of(
                        name,
                        "" + own.size(),
                        "" + count(own, "KILLED"),
                        "" + count(own, "TIMED_OUT"),
                        "" + count(own, "SURVIVED"),
                        "" + count(own, "NO_COVERAGE"),
                        Section.percent(count(own, "KILLED"), own.size()))));
        long killed = count(mutants, "KILLED");
        String finding = "%s of %d mutants killed, and %s more timed out; %d%% needed"
                .formatted(
                        Section.percent(killed, mutants.size()),
                        mutants.size(),
                        Section.percent(count(mutants, "TIMED_OUT"), mutants.size()),
                        LEAST_PERCENT);
        return new Section("Mutation", Section.reaches(killed, mutants.size(), LEAST_PERCENT), finding, METHOD, rows);
    }

    private static long count(List<Element> mutants, String status) {
        return mutants.stream()
                .filter(mutant -> mutant.getAttribute("status").equals(status))
                .count();
    }
}
