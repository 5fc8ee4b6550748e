package binnacle.tests.fuzz;

import static binnacle.flightdata.testing.Wire.join;

import binnacle.tests.Checkout;
import binnacle.tests.ChildJvm;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** One run of Jazzer, in a JVM of its own. Its folder gets the log, the corpus, and an input for each finding. */
record Campaign(Path folder, List<String> targets) {
    record Result(boolean clean, long executions, long edges, String log) {}

    /** The arguments are the seconds for each target, and then the targets; without any, all. "A,B" share a run. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path home = Checkout.path("tests/target/fuzz");
        Set<String> all = Targets.in(home).keySet();
        List<String> names = List.of(arguments).subList(1, arguments.length);
        if (!names.stream().allMatch(name -> all.containsAll(List.of(name.split(",", -1))))) {
            System.err.println("the targets are " + String.join(", ", all));
            System.exit(2);
        }
        boolean clean = true;
        for (String name : names.isEmpty() ? all : names) {
            Path folder = home.resolve(name);
            Result result = new Campaign(folder, List.of(name.split(",", -1)))
                    .run("-max_total_time=" + arguments[0], "--keep_going=20");
            System.out.printf(
                    "%-20s %,12d inputs %,6d edges  %s%n",
                    name, result.executions, result.edges, result.clean ? "no finding" : "FINDINGS: see " + folder);
            clean &= result.clean;
        }
        System.exit(clean ? 0 : 1);
    }

    Result run(String... jazzerOptions) throws IOException, InterruptedException {
        Path inputs = Files.createDirectories(folder.resolve("inputs"));
        Map<String, FuzzTarget> all = Targets.in(inputs);
        writeSeeds(all, Files.createDirectories(folder.resolve("corpus")));
        List<String> excluded = new ArrayList<>(List.of("binnacle.tests.**", "binnacle.flightdata.testing.**"));
        targets.forEach(name -> excluded.addAll(all.get(name).bystanders()));
        boolean comparisons = targets.stream().map(all::get).allMatch(FuzzTarget::watchesComparisons);
        List<String> command = new ArrayList<>(List.of(
                "-Xmx256m",
                "-XX:+EnableDynamicAgentLoading",
                "--sun-misc-unsafe-memory-access=allow",
                "-Dbinnacle.root=" + Checkout.path(""),
                "-Dfuzz.folder=" + inputs,
                "-Dfuzz.targets=" + String.join(",", targets),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Entry.class.getName(),
                "--instrumentation_includes=binnacle.**:ObjViewer*",
                "--instrumentation_excludes=" + String.join(":", excluded),
                "--trace=" + (comparisons ? "all" : "cov"),
                "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexRoadblocks",
                "-timeout=240",
                "-max_len=4096",
                "-print_final_stats=1",
                "corpus"));
        command.addAll(List.of(jazzerOptions));
        Path logFile = folder.resolve("log.txt");
        int exitCode = new ProcessBuilder(ChildJvm.command(command))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(logFile.toFile())
                .start()
                .waitFor();
        String log = new String(Files.readAllBytes(logFile), StandardCharsets.UTF_8);
        boolean clean = exitCode == 0 && !log.contains("== Java Exception");
        return new Result(clean, last("executed_units: (\\d+)", log), last(" cov: (\\d+)", log), log);
    }

    private void writeSeeds(Map<String, FuzzTarget> all, Path corpus) throws IOException {
        int number = 0;
        for (String name : targets) {
            all.get(name).prepare();
            byte[] choice = targets.size() == 1 ? new byte[0] : new byte[] {(byte) targets.indexOf(name)};
            for (byte[] seed : all.get(name).seeds()) {
                Files.write(corpus.resolve("seed-" + number++), join(choice, seed));
            }
        }
    }

    private static long last(String number, String log) {
        return Pattern.compile(number)
                .matcher(log)
                .results()
                .mapToLong(found -> Long.parseLong(found.group(1)))
                .reduce(0, (earlier, later) -> later);
    }
}
