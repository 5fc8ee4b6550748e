package binnacle.tests;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.cockpit.Main;
import binnacle.display.Png;
import binnacle.sc.Picture;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code bench} watches its whole JVM, so it gets one of its own. Without C2, that one settles soon. */
// [utest->req~benchmarks~1]
class BenchCommandTest {
    private static final String NUMBER = "\\d+(\\.\\d+)?";

    @TempDir
    Path folder;

    @Test
    void aTraceIsReportedInOneLineOfJsonAndItsCostIsMapped() throws Exception {
        String leftTile = "glBegin GL_TRIANGLES\nglVertex2f -1 -1\nglVertex2f -0.1 -1\nglVertex2f -1 1\nglEnd\n";
        Files.writeString(
                folder.resolve("a.trace"),
                "trace 1\nsize 128 64\nglEnable GL_BLEND\nglBlendFunc GL_DST_COLOR GL_ONE\nframe\n"
                        + leftTile.repeat(9));

        String json = bench("a.trace", "--json", "--heatmap=heat.png");

        assertThat(json)
                .hasLineCount(1)
                .containsPattern(
                        "^\\{\"median_ms\": N, \"p99_ms\": N, \"max_ms\": N, \"frames\": N, ".replace("N", NUMBER))
                .contains("\"allocated_bytes_per_frame\": 0, \"kernels\": \"scalar\"", "\"threads\": 2")
                .contains("\"vertices\": 27.000", "\"primitives\": 9.000")
                .containsPattern("\"bytes_in_earlier_runs\": \\d+, \"compiling_ms\": \\d+,")
                .containsPattern("\"shading\": (?!0.000)");
        Picture heat = Png.read(folder.resolve("heat.png"));
        assertThat(heat.pixel(60, 0)).as("yellow").isEqualTo(0xFFA5A500);
        assertThat(heat.pixel(100, 0)).as("blue").isEqualTo(0xFF0000A5);
    }

    @Test
    void aPanelIsDrawnInFullAndAllocatesNothing() throws Exception {
        assertThat(bench("--panel=pfd", "--size=128x96"))
                .contains("median", "of 100 frames", "allocated    0 bytes a frame", "first frame")
                .containsPattern("compiling +\\d+ ms")
                .containsPattern("tiles reused +0\n");
    }

    private String bench(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", Main.class.getName(), "bench"));
        command.addAll(List.of("--seconds=0", "--threads=2", "--kernels=scalar"));
        command.addAll(List.of(arguments));
        return String.join("\n", ChildJvm.run(folder, command));
    }
}
