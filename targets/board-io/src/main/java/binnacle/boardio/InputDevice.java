package binnacle.boardio;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Kernel;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Reads one /dev/input/eventN: keys, the kernel's rotary encoders, and touch. */
final class InputDevice {
    /** The receivers of all devices' events. */
    record Bindings(List<Binding> keysAndAxes, @Nullable Taps taps) {}

    record Binding(int type, int code, Tally tally) {}

    static final int KEY = 1;
    static final int RELATIVE = 2;

    private static final int SYNC = 0;
    private static final int ABSOLUTE = 3;
    private static final int PRESSED = 1;
    private static final int BTN_LEFT = 0x110;
    private static final int BTN_TOUCH = 0x14A;
    private static final int GET_AXIS = 0x80184540;

    /** An event starts with a time of two C longs. */
    private static final int TYPE_AT = 2 * Kernel.WORD_BYTES;

    private static final int EVENT_BYTES = TYPE_AT + 8;
    private static final int EVENTS_PER_READ = 64;
    private static final int WAIT_MILLIS = 200;

    private final DeviceFile file;
    private final Bindings bindings;
    private final boolean mouse;
    private final int[] position = new int[2];
    private final int[] lowest = new int[2];
    private final long[] range = new long[2];
    private boolean touchedDown;

    InputDevice(DeviceFile file, Bindings bindings, boolean mouse) {
        this.file = file;
        this.bindings = bindings;
        this.mouse = mouse;
        MemorySegment info = Arena.ofAuto().allocate(JAVA_INT, 6);
        for (int axis = 0; axis < 2; axis++) {
            if (file.control(GET_AXIS + axis, info) >= 0) {
                position[axis] = info.getAtIndex(JAVA_INT, 0);
                lowest[axis] = info.getAtIndex(JAVA_INT, 1);
                range[axis] = (long) info.getAtIndex(JAVA_INT, 2) - lowest[axis];
            }
        }
    }

    /** Returns when the device is unplugged, or no longer wanted. */
    void readWhile(BooleanSupplier wanted) {
        MemorySegment events = Arena.ofAuto().allocate((long) EVENT_BYTES * EVENTS_PER_READ, Long.BYTES);
        int count = 0;
        while (count >= 0 && wanted.getAsBoolean()) {
            count = file.read(events, WAIT_MILLIS);
            for (int at = TYPE_AT; at < count; at += EVENT_BYTES) {
                take(events.get(JAVA_SHORT, at), events.get(JAVA_SHORT, at + 2), events.get(JAVA_INT, at + 4));
            }
        }
    }

    private void take(int type, int code, int value) {
        if (type == KEY && value == PRESSED) {
            // Some USB touch screens pose as a mouse with absolute axes.
            touchedDown |= code == BTN_TOUCH || code == BTN_LEFT;
            count(type, code, 1);
        } else if (type == RELATIVE && !(mouse && code < 2)) {
            count(type, code, value);
        } else if (type == ABSOLUTE && (code == 0 || code == 1)) {
            position[code] = value;
        } else if (type == SYNC && touchedDown) {
            touchedDown = false;
            if (bindings.taps() != null && range[0] > 0 && range[1] > 0) {
                bindings.taps().add(steps(0), steps(1));
            }
        }
    }

    private void count(int type, int code, int steps) {
        for (int i = 0; i < bindings.keysAndAxes().size(); i++) {
            Binding binding = bindings.keysAndAxes().get(i);
            if (binding.type() == type && binding.code() == code) {
                binding.tally().add(steps);
            }
        }
    }

    private int steps(int axis) {
        return Math.clamp(((long) position[axis] - lowest[axis]) * Taps.STEPS / range[axis], 0, Taps.STEPS - 1);
    }
}
