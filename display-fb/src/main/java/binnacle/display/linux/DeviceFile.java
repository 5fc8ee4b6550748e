package binnacle.display.linux;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * An open device, for one thread at a time. A negative result is minus errno. Segments must be native. The defaults are
 * those of a driver that lacks the operation.
 */
public interface DeviceFile extends AutoCloseable {
    /** An ioctl whose argument is a pointer. */
    default int control(int request, MemorySegment argument) {
        return -Errno.ENOTTY;
    }

    /** An ioctl whose argument is passed by value. */
    default int control(int request, int value) {
        return -Errno.ENOTTY;
    }

    /** Maps the start of the device until {@link #close}, or gives null if that fails. */
    default @Nullable MemorySegment map(long bytes) {
        return null;
    }

    /** Waits at most that long for input, and reads it. The result is 0 if none came, and an error at the end. */
    default int read(MemorySegment buffer, int timeoutMillis) {
        return -Errno.EINVAL;
    }

    /** Writes the whole segment, or sends it as one datagram. */
    default int write(MemorySegment bytes) {
        return -Errno.EINVAL;
    }

    /** Writes the segment's first bytes at a position in the device. The result may be a smaller count. */
    default int writeAt(MemorySegment bytes, int count, long position) {
        return -Errno.EINVAL;
    }

    /** Waits until a driver that defers its output has sent it. */
    default void sync() {}

    @Override
    void close();
}
