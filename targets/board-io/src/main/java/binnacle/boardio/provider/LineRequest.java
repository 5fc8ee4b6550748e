package binnacle.boardio.provider;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import binnacle.display.linux.DeviceException;
import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Kernel;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Lines of one chip, held through version 2 of linux/gpio.h, whose structures are equal for 32 and 64 bits. */
final class LineRequest implements AutoCloseable {
    static final long INPUT = 0x4;
    static final long OUTPUT = 0x8;
    static final long BOTH_EDGES = 0x30;
    static final long PULL_UP = 0x100;
    static final long PULL_DOWN = 0x200;

    private static final int GET_LINE = 0xC250B407;
    private static final int GET_VALUES = 0xC010B40E;
    private static final int SET_VALUES = 0xC010B40F;

    private static final int REQUEST_BYTES = 592;
    private static final int CONSUMER_AT = 256;
    private static final int FLAGS_AT = 288;
    private static final int LINE_COUNT_AT = 560;
    private static final int QUEUE_LENGTH_AT = 564;
    private static final int DESCRIPTOR_AT = 588;

    /** The default of 16 edges a line is soon used up by a bouncing contact. */
    private static final int QUEUE_LENGTH = 256;

    final DeviceFile file;

    private final MemorySegment values = Arena.ofAuto().allocate(JAVA_LONG, 2);

    /** An output starts low. */
    LineRequest(Kernel kernel, int chip, long flags, int... lines) throws DeviceException {
        String path = GpioChip.path(chip);
        try (Arena arena = Arena.ofConfined();
                DeviceFile chipFile = kernel.open(path, Kernel.Access.READ_WRITE)) {
            MemorySegment request = arena.allocate(REQUEST_BYTES, Long.BYTES);
            MemorySegment.copy(lines, 0, request, JAVA_INT, 0, lines.length);
            request.setString(CONSUMER_AT, "binnacle");
            request.set(JAVA_LONG, FLAGS_AT, flags);
            request.set(JAVA_INT, LINE_COUNT_AT, lines.length);
            request.set(JAVA_INT, QUEUE_LENGTH_AT, QUEUE_LENGTH);
            DeviceException.check(chipFile.control(GET_LINE, request), path);
            file = kernel.adopt(request.get(JAVA_INT, DESCRIPTOR_AT));
        }
        values.setAtIndex(JAVA_LONG, 1, (1L << lines.length) - 1);
    }

    /** One bit for each line, in the order of the request; or minus errno. */
    synchronized int levels() {
        int result = file.control(GET_VALUES, values);
        return result < 0 ? result : (int) values.get(JAVA_LONG, 0);
    }

    synchronized void setLevels(int levels) throws DeviceException {
        values.set(JAVA_LONG, 0, levels);
        DeviceException.check(file.control(SET_VALUES, values), "the GPIO line");
    }

    @Override
    public synchronized void close() {
        file.close();
    }
}
