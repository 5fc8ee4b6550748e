package binnacle.boardio;

import binnacle.display.linux.DeviceException;
import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Errno;
import binnacle.display.linux.Kernel;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A hardware watchdog. Opening it arms it, so that waits for the first feed. */
final class WatchdogDevice {
    private static final int SET_TIMEOUT = 0xC0045706;
    private static final int GET_TIMEOUT = 0x80045707;

    /** The most that a Raspberry Pi's counter holds; some kernels accept more, and then wrap it around. */
    private static final int TIMEOUT_SECONDS = 15;

    private static final byte FOOD = '.';
    private static final byte MAGIC_CLOSE = 'V';

    private final Kernel kernel;
    private final String path;
    private final Consumer<String> warn;
    private final MemorySegment letter = Arena.ofAuto().allocate(1);
    private @Nullable DeviceFile file;
    private boolean tried;

    WatchdogDevice(Kernel kernel, String path, Consumer<String> warn) {
        this.kernel = kernel;
        this.path = path;
        this.warn = warn;
    }

    void feed() {
        if (!tried) {
            tried = true;
            arm();
        }
        write(FOOD);
    }

    private void arm() {
        try {
            // Feeding a mistyped path would write into somebody's file.
            if (Files.isRegularFile(kernel.locate(path))) {
                throw new DeviceException(path, Errno.ENOTTY);
            }
            file = setTimeout(kernel.open(path, Kernel.Access.WRITE));
        } catch (DeviceException e) {
            warn.accept("No hardware watchdog: " + e.getMessage()
                    + (e.errno() == Errno.EBUSY
                            ? "; if systemd holds it, run as the service and use its watchdog"
                            : ""));
        }
    }

    private DeviceFile setTimeout(DeviceFile opened) throws DeviceException {
        MemorySegment seconds = Arena.ofAuto().allocateFrom(ValueLayout.JAVA_INT, TIMEOUT_SECONDS);
        opened.control(SET_TIMEOUT, seconds);
        int result = opened.control(GET_TIMEOUT, seconds);
        if (result == -Errno.ENOTTY && !kernel.realName(path).startsWith("watchdog")) {
            opened.close();
            throw new DeviceException(path, Errno.ENOTTY);
        }
        int inForce = seconds.get(ValueLayout.JAVA_INT, 0);
        if (result < 0 || inForce != TIMEOUT_SECONDS) {
            warn.accept(path + " keeps a timeout of its own" + (result < 0 ? "" : ": " + inForce + " s"));
        }
        return opened;
    }

    void disarm() {
        write(MAGIC_CLOSE);
        if (file != null) {
            file.close();
            file = null;
        }
    }

    private void write(byte value) {
        if (file != null) {
            letter.set(ValueLayout.JAVA_BYTE, 0, value);
            file.write(letter);
        }
    }
}
