package binnacle.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs Java in a process of its own, on this one's class path, for what depends on the JVM's options. */
public final class ChildJvm {
    private static final int MINUTES_MAX = 10;

    private ChildJvm() {}

    /** The command line of {@code java ARGUMENTS}, with the options that Binnacle runs under. */
    public static List<String> command(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Checkout.path("targets/cockpit/jvm.options"),
                "--add-modules=jdk.incubator.vector",
                "--class-path=" + System.getProperty("java.class.path")));
        command.addAll(arguments);
        return command;
    }

    /** Runs {@code java ARGUMENTS} in a folder, and returns the lines that it printed. It must succeed. */
    public static List<String> run(Path folder, List<String> arguments) throws IOException, InterruptedException {
        return finish(folder, command(arguments), arguments);
    }

    /** As {@link #run}, without Binnacle's options, as a program that embeds the library would start. */
    public static List<String> runBare(Path folder, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = command(arguments);
        command.remove(1);
        return finish(folder, command, arguments);
    }

    private static List<String> finish(Path folder, List<String> command, List<String> arguments)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            if (!process.waitFor(MINUTES_MAX, TimeUnit.MINUTES) || process.exitValue() != 0) {
                throw new AssertionError(arguments + " failed: " + Files.readString(err));
            }
            return Files.readAllLines(out);
        } finally {
            process.destroyForcibly();
        }
    }
}
