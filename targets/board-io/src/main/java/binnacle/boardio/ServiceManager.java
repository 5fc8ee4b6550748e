package binnacle.boardio;

import binnacle.display.linux.DeviceException;
import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Errno;
import binnacle.display.linux.Kernel;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Speaks systemd's sd_notify protocol. */
final class ServiceManager {
    private final DeviceFile socket;
    private final long deadlineNanos;

    /** Readiness goes with every feed, since a datagram to a busy manager is lost. */
    private final MemorySegment food;

    private ServiceManager(DeviceFile socket, long deadlineNanos) {
        this.socket = socket;
        this.deadlineNanos = deadlineNanos;
        food = message(deadlineNanos == Long.MAX_VALUE ? "READY=1" : "READY=1\nWATCHDOG=1");
    }

    /** The manager that the environment names, or null. */
    static @Nullable ServiceManager of(Kernel kernel, Map<String, String> environment, Consumer<String> warn) {
        String name = environment.getOrDefault("NOTIFY_SOCKET", "");
        if (name.isEmpty()) {
            return null;
        }
        String pid = Long.toString(ProcessHandle.current().pid());
        String micros = environment.getOrDefault("WATCHDOG_USEC", "");
        boolean watched = environment.getOrDefault("WATCHDOG_PID", pid).equals(pid) && micros.matches("[1-9]\\d{0,14}");
        long deadlineNanos = watched ? 1000 * Long.parseLong(micros) : Long.MAX_VALUE;
        try {
            return new ServiceManager(kernel.openSocket(name), deadlineNanos);
        } catch (DeviceException e) {
            if (e.errno() == Errno.ENOSYS) {
                return new ServiceManager(new NotifyCommand(kernel, warn), deadlineNanos);
            }
            warn.accept("Cannot reach the service manager: " + e.getMessage());
            return null;
        }
    }

    /** How long the manager waits for a feed; {@link Long#MAX_VALUE} if it does not watch this process. */
    long deadlineNanos() {
        return deadlineNanos;
    }

    void feed() {
        socket.write(food);
    }

    void announce(String status) {
        // A line break would start another assignment.
        socket.write(message("STATUS=" + status.replace('\n', ' ')));
    }

    void stop() {
        socket.write(message("STOPPING=1"));
        socket.close();
    }

    private static MemorySegment message(String text) {
        return Arena.ofAuto().allocateFrom(ValueLayout.JAVA_BYTE, text.getBytes(StandardCharsets.UTF_8));
    }
}
