package binnacle.boardio;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Kernel;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A real Unix datagram socket in systemd's place. */
final class NotifySocket implements AutoCloseable {
    private final DeviceFile socket;

    NotifySocket(String name) throws Throwable {
        int descriptor = call("socket", new MemoryLayout[] {JAVA_INT, JAVA_INT, JAVA_INT}, 1, 2, 0);
        byte[] address = ("\1\0" + name.replace('@', '\0')).getBytes(StandardCharsets.UTF_8);
        MemoryLayout[] types = {JAVA_INT, ADDRESS, JAVA_LONG};
        assertThat(call("bind", types, descriptor, Arena.ofAuto().allocateFrom(JAVA_BYTE, address), address.length))
                .isZero();
        socket = Kernel.local().adopt(descriptor);
    }

    @SuppressWarnings("restricted") // Java has no datagrams for Unix sockets.
    private static int call(String function, MemoryLayout[] types, Object... arguments) throws Throwable {
        Linker linker = Linker.nativeLinker();
        return (int) linker.downcallHandle(
                        linker.defaultLookup().findOrThrow(function), FunctionDescriptor.of(JAVA_INT, types))
                .invokeWithArguments(arguments);
    }

    /** The datagrams that have come since the last call. */
    List<String> received() {
        List<String> messages = new ArrayList<>();
        MemorySegment buffer = Arena.ofAuto().allocate(256);
        for (int count = socket.read(buffer, 0); count > 0; count = socket.read(buffer, 0)) {
            messages.add(Kernel.text(buffer, 0, count));
        }
        return messages;
    }

    @Override
    public void close() {
        socket.close();
    }
}
