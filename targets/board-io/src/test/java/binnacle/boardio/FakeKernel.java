package binnacle.boardio;

import binnacle.display.linux.DeviceException;
import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Errno;
import binnacle.display.linux.Kernel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A folder that stands for /, and devices that tests supply. It keeps the PWM core's rules. */
final class FakeKernel implements Kernel {
    final List<DeviceFile> descriptors = new CopyOnWriteArrayList<>();
    final Map<String, Integer> refusals = new ConcurrentHashMap<>();

    private final Path root;
    private final Map<String, DeviceFile> devices = new ConcurrentHashMap<>();

    FakeKernel(Path root) throws IOException {
        this.root = root;
        Files.createDirectories(locate("/dev"));
    }

    <T extends DeviceFile> T plug(String path, T device) throws IOException {
        devices.put(path, device);
        Files.createDirectories(locate(path));
        return device;
    }

    void put(String path, Object content) throws IOException {
        Files.createDirectories(locate(path).getParent());
        Files.writeString(locate(path), content + "\n");
    }

    String addPwmChip(int number, String device) throws IOException {
        String chip = "/sys/class/pwm/pwmchip" + number;
        put(chip + "/export", "");
        Files.createSymbolicLink(locate(chip + "/device"), Files.createDirectories(locate("/sys/devices/" + device)));
        return chip;
    }

    @Override
    public Path locate(String path) {
        return root.resolve(path.substring(1));
    }

    @Override
    public DeviceFile open(String path, Access access) throws DeviceException {
        if (refusals.containsKey(path) || !devices.containsKey(path)) {
            throw new DeviceException(path, refusals.getOrDefault(path, Errno.ENOENT));
        }
        return devices.get(path);
    }

    @Override
    public DeviceFile adopt(int descriptor) {
        return descriptors.get(descriptor);
    }

    @Override
    public synchronized String read(String path) {
        return Kernel.super.read(path);
    }

    @Override
    public synchronized void write(String path, Object value) throws IOException {
        String folder = path.substring(0, path.lastIndexOf('/'));
        if (refusals.containsKey(path)) {
            throw new DeviceException(path, refusals.get(path));
        }
        if (path.endsWith("/export")) {
            for (String file : List.of("period", "duty_cycle", "enable")) {
                put(folder + "/pwm" + value + "/" + file, 0);
            }
        }
        if (path.endsWith("/period") || path.endsWith("/duty_cycle")) {
            long period = path.endsWith("/period") ? ((Number) value).longValue() : readNumber(folder + "/period", 0);
            long duty = path.endsWith("/period") ? readNumber(folder + "/duty_cycle", 0) : ((Number) value).longValue();
            if (period == 0 || duty > period) {
                throw new DeviceException(path, Errno.EINVAL);
            }
        }
        Kernel.super.write(path, value);
    }
}
