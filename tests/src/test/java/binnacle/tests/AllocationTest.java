package binnacle.tests;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.certification.Trace;
import binnacle.certification.TracePlayer;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.tests.scenes.Frames;
import binnacle.tests.scenes.RandomPrograms;
import binnacle.tests.scenes.Scene;
import binnacle.tests.scenes.Showcase;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A warm frame takes no memory, on any thread. A JVM of its own has no other threads to blur the count. */
// [utest->req~renderer-allocates-nothing~1]
class AllocationTest {
    private static final int PROGRAMS = 40;
    private static final long LATE_CLASSES_BYTES = 32 << 10;
    private static final List<String> NOTHING =
            List.of("1 thread: 0 bytes", "3 threads: 0 bytes", "16 samples: 0 bytes");

    @TempDir
    static Path folder;

    @BeforeAll
    static void recordManyStates() throws IOException {
        Scene.Maker medley = gl -> {
            List<Scene> programs = IntStream.range(0, PROGRAMS)
                    .mapToObj(seed -> RandomPrograms.wild(seed).on(gl))
                    .toList();
            return frame -> (frame < PROGRAMS ? programs.get(frame) : Showcase.DIALS.on(gl)).draw(frame);
        };
        Frames.record(medley, Frames.plain(96, 72), PROGRAMS + 1, folder.resolve("medley.trace"));
    }

    @Test
    void scalarKernelsAllocateNothingEvenInTheInterpreter() throws Exception {
        assertThat(ChildJvm.run(folder, List.of("-Xint", Child.class.getName(), "SCALAR", "1")))
                .isEqualTo(NOTHING);
    }

    /** Compiling in step with the frames, and early, brings a long flight's compilations into a few rounds. */
    @Test
    void nothingIsAllocatedWhenAClassIsFirstOptimised() throws Exception {
        List<String> command = List.of(
                "-Xbatch",
                "-XX:Tier4InvocationThreshold=600",
                "-XX:Tier3InvocationThreshold=50",
                LateCompiles.class.getName());
        assertThat(ChildJvm.run(folder, command)).containsExactly("0 bytes");
    }

    /** The JVM may allocate when it goes back from compiled code, so some rounds may pass before the clean one. */
    @Test
    void warmVectorKernelsAllocateNothing() throws Exception {
        List<String> lines = ChildJvm.run(folder, List.of(Child.class.getName(), "AUTO", "20"));
        assertThat(lines).isEqualTo(NOTHING);
    }

    @Test
    void theyWarmUpWithoutTheLaunchersOptionsToo() throws Exception {
        assertThat(ChildJvm.runBare(folder, List.of(Child.class.getName(), "AUTO", "20")))
                .isEqualTo(NOTHING);
    }

    /** A kernel that meets a path which the warm-up missed goes back to the interpreter, and makes megabytes. */
    @Test
    void theFirstVectorFramesFindNoColdPath() throws Exception {
        List<String> lines = ChildJvm.run(folder, List.of(FirstFrames.class.getName()));
        assertThat(lines.getFirst()).startsWith("warmed up");
        assertThat(Long.parseLong(lines.getLast())).isLessThan(LATE_CLASSES_BYTES);
    }

    /** Prints how the warm-up ended, and what the first round after it allocated. */
    static final class FirstFrames {
        private FirstFrames() {}

        public static void main(String[] arguments) throws IOException {
            Trace trace = Trace.read(Path.of("medley.trace"));
            for (Kernels kernels : List.of(Kernels.SCALAR, Kernels.AUTO)) {
                try (GlContext gl = new GlContext(trace.config().kernels(kernels))) {
                    gl.awaitKernels();
                    long bytes = Child.round(new TracePlayer(trace, gl), trace.frameCount());
                    if (kernels == Kernels.AUTO) {
                        System.out.println(gl.kernelStatus().reason() + "\n" + bytes);
                    }
                }
            }
        }
    }

    /** Prints what many rounds allocated in all, after the first. */
    static final class LateCompiles {
        private LateCompiles() {}

        public static void main(String[] arguments) throws IOException {
            Trace trace = Trace.read(Path.of("medley.trace"));
            try (GlContext gl = new GlContext(trace.config().kernels(Kernels.SCALAR))) {
                gl.awaitKernels();
                TracePlayer player = new TracePlayer(trace, gl);
                Child.round(player, trace.frameCount());
                System.out.println(Child.round(player, 30 * trace.frameCount()) + " bytes");
            }
        }
    }

    /** For each mode, prints the least that a round of the medley allocated after the first. */
    static final class Child {
        private static final ThreadMXBean METER = (ThreadMXBean) ManagementFactory.getThreadMXBean();

        private Child() {}

        public static void main(String[] arguments) throws IOException {
            Trace trace = Trace.read(Path.of("medley.trace"));
            Kernels kernels = Kernels.valueOf(arguments[0]);
            GlConfig plain = trace.config().kernels(kernels);
            Map<String, GlConfig> modes = new LinkedHashMap<>();
            modes.put("1 thread", plain);
            modes.put("3 threads", plain.threads(3));
            modes.put(
                    "16 samples",
                    plain.threads(2)
                            .samples(16)
                            .retainedTriangles(1024)
                            .sampleBudget(9000)
                            .monitor(true));
            for (Map.Entry<String, GlConfig> mode : modes.entrySet()) {
                try (GlContext gl = new GlContext(mode.getValue())) {
                    gl.awaitKernels();
                    if (kernels == Kernels.AUTO && !gl.kernelStatus().vector()) {
                        System.out.println(gl.kernelStatus().reason());
                    }
                    TracePlayer player = new TracePlayer(trace, gl);
                    long least = Long.MAX_VALUE;
                    round(player, trace.frameCount());
                    for (int tries = Integer.parseInt(arguments[1]); tries > 0 && least > 0; tries--) {
                        least = Math.min(least, round(player, trace.frameCount()));
                    }
                    System.out.println(mode.getKey() + ": " + least + " bytes");
                }
            }
        }

        private static long round(TracePlayer player, int frames) {
            long before = METER.getTotalThreadAllocatedBytes();
            for (int frame = 0; frame < frames; frame++) {
                player.nextFrame();
            }
            return METER.getTotalThreadAllocatedBytes() - before;
        }
    }
}
