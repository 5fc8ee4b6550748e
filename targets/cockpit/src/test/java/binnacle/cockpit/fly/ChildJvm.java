package binnacle.cockpit.fly;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A fresh JVM like the launcher's, on the tests' class path. */
final class ChildJvm {
    private ChildJvm() {}

    /** The arguments are further options, the main class and its own. */
    static ProcessBuilder of(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Path.of(System.getProperty("binnacle.root"), "targets/cockpit/jvm.options"),
                "--add-modules=jdk.incubator.vector",
                "--class-path=" + System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    /** Runs it to its end. Its errors are among the lines. */
    static List<String> linesOf(ProcessBuilder child) throws IOException {
        return child.redirectErrorStream(true).start().inputReader().readAllLines();
    }
}
