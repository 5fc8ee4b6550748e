package binnacle.cockpit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher in a checkout whose build only keeps count, on a JDK that only prints its arguments. */
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;
    private Path source;
    private String toolOptions = "";

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("my src/test checkout");
        for (String name : List.of("binnacle", ".mvn/find-jdk.sh", "targets/cockpit/jvm.options")) {
            Path original = Path.of(System.getProperty("binnacle.root"), name);
            Files.createDirectories(checkout.resolve(name).getParent());
            Files.copy(original, checkout.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
        }
        for (String name : List.of("pom.xml", "core/pom.xml", "targets/a/pom.xml", "targets/a/src/main/B.java")) {
            write(checkout.resolve(name), "");
        }
        source = write(checkout.resolve("core/src/main/A.java"), "");
        write(checkout.resolve("core/src/test/ATest.java"), "");
        write(checkout.resolve("build"), """
                #!/bin/sh
                cd "$(dirname "$0")"
                echo "build noise"
                cat >/dev/null
                echo "$JAVA_TOOL_OPTIONS $*" >>builds
                sleep 0.1
                if grep -qs mistake core/src/main/A.java; then exit 1; fi
                mkdir -p target/launcher/lib targets/cockpit/target/quick targets/desktop/target/quick
                touch targets/cockpit/target/quick/a.jar targets/desktop/target/quick/b.jar
                """);
        write(folder.resolve("jdk/release"), "JAVA_VERSION=\"25.0.1\"\n");
        write(folder.resolve("jdk/bin/javac"), "");
        write(folder.resolve("jdk/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$JAVA_TOOL_OPTIONS\" \"$@\"\ncat\n");
        Files.createSymbolicLink(folder.resolve("link"), checkout.resolve("binnacle"));
        Files.writeString(folder.resolve("input"), "piped data");
    }

    @Test
    void buildsOnceAndKeepsStdoutAndStdinForTheProgram() throws Exception {
        Run first = launch("fly", "a b.tlog").assertSucceeded();
        Run second = launch("fly", "a b.tlog").assertSucceeded();

        assertThat(first.err()).contains("build noise");
        assertThat(first.out()).endsWith("Main\nfly\na b.tlog\npiped data").isEqualTo(second.out());
        assertThat(second.err()).isEmpty();
        assertThat(builds()).hasSize(1);
    }

    @Test
    void buildsAgainAfterAnEditOrADeletionButNotForATest() throws Exception {
        launch();
        write(checkout.resolve("core/src/test/ATest.java"), "edited");
        launch();
        assertThat(builds()).hasSize(1);

        write(source, "edited");
        launch();
        assertThat(builds()).hasSize(2).last().asString().doesNotContain(" clean ");

        Files.delete(source);
        launch();
        assertThat(builds()).hasSize(3).last().asString().contains(" clean ");
    }

    @Test
    void neverRunsAnOldProgramAfterAFailedBuild() throws Exception {
        launch();
        write(source, "mistake");
        for (int attempt = 0; attempt < 2; attempt++) {
            Run failed = launch();
            assertThat(failed.exitCode()).isEqualTo(1);
            assertThat(failed.out()).isEmpty();
        }
        write(source, "mended");
        launch().assertSucceeded();
    }

    @Test
    void twoStartsAtOnceShareOneBuild() throws Exception {
        Process one = start();
        Process other = start();

        finish(one).assertSucceeded();
        finish(other).assertSucceeded();
        assertThat(builds()).hasSize(1);
    }

    @Test
    void toolOptionsReachTheProgramAndNotTheBuild() throws Exception {
        toolOptions = "-Xmx48m -XX:+UseEpsilonGC";

        assertThat(launch().out()).startsWith(toolOptions).contains("-XX:-UseSerialGC");
        assertThat(builds().getFirst()).doesNotContain("-Xmx48m");
    }

    @Test
    void onlyASingleScalarFrameAndWhatDrawsNothingGoWithoutTheVectorModule() throws Exception {
        String module = "jdk.incubator.vector";

        assertThat(launch("fly", "--at", "0", "--out", "a.png").out()).doesNotContain(module);
        assertThat(launch("fly", "--out", "a.png", "--kernels=vector").out()).contains(module);
        assertThat(launch("fly", "--out", "a.png", "--seconds", "2").out()).contains(module);
        assertThat(launch("fly", "--out", "a.gif").out()).contains(module);
        for (String line : List.of("--version", "inspect a.log", "check a.toml", "bench --help")) {
            assertThat(launch(line.split(" ", -1)).out()).doesNotContain(module, "TieredStopAtLevel");
        }
        assertThat(launch("hash", "inspect").out()).contains(module);
        assertThat(launch("render", "fly", "--out", "a.png").out()).contains(module);
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds"));
    }

    private Run launch(String... arguments) throws Exception {
        return finish(start(arguments));
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.addFirst("./link");
        ProcessBuilder launcher = new ProcessBuilder(command).directory(folder.toFile());
        launcher.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        launcher.environment().put("JAVA_TOOL_OPTIONS", toolOptions);
        return launcher.redirectInput(folder.resolve("input").toFile()).start();
    }

    private static Run finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
        return file;
    }
}
