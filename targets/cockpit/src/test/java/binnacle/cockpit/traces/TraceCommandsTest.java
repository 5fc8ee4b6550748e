package binnacle.cockpit.traces;

import static binnacle.cockpit.Run.binnacle;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.certification.FrameHash;
import binnacle.cockpit.Run;
import binnacle.display.Png;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceCommandsTest {
    private static final String SCALAR = "--kernels=scalar";
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;

    @TempDir
    Path folder;

    private Path trace;
    private Path png;

    @BeforeEach
    void writeARedAndABlueFrame() throws IOException {
        png = folder.resolve("a.png");
        trace = Files.writeString(folder.resolve("a.trace"), """
                trace 1
                size 1 1
                glClearColor 1 0 0 1
                frame
                glClear GL_COLOR_BUFFER_BIT
                glClearColor 0 0 1 1
                frame
                glDepthFunc GL_GREATER
                glClear GL_COLOR_BUFFER_BIT
                """);
    }

    @Test
    void renderSavesTheFrameThatIsAskedForAndByDefaultTheFirst() throws IOException {
        binnacle("render", trace, "--out", png, SCALAR).assertSucceeded();
        assertThat(Png.read(png).pixels()).containsExactly(RED);
        binnacle("render", trace, "--frame", 1, "--out", png, SCALAR).assertSucceeded();
        assertThat(Png.read(png).pixels()).containsExactly(BLUE);
    }

    // [utest->req~frame-hashes~1]
    @Test
    void samplesSmoothTheChosenPixelsAloneAndNoneWithoutABudget() throws IOException {
        Files.writeString(trace, """
                trace 1
                size 40 24
                frame
                glBegin GL_TRIANGLES
                glVertex2f -0.9 -0.2
                glVertex2f 0.8 0.1
                glVertex2f 0.1 0.9
                glEnd
                """);
        Path map = folder.resolve("map.png");
        int[] plain = rendered("--samples=1");

        int[] smooth = rendered("--samples=16", "--importance=" + map);

        int[] chosen = Png.read(map).pixels();
        assertThat(IntStream.range(0, plain.length).filter(i -> plain[i] != smooth[i]))
                .hasSizeGreaterThan(40)
                .allMatch(i -> chosen[i] == 0xFFFFFF00);
        assertThat(IntStream.of(chosen).filter(pixel -> pixel == 0xFFFFFF00)).hasSizeLessThan(plain.length / 3);
        assertThat(rendered("--samples=16", "--sample-budget=0")).isEqualTo(plain);
        binnacle("render", trace, "--importance", map).assertRefused("without --samples");
        binnacle("render", trace, "--samples=4", "--importance", png, "--out", png)
                .assertRefused("same file");
    }

    private int[] rendered(String... options) throws IOException {
        binnacle(Stream.concat(Stream.of("render", trace, "--out", png, SCALAR), Stream.of(options))
                        .toArray())
                .assertSucceeded();
        return Png.read(png).pixels();
    }

    @Test
    void hashPrintsOnlyHashesAndNamesTheKernelsApart() {
        Run run = binnacle("hash", trace, "--kernels", "vector", "--threads", 2).assertSucceeded();
        assertThat(run.out().lines()).containsExactly(hash(RED), hash(BLUE));
        assertThat(run.err()).containsPattern("vector, \\d+ bits wide; threads: 2");
    }

    @Test
    void strictNamesTheLineThatLeavesTheProfileAndExitsWith1() {
        Run run = binnacle("hash", trace, "--strict", SCALAR);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains(trace + ": line 8: GL_INVALID_ENUM in glDepthFunc: ");
        assertThat(run.out().lines()).hasSize(2);
    }

    @Test
    void otherwiseGlErrorsAreWarningsAndOnlyTheFirstAreShown() throws IOException {
        Files.writeString(trace, "trace 1\nsize 1 1\nframe\n" + "glEnd\n".repeat(50));
        String err = binnacle("render", trace, "--out", png, SCALAR)
                .assertSucceeded()
                .err();
        assertThat(err).hasLineCount(21).contains("line 4: GL_INVALID_OPERATION in glEnd", "30 more lines");
    }

    // [utest->req~refusals~1]
    @Test
    void aBadTraceOrOptionIsRefusedAndNothingIsWritten() throws IOException {
        binnacle("render", trace, "--frame", 2, "--out", png).assertRefused("--frame 2", "frames 0 to 1");
        binnacle("render", trace, "--out", trace).assertRefused("the trace itself");
        binnacle("render", trace, "--out", folder.resolve("no/a.png"), SCALAR).assertRefused("no such folder");
        binnacle("hash", trace, "--threads", 0).assertRefused("--threads 0");
        binnacle("hash", trace, "--samples", 2).assertRefused("--samples", "1, 4, 8 or 16");
        binnacle("bench", "--panel=pfd", "--sample-budget=-1").assertRefused("--sample-budget", "not -1");
        binnacle("fly", "--retained-triangles=0").assertRefused("--retained-triangles", "not 0");
        binnacle("bench", trace, "--seconds", "NaN").assertRefused("--seconds NaN");
        binnacle("bench", trace, "--panel", "pfd").assertRefused("--panel: not with a trace");
        binnacle("bench", trace, "--size", "99x99").assertRefused("--size: not with a trace");
        binnacle("bench", "--panel", "frob").assertRefused("frob");
        binnacle("bench").assertRefused("name a TRACE");
        Files.writeString(trace, Files.readString(trace) + "glClear\n");
        binnacle("render", trace, "--out", png).assertRefused(trace + ": line 10: too few arguments");
        binnacle("hash", trace).assertRefused("line 10");
        assertThat(png).doesNotExist();
    }

    private static String hash(int pixel) {
        return FrameHash.of(Picture.of(1, 1, new int[] {pixel}));
    }
}
