package binnacle.tests.mesa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import binnacle.certification.Trace;
import binnacle.certification.TracePlayer;
import binnacle.display.Png;
import binnacle.sc.GL;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.sc.Picture;
import binnacle.tests.Checkout;
import binnacle.tests.scenes.Frames;
import binnacle.tests.scenes.RandomPrograms;
import binnacle.tests.scenes.Scene;
import binnacle.tests.scenes.Showcase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Our pictures against Mesa's, of the same calls. */
// [utest->req~like-mesa~1]
class MesaTest {
    @BeforeEach
    void needMesa() {
        assumeTrue(OsMesa.isInstalled(), OsMesa.MISSING);
    }

    @ParameterizedTest
    @EnumSource
    void aSceneLooksAsMesaDrawsIt(Showcase scene) throws IOException {
        Likeness likeness = scene == Showcase.DIALS ? Likeness.SMOOTH_LINES : Likeness.TRIANGLES;
        compare(scene.label(), scene, Frames.plain(480, 360), likeness, 0.3);
    }

    @Test
    void aRecordingOfTheFlightDisplayLooksAsMesaDrawsIt(@TempDir Path folder) throws IOException {
        Trace trace = Trace.read(Frames.recordPanel("pfd", "800x480", "0.1", folder));
        try (GlContext gl = new GlContext(trace.config().kernels(Kernels.SCALAR).strict(true));
                MesaMirror mirror = new MesaMirror(gl)) {
            TracePlayer player = new TracePlayer(trace, gl);
            player.nextFrame();
            assertAlike("pfd", player.nextFrame(), mirror.playAll(), Likeness.TRIANGLES, 0.1);
            assertThat(gl.glGetError()).isEqualTo(GL.GL_NO_ERROR);
        }
    }

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("mesa.seeds", 60));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomMixOfStateLooksAsMesaDrawsIt(long seed) throws IOException {
        compare("seed-" + seed, RandomPrograms.portable(seed), Frames.plain(128, 128), Likeness.TRIANGLES, 1);
    }

    private static void compare(String name, Scene.Maker scene, GlConfig config, Likeness likeness, double percentMax)
            throws IOException {
        try (GlContext gl = new GlContext(config);
                MesaMirror mirror = new MesaMirror(gl)) {
            Picture ours = Frames.draw(scene, gl, 1);
            assertThat(gl.glGetError()).isEqualTo(GL.GL_NO_ERROR);
            assertAlike(name, ours, mirror.playAll(), likeness, percentMax);
        }
    }

    private static void assertAlike(String name, Picture ours, Picture theirs, Likeness likeness, double percentMax)
            throws IOException {
        Picture difference = likeness.difference(ours, theirs);
        long differing =
                Arrays.stream(difference.pixels()).filter(mark -> mark != 0).count();
        double percent = 100.0 * (double) differing / difference.pixels().length;
        Path folder = Checkout.path("tests/target/mesa-failures");
        if (percent > percentMax) {
            Files.createDirectories(folder);
            Png.write(ours, folder.resolve(name + "-ours.png"));
            Png.write(theirs, folder.resolve(name + "-mesa.png"));
            Png.write(difference, folder.resolve(name + "-difference.png"));
        }
        assertThat(percent)
                .as("percent of pixels that differ; see %s/%s-*", folder, name)
                .isLessThanOrEqualTo(percentMax);
    }
}
