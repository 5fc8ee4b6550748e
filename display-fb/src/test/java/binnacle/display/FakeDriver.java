package binnacle.display;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Errno;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** A framebuffer driver with the habits of real ones. Request numbers and offsets are linux/fb.h's, for 64 bits. */
final class FakeDriver {
    static final byte UNTOUCHED = 0x5A;
    static final long REFRESH_NANOS = 16_666_667;

    enum Vsync {
        REAL,
        RETURNS_AT_ONCE,
        TIMES_OUT,
        MISSING
    }

    enum Pan {
        REAL,
        IGNORED,
        REFUSED
    }

    final List<String> events = new ArrayList<>();
    String id = "vc4drmfb";
    int width = 96;
    int height = 64;
    int pages = 1;
    int bits = 32;
    int[] fields = {16, 8, 8, 8, 0, 8};
    int stride;
    int xOffset;
    int yOffset;
    int shownOffset;
    int visual = 2;
    int rotate;
    int consoleFramebuffer;
    int vsyncWaits;
    int openFiles;
    boolean allocated = true;
    boolean mappable = true;
    boolean hasIoctl = true;
    boolean blanked;
    volatile boolean gone;
    Vsync vsync = Vsync.MISSING;
    Pan pan = Pan.REAL;
    MemorySegment memory;

    /** The depth, then the offset and length of red, green and blue. */
    FakeDriver layout(int depth, int... offsetsAndLengths) {
        bits = depth;
        fields = offsetsAndLengths;
        return this;
    }

    FakeDriver rgb565() {
        return layout(16, 11, 5, 5, 6, 0, 5);
    }

    void allocate() {
        stride = stride == 0 ? width * bits / 8 : stride;
        shownOffset = yOffset;
        memory = Arena.ofAuto().allocate((long) stride * height * pages).fill(UNTOUCHED);
    }

    /** The bytes of a pixel that the screen shows, as a little-endian number. */
    int shown(int x, int y) {
        return stored(x, y + shownOffset, bits / 8);
    }

    int stored(int x, int y, int bytes) {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            value |= (memory.get(JAVA_BYTE, (long) y * stride + (long) (x + xOffset) * bytes + i) & 0xFF) << (8 * i);
        }
        return value;
    }

    int[] screen() {
        int[] pixels = new int[width * height];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = shown(i % width, i / width);
        }
        return pixels;
    }

    DeviceFile open(FakeMachine machine) {
        openFiles++;
        return new Handle(machine);
    }

    private int describeVar(MemorySegment var) {
        var.fill((byte) 0);
        var.set(JAVA_INT, 0, width);
        var.set(JAVA_INT, 4, height);
        var.set(JAVA_INT, 12, height * pages);
        var.set(JAVA_INT, 16, xOffset);
        var.set(JAVA_INT, 20, yOffset);
        var.set(JAVA_INT, 24, bits);
        for (int channel = 0; channel < 3; channel++) {
            var.set(JAVA_INT, 32 + 12L * channel, fields[2 * channel]);
            var.set(JAVA_INT, 36 + 12L * channel, fields[2 * channel + 1]);
        }
        var.set(JAVA_INT, 136, rotate);
        return 0;
    }

    private int describeFix(MemorySegment fix) {
        fix.fill((byte) 0).setString(0, id);
        fix.set(JAVA_INT, 24, allocated ? (int) memory.byteSize() : 0);
        fix.set(JAVA_INT, 36, visual);
        fix.set(JAVA_SHORT, 42, (short) 1);
        fix.set(JAVA_INT, 48, stride);
        return 0;
    }

    private int panTo(int offset) {
        if (pan == Pan.REFUSED || offset + height > height * pages) {
            return -Errno.EINVAL;
        }
        yOffset = offset;
        shownOffset = pan == Pan.REAL ? offset : shownOffset;
        return 0;
    }

    private final class Handle implements DeviceFile {
        private final FakeMachine machine;

        Handle(FakeMachine machine) {
            this.machine = machine;
        }

        @Override
        public int control(int request, MemorySegment argument) {
            if (gone || !hasIoctl) {
                return gone ? -Errno.ENODEV : -Errno.ENOSYS;
            }
            return switch (request) {
                case 0x4600 -> describeVar(argument);
                case 0x4602 -> describeFix(argument);
                case 0x4606 -> panTo(argument.get(JAVA_INT, 20));
                case 0x40044620 -> waitForVsync();
                case 0x460F -> {
                    argument.set(JAVA_INT, 4, consoleFramebuffer);
                    yield 0;
                }
                default -> {
                    events.add("ioctl " + Integer.toHexString(request));
                    yield -Errno.EINVAL;
                }
            };
        }

        private int waitForVsync() {
            vsyncWaits++;
            machine.now += vsync == Vsync.REAL ? REFRESH_NANOS : vsync == Vsync.TIMES_OUT ? 100_000_000 : 100_000;
            return vsync == Vsync.MISSING ? -Errno.ENOTTY : 0;
        }

        @Override
        public int control(int request, int value) {
            blanked = request == 0x4611 ? value != 0 : blanked;
            return 0;
        }

        @Override
        public MemorySegment map(long bytes) {
            return mappable && hasIoctl && allocated ? memory.asSlice(0, bytes) : null;
        }

        @Override
        public int writeAt(MemorySegment bytes, int count, long position) {
            if (gone) {
                return -Errno.ENODEV;
            }
            MemorySegment.copy(bytes, 0, memory, position, count);
            return count;
        }

        @Override
        public void sync() {
            events.add("sync");
        }

        @Override
        public void close() {
            events.add("close");
            openFiles--;
        }
    }
}
