package binnacle.display.linux;

import org.jspecify.annotations.Nullable;

/** The threads of this process as Linux schedules them, the JVM's own too. They are known by the kernel's numbers. */
public interface Threads {
    /** Stands for the thread that calls. */
    int CALLER = 0;

    /** Null unless this is Linux, with a foreign linker. */
    static @Nullable Threads local() {
        return LocalKernel.hasLinker() ? new LocalThreads(Kernel.local()) : null;
    }

    /** Those whose name matches a regular expression. Linux keeps only its first 15 characters. */
    int[] named(String pattern);

    /** The processor time that a thread has had, or -1 once it has ended. It allocates nothing. */
    long processorNanos(int thread);

    /**
     * Lets a thread run only on a core that has nothing else to do, or as usual again. The way back takes root, or a limit
     * on niceness that allows the thread's own. It allocates nothing.
     *
     * @return false if that is not permitted, or the thread has ended
     */
    boolean setIdle(int thread, boolean idle);
}
