package binnacle.tests.evidence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The same traces' hashes on each platform, which tests/evidence lists as tab-separated cells under a head. */
// [utest->req~same-bits-on-arm~1]
final class PlatformHashes {
    static final String TABLE = "target/evidence/platforms.tsv";

    /** The cells before the hashes: platform, how it ran, and kernels. */
    private static final int LABELS = 3;

    private static final String METHOD = """
            Each cell is the start of the SHA-256 of all that binnacle hash prints for a trace; the slowest runs leave \
            the last trace out. Emulation shows what the ARM instructions compute, and is no test of a real board. \
            The images run without the C2 compiler here: the emulated board's tests hold its NEON code to the scalar \
            kernels.""";

    private PlatformHashes() {}

    static Section measure(Inputs inputs) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        inputs.lines(TABLE).forEach(line -> rows.add(List.of(line.split("\t", -1))));
        List<List<String>> runs = rows.subList(1, rows.size());
        long alike = runs.stream()
                .map(PlatformHashes::hashes)
                .filter(hashes -> Collections.indexOfSubList(hashes(runs.getFirst()), hashes) == 0)
                .filter(hashes -> String.join("", hashes).matches("\\p{XDigit}+"))
                .count();
        long platforms = runs.stream().map(List::getFirst).distinct().count();
        long emulated =
                runs.stream().filter(run -> run.get(1).startsWith("emulated")).count();
        String finding = "%d of %d runs on %d platforms give the same hashes; %d of the runs were emulated"
                .formatted(alike, runs.size(), platforms, emulated);
        return new Section("Hashes per platform", platforms > 1 && alike == runs.size(), finding, METHOD, rows);
    }

    private static List<String> hashes(List<String> run) {
        return run.subList(LABELS, run.size());
    }
}
