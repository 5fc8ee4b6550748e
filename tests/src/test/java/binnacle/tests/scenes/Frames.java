package binnacle.tests.scenes;

import binnacle.certification.FrameHash;
import binnacle.certification.TraceRecorder;
import binnacle.cockpit.Main;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.sc.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Draws the first frames of a scene. */
public final class Frames {
    private Frames() {}

    /** Scalar, on one thread, and with little memory, since tests make thousands of contexts. */
    public static GlConfig plain(int width, int height) {
        return GlConfig.of(width, height)
                .kernels(Kernels.SCALAR)
                .textureBytes(1 << 20)
                .listBytes(1 << 16)
                .primitives(1024);
    }

    /** Returns the last. */
    public static Picture draw(Scene.Maker maker, GlContext gl, int count) {
        Scene scene = maker.on(gl);
        for (int frame = 0; frame < count - 1; frame++) {
            scene.draw(frame);
            gl.finishFrame();
        }
        scene.draw(count - 1);
        return gl.finishFrame();
    }

    /** Returns the hash of each. */
    public static List<String> hashes(Scene.Maker maker, GlContext gl, int count) {
        Scene scene = maker.on(gl);
        return IntStream.range(0, count)
                .mapToObj(frame -> {
                    scene.draw(frame);
                    return FrameHash.of(gl.finishFrame());
                })
                .toList();
    }

    /** Records the first seconds of the demo flight as a user would, and returns the trace. */
    public static Path recordPanel(String panel, String size, String seconds, Path folder) {
        Path trace = folder.resolve(panel + ".trace");
        StringWriter messages = new StringWriter();
        PrintWriter printer = new PrintWriter(messages);
        String[] command = {
            "fly", "--panel", panel, "--size", size, "--seconds", seconds, "--kernels", "scalar", "--record", "" + trace
        };
        if (Main.run(printer, printer, command) != 0) {
            throw new AssertionError(messages);
        }
        return trace;
    }

    /** Writes them as a trace, and returns the hash of each. */
    public static List<String> record(Scene.Maker maker, GlConfig config, int count, Path trace) throws IOException {
        try (OutputStream out = Files.newOutputStream(trace);
                GlContext gl = new GlContext(config)) {
            TraceRecorder.attach(gl, out);
            return hashes(maker, gl, count);
        }
    }
}
