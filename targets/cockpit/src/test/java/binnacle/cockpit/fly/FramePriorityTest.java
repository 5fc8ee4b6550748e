package binnacle.cockpit.fly;

import static binnacle.cockpit.fly.FramePriority.LIGHT_PERIODS;
import static binnacle.cockpit.fly.FramePriority.PERIOD_NANOS;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.display.linux.Threads;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

// [utest->req~frames-run-in-real-time~1]
class FramePriorityTest {
    private static final int LOOP = 1;
    private static final int FIRST_WORKER = 2;
    private static final int SECOND_WORKER = 3;
    private static final int PERIODS = 5 * LIGHT_PERIODS;
    private static final int MIDWAY = 2 * LIGHT_PERIODS;
    private static final String WAIT = ".".repeat(LIGHT_PERIODS);

    /** Raised until a period that is not light has passed midway, and again after the wait. */
    private static final String INTERRUPTED =
            WAIT + "r".repeat(LIGHT_PERIODS + 1) + WAIT + "r".repeat(2 * LIGHT_PERIODS - 1);

    /** A frame loop and one worker, whose loads are percentages of a core by period. */
    private static final class Jvm implements Threads {
        final Set<Integer> raised = new HashSet<>();
        final Set<Integer> givenNiceness = new HashSet<>();
        final long[] nanos = new long[SECOND_WORKER + 1];

        /** For each period, an r if both threads were raised and a dot if neither was. */
        final StringBuilder history = new StringBuilder();

        IntUnaryOperator loopLoad = period -> 20;
        IntUnaryOperator workerLoad = period -> 20;
        int cores = 2;
        int newContextAt = -1;
        int periodsWithoutWorker;
        boolean permitted = true;
        int worker = FIRST_WORKER;
        int searches;
        int warmUpPeriods;

        String fly() {
            new FramePriority(this, LOOP, 1, cores).keep(() -> history.length() < PERIODS, this::passPeriod);
            return history.toString();
        }

        private void passPeriod() {
            int period = history.length();
            nanos[LOOP] += loopLoad.applyAsInt(period) * PERIOD_NANOS / 100;
            nanos[worker] += workerLoad.applyAsInt(period) * PERIOD_NANOS / 100;
            history.append(raised.equals(Set.of(LOOP, worker)) ? 'r' : raised.isEmpty() ? '.' : '?');
            if (period == newContextAt) {
                raised.remove(worker);
                worker = SECOND_WORKER;
            }
        }

        private boolean lives(int thread) {
            int sinceNewContext = history.length() - newContextAt;
            return thread == LOOP
                    || (thread == worker && (thread == FIRST_WORKER || sinceNewContext > periodsWithoutWorker));
        }

        @Override
        public int[] named(String pattern) {
            searches++;
            if ("binnacle-warm-u".matches(pattern)) {
                return history.length() < warmUpPeriods ? new int[] {SECOND_WORKER + 1} : new int[0];
            }
            return "binnacle-tiles".matches(pattern) && lives(worker) ? new int[] {worker} : new int[0];
        }

        @Override
        public long processorNanos(int thread) {
            return lives(thread) ? nanos[thread] : -1;
        }

        @Override
        public boolean setIdle(int thread, boolean idle) {
            throw new AssertionError("that is RightOfWay's job");
        }

        @Override
        public boolean setRealTime(int thread, boolean realTime) {
            if (realTime && lives(thread)) {
                raised.add(thread);
            } else {
                raised.remove(thread);
            }
            return lives(thread);
        }

        @Override
        public boolean passNicenessTo(int thread) {
            return lives(thread) && givenNiceness.add(thread);
        }

        @Override
        public boolean putCallerFirst() {
            return permitted;
        }
    }

    private final Jvm jvm = new Jvm();

    @Test
    void onASingleCoreFramesWaitUntilTheWarmUpIsOver() {
        jvm.cores = 1;
        jvm.warmUpPeriods = MIDWAY + 1;
        assertThat(jvm.fly()).isEqualTo(WAIT.repeat(3) + "r".repeat(PERIODS - 3 * LIGHT_PERIODS));
    }

    @Test
    void onTwoTheyDoNot() {
        jvm.warmUpPeriods = PERIODS;
        assertThat(jvm.fly()).isEqualTo(WAIT + "r".repeat(PERIODS - LIGHT_PERIODS));
    }

    @Test
    void lightFramesAreRaisedUntilTheFlightEnds() {
        assertThat(jvm.fly()).isEqualTo(WAIT + "r".repeat(PERIODS - LIGHT_PERIODS));
        assertThat(jvm.raised).isEmpty();
    }

    @Test
    void oneHeavyPeriodOfTheLoopTakesThePriorityAway() {
        jvm.loopLoad = period -> period == MIDWAY ? 76 : 75;
        assertThat(jvm.fly()).isEqualTo(INTERRUPTED);
    }

    @Test
    void soDoesOneOfAWorkerWithNoNewSearchForIt() {
        jvm.workerLoad = period -> period == MIDWAY ? 100 : 20;
        assertThat(jvm.fly()).isEqualTo(INTERRUPTED);
        assertThat(jvm.searches).isOne();
    }

    @Test
    void threadsThatShareACoreCountTogether() {
        jvm.cores = 1;
        jvm.workerLoad = period -> period == MIDWAY ? 56 : 55;
        assertThat(jvm.fly()).isEqualTo(INTERRUPTED);
    }

    @Test
    void framesThatAreOftenHeavyAreNeverRaised() {
        jvm.loopLoad = period -> period % LIGHT_PERIODS == LIGHT_PERIODS - 1 ? 90 : 10;
        assertThat(jvm.fly()).isEqualTo(".".repeat(PERIODS));
    }

    @Test
    void aNewContextsWorkersAreFound() {
        jvm.newContextAt = MIDWAY;
        assertThat(jvm.fly()).isEqualTo(INTERRUPTED);
        assertThat(jvm.searches).isEqualTo(2);
    }

    @Test
    void workersThatAreSlowToComeAreWaitedFor() {
        jvm.newContextAt = MIDWAY;
        jvm.periodsWithoutWorker = LIGHT_PERIODS + 2;
        assertThat(jvm.fly())
                .isEqualTo(WAIT
                        + "r".repeat(LIGHT_PERIODS + 1)
                        + ".".repeat(2 * LIGHT_PERIODS + 2)
                        + "r".repeat(LIGHT_PERIODS - 3));
    }

    @Test
    void aNewContextsWorkersGetTheProgramsNicenessEvenIfFramesStayHeavy() {
        jvm.newContextAt = MIDWAY;
        jvm.loopLoad = period -> period < MIDWAY ? 20 : 100;
        assertThat(jvm.fly()).endsWith(".".repeat(PERIODS - MIDWAY - 1));
        assertThat(jvm.givenNiceness).contains(SECOND_WORKER);
        assertThat(jvm.searches).isEqualTo(2);
    }

    @Test
    void nothingIsRaisedAboveTheThreadThatMustLowerIt() {
        jvm.permitted = false;
        assertThat(jvm.fly()).isEmpty();
        assertThat(jvm.searches).isZero();
    }
}
