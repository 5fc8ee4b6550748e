package binnacle.tests;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.GlContext;
import binnacle.sc.Statistics;
import binnacle.tests.scenes.Frames;
import binnacle.tests.scenes.RandomPrograms;
import binnacle.tests.scenes.Scene;
import binnacle.tests.scenes.Showcase;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tile's size is a constant, so the renderer is compiled again with another. Its scalar kernels allow that. */
// [utest->req~tile-size~1]
class TileSizeTest {
    private static final int SEEDS = 300;
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @Test
    void tilesOfHalfTheSideGiveTheSameBits(@TempDir Path folder) throws Exception {
        Path classes = compileRenderer(folder, "TILE_SHIFT = 6;", "TILE_SHIFT = 5;");
        List<String> lines = ChildJvm.run(
                folder,
                List.of(
                        "--class-path=" + classes + File.pathSeparator + CLASS_PATH,
                        "-XX:TieredStopAtLevel=1",
                        TileSizeTest.class.getName()));
        assertThat(lines.getFirst()).as("the side of the child's tiles").isEqualTo("32");
        List<String> expected = hashes();
        for (int i = 0; i < expected.size(); i++) {
            assertThat(lines.get(1 + i)).isEqualTo(expected.get(i));
        }
    }

    /** The child. It reads the side by reflection, as this class was compiled with the usual one. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        System.out.println(Statistics.class.getField("TILE_SIZE").get(null));
        hashes().forEach(System.out::println);
    }

    private static List<String> hashes() {
        List<String> lines = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            lines.add("seed " + seed + hashes(RandomPrograms.wild(seed), 64 + seed % 71, 64 + seed % 31));
        }
        for (Showcase scene : Showcase.values()) {
            lines.add(scene.label() + hashes(scene, 200, 150));
        }
        return lines;
    }

    private static List<String> hashes(Scene.Maker scene, int width, int height) {
        try (GlContext gl = new GlContext(Frames.plain(width, height))) {
            return Frames.hashes(scene, gl, 2);
        }
    }

    private static Path compileRenderer(Path folder, String text, String replacement) throws IOException {
        Path sources = Checkout.path("sc-core/src/main/java/binnacle");
        Path classes = folder.resolve("classes");
        List<String> arguments = new ArrayList<>(List.of(
                "-d", "" + classes, "-cp", CLASS_PATH, "--add-modules=jdk.incubator.vector", "-proc:none", "-nowarn"));
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                Path copy = folder.resolve("sources").resolve(sources.relativize(file));
                Files.createDirectories(copy.getParent());
                arguments.add(
                        "" + Files.writeString(copy, Files.readString(file).replace(text, replacement)));
            }
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .as("the compiler's exit code")
                .isZero();
        return classes;
    }
}
