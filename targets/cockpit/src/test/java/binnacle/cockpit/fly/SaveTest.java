package binnacle.cockpit.fly;

import static binnacle.cockpit.Run.binnacle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import binnacle.cockpit.Run;
import binnacle.cockpit.movie.Played;
import binnacle.display.Png;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaveTest {
    @TempDir
    Path folder;

    private Run fly(String name, Object... options) {
        Stream<Object> first = Stream.of("fly", "--size", "320x240", "--out", folder.resolve(name));
        return binnacle(Stream.concat(first, Stream.of(options)).toArray()).assertSucceeded();
    }

    private Picture frame(Object... options) throws IOException {
        fly("frame.png", options);
        return Png.read(folder.resolve("frame.png"));
    }

    /** Level for 5 s, silent for 5 s, then 5 s in a steep right bank. */
    private Path recording() throws IOException {
        String lines = IntStream.range(0, 150)
                .filter(tenth -> tenth / 50 != 1)
                .mapToObj(tenth -> Garmin.line(tenth, 0, tenth < 50 ? 0 : 60))
                .collect(Collectors.joining());
        return Files.writeString(folder.resolve("flight.txt"), lines);
    }

    private static Path realRecording(String name) {
        String usual = System.getProperty("binnacle.root") + "/../shared/data";
        Path file = Path.of(System.getenv().getOrDefault("BINNACLE_RECORDINGS", usual), name);
        assumeTrue(Files.exists(file), "the recordings folder is absent");
        return file;
    }

    // [utest->req~saved-frames~1]
    @Test
    void aMomentOfARecordingShowsItsAttitude() throws IOException {
        Picture level = frame(recording(), "--at", 3);
        Picture banked = frame(recording(), "--at", 14);

        assertThat(level.width()).isEqualTo(320);
        assertThat(level.pixel(225, 75)).matches(Garmin::isSky);
        assertThat(level.pixel(85, 165)).matches(Garmin::isGround);
        assertThat(banked.pixel(225, 75)).matches(Garmin::isGround);
        assertThat(banked.pixel(85, 165)).matches(Garmin::isSky);
    }

    @Test
    void aGapAndTheTimeAfterTheEndAreFlagged() throws IOException {
        assertThat(frame(recording(), "--at", 8)).matches(Garmin::attitudeIsFlagged);
        assertThat(frame(recording(), "--at", 60)).matches(Garmin::attitudeIsFlagged);
        assertThat(fly("frame.png", recording(), "--at", 60).err()).contains("past the recording's end", "14.9 s");
    }

    @Test
    void theGapOfARealFlightIsFlagged() throws IOException {
        Path flight = realRecording("mavlink/flight.tlog");

        assertThat(Garmin.attitudeIsFlagged(frame(flight, "--at", 100))).isFalse();
        assertThat(frame(flight, "--at", 245)).matches(Garmin::attitudeIsFlagged);
    }

    // [utest->req~saved-frames~1]
    @Test
    void threadsAndKernelsChangeNoPixel() throws IOException {
        assertThat(frame("--at", 40, "--threads", 3, "--kernels", "vector").pixels())
                .isEqualTo(frame("--at", 40).pixels());
    }

    @Test
    void anAnimationsFramesAreThoseOfItsMoments() throws IOException {
        Run run = fly("turn.png", "--at", 40, "--seconds", 1, "--fps", 4, "--speed", 2);

        Played played = Played.png(Files.readAllBytes(folder.resolve("turn.png")));

        assertThat(run.err()).contains("100%", "4/4");
        assertThat(played.frames()).hasSize(4);
        assertThat(played.frames().get(3).pixels())
                .isEqualTo(frame("--at", 41.5).pixels());
    }

    @Test
    void aGifLastsTheSecondsAskedFor() throws IOException {
        fly("turn.GIF", "--seconds", 0.4);

        Played played = Played.gif(Files.readAllBytes(folder.resolve("turn.GIF")));

        assertThat(played.frames()).hasSize(10);
        assertThat(played.seconds()).isEqualTo(0.4);
    }

    @Test
    void aRecordedTraceDrawsTheSamePixels() throws IOException {
        Path trace = folder.resolve("demo.trace");
        Path replayed = folder.resolve("replayed.png");
        binnacle("fly", "--size", "320x240", "--at", 40, "--seconds", 1, "--fps", 2, "--record", trace)
                .assertSucceeded();

        binnacle("render", trace, "--strict", "--frame", 1, "--out", replayed).assertSucceeded();

        assertThat(Png.read(replayed).pixels()).isEqualTo(frame("--at", 40.5).pixels());
    }

    @Test
    void aPanelFileFindsItsRecordingAndPages() throws IOException {
        Path flight = recording();
        Path panel = Files.writeString(
                folder.resolve("panel.toml"),
                "[[source]]\naddress='flight.txt'\n[[page]]\npanel='hsi'\n[[page]]\npanel='pfd'");

        assertThat(frame("--panel", panel, "--page", 2, "--at", 3).pixels())
                .isEqualTo(frame(flight, "--panel", "hsi,pfd", "--page", "PFD", "--at", 3)
                        .pixels())
                .isNotEqualTo(frame("--panel", panel, "--at", 3).pixels());
    }

    @Test
    void aUsersOwnInstrumentIsFoundOnTheClassPath() throws IOException {
        Path source = Files.writeString(folder.resolve("Green.java"), """
                package my;
                import binnacle.instruments.*;
                import binnacle.instruments.canvas.Canvas;
                public class Green implements Instrument {
                    public void draw(Canvas canvas, Frame frame) { canvas.box(-1000, -1000, 2000, 2000, 0xFF00FF00); }
                }
                """);
        Path classes = folder.resolve("classes");
        String[] javac = {"-proc:none", "-d", classes.toString(), source.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac))
                .isZero();
        Path panel = Files.writeString(folder.resolve("panel.toml"), "[[page]]\n[[page.instrument]]\nkind='my.Green'");
        ClassLoader loader = Thread.currentThread().getContextClassLoader();

        try {
            binnacle("check", panel).assertRefused("my.Green");
            assertThat(frame("--panel", panel, "--class-path", classes).pixel(160, 120))
                    .isEqualTo(0xFF00FF00);
        } finally {
            Thread.currentThread().setContextClassLoader(loader);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --size 800          | such as 800x480
            --size 9999x480     | 64 to 4096
            --at -1             | --at -1: must be from 0
            --at NaN            | --at NaN
            --at soon           | 'soon'
            --seconds 1e6       | at most 100000 frames
            --speed 65          | from 0 to 64
            --fps 0             | from 1 to 240
            --threads 0         | from 1 to 64
            --kernels simd      | simd
            --rotation 45       | --rotation
            --page 2            | has only pfd
            --panel sixpack     | did you mean "six-pack"
            --panel none.toml   | none.toml: no such file
            --display window    | leave out --display
            --format gdl90      | no source
            --class-path no.jar | no.jar
            --pannel pfd        | did you mean "--panel"
            none.tlog           | none.tlog
            """)
    void aBadOptionIsRefusedAndLeavesTheOutputAlone(String options, String cause) throws IOException {
        Path out = Files.writeString(folder.resolve("old.png"), "older");

        binnacle(Stream.concat(Stream.of("fly", "--out", out), Stream.of(options.split(" ")))
                        .toArray())
                .assertRefused(cause);

        assertThat(folder.toFile().list()).containsExactly("old.png");
        assertThat(out).hasContent("older");
    }

    @Test
    void aBadOutputIsRefused() throws IOException {
        Path flight = recording();

        binnacle("fly", "--out", folder.resolve("a.jpg")).assertRefused("a.jpg", ".png or .gif");
        binnacle("fly", "--out", folder.resolve("none/a.gif")).assertRefused("a.gif", "no such folder");
        binnacle("fly", flight, "--record", flight).assertRefused("flight.txt", ".trace");
    }
}
