package binnacle.boardio.provider;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import binnacle.display.linux.DeviceException;
import binnacle.display.linux.Errno;
import binnacle.display.linux.Kernel;
import binnacle.display.linux.Threads;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputBase;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProvider;
import com.pi4j.io.gpio.digital.DigitalState;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Inputs that share one request and one thread, so that their edges arrive in the order in which they happened. */
final class InputGroup implements AutoCloseable {
    private static final int EVENT_BYTES = 48;
    private static final int EVENT_KIND_AT = 8;
    private static final int EVENT_LINE_AT = 12;
    private static final int RISING = 1;
    private static final int EVENTS_PER_READ = 16;
    private static final int WAIT_MILLIS = 100;
    private static final long SAMPLE_NANOS = 1_000_000;

    private final List<Line> inputs = new ArrayList<>();
    private final int[] lines;
    private final LineRequest request;
    private final Thread reader;
    private boolean interrupts = true;
    private volatile int levels;
    private volatile boolean closed;

    /** The first configuration gives the chip and the pull for all. */
    InputGroup(Kernel kernel, DigitalInputProvider provider, List<DigitalInputConfig> configs, Consumer<String> warn)
            throws DeviceException {
        lines = configs.stream().mapToInt(DigitalInputConfig::bcm).toArray();
        request = request(kernel, configs.getFirst());
        levels = Math.max(request.levels(), 0);
        for (DigitalInputConfig config : configs) {
            inputs.add(new Line(provider, config, 1 << inputs.size()));
        }
        reader = Thread.ofPlatform().name("gpio-" + lines[0]).daemon().start(() -> {
            int result = interrupts ? readEdges() : sampleLevels();
            if (result < 0) {
                warn.accept("GPIO line " + lines[0] + " has stopped working: " + Errno.describe(-result));
            }
        });
    }

    private LineRequest request(Kernel kernel, DigitalInputConfig config) throws DeviceException {
        long pull = switch (config.pull()) {
            case PULL_UP -> LineRequest.PULL_UP;
            case PULL_DOWN -> LineRequest.PULL_DOWN;
            case OFF -> 0;
        };
        try {
            return new LineRequest(kernel, config.bus(), LineRequest.INPUT | pull | LineRequest.BOTH_EDGES, lines);
        } catch (DeviceException noInterrupt) {
            // Not every pin can interrupt. If the cause was another, this fails for it too.
            interrupts = false;
            return new LineRequest(kernel, config.bus(), LineRequest.INPUT | pull, lines);
        }
    }

    List<DigitalInput> inputs() {
        return List.copyOf(inputs);
    }

    private int readEdges() {
        MemorySegment events = Arena.ofAuto().allocate((long) EVENT_BYTES * EVENTS_PER_READ, Long.BYTES);
        int count = 0;
        while (!closed && count >= 0) {
            count = request.file.read(events, WAIT_MILLIS);
            for (int at = 0; at + EVENT_BYTES <= count; at += EVENT_BYTES) {
                for (int i = 0; i < lines.length; i++) {
                    if (lines[i] == events.get(JAVA_INT, at + EVENT_LINE_AT)) {
                        boolean high = events.get(JAVA_INT, at + EVENT_KIND_AT) == RISING;
                        inputs.get(i).change(high, events.get(JAVA_LONG, at));
                    }
                }
            }
        }
        return count;
    }

    private int sampleLevels() {
        // Behind a frame at real-time priority, it would miss an encoder's steps.
        Threads threads = Threads.local();
        if (threads != null) {
            threads.putCallerFirst();
        }
        int sample = levels;
        while (!closed && sample >= 0) {
            int changed = sample ^ levels;
            for (int i = 0; i < lines.length; i++) {
                if ((changed >> i & 1) != 0) {
                    inputs.get(i).change((sample >> i & 1) != 0, System.nanoTime());
                }
            }
            LockSupport.parkNanos(SAMPLE_NANOS);
            sample = request.levels();
        }
        return sample;
    }

    @Override
    public void close() {
        closed = true;
        try {
            reader.join();
            request.close();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private final class Line extends DigitalInputBase {
        private final int bit;

        Line(DigitalInputProvider provider, DigitalInputConfig config, int bit) {
            super(provider, config);
            this.bit = bit;
        }

        @Override
        public DigitalState state() {
            return DigitalState.getState((levels & bit) != 0);
        }

        void change(boolean high, long nanos) {
            int before = levels;
            levels = high ? before | bit : before & ~bit;
            dispatch(new TimedEvent(this, high, nanos));
        }
    }
}
