package binnacle.tests;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.certification.FrameHash;
import binnacle.certification.Trace;
import binnacle.certification.TracePlayer;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.tests.scenes.Frames;
import binnacle.tests.scenes.RandomPrograms;
import binnacle.tests.scenes.Scene;
import binnacle.tests.scenes.Showcase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

// [utest->req~recorded-calls~1]
class RecorderTest {
    @TempDir
    Path folder;

    @Test
    void aRecordingReplaysToTheSameHashes() throws IOException {
        for (int seed = 1; seed <= 150; seed++) {
            replaysAlike(
                    "seed " + seed,
                    RandomPrograms.wild(seed),
                    Frames.plain(70, 50).strict(seed % 5 == 0));
        }
        for (Showcase scene : Showcase.values()) {
            replaysAlike(scene.label(), scene, Frames.plain(70, 50));
        }
    }

    @Test
    void aRecordingHoldsOnlyTheVerticesThatAreDrawnAndEachArrayOnce() throws IOException {
        float[] points = {9, 9, 9, 9, 0.1f, -0f, 1e-7f, 3};
        Scene.Maker program = gl -> {
            gl.glEnableClientState(GL_VERTEX_ARRAY);
            gl.glVertexPointer(2, GL_FLOAT, 0, points);
            gl.glBlendFunc(GL_ONE, GL_ZERO);
            return frame -> {
                gl.glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
                if (frame == 0) {
                    gl.glDrawArrays(GL_POINTS, 2, 2);
                } else {
                    gl.glDrawElements(GL_LINES, 2, GL_UNSIGNED_BYTE, new byte[] {3, 2});
                }
                gl.glGetError();
            };
        };
        Frames.record(program, Frames.plain(4, 3), 2, folder.resolve("a.trace"));
        assertThat(folder.resolve("a.trace")).hasContent("""
                trace 1
                size 4 3
                glEnableClientState GL_VERTEX_ARRAY
                glBlendFunc GL_ONE GL_ZERO

                frame
                glClear GL_COLOR_BUFFER_BIT|GL_STENCIL_BUFFER_BIT
                data d0 f32 0.1 -0 1.0E-7 3
                glVertexPointer 2 GL_FLOAT 0 @d0
                glDrawArrays GL_POINTS 0 2

                frame
                glClear GL_COLOR_BUFFER_BIT|GL_STENCIL_BUFFER_BIT
                glVertexPointer 2 GL_FLOAT 0 @d0
                data d1 u8 1 0
                glDrawElements GL_LINES 2 GL_UNSIGNED_BYTE @d1
                """);
    }

    private void replaysAlike(String name, Scene.Maker scene, GlConfig config) throws IOException {
        List<String> recorded = Frames.record(scene, config, 3, folder.resolve("a.trace"));
        Trace trace = Trace.read(folder.resolve("a.trace"));
        try (GlContext gl = new GlContext(
                trace.config().kernels(Kernels.SCALAR).primitives(1024).strict(config.strict()))) {
            TracePlayer player = new TracePlayer(trace, gl);
            assertThat(Stream.generate(() -> FrameHash.of(player.nextFrame())).limit(trace.frameCount()))
                    .as(name)
                    .isEqualTo(recorded);
        }
    }
}
