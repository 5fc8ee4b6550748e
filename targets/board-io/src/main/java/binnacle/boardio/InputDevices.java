package binnacle.boardio;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import binnacle.display.linux.DeviceException;
import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Errno;
import binnacle.display.linux.Kernel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Listens to everything under /dev/input, also what is plugged in later. */
final class InputDevices implements AutoCloseable {
    private static final String FOLDER = "/dev/input";

    private final Kernel kernel;
    private final InputDevice.Bindings bindings;
    private final Consumer<String> warn;
    private final Set<String> open = ConcurrentHashMap.newKeySet();
    private final Thread watcher;
    private volatile boolean closed;

    InputDevices(Kernel kernel, InputDevice.Bindings bindings, Consumer<String> warn) {
        this.kernel = kernel;
        this.bindings = bindings;
        this.warn = warn;
        watcher = Thread.ofPlatform().name("input-watcher").daemon().start(this::watch);
    }

    private void watch() {
        Path folder = kernel.locate(FOLDER);
        try (WatchService changes = folder.getFileSystem().newWatchService()) {
            // The folder itself comes and goes with its devices; udev changes a new one's group a moment later.
            kernel.locate("/dev").register(changes, ENTRY_CREATE);
            for (boolean first = true; !closed; first = false) {
                if (Files.isDirectory(folder)) {
                    folder.register(changes, ENTRY_CREATE, ENTRY_MODIFY);
                }
                openNewDevices(first);
                WatchKey change = changes.take();
                change.pollEvents();
                change.reset();
            }
        } catch (IOException e) {
            warn.accept("Cannot watch " + FOLDER + " for keys and touch: " + e.getMessage());
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void openNewDevices(boolean reportRefusal) {
        boolean report = reportRefusal;
        for (String name : kernel.list(FOLDER, "event\\d+")) {
            try {
                if (!open.contains(name)) {
                    listen(name, kernel.open(FOLDER + "/" + name, Kernel.Access.READ));
                }
            } catch (DeviceException e) {
                if (report && e.errno() == Errno.EACCES) {
                    warn.accept("Keys and touch will not work: " + e.getMessage());
                    report = false;
                }
            }
        }
    }

    private void listen(String name, DeviceFile file) {
        open.add(name);
        // An encoder has one axis. A device with both REL_X and REL_Y is a mouse, whose motion turns no knob.
        boolean mouse = kernel.read("/sys/class/input/" + name + "/device/capabilities/rel")
                .matches(".*[37bf]");
        Thread.ofPlatform().name("input-" + name).daemon().start(() -> {
            try (file) {
                new InputDevice(file, bindings, mouse).readWhile(() -> !closed);
            } finally {
                open.remove(name);
            }
        });
    }

    @Override
    public void close() {
        closed = true;
        watcher.interrupt();
    }
}
