package binnacle.display;

import binnacle.display.linux.DeviceException;
import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Kernel;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The text console, whose cursor and messages go to the same memory as our picture unless it is in graphics mode. */
// [impl->req~console~1]
final class Console {
    static final int SET_MODE = 0x4B3A;
    static final int TEXT = 0;
    static final int GRAPHICS = 1;

    private static final int FLUSH = 0x540B;
    private static final int TYPED_INPUT = 0;

    private final Kernel kernel;
    private final Consumer<String> report;
    private @Nullable DeviceFile hidden;
    private boolean warned;

    Console(Kernel kernel, Consumer<String> report) {
        this.kernel = kernel;
        this.report = report;
    }

    /** Keeps the active terminal off that screen. False, after one warning, if it may still draw there. */
    boolean hideFrom(Fbdev screen) {
        String active = kernel.read("/sys/class/tty/tty0/active");
        if (hidden != null
                || !active.matches("tty\\d{1,2}")
                || !screen.mayShowConsole(Integer.parseInt(active.substring("tty".length())))) {
            return true;
        }
        try {
            hidden = enterGraphicsMode("/dev/" + active);
            return true;
        } catch (DeviceException e) {
            if (!warned) {
                report.accept("The console may show through the picture. Run on that terminal or as the service, or"
                        + " boot with vt.global_cursor_default=0 consoleblank=0. " + e.getMessage());
            }
            warned = true;
            return false;
        }
    }

    private DeviceFile enterGraphicsMode(String path) throws DeviceException {
        DeviceFile terminal = kernel.open(path, Kernel.Access.WRITE);
        int result = terminal.control(SET_MODE, GRAPHICS);
        if (result < 0) {
            terminal.close();
            throw new DeviceException(path, -result);
        }
        return terminal;
    }

    /** Always goes back to text: a graphics mode found at the start may have been left by a run that died. */
    void restore() {
        if (hidden != null) {
            // Keys meant for the display would otherwise reach the shell.
            hidden.control(FLUSH, TYPED_INPUT);
            hidden.control(SET_MODE, TEXT);
            hidden.close();
            hidden = null;
        }
    }
}
