package binnacle.tests;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.certification.Trace;
import binnacle.certification.TracePlayer;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.tests.scenes.Frames;
import binnacle.tests.scenes.Showcase;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the JVM still optimises after the warm-up. Compiling in step with one thread's frames makes that a matter of counts. */
class LateCompilationTest {
    private static final int EARLY_FRAMES = 500;

    /** Past the 5,000 calls after which the JVM optimises a method by default. */
    private static final int LATE_FRAMES = 6000;

    /** About twice what the small methods that are not named add up to. With none named, it is 0.06. */
    private static final double LATE_SHARE = 0.015;

    /** The number, tier, state, method and addresses of optimised code that is in use. */
    private static final Pattern OPTIMISED =
            Pattern.compile("(?m)^(\\d+) 4 0 (binnacle\\.[^(]+)\\S+ \\[\\w+, (\\w+) - (\\w+)]");

    @TempDir
    Path folder;

    /** What runs once a frame is optimised minutes into a flight, unless {@code jvm.options} names it. */
    @Test
    void littleOfTheRendererIsLeftForALongFlight() throws Exception {
        Frames.record(Showcase.TUNNEL, Frames.plain(512, 384), 4, folder.resolve("scene.trace"));

        List<String> lines = ChildJvm.run(folder, List.of("-Xbatch", LongFlight.class.getName()));

        assertThat(Double.parseDouble(lines.getFirst())).as(lines.getLast()).isLessThan(LATE_SHARE);
    }

    @Test
    void theFirstLitMeshFindsLightingOptimisedAndLeavesItSo() throws Exception {
        List<String> lines = ChildJvm.run(folder, List.of("-Xbatch", FirstLight.class.getName()));

        assertThat(lines.getFirst()).contains("BatchLighting.shade#", "Powers.raise#");
        assertThat(lines.getLast()).isEqualTo(lines.getFirst());
    }

    /** Prints what share of the optimised code came late, and whose it is. */
    static final class LongFlight {
        private LongFlight() {}

        public static void main(String[] arguments) throws IOException, JMException {
            Trace trace = Trace.read(Path.of("scene.trace"));
            try (GlContext gl = new GlContext(trace.config().threads(1))) {
                gl.awaitKernels();
                TracePlayer player = new TracePlayer(trace, gl);
                play(player, EARLY_FRAMES);
                Map<String, Long> early = optimisedBytes();
                play(player, LATE_FRAMES);
                Map<String, Long> late = new HashMap<>(optimisedBytes());
                long all = sum(late);
                late.keySet().removeAll(early.keySet());
                System.out.println((double) sum(late) / all + "\n" + late);
            }
        }

        private static void play(TracePlayer player, int frames) {
            for (int frame = 0; frame < frames; frame++) {
                player.nextFrame();
            }
        }

        private static long sum(Map<String, Long> bytes) {
            return bytes.values().stream().mapToLong(Long::longValue).sum();
        }
    }

    /** Prints lighting's optimised methods after the warm-up, and again after a few frames of a mesh with a highlight. */
    static final class FirstLight {
        private FirstLight() {}

        public static void main(String[] arguments) throws JMException {
            try (GlContext gl = new GlContext(Frames.plain(96, 72).kernels(Kernels.AUTO))) {
                gl.awaitKernels();
                printLighting();
                Frames.draw(Showcase.KNOT, gl, 3);
                printLighting();
            }
        }

        private static void printLighting() throws JMException {
            System.out.println(optimisedBytes().keySet().stream()
                    .filter(method -> method.matches(".*\\.(BatchLighting|Powers)\\..*"))
                    .sorted()
                    .toList());
        }
    }

    /** The size of each compilation, by its method and number. */
    private static Map<String, Long> optimisedBytes() throws JMException {
        String codeList = (String) ManagementFactory.getPlatformMBeanServer()
                .invoke(new ObjectName("com.sun.management:type=DiagnosticCommand"), "compilerCodelist", null, null);
        return OPTIMISED
                .matcher(codeList)
                .results()
                .collect(Collectors.toMap(
                        code -> code.group(2) + "#" + code.group(1),
                        code -> Long.decode(code.group(4)) - Long.decode(code.group(3))));
    }
}
