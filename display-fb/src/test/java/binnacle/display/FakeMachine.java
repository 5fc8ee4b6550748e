package binnacle.display;

import binnacle.display.linux.DeviceException;
import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Errno;
import binnacle.display.linux.Kernel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A kernel with framebuffers and virtual terminals, and a clock that moves only when told to. */
final class FakeMachine implements Kernel {
    final List<String> log = new ArrayList<>();
    final Map<String, Integer> terminalModes = new HashMap<>();
    long now;
    int openErrno;
    boolean consoleAllowed = true;

    private final Path root;
    private final Map<String, FakeDriver> drivers = new ConcurrentHashMap<>();

    FakeMachine(Path root) throws IOException {
        this.root = root;
        put("/sys/class/tty/tty0/active", "tty3");
    }

    void plug(String name, FakeDriver driver) throws IOException {
        driver.allocate();
        FakeDriver replaced = drivers.put("/dev/" + name, driver);
        if (replaced != null) {
            replaced.gone = true;
        }
        Files.createDirectories(locate("/dev/" + name));
        String folder = "/sys/class/graphics/" + name;
        put(folder + "/name", driver.id);
        put(folder + "/modes", "U:" + driver.width + "x" + driver.height + "p-0");
        put(folder + "/virtual_size", driver.width + "," + driver.height * driver.pages);
        put(folder + "/bits_per_pixel", driver.bits);
        put(folder + "/stride", driver.stride);
        put(folder + "/pan", driver.xOffset + "," + driver.yOffset);
    }

    void put(String path, Object content) throws IOException {
        Files.createDirectories(locate(path).getParent());
        Files.writeString(locate(path), content + "\n");
    }

    Framebuffer display(FramebufferConfig config) throws IOException {
        return new Framebuffer(config, log::add, this, () -> now);
    }

    void pass(double seconds) {
        now += (long) (seconds * 1e9);
    }

    @Override
    public Path locate(String path) {
        return root.resolve(path.substring(1));
    }

    @Override
    public DeviceFile open(String path, Access access) throws DeviceException {
        if (path.startsWith("/dev/tty")) {
            return terminal(path);
        }
        FakeDriver driver = drivers.get(path);
        if (driver == null || driver.gone || openErrno != 0) {
            throw new DeviceException(path, openErrno == 0 ? Errno.ENOENT : openErrno);
        }
        return driver.open(this);
    }

    private DeviceFile terminal(String path) {
        return new DeviceFile() {
            @Override
            public int control(int request, int value) {
                if (request == 0x4B3A && consoleAllowed) {
                    terminalModes.put(path, value);
                }
                return consoleAllowed ? 0 : -Errno.EPERM;
            }

            @Override
            public void close() {}
        };
    }
}
