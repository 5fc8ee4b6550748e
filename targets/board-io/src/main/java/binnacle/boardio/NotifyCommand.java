package binnacle.boardio;

import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Kernel;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;

/** Sends each message by running systemd-notify, for a runtime without a foreign linker: Java has no Unix datagrams. */
final class NotifyCommand implements DeviceFile {
    private final BlockingQueue<MemorySegment> messages = new ArrayBlockingQueue<>(4);
    private final Thread sender;

    NotifyCommand(Kernel kernel, Consumer<String> warn) {
        String program = kernel.locate("/bin/systemd-notify").toString();
        sender = Thread.ofPlatform().name("notify").daemon().start(() -> send(program, warn));
    }

    private void send(String program, Consumer<String> warn) {
        try {
            while (true) {
                String text = new String(messages.take().toArray(ValueLayout.JAVA_BYTE), StandardCharsets.UTF_8);
                List<String> command = new ArrayList<>(List.of(program));
                command.addAll(text.lines().toList());
                new ProcessBuilder(command).inheritIO().start().waitFor();
            }
        } catch (IOException e) {
            warn.accept("Cannot reach the service manager: " + e.getMessage());
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public int write(MemorySegment bytes) {
        return messages.offer(bytes) ? (int) bytes.byteSize() : 0;
    }

    @Override
    public void close() {
        sender.interrupt();
    }
}
