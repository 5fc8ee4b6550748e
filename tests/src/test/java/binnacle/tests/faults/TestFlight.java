package binnacle.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.cockpit.Main;
import binnacle.cockpit.window.WindowSystem;
import binnacle.tests.ChildJvm;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** {@code binnacle fly} in a process of its own, in a {@link TestBay}, with a sensor, a log and saved settings. */
final class TestFlight implements AutoCloseable {
    private static final int POLL_MILLIS = 10;
    /** Counted in polls, so that a machine that is suspended does not use it up. */
    private static final int POLLS_MAX = 6000;

    private static final String DEBUGGER = "Listening for transport dt_socket at address: ";

    final Sensor sensor = new Sensor();
    final Path log;
    final Path settings;
    final Process process;

    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final List<Thread> readers;
    private volatile String[] screen = {Look.BLANK.name(), "", "0"};
    private volatile int debuggerPort;

    /** It begins with the words of {@code prefix}, which may set a limit or the environment. */
    TestFlight(Path folder, String... prefix) throws IOException {
        log = folder.resolve("flight.log");
        settings = folder.resolve("settings");
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(WindowSystem.class.getName()), TestBay.class.getName());
        Path machine = Files.createDirectories(folder.resolve("machine"));
        List<String> command = new ArrayList<>(List.of(prefix));
        command.addAll(ChildJvm.command(List.of(
                "--class-path=" + System.getProperty("java.class.path") + File.pathSeparator + folder,
                "-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=127.0.0.1:0",
                "-XX:TieredStopAtLevel=1",
                "-Xmx128m",
                "-Dbay.machine=" + machine,
                Main.class.getName(),
                "fly",
                "udp:127.0.0.1:" + sensor.port,
                "--log=" + log,
                "--settings=" + settings)));
        command.addAll(List.of("--display=window", "--size=240x160", "--fps=20", "--threads=2", "--kernels=scalar"));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().remove("NOTIFY_SOCKET");

        process = builder.start();
        readers = List.of(read(process.inputReader(), this::heard), read(process.errorReader(), errors::add));
    }

    void order(String order) {
        new PrintWriter(process.outputWriter(), true).println(order);
    }

    void await(Look look) throws Exception {
        await("the screen is " + look, () -> look() == look);
    }

    /** Waits for a horizon that moves. */
    void awaitFlying() throws Exception {
        for (int picture = 0; picture < 3; picture++) {
            String before = screen[1];
            await("the horizon moves", () -> look() == Look.FLYING && !screen[1].equals(before));
        }
    }

    void awaitMessage(String part) throws Exception {
        await("it says: " + part, () -> messages().contains(part));
    }

    /** Waits until the log holds all that the sensor has sent from this line until now, each line once. */
    void awaitLoggedFrom(int line) throws Exception {
        List<String> sent = List.copyOf(sensor.sent);
        List<String> due = sent.subList(Math.min(line, sent.size() - 1), sent.size());
        await("the log is up to date", () -> logText().contains(due.getLast()));
        String text = logText();
        due.forEach(each -> assertThat(text).containsOnlyOnce(each));
    }

    void await(String what, Callable<Boolean> condition) throws Exception {
        for (int polls = 0; !condition.call(); polls++) {
            if (polls == POLLS_MAX || (!process.isAlive() && !condition.call())) {
                throw new AssertionError("never saw that " + what + "; the screen is " + look() + "\n" + messages());
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    int awaitExit() throws Exception {
        await("it ends", () -> !process.isAlive());
        for (Thread reader : readers) {
            reader.join();
        }
        return process.exitValue();
    }

    Look look() {
        return Look.valueOf(screen[0]);
    }

    /** By the process's own clock. */
    int year() {
        return Integer.parseInt(screen[2]);
    }

    String messages() {
        return String.join("\n", errors);
    }

    Debugger debugger() throws Exception {
        await("the debugger may come", () -> debuggerPort != 0);
        return new Debugger(debuggerPort);
    }

    /** No file may grow past this many bytes, which fails a write as a full disk does. */
    void limitFiles(String bytes) throws Exception {
        Process prlimit = new ProcessBuilder("prlimit", "--pid=" + process.pid(), "--fsize=" + bytes + ":").start();
        assertThat(prlimit.waitFor()).isZero();
    }

    @Override
    public void close() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
        sensor.close();
    }

    private String logText() throws IOException {
        return Files.readString(log, StandardCharsets.ISO_8859_1);
    }

    private void heard(String line) {
        if (line.startsWith(DEBUGGER)) {
            debuggerPort = Integer.parseInt(line.substring(DEBUGGER.length()));
        } else if (line.matches("[A-Z]+ -?\\d+ \\d+")) {
            screen = line.split(" ", -1);
        }
    }

    private static Thread read(BufferedReader lines, Consumer<String> each) {
        return Thread.ofPlatform().daemon().start(() -> {
            try {
                lines.lines().forEach(each);
            } catch (UncheckedIOException closed) {
                // The process has ended.
            }
        });
    }
}
