package binnacle.boardio;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Errno;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** A GPIO chip whose lines idle high. Request numbers and offsets are linux/gpio.h's. */
final class FakeChip implements DeviceFile {
    final List<Request> requests = new CopyOnWriteArrayList<>();
    volatile boolean hasInterrupts = true;

    private final FakeKernel kernel;
    private final String label;
    private final AtomicIntegerArray low;

    FakeChip(FakeKernel kernel, String label, int lines) {
        this.kernel = kernel;
        this.label = label;
        low = new AtomicIntegerArray(lines);
    }

    boolean isHigh(int line) {
        return low.get(line) == 0;
    }

    void set(int line, boolean high, long nanos) {
        low.set(line, high ? 0 : 1);
        for (Request request : requests) {
            if (request.lines.contains(line)) {
                request.queue(
                        FakeEvents.blank(48).putLong(nanos).putInt(high ? 1 : 2).putInt(line));
            }
        }
    }

    @Override
    public int control(int number, MemorySegment argument) {
        if (number == 0x8044B401) {
            argument.setString(32, label);
            argument.set(JAVA_INT, 64, low.length());
            return 0;
        }
        if (number != 0xC250B407 || argument.byteSize() != 592) {
            return -Errno.EINVAL;
        }
        List<Integer> lines = argument.asSlice(0, 4L * argument.get(JAVA_INT, 560))
                .elements(JAVA_INT)
                .map(line -> line.get(JAVA_INT, 0))
                .toList();
        long flags = argument.get(JAVA_LONG, 288);
        if (requests.stream().anyMatch(held -> !held.closed && held.lines.contains(lines.getFirst()))) {
            return -Errno.EBUSY;
        }
        if ((flags & 0x30) != 0 && !hasInterrupts) {
            return -Errno.ENXIO;
        }
        Request request = new Request(lines, flags);
        argument.set(JAVA_INT, 588, kernel.descriptors.size());
        kernel.descriptors.add(request);
        requests.add(request);
        return 0;
    }

    @Override
    public void close() {}

    final class Request extends FakeEvents {
        final List<Integer> lines;
        final long flags;

        Request(List<Integer> lines, long flags) {
            this.lines = lines;
            this.flags = flags;
        }

        @Override
        public int control(int number, MemorySegment values) {
            long levels = 0;
            for (int i = 0; i < lines.size(); i++) {
                if (number == 0xC010B40F) {
                    low.set(lines.get(i), (int) (~values.get(JAVA_LONG, 0) >> i & 1));
                }
                levels |= isHigh(lines.get(i)) ? 1L << i : 0;
            }
            values.set(JAVA_LONG, 0, levels & values.get(JAVA_LONG, 8));
            return 0;
        }
    }
}
