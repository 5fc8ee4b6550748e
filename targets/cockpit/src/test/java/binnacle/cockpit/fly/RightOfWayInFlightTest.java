package binnacle.cockpit.fly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import binnacle.display.linux.Threads;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The threads are found by names that the JVM and the renderer give them, so only a real flight shows that they are. */
// [utest->req~frames-come-first~1]
@Tag("slow")
class RightOfWayInFlightTest {
    @Test
    void theCompilerAndTheWarmUpGiveWayAndTheFrameLoopDoesNot(@TempDir Path folder) throws Exception {
        List<String> lines = ChildJvm.linesOf(
                ChildJvm.of(Child.class.getName(), folder.resolve("settings").toString()));
        assumeTrue(!lines.contains("not allowed"), "this user may not raise a thread's priority again");
        assertThat(lines).contains("the frame loop is idle: false");
    }

    /** They are listed once. One that an idle compiler started later would stay idle for good. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void everyCompilerIsThereFromTheStart() throws IOException {
        ProcessBuilder jvm =
                ChildJvm.of("-XX:ActiveProcessorCount=16", "-XX:CICompilerCount=12", Compilers.class.getName());
        assertThat(ChildJvm.linesOf(jvm)).endsWith("12");
    }

    /** Prints how many compilers the JVM has. */
    static final class Compilers {
        private Compilers() {}

        public static void main(String[] arguments) {
            System.out.println(Threads.local().named("C[12] Compiler.*").length);
        }
    }

    /** A screen that ends the flight once the background is idle, and prints whether its own thread is. */
    static final class Child extends Rig {
        private final Threads threads;

        private Child(Threads threads) throws IOException {
            super("demo", "pfd");
            this.threads = threads;
        }

        public static void main(String[] arguments) throws IOException {
            Threads threads = Threads.local();
            if (threads == null || !new RightOfWay(threads).canUndo()) {
                System.out.println("not allowed");
                return;
            }
            try (Child screen = new Child(threads)) {
                screen.fly(60, Path.of(arguments[0]), "--kernels=AUTO");
            }
        }

        @Override
        public void present(Picture picture) {
            super.present(picture);
            if (anyIdle("C2 Compiler.*") && anyIdle("binnacle-warm.*")) {
                System.out.println("the frame loop is idle: " + (Policy.of(Threads.numberOfCaller()) == Policy.IDLE));
                Runtime.getRuntime().halt(0);
            }
        }

        private boolean anyIdle(String name) {
            return IntStream.of(threads.named(name)).anyMatch(thread -> Policy.of(thread) == Policy.IDLE);
        }
    }
}
