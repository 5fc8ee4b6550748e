package binnacle.cockpit.fly;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.instruments.Aircraft;
import binnacle.instruments.Units;
import binnacle.instruments.panel.Page;
import binnacle.instruments.panel.PanelLayout;
import binnacle.instruments.panel.Placement;
import binnacle.sc.Picture;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

// [utest->req~terrain-warm-up~1]
class TerrainWarmUpTest {
    @TempDir
    Path folder;

    @Test
    void itDrawsEachTerrainInstrumentOnceWithItsOptionsAndNoneOfTheUsers() {
        Map<String, Object> coarse = Map.of("checkerboard", true);
        Page first = new Page(
                "first",
                List.of(placed("org.example.Clock", Map.of()), placed("svs", coarse)),
                List.of(placed("svs", coarse), placed("terrain", Map.of())));
        PanelLayout layout = new PanelLayout(List.of(first, Page.builtIn("pfd")), Aircraft.UNKNOWN, Units.DEFAULT);

        assertThat(TerrainWarmUp.terrainOf(layout).pages())
                .map(Page::landscape)
                .containsExactly(
                        List.of(new Placement("svs", 0, 0, 1, 1, coarse)),
                        List.of(new Placement("terrain", 0, 0, 1, 1, Map.of())));
    }

    @ParameterizedTest
    @CsvSource({"'pfd,engine', AUTO", "svs, SCALAR", "svs, VECTOR"})
    void thereIsNoneWithoutTerrainOrWithoutTheKernelsWarmUp(String panel, String kernels) throws IOException {
        try (Rig rig = new Rig("demo", panel)) {
            new CommandLine(rig.plan.render()).parseArgs("--kernels=" + kernels);
            assertThat(TerrainWarmUp.start(rig.plan, new Semaphore(1))).isNull();
        }
    }

    /** Compiling in step with the frames makes this a matter of counts. */
    @Test
    @Tag("slow")
    void aPageThatWasNeverShownIsOptimised() throws IOException {
        assertThat(fly("-Xbatch", "-Xmx256m"))
                .contains("Mesher.vertex", "Facets.addQuad", "TerrainShader.lines", "Skyline.tryEdge")
                .endsWith("warmed up: true");
    }

    @Test
    void aTightHeapIsLeftToTheDisplay() throws IOException {
        assertThat(fly("-Xmx56m")).endsWith("warmed up: false");
    }

    private List<String> fly(String... jvmOptions) throws IOException {
        ProcessBuilder child = ChildJvm.of(jvmOptions);
        child.command()
                .addAll(List.of(
                        Child.class.getName(), folder.resolve("settings").toString()));
        return ChildJvm.linesOf(child);
    }

    private static Placement placed(String kind, Map<String, Object> options) {
        return new Placement(kind, 0.25, 0.5, 0.5, 0.5, options);
    }

    /** Stays on the page without terrain while it warms up, and then prints which of terrain's methods are optimised. */
    static final class Child extends Rig {
        private static final Pattern OPTIMISED =
                Pattern.compile("(?m)^\\d+ 4 0 binnacle\\.instruments\\.vision\\.([^(]+)");

        private Thread warmUp;

        private Child() throws IOException {
            super("demo", "pfd,svs");
        }

        public static void main(String[] arguments) throws IOException {
            try (Child screen = new Child()) {
                screen.fly(300, Path.of(arguments[0]), "--kernels=AUTO");
            }
        }

        @Override
        public void present(Picture picture) {
            if (presented++ == 0) {
                warmUp = Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().equals("binnacle-warm-up-terrain"))
                        .findAny()
                        .orElse(null);
            }
            if (warmUp == null || !warmUp.isAlive()) {
                OPTIMISED.matcher(codeList()).results().forEach(code -> System.out.println(code.group(1)));
                System.out.println("warmed up: " + (warmUp != null));
                Runtime.getRuntime().halt(0);
            }
        }

        private static String codeList() {
            try {
                ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
                return (String)
                        ManagementFactory.getPlatformMBeanServer().invoke(commands, "compilerCodelist", null, null);
            } catch (JMException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
