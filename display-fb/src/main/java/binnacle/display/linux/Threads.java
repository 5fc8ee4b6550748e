package binnacle.display.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The threads of this process as Linux schedules them, the JVM's own too. They are known by the kernel's numbers. */
public interface Threads {
    /** Stands for the thread that calls. */
    int CALLER = 0;

    /** Null unless this is Linux, with a foreign linker. */
    static @Nullable Threads local() {
        return LocalKernel.hasLinker() ? new LocalThreads(Kernel.local()) : null;
    }

    /** The calling thread's number, or -1 if the system does not tell. Unlike {@link #local}, it takes no time to link. */
    static int numberOfCaller() {
        try {
            return Integer.parseInt(String.valueOf(
                    Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName()));
        } catch (IOException | UnsupportedOperationException notLinux) {
            return -1;
        }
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

    /**
     * Gives a thread the lowest real-time priority, with which it runs ahead of all usual threads, or takes that away.
     * From then on, threads that it starts inherit neither that nor a niceness below 0. It allocates nothing.
     *
     * @return false if that is not permitted, or the thread has ended
     */
    boolean setRealTime(int thread, boolean realTime);

    /**
     * Gives a thread the caller's niceness. To lower it takes root, or a limit on niceness that allows it.
     *
     * @return false if that is not permitted, or the thread has ended
     */
    boolean passNicenessTo(int thread);

    /**
     * Lets the calling thread run ahead even of those that {@link #setRealTime} has raised, for good. It takes root, or a
     * limit on real-time priority of 2.
     *
     * @return false if that is not permitted, or the user has chosen a policy or a lower priority for the program
     */
    boolean putCallerFirst();
}
