package binnacle.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import binnacle.tests.Checkout;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** The reader of the example that views Wavefront OBJ files. An input is the model, and also its own material file. */
final class ObjFuzz implements FuzzTarget {
    /** A model may name a material file anywhere, but the fuzzer is to stay in its folder. */
    private static final Pattern LEAVES_FOLDER = Pattern.compile("mtllib[^\r\n]*/");

    private static final String MODEL = """
            mtllib a.obj # Each form of corner.
            map_Kd maps\\a.png
            v 0 0 0
            v 1.5 0 -1e-2
            v 1 1 0 1
            v 0 1 0
            vt 0.5 1
            vn 0 0 1
            f 1 2 3 4
            f 1/1 2/1 -1/-1
            f 1//1 2//1 3/1/1
            """;

    private final Path folder;
    private Object viewer;
    private Method read;

    ObjFuzz(Path folder) {
        this.folder = folder;
    }

    @Override
    public void prepare() throws IOException {
        String source = Checkout.path("examples/ObjViewer.java").toString();
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-d", folder + "", source) != 0) {
            throw new IOException(source + " does not compile");
        }
    }

    @Override
    public List<byte[]> seeds() {
        return List.of(
                MODEL.getBytes(UTF_8), MODEL.getBytes(UTF_16), MODEL.repeat(5).getBytes(UTF_8));
    }

    @Override
    public void test(byte[] input) throws IOException, ReflectiveOperationException {
        if (LEAVES_FOLDER
                .matcher(new String(input, ISO_8859_1).replace("\0", ""))
                .find()) {
            return;
        }
        if (viewer == null) {
            load();
        }
        try {
            read.invoke(viewer, Inputs.write(folder.resolve("a.obj"), input));
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof IOException)) {
                throw e;
            }
        }
    }

    private void load() throws IOException, ReflectiveOperationException {
        Class<?> type = new URLClassLoader(new URL[] {folder.toUri().toURL()}).loadClass("ObjViewer");
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        viewer = constructor.newInstance();
        read = type.getDeclaredMethod("read", Path.class);
        read.setAccessible(true);
    }
}
