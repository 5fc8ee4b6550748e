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

// [utest->req~frames-run-in-real-time~1]
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class FramePriorityInFlightTest {
    private static final String REFUSED = "refused";

    @TempDir
    private Path folder;

    @Test
    void framesAreRaisedAndOneThatHangsIsLowered() throws IOException {
        List<String> lines = fly();
        assumeTrue(!lines.contains(REFUSED), "this user may not take real-time priority");
        assertThat(lines).contains("raised: the loop and 1 workers", "hanging: USUAL, with 0 workers raised");
    }

    @Test
    void aUsersOwnChoiceStands() throws IOException {
        assertThat(fly("nice", "-n", "30")).contains(REFUSED);
        assertThat(fly("chrt", "--batch", "0")).contains(REFUSED);
    }

    private List<String> fly(String... wrapper) throws IOException {
        ProcessBuilder flight =
                ChildJvm.of(Child.class.getName(), folder.resolve("settings").toString());
        flight.command().addAll(0, List.of(wrapper));
        return ChildJvm.linesOf(flight);
    }

    /** A screen that spins, once the threads that draw are raised, until they are lowered. */
    static final class Child extends Rig {
        private static final long PATIENCE_NANOS = 30_000_000_000L;

        private final Threads threads = Threads.local();
        private final int loop = Threads.numberOfCaller();

        private Child() throws IOException {
            super("demo", "pfd");
        }

        public static void main(String[] arguments) throws IOException {
            try (Child screen = new Child()) {
                if (!screen.threads.putCallerFirst()) {
                    System.out.println(REFUSED);
                    return;
                }
                screen.threads.setRealTime(Threads.CALLER, false);
                screen.fly(60, Path.of(arguments[0]), "--threads=2", "--kernels=SCALAR");
            }
        }

        @Override
        public void present(Picture picture) {
            super.present(picture);
            // The loop is raised and lowered after its workers.
            if (Policy.of(loop) == Policy.REAL_TIME) {
                System.out.println("raised: the loop and " + raisedWorkers() + " workers");
                long start = System.nanoTime();
                while (Policy.of(loop) == Policy.REAL_TIME && System.nanoTime() - start < PATIENCE_NANOS) {
                    Thread.onSpinWait();
                }
                System.out.println("hanging: " + Policy.of(loop) + ", with " + raisedWorkers() + " workers raised");
                Runtime.getRuntime().halt(0);
            }
        }

        private long raisedWorkers() {
            return IntStream.of(threads.named("binnacle-tiles"))
                    .filter(worker -> Policy.of(worker) == Policy.REAL_TIME)
                    .count();
        }
    }
}
