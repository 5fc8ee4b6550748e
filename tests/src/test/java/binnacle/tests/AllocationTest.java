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
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    @Test
    void norDoesAHelperThatMakesAMeshsVertices() throws Exception {
        Frames.record(Showcase.HILLS, Frames.plain(48, 36), 1, folder.resolve("mesh.trace"));
        List<String> command = List.of("-Xint", "-XX:ActiveProcessorCount=2", Helped.class.getName());
        assertThat(ChildJvm.run(folder, command)).containsExactly("0 bytes");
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
    void norAtTheWidthOfABoard() throws Exception {
        List<String> command = List.of("-XX:MaxVectorSize=16", Child.class.getName(), "AUTO", "20");
        assertThat(ChildJvm.run(folder, command)).isEqualTo(NOTHING);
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

    /** One that is first used late can make the JVM give up on a kernel; see {@code VectorPrimer}. */
    @Test
    void everyVectorOperationHasBeenUsedBeforeAKernelRuns() throws Exception {
        String opened = "--add-opens=jdk.incubator.vector/jdk.incubator.vector=ALL-UNNAMED";
        List<String> counts = ChildJvm.run(folder, List.of(opened, Operations.class.getName()));
        assertThat(counts).hasSize(4).containsOnly(counts.getFirst()).doesNotContain("0");
    }

    /** Prints for how many vector operations the JDK has made code, before and after drawing with 1 and 16 samples. */
    static final class Operations {
        private Operations() {}

        public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
            Trace trace = Trace.read(Path.of("medley.trace"));
            for (int samples : new int[] {1, 16}) {
                GlConfig config = trace.config().kernels(Kernels.VECTOR).samples(samples);
                try (GlContext gl = new GlContext(config.retainedTriangles(1024))) {
                    System.out.println(count());
                    Child.round(new TracePlayer(trace, gl), trace.frameCount());
                    System.out.println(count());
                }
            }
        }

        private static long count() throws ReflectiveOperationException {
            Field cache = Class.forName("jdk.incubator.vector.VectorOperators$ImplCache")
                    .getDeclaredField("cache");
            cache.setAccessible(true);
            long count = 0;
            for (String lanes : List.of("Byte", "Short", "Int", "Long", "Float", "Double")) {
                for (Field field : Class.forName("jdk.incubator.vector." + lanes + "Vector")
                        .getDeclaredFields()) {
                    if (field.getType() == cache.getDeclaringClass()) {
                        field.setAccessible(true);
                        count += Arrays.stream((Object[]) cache.get(field.get(null)))
                                .filter(Objects::nonNull)
                                .count();
                    }
                }
            }
            return count;
        }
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

    /** Prints what a few frames of a large mesh allocated on two threads, after the first. */
    static final class Helped {
        private Helped() {}

        public static void main(String[] arguments) throws IOException {
            Trace trace = Trace.read(Path.of("mesh.trace"));
            try (GlContext gl =
                    new GlContext(trace.config().kernels(Kernels.SCALAR).threads(2))) {
                TracePlayer player = new TracePlayer(trace, gl);
                Child.round(player, 1);
                System.out.println(Child.round(player, 3) + " bytes");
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
