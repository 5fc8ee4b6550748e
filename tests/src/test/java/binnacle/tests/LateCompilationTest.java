package binnacle.tests;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.certification.Trace;
import binnacle.certification.TracePlayer;
import binnacle.sc.GlContext;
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

/**
 * What runs once a frame is optimised minutes into a flight, on a core that frames need, unless {@code jvm.options} names it.
 * Compiling in step with one thread's frames makes this a matter of counts, not of time.
 */
class LateCompilationTest {
    private static final int EARLY_FRAMES = 500;

    /** Past the 5,000 calls after which the JVM optimises a method by default. */
    private static final int LATE_FRAMES = 6000;

    /** About twice what the small methods that are not named add up to. With none named, it is 0.06. */
    private static final double LATE_SHARE = 0.015;

    @Test
    void littleOfTheRendererIsLeftToBeOptimisedLate(@TempDir Path folder) throws Exception {
        Frames.record(Showcase.TUNNEL, Frames.plain(512, 384), 4, folder.resolve("scene.trace"));

        List<String> lines = ChildJvm.run(folder, List.of("-Xbatch", Child.class.getName()));
        assertThat(Double.parseDouble(lines.getFirst())).as(lines.getLast()).isLessThan(LATE_SHARE);
    }

    /** Prints what share of the optimised code came late, and whose it is. */
    static final class Child {
        /** A compilation's number, tier, state, method and addresses. */
        private static final Pattern OPTIMISED =
                Pattern.compile("(?m)^(\\d+) 4 \\d+ (binnacle\\.[^(]+)\\S+ \\[\\w+, (\\w+) - (\\w+)]");

        private Child() {}

        public static void main(String[] arguments) throws IOException, JMException {
            Trace trace = Trace.read(Path.of("scene.trace"));
            try (GlContext gl = new GlContext(trace.config().threads(1))) {
                gl.awaitKernels();
                TracePlayer player = new TracePlayer(trace, gl);
                Map<String, Long> early = codeBytesAfter(player, EARLY_FRAMES);
                Map<String, Long> late = new HashMap<>(codeBytesAfter(player, LATE_FRAMES));
                long all = sum(late);
                late.keySet().removeAll(early.keySet());
                System.out.println((double) sum(late) / all + "\n" + late);
            }
        }

        private static Map<String, Long> codeBytesAfter(TracePlayer player, int frames) throws JMException {
            for (int frame = 0; frame < frames; frame++) {
                player.nextFrame();
            }
            String codeList = (String) ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "compilerCodelist",
                            null,
                            null);
            return OPTIMISED
                    .matcher(codeList)
                    .results()
                    .collect(Collectors.toMap(
                            code -> code.group(2) + "#" + code.group(1),
                            code -> Long.decode(code.group(4)) - Long.decode(code.group(3))));
        }

        private static long sum(Map<String, Long> bytes) {
            return bytes.values().stream().mapToLong(Long::longValue).sum();
        }
    }
}
