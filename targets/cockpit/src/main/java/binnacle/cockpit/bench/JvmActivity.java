package binnacle.cockpit.bench;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** Running totals of what the JVM does beside the program. */
final class JvmActivity {
    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    private final @Nullable CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();

    /** Over all threads. Asking allocates nothing. */
    long allocatedBytes() {
        return threads.getTotalThreadAllocatedBytes();
    }

    /** The time taken by the compilations that have finished. */
    long compilingMillis() {
        return compiler == null ? 0 : compiler.getTotalCompilationTime();
    }

    /** Processor time of the JVM's own threads. Only this shows a long compilation while it is still under way. */
    long backgroundNanos() {
        long nanos = system.getProcessCpuTime();
        for (long threadNanos : threads.getThreadCpuTime(threads.getAllThreadIds())) {
            nanos -= Math.max(0, threadNanos);
        }
        return nanos;
    }

    static long startMillis() {
        return ManagementFactory.getRuntimeMXBean().getStartTime();
    }
}
