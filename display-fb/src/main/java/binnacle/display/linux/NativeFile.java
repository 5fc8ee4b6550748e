package binnacle.display.linux;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import binnacle.display.linux.Libc.Function;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;
import org.jspecify.annotations.Nullable;

/** A file descriptor, used through the C library. */
final class NativeFile implements DeviceFile {
    private static final int O_NOCTTY = 0x100;
    private static final int O_CLOEXEC = 0x80000;
    private static final int PROT_READ_WRITE = 3;
    private static final int MAP_SHARED = 1;
    private static final long MAP_FAILED = -1;
    private static final short POLLIN = 1;

    private final MemorySegment pollRequest = Arena.ofAuto().allocate(JAVA_INT, 2);
    private int descriptor;
    private @Nullable MemorySegment mapping;

    NativeFile(int descriptor) {
        this.descriptor = descriptor;
    }

    static NativeFile open(String path, Kernel.Access access) throws DeviceException {
        int mode = switch (access) {
            case READ -> 0;
            case WRITE -> 1;
            case READ_WRITE -> 2;
        };
        try (Arena arena = Arena.ofConfined()) {
            long name = arena.allocateFrom(path).address();
            int result = Libc.call(Function.OPEN, name, mode | O_NOCTTY | O_CLOEXEC, 0);
            return new NativeFile(DeviceException.check(result, path));
        }
    }

    @Override
    public int control(int request, MemorySegment argument) {
        return call(Function.IOCTL, Integer.toUnsignedLong(request), argument.address(), 0, argument);
    }

    @Override
    public int control(int request, int value) {
        return Libc.call(Function.IOCTL, descriptor, Integer.toUnsignedLong(request), value);
    }

    @Override
    @SuppressWarnings("restricted") // Only we know the size of what mmap returned.
    public @Nullable MemorySegment map(long bytes) {
        long address = Libc.callOnce(Function.MMAP, 0, bytes, PROT_READ_WRITE, MAP_SHARED, descriptor, 0);
        if (address == MAP_FAILED) {
            return null;
        }
        long unsigned = Kernel.WORD_BYTES == Long.BYTES ? address : Integer.toUnsignedLong((int) address);
        mapping = MemorySegment.ofAddress(unsigned).reinterpret(bytes);
        return mapping;
    }

    @Override
    public int read(MemorySegment buffer, int timeoutMillis) {
        pollRequest.set(JAVA_INT, 0, descriptor);
        pollRequest.set(JAVA_SHORT, 4, POLLIN);
        int ready = Libc.call(Function.POLL, pollRequest.address(), 1, timeoutMillis);
        if (ready <= 0) {
            return ready;
        }
        int count = call(Function.READ, buffer.address(), buffer.byteSize(), 0, buffer);
        return count == 0 ? -Errno.ENODEV : count;
    }

    @Override
    public int write(MemorySegment bytes) {
        return call(Function.WRITE, bytes.address(), bytes.byteSize(), 0, bytes);
    }

    @Override
    public int writeAt(MemorySegment bytes, int count, long position) {
        return call(Function.PWRITE, bytes.address(), count, position, bytes);
    }

    @Override
    public void sync() {
        Libc.call(Function.FSYNC, descriptor, 0, 0);
    }

    @Override
    public void close() {
        if (mapping != null) {
            Libc.call(Function.MUNMAP, mapping.address(), mapping.byteSize(), 0);
            mapping = null;
        }
        Libc.callOnce(Function.CLOSE, descriptor, 0, 0, 0, 0, 0);
        descriptor = -1;
    }

    private int call(Function function, long b, long c, long d, MemorySegment inUse) {
        try {
            return Libc.call(function, descriptor, b, c, d, 0, 0);
        } finally {
            Reference.reachabilityFence(inUse);
        }
    }
}
