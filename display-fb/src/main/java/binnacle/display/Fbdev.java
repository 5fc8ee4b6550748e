package binnacle.display;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import binnacle.display.linux.DeviceException;
import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Errno;
import binnacle.display.linux.Kernel;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.util.List;

/** An open /dev/fbN and its ioctls. It takes the mode that it finds: setting one fails under DRM, or wipes the screen. */
final class Fbdev implements AutoCloseable {
    static final String CLASS_FOLDER = "/sys/class/graphics/";
    static final int GET_VAR = 0x4600;
    static final int GET_FIX = 0x4602;
    static final int PAN = 0x4606;
    static final int GET_CONSOLE_MAP = 0x460F;
    static final int BLANK = 0x4611;
    static final int WAIT_FOR_VSYNC = 0x40044620;

    final String path;
    final DeviceFile file;
    final Mode mode;

    private final Kernel kernel;
    private final String name;
    private final boolean hasIoctl;
    private final MemorySegment expected = Arena.ofAuto().allocate(Mode.VAR_BYTES, Long.BYTES);
    private final MemorySegment scratch = Arena.ofAuto().allocate(Mode.VAR_BYTES, Long.BYTES);

    private Fbdev(Kernel kernel, String path, DeviceFile file) throws DeviceException {
        this.kernel = kernel;
        this.path = path;
        this.file = file;
        name = kernel.realName(path);
        int result = file.control(GET_VAR, expected);
        hasIoctl = result != -Errno.ENOSYS;
        if (hasIoctl) {
            // Some drivers answer an ioctl that is not theirs with EINVAL.
            DeviceException.check(result == -Errno.EINVAL ? -Errno.ENOTTY : result, path);
            DeviceException.check(file.control(GET_FIX, scratch), path);
            mode = Mode.parse(expected, scratch, Kernel.WORD_BYTES);
        } else if (names(kernel).contains(name) && !Files.isRegularFile(kernel.locate(path))) {
            mode = Mode.fromSysfs(kernel, CLASS_FOLDER + name);
        } else {
            throw new DeviceException(path, Errno.ENOTTY);
        }
    }

    /** Opens a framebuffer by its path, its name (fb1) or its driver's id. */
    static Fbdev open(Kernel kernel, String device) throws IOException {
        String path = device.contains("/") ? device : find(kernel, device);
        DeviceFile file = kernel.open(path, Kernel.Access.READ_WRITE);
        try {
            return new Fbdev(kernel, path, file);
        } catch (DeviceException e) {
            file.close();
            throw e;
        }
    }

    static List<String> names(Kernel kernel) {
        return kernel.list(CLASS_FOLDER, "fb\\d+");
    }

    private static String find(Kernel kernel, String id) throws IOException {
        StringBuilder others = new StringBuilder();
        for (String name : names(kernel)) {
            String driver = kernel.read(CLASS_FOLDER + name + "/name");
            if (id.equalsIgnoreCase(driver) || id.equals(name)) {
                return "/dev/" + name;
            }
            others.append("; /dev/").append(name).append(" is ").append(driver);
        }
        throw new IOException("no framebuffer has the driver " + id + others);
    }

    /** False once the driver is gone, or somebody else has changed the mode or panned. Stores would not tell. */
    boolean unchanged() {
        if (!hasIoctl) {
            String folder = CLASS_FOLDER + name;
            return Mode.fromSysfs(kernel, folder).toString().equals(mode.toString());
        }
        if (file.control(GET_VAR, scratch) < 0) {
            return false;
        }
        for (int at = 0; at < Mode.VAR_LAYOUT_BYTES; at += Integer.BYTES) {
            if (scratch.get(JAVA_INT, at) != expected.get(JAVA_INT, at)) {
                return false;
            }
        }
        return true;
    }

    boolean panTo(int yOffset) {
        scratch.copyFrom(expected);
        scratch.set(JAVA_INT, Mode.VAR_Y_OFFSET, yOffset);
        boolean done = file.control(PAN, scratch) >= 0;
        if (done) {
            expected.set(JAVA_INT, Mode.VAR_Y_OFFSET, yOffset);
        }
        return done;
    }

    boolean waitForVsync() {
        scratch.set(JAVA_INT, 0, 0);
        return file.control(WAIT_FOR_VSYNC, scratch) >= 0;
    }

    /** Many drivers cannot blank, and so refuse this too. */
    void unblank() {
        file.control(BLANK, 0);
    }

    /** False only if that virtual terminal is known to draw on another framebuffer. */
    boolean mayShowConsole(int terminal) {
        scratch.set(JAVA_INT, 0, terminal);
        if (file.control(GET_CONSOLE_MAP, scratch) < 0) {
            return true;
        }
        int number = scratch.get(JAVA_INT, 4);
        return number < 0 || name.equals("fb" + number) || !name.matches("fb\\d+");
    }

    /** Whether every frame has to cross an SPI bus. */
    boolean isOnSpi() {
        return mode.driver().startsWith("fb_")
                || kernel.realName(CLASS_FOLDER + name + "/device/subsystem").equals("spi");
    }

    @Override
    public void close() {
        file.close();
    }
}
