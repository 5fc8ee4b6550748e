package binnacle.tests.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import binnacle.certification.Goldens;
import binnacle.display.Png;
import binnacle.sc.Picture;
import binnacle.tests.Checkout;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles the programs in {@code examples}, runs them, and compares their pictures with those in the docs. */
class ExamplesGoldenTest {
    private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";

    @TempDir
    static Path folder;

    @BeforeAll
    static void compile() throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
        try (Stream<Path> files = Files.list(Checkout.path("examples"))) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    private static Object call(String example, String name, Object... arguments) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Constructor<?> maker = loader.loadClass(example).getDeclaredConstructor();
            Method method = Arrays.stream(maker.getDeclaringClass().getDeclaredMethods())
                    .filter(candidate -> candidate.getName().equals(name))
                    .findAny()
                    .orElseThrow();
            maker.setAccessible(true);
            method.setAccessible(true);
            return method.invoke(maker.newInstance(), arguments);
        }
    }

    private static int[] view(byte[] model) throws Exception {
        return ((Picture) call("ObjViewer", "view", Files.write(folder.resolve("model.obj"), model), 0f, 0f)).pixels();
    }

    private static int[] view(String model) throws Exception {
        return view(model.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "Shaders, shaders",
        "RenderToTexture, render-to-texture",
        "Primitives, primitives",
        "Blending, blending",
        "Curves, curves",
        "Foveated, foveated",
        "ObjViewer, obj-viewer"
    })
    void eachExampleDrawsItsPictureInTheDocs(String example, String picture) throws Exception {
        Path out = folder.resolve(picture + ".png");
        call(example, "main", (Object) new String[] {
            out.toString(), Checkout.path("examples/lifebuoy.obj").toString()
        });
        new Goldens(Checkout.path("docs/images/stages"), Checkout.path("tests/target/golden-failures"))
                .check(picture, Png.read(out));
    }

    @Test
    void theViewerReadsAModelHoweverItIsWritten() throws Exception {
        int[] expected = view(SQUARE + "vn 0 0 1\nf 1//1 2//1 3//1\nf 1//1 3//1 4//1\n");
        assertThat(expected[180 * 480 + 240]).isEqualTo(0xFFE8E8E8);
        String other = "\uFEFF" + SQUARE.replace("\n", " # a corner\r\n\r\n") + "mtllib none.mtl\r\n  f -4\t-3 -2 -1";
        assertThat(view(other)).isEqualTo(expected);
        assertThat(view(other.getBytes(StandardCharsets.UTF_16LE))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "f 1 2 5, model.obj:5: a bad",
        "f 1 2 0, model.obj:5: a bad",
        "v 1 x 2, model.obj:5: a bad",
        "g, no face"
    })
    void theViewerNamesWhatIsWrongWithAModel(String line, String message) {
        assertThatThrownBy(() -> view(SQUARE + line)).cause().hasMessageContaining(message);
    }
}
