package binnacle.cockpit.fly;

import static binnacle.cockpit.fly.RightOfWay.PERIODS_AFTER;
import static binnacle.cockpit.fly.RightOfWay.PERIODS_BEFORE;
import static binnacle.cockpit.fly.RightOfWay.PERIOD_NANOS;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.display.linux.Threads;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

// [utest->req~frames-come-first~1]
class RightOfWayTest {
    private static final int FRAMES = 1;
    private static final int COMPILER = 2;
    private static final int WARM_UP = 3;
    private static final int TERRAIN_WARM_UP = 4;
    private static final String START = ".".repeat(PERIODS_BEFORE);

    /** A JVM whose background threads each get half a core, unless they are idle while the machine is busy. */
    private static final class Jvm implements Threads {
        final List<String> names =
                List.of("binnacle-right-", "java", "C2 CompilerThre", "binnacle-warm-u", "binnacle-warm-u");
        final Set<Integer> idle = new HashSet<>();
        final Set<Integer> everIdle = new HashSet<>();
        final long[] nanos = new long[names.size()];

        /** For each period, an i if the compiler was idle. */
        final StringBuilder history = new StringBuilder();

        int warmUpPeriods = PERIODS_BEFORE + 20;
        int terrainPeriods;
        boolean mayReturn = true;
        IntPredicate busy = period -> false;

        String fly() {
            new RightOfWay(this).keep(this::passPeriod);
            return history.toString();
        }

        private void passPeriod() {
            for (int thread = 0; thread < nanos.length; thread++) {
                nanos[thread] += idle.contains(thread) && busy.test(history.length()) ? 0 : PERIOD_NANOS / 2;
            }
            history.append(idle.contains(COMPILER) ? 'i' : '.');
        }

        private boolean lives(int thread) {
            return thread < WARM_UP || history.length() < (thread == WARM_UP ? warmUpPeriods : terrainPeriods);
        }

        @Override
        public int[] named(String pattern) {
            return IntStream.range(0, names.size())
                    .filter(thread -> lives(thread) && names.get(thread).matches(pattern))
                    .toArray();
        }

        @Override
        public long processorNanos(int thread) {
            return lives(thread) ? nanos[thread] : -1;
        }

        @Override
        public boolean setIdle(int thread, boolean on) {
            if (!lives(thread) || (!on && !mayReturn)) {
                return false;
            }
            if (on) {
                idle.add(thread);
                everIdle.add(thread);
            } else {
                idle.remove(thread);
            }
            return true;
        }

        @Override
        public boolean setRealTime(int thread, boolean realTime) {
            throw new AssertionError("that is FramePriority's job");
        }

        @Override
        public boolean passNicenessTo(int thread) {
            throw new AssertionError("that is FramePriority's job");
        }

        @Override
        public boolean putCallerFirst() {
            throw new AssertionError("that is FramePriority's job");
        }
    }

    private final Jvm jvm = new Jvm();

    @Test
    void theBackgroundYieldsUntilSoonAfterTheWarmUp() {
        assertThat(jvm.fly()).isEqualTo(START + "i".repeat(20 + PERIODS_AFTER));
        assertThat(jvm.everIdle).contains(COMPILER, WARM_UP).doesNotContain(FRAMES);
        assertThat(jvm.idle).doesNotContain(COMPILER);
    }

    @Test
    void itYieldsUntilTheLastWarmUpIsOver() {
        jvm.terrainPeriods = jvm.warmUpPeriods + 10;
        assertThat(jvm.fly()).isEqualTo(START + "i".repeat(30 + PERIODS_AFTER));
        assertThat(jvm.everIdle).contains(TERRAIN_WARM_UP);
    }

    @Test
    void onABusyMachineItGetsItsShareForEverLonger() {
        jvm.busy = period -> true;
        assertThat(jvm.fly()).startsWith(START + "i.i..i....i........i................i");
    }

    @Test
    void aPassingLoadIsForgotten() {
        jvm.busy = period -> period < PERIODS_BEFORE + 3 || period == PERIODS_BEFORE + 8;
        assertThat(jvm.fly()).startsWith(START + "i.i..iiii.iiii");
    }

    @Test
    void nothingIsLoweredThatCouldNotBeRaisedAgain() {
        jvm.mayReturn = false;
        assertThat(jvm.fly()).isEqualTo(START);
        assertThat(jvm.everIdle).containsExactly(Threads.CALLER);
    }

    @Test
    void withoutAWarmUpNothingChanges() {
        jvm.warmUpPeriods = 0;
        assertThat(jvm.fly()).isEqualTo(START);
        assertThat(jvm.everIdle).isEmpty();
    }
}
