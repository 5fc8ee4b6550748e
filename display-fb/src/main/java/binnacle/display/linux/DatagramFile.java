package binnacle.display.linux;

import binnacle.display.linux.Libc.Function;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;

/** Sends datagrams to a Unix socket, which Java's own channels cannot. A full queue loses one and never blocks. */
final class DatagramFile implements DeviceFile {
    private static final short AF_UNIX = 1;
    private static final int SOCK_DGRAM_CLOEXEC = 0x80002;
    private static final int MSG_DONTWAIT_NOSIGNAL = 0x4040;
    private static final int PATH_OFFSET = 2;
    private static final int PATH_BYTES_MAX = 107;

    private final MemorySegment address;
    private int descriptor;

    DatagramFile(String name) throws DeviceException {
        byte[] path = name.getBytes(StandardCharsets.UTF_8);
        if (path.length == 0 || path.length > PATH_BYTES_MAX) {
            throw new DeviceException(name, Errno.EINVAL);
        }
        if (path[0] == '@') {
            path[0] = 0;
        }
        address = Arena.ofAuto().allocate(PATH_OFFSET + path.length, Short.BYTES);
        address.set(ValueLayout.JAVA_SHORT, 0, AF_UNIX);
        MemorySegment.copy(path, 0, address, ValueLayout.JAVA_BYTE, PATH_OFFSET, path.length);
        descriptor = DeviceException.check(Libc.call(Function.SOCKET, AF_UNIX, SOCK_DGRAM_CLOEXEC, 0), name);
    }

    @Override
    public int write(MemorySegment bytes) {
        try {
            return Libc.call(
                    Function.SENDTO,
                    descriptor,
                    bytes.address(),
                    bytes.byteSize(),
                    MSG_DONTWAIT_NOSIGNAL,
                    address.address(),
                    address.byteSize());
        } finally {
            Reference.reachabilityFence(bytes);
        }
    }

    @Override
    public void close() {
        Libc.callOnce(Function.CLOSE, descriptor, 0, 0, 0, 0, 0);
        descriptor = -1;
    }
}
