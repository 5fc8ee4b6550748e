package binnacle.display.linux;

import binnacle.display.linux.Libc.Function;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** The real threads. One thread at a time may use it. */
final class LocalThreads implements Threads {
    private static final String TASKS = "/proc/self/task";
    private static final int SCHED_OTHER = 0;
    private static final int SCHED_IDLE = 5;

    /** The low bits of a clock's number that ask for one thread's running time. */
    private static final int THREAD_CLOCK = 6;

    private final Kernel kernel;
    private final MemorySegment time = Arena.global().allocate(2L * Kernel.WORD_BYTES, Kernel.WORD_BYTES);
    private final MemorySegment priorityZero = Arena.global().allocate(ValueLayout.JAVA_INT);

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
        // Another process may have taken an ended thread's number, but only our own threads' clocks can be read.
        if (processorNanos(thread) < 0) {
            return false;
        }
        int policy = idle ? SCHED_IDLE : SCHED_OTHER;
        return (int) Libc.callOnce(Function.SCHED_SETSCHEDULER, thread, policy, priorityZero.address(), 0, 0, 0) == 0;
    }

    private long timeField(int index) {
        return Kernel.WORD_BYTES == Long.BYTES
                ? time.getAtIndex(ValueLayout.JAVA_LONG, index)
                : time.getAtIndex(ValueLayout.JAVA_INT, index);
    }
}
