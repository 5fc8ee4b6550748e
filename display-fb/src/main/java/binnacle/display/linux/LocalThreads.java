package binnacle.display.linux;

import binnacle.display.linux.Libc.Function;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** The real threads. One thread at a time may use it. */
final class LocalThreads implements Threads {
    private static final String TASKS = "/proc/self/task";
    private static final int PRIO_PROCESS = 0;
    private static final int SCHED_OTHER = 0;
    private static final int SCHED_FIFO = 1;
    private static final int SCHED_IDLE = 5;

    /** Only root may clear this flag again, so it is also given on the way back. */
    private static final int SCHED_RESET_ON_FORK = 0x4000_0000;

    /** The low bits of a clock's number that ask for one thread's running time. */
    private static final int THREAD_CLOCK = 6;

    private final Kernel kernel;
    private final MemorySegment time = Arena.global().allocate(2L * Kernel.WORD_BYTES, Kernel.WORD_BYTES);
    private final MemorySegment parameters = Arena.global().allocate(ValueLayout.JAVA_INT);

    LocalThreads(Kernel kernel) {
        this.kernel = kernel;
    }

    @Override
    public int[] named(String pattern) {
        return kernel.list(TASKS, "\\d+").stream()
                .filter(thread -> kernel.read(TASKS + "/" + thread + "/comm").matches(pattern))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    @Override
    public long processorNanos(int thread) {
        int clock = (~thread << 3) | THREAD_CLOCK;
        boolean read = (int) Libc.callOnce(Function.CLOCK_GETTIME, clock, time.address(), 0, 0, 0, 0) == 0;
        return read ? timeField(0) * 1_000_000_000 + timeField(1) : -1;
    }

    @Override
    public boolean setIdle(int thread, boolean idle) {
        return schedule(thread, idle ? SCHED_IDLE : SCHED_OTHER, 0);
    }

    @Override
    public boolean setRealTime(int thread, boolean realTime) {
        return schedule(thread, (realTime ? SCHED_FIFO : SCHED_OTHER) | SCHED_RESET_ON_FORK, realTime ? 1 : 0);
    }

    @Override
    public boolean passNicenessTo(int thread) {
        return isOurs(thread)
                && (int) Libc.callOnce(Function.SETPRIORITY, PRIO_PROCESS, thread, callersNiceness(), 0, 0, 0) == 0;
    }

    @Override
    public boolean putCallerFirst() {
        int policy = (int) Libc.callOnce(Function.SCHED_GETSCHEDULER, CALLER, 0, 0, 0, 0, 0);
        return (policy & ~SCHED_RESET_ON_FORK) == SCHED_OTHER
                && callersNiceness() <= 0
                && schedule(CALLER, SCHED_FIFO | SCHED_RESET_ON_FORK, 2);
    }

    private static int callersNiceness() {
        return (int) Libc.callOnce(Function.GETPRIORITY, PRIO_PROCESS, CALLER, 0, 0, 0, 0);
    }

    /** Another process may have taken an ended thread's number, but only our own threads' clocks can be read. */
    private boolean isOurs(int thread) {
        return processorNanos(thread) >= 0;
    }

    private boolean schedule(int thread, int policy, int priority) {
        if (!isOurs(thread)) {
            return false;
        }
        parameters.set(ValueLayout.JAVA_INT, 0, priority);
        return (int) Libc.callOnce(Function.SCHED_SETSCHEDULER, thread, policy, parameters.address(), 0, 0, 0) == 0;
    }

    private long timeField(int index) {
        return Kernel.WORD_BYTES == Long.BYTES
                ? time.getAtIndex(ValueLayout.JAVA_LONG, index)
                : time.getAtIndex(ValueLayout.JAVA_INT, index);
    }
}
