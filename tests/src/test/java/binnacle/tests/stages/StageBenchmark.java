package binnacle.tests.stages;

import static binnacle.sc.GL.GL_FOG;
import static binnacle.sc.GL.GL_TEXTURE1;
import static binnacle.sc.GL.GL_TEXTURE_2D;

import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.stages.Checkerboard;
import binnacle.sc.stages.Program;
import binnacle.tests.Checkout;
import binnacle.tests.ChildJvm;
import binnacle.tests.scenes.Scene;
import binnacle.tests.scenes.Showcase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** {@code tests/benchmark stages}: times pairs of programs on one scene, frame by frame in turn, on one thread. */
public final class StageBenchmark {
    private static final int WARM_FRAMES = 60;
    private static final int FRAMES = 61;
    private static final Program LIT =
            Program.FIXED.pixelShader(Shaders::litTexture).varyings(2);
    private static final Program MARBLE =
            Program.FIXED.pixelShader(Shaders::marble).varyings(2);

    private record Pair(String name, Scene.Maker scene, Program first, Program second) {}

    private static final List<Pair> PAIRS = List.of(
            new Pair("tunnel: built in, then a textured shader", Showcase.TUNNEL, Program.FIXED, LIT),
            new Pair("plain hills: built in, then a textured shader", StageBenchmark::plainHills, Program.FIXED, LIT),
            new Pair(
                    "knot: built in, then an empty vertex shader",
                    Showcase.KNOT,
                    Program.FIXED,
                    Program.FIXED.vertexShader(vertices -> {})),
            checkered("tunnel with a marble shader", Showcase.TUNNEL, MARBLE),
            checkered("hills, built in", Showcase.HILLS, Program.FIXED),
            checkered("tunnel, built in", Showcase.TUNNEL, Program.FIXED));

    private StageBenchmark() {}

    /** Times the pairs whose names hold the argument. With none, runs itself at full vector width and at 128 bits. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length > 0) {
            PAIRS.stream().filter(pair -> pair.name().contains(arguments[0])).forEach(StageBenchmark::time);
            return;
        }
        Path folder = Files.createDirectories(Checkout.path("tests/target/benchmarks"));
        for (int bytes : new int[] {64, 16}) {
            System.out.println("Vectors of up to " + 8 * bytes + " bits; median milliseconds, and their ratio");
            ChildJvm.run(folder, List.of("-XX:MaxVectorSize=" + bytes, StageBenchmark.class.getName(), ":"))
                    .forEach(System.out::println);
        }
    }

    private static Pair checkered(String name, Scene.Maker scene, Program program) {
        return new Pair(
                name + ": whole, then checkerboard", scene, program, program.coverageShader(Checkerboard.EVERYWHERE));
    }

    /** One texture and no fog. */
    private static Scene plainHills(GlContext gl) {
        Scene hills = Showcase.HILLS.on(gl);
        gl.glDisable(GL_FOG);
        gl.glActiveTexture(GL_TEXTURE1);
        gl.glDisable(GL_TEXTURE_2D);
        return hills;
    }

    private static void time(Pair pair) {
        try (GlContext gl = new GlContext(GlConfig.of(1024, 768))) {
            gl.awaitKernels();
            Scene scene = pair.scene().on(gl);
            double[][] millis = new double[2][FRAMES];
            for (int frame = -WARM_FRAMES; frame < FRAMES; frame++) {
                for (int side = 0; side < 2; side++) {
                    long start = System.nanoTime();
                    gl.useProgram(side == 0 ? pair.first() : pair.second());
                    scene.draw(frame & 15);
                    gl.reconstruct();
                    gl.finishFrame();
                    millis[side][Math.max(frame, 0)] = (System.nanoTime() - start) / 1e6;
                }
            }
            double first = median(millis[0]);
            double second = median(millis[1]);
            String kernels = gl.kernelStatus().vector() ? "" : " (scalar kernels)";
            System.out.printf(
                    Locale.ROOT, "%-56s %6.2f %6.2f %5.2f%s%n", pair.name(), first, second, second / first, kernels);
        }
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
