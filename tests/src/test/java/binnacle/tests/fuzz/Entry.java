package binnacle.tests.fuzz;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What Jazzer calls. With several targets, an input's first byte chooses among them. */
public final class Entry {
    private static final List<FuzzTarget> TARGETS = chosen();

    private Entry() {}

    /** Throws if the input shows a fault. */
    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        if (TARGETS.size() == 1) {
            TARGETS.getFirst().test(input);
        } else if (input.length > 0) {
            TARGETS.get((input[0] & 0xFF) % TARGETS.size()).test(Arrays.copyOfRange(input, 1, input.length));
        }
    }

    private static List<FuzzTarget> chosen() {
        Map<String, FuzzTarget> all = Targets.in(Path.of(System.getProperty("fuzz.folder")));
        return Arrays.stream(System.getProperty("fuzz.targets").split(","))
                .map(all::get)
                .toList();
    }
}
