package binnacle.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import binnacle.cockpit.Main;
import binnacle.display.Png;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real command in a process of its own, on a real X server. */
// [utest->req~window~1]
class WindowTest {
    private static final long PATIENCE_NANOS = 60_000_000_000L;
    private static final String MOMENT = "--at 10 --speed 0 --kernels scalar --threads 1";

    private static VirtualDesktop desktop;

    @TempDir
    Path folder;

    private Process binnacle;

    @BeforeAll
    static void startDesktop(@TempDir Path screenFolder) throws IOException {
        desktop = new VirtualDesktop(screenFolder);
    }

    @AfterAll
    static void stopDesktop() throws InterruptedException {
        if (desktop != null) {
            desktop.stop();
        }
    }

    @AfterEach
    void stopBinnacle() throws InterruptedException {
        if (binnacle != null) {
            binnacle.destroyForcibly().waitFor();
        }
    }

    @Test
    void showsTheSavedPicturesPixelsTakesKeysAndRemembersThem() throws Exception {
        fly("--panel pfd,hsi");
        awaitPicture("--panel pfd,hsi", 320, 240);

        desktop.user("mousemove 100 100 key Next");
        awaitPicture("--panel pfd,hsi --page 2", 320, 240);
        await("the page is saved", () -> Files.exists(folder.resolve("replay.settings")));
        binnacle.destroyForcibly().waitFor();
        await(
                "the window is gone",
                () -> Arrays.stream(desktop.pixels(320, 240)).distinct().count() <= 2);

        fly("--panel pfd,hsi");
        awaitPicture("--panel pfd,hsi --page 2", 320, 240);
        desktop.user("search --onlyvisible --name ^Binnacle$ windowsize 300 400");
        awaitPicture("--panel pfd,hsi --page 2", 300, 400);

        desktop.user("key q");
        await("it quits", () -> !binnacle.isAlive());
        assertThat(binnacle.exitValue()).isZero();
    }

    @Test
    void reloadsThePanelFileAndKeepsTheOldOneOnAMistake() throws Exception {
        Path panel = Files.writeString(folder.resolve("panel.toml"), "[[page]]\npanel = 'pfd'");
        fly("--panel panel.toml");
        int[] pfd = awaitPicture("--panel pfd", 320, 240);

        Files.writeString(panel, "[[page]]\npanel = 'sixpack'");
        await("the mistake is told", () -> output().contains("panel.toml:2: "));
        await("a caution lies over the old panel", () -> {
            int[] shown = desktop.pixels(320, 240);
            long same = IntStream.range(0, pfd.length)
                    .filter(i -> shown[i] == pfd[i])
                    .count();
            return same < pfd.length && same > pfd.length * 0.9;
        });

        Files.writeString(panel, "[[page]]\npanel = 'six-pack'");
        awaitPicture("--panel six-pack", 320, 240);

        desktop.user("mousemove 100 100 click 4");
        await("the wheel sets the altimeter", () -> Files.exists(folder.resolve("replay.settings")));
        binnacle.destroy();
        await("it stops on SIGTERM", () -> !binnacle.isAlive());
        assertThat(folder.resolve("replay.settings")).content().contains("baro-inhg");
    }

    @Test
    void withoutADesktopItSavesAPictureAndOverwritesNothing() throws Exception {
        assumeFalse(Files.exists(Path.of("/dev/fb0")), "this machine has a framebuffer");
        Path older = Files.writeString(folder.resolve("binnacle.png"), "older");
        ProcessBuilder command = command("--seconds 0");
        command.environment().remove("DISPLAY");
        binnacle = command.start();

        await("it ends", () -> !binnacle.isAlive());

        assertThat(binnacle.exitValue()).isZero();
        assertThat(output()).contains("binnacle-2.png");
        assertThat(Png.read(folder.resolve("binnacle-2.png")).width()).isEqualTo(320);
        assertThat(older).hasContent("older");
    }

    private void fly(String options) throws IOException {
        binnacle = command(options).start();
    }

    private ProcessBuilder command(String options) {
        String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
        List<String> words = new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
        words.add("@" + System.getProperty("binnacle.root") + "/targets/cockpit/jvm.options");
        // So low a rate keeps DISPLAY SLOW off the screen of a busy machine.
        words.addAll(
                List.of((Main.class.getName() + " fly --fps 5 --size 320x240 " + MOMENT + " " + options).split(" ")));
        ProcessBuilder command = desktop.program(words).directory(folder.toFile());
        command.environment().put("STATE_DIRECTORY", folder.toString());
        return command.redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
    }

    private String output() throws IOException {
        return Files.readString(folder.resolve("output"));
    }

    private int[] awaitPicture(String options, int width, int height) throws Exception {
        Path file = folder.resolve("expected.png");
        List<String> words = new ArrayList<>(List.of("fly", "--size", width + "x" + height, "--out", file.toString()));
        words.addAll(List.of((MOMENT + " " + options).split(" ")));
        PrintWriter ignored = new PrintWriter(Writer.nullWriter());
        assertThat(Main.run(ignored, ignored, words.toArray(String[]::new))).isZero();
        int[] expected = Png.read(file).pixels();
        await("the window shows " + options, () -> Arrays.equals(desktop.pixels(width, height), expected));
        return expected;
    }

    private void await(String event, Callable<Boolean> hasHappened) throws Exception {
        long start = System.nanoTime();
        while (!hasHappened.call()) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                fail("Waited in vain until " + event + ". The command said: " + output());
            }
            Thread.sleep(50);
        }
    }
}
