package binnacle.tests;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.certification.Trace;
import binnacle.certification.TraceDebugger;
import binnacle.certification.TracePlayer;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.tests.scenes.Frames;
import binnacle.tests.scenes.RandomPrograms;
import binnacle.tests.scenes.Scene;
import binnacle.tests.scenes.Showcase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceDebuggerTest {
    private static final int WIDTH = 24;
    private static final int HEIGHT = 16;

    @TempDir
    Path folder;

    // [utest->req~explain-pixel~1]
    @Test
    void aPixelsHistoryEndsInItsColourAndNoStoppedDrawChangesIt() throws IOException {
        for (int seed = 1; seed <= Integer.getInteger("debugger.seeds", 25); seed++) {
            check("seed " + seed, RandomPrograms.wild(seed), seed % WIDTH, seed * 7 % HEIGHT);
        }
        for (Showcase scene : Showcase.values()) {
            check(scene.label(), scene, WIDTH / 3, HEIGHT / 3);
        }
    }

    private void check(String name, Scene.Maker scene, int x, int y) throws IOException {
        Frames.record(scene, Frames.plain(WIDTH, HEIGHT), 2, folder.resolve("a.trace"));
        Trace trace = Trace.read(folder.resolve("a.trace"));
        List<String> history = TraceDebugger.explain(trace, 1, x, y);
        try (GlContext gl = new GlContext(trace.config().kernels(Kernels.SCALAR))) {
            TracePlayer player = new TracePlayer(trace, gl);
            assertThat(history.getFirst())
                    .as(name)
                    .startsWith(rgba(player.nextFrame().pixel(x, y)));
            assertThat(history.getLast())
                    .as(name)
                    .startsWith(rgba(player.nextFrame().pixel(x, y)));
        }
        for (int i = 1; i < history.size(); i++) {
            if (history.get(i).contains("stopped")) {
                assertThat(history.get(i))
                        .as(name)
                        .startsWith(history.get(i - 1).substring(0, 9));
                assertThat(history.get(i)).as(name).containsAnyOf("alpha", "stencil", "depth");
            }
        }
    }

    private static String rgba(int argb) {
        return "#%08x".formatted(Integer.rotateLeft(argb, Byte.SIZE));
    }
}
