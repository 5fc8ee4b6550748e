package binnacle.display.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import binnacle.display.Allocation;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The real system calls, on threads of the test's own. */
@EnabledOnOs(OS.LINUX)
class LocalThreadsTest {
    private final Threads threads = Threads.local();

    private static String niceness(int thread) {
        return statField(thread, 19);
    }

    private static String policy(int thread) {
        return statField(thread, 41);
    }

    private static String statField(int thread, int number) {
        String status = Kernel.local().read("/proc/self/task/" + thread + "/stat");
        // The second field is a name in brackets, which may hold spaces.
        return status.substring(status.lastIndexOf(')')).split(" ", -1)[number - 2];
    }

    /** A pool's thread is started by whichever thread gives it its first task. Returns the new thread's number. */
    private static int startFrom(ExecutorService parent, ExecutorService offspring) throws Exception {
        return parent.submit(() -> offspring.submit(Threads::numberOfCaller).get())
                .get();
    }

    @Test
    void aThreadIsFoundByNameTimedAndMadeIdle() throws Exception {
        try (ExecutorService pool = Executors.newSingleThreadExecutor(
                Thread.ofPlatform().name("a thread to be lowered").factory())) {
            long ownTime =
                    pool.submit(() -> threads.processorNanos(Threads.CALLER)).get();
            int[] found = threads.named("a thread to be");

            assertThat(found).hasSize(1);
            assertThat(ownTime).isPositive();
            assertThat(threads.processorNanos(found[0])).isGreaterThan(ownTime);
            assertThat(policy(found[0])).isEqualTo("0");
            assertThat(threads.setIdle(found[0], true)).isTrue();
            assertThat(policy(found[0])).isEqualTo("5");
            boolean permitted = threads.setIdle(found[0], false);
            assertThat(policy(found[0])).isEqualTo(permitted ? "0" : "5");
        }
    }

    @Test
    void realTimeIsGivenTakenAwayAndNotInherited() throws Exception {
        try (ExecutorService pool = Executors.newSingleThreadExecutor();
                ExecutorService offspring = Executors.newSingleThreadExecutor()) {
            int thread = pool.submit(Threads::numberOfCaller).get();
            assumeTrue(threads.setRealTime(thread, true), "this user may not take real-time priority");
            assertThat(policy(thread)).isEqualTo("1");

            int child = startFrom(pool, offspring);
            assertThat(policy(child)).isEqualTo("0");

            assertThat(threads.setRealTime(thread, false)).isTrue();
            assertThat(policy(thread)).isEqualTo("0");
        }
    }

    @Test
    void aThreadThatARaisedOneStartsGetsTheNicenessThatItLost() throws Exception {
        try (ExecutorService pool = Executors.newSingleThreadExecutor();
                ExecutorService offspring = Executors.newSingleThreadExecutor()) {
            int thread = pool.submit(Threads::numberOfCaller).get();
            new ProcessBuilder("renice", "-5", "-p", "" + thread).start().waitFor();
            assumeTrue(niceness(thread).equals("-5") && threads.setRealTime(thread, true), "this user may not");
            int child = startFrom(pool, offspring);
            assertThat(niceness(child)).isEqualTo("0");

            assertThat(pool.submit(() -> threads.passNicenessTo(child)).get()).isTrue();
            assertThat(niceness(child)).isEqualTo("-5");
        }
    }

    @Test
    void anotherProcessIsLeftAlone() throws Exception {
        Process child = new ProcessBuilder("sleep", "60").start();
        try {
            assertThat(threads.processorNanos((int) child.pid())).isEqualTo(-1);
            assertThat(threads.setIdle((int) child.pid(), true)).isFalse();
            assertThat(threads.setRealTime((int) child.pid(), true)).isFalse();
            assertThat(threads.passNicenessTo((int) child.pid())).isFalse();
        } finally {
            child.destroy();
        }
    }

    @Test
    void timingAndRaisingAllocateNothing() throws Exception {
        assertThat(Allocation.bytesOnceWarm(() -> threads.setIdle(Threads.CALLER, false)))
                .isZero();
    }

    @Test
    void theJvmsCompilersHaveTheNamesThatFlyLooksFor() {
        assertThat(threads.named("C[12] CompilerThre")).isNotEmpty();
    }
}
