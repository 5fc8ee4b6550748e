package binnacle.boardio.provider;

import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.DigitalStateChangeEvent;

/** An edge with the time at which the kernel saw it, which Pi4J's own events lack. */
public final class TimedEvent extends DigitalStateChangeEvent<DigitalInput> {
    private final long nanos;

    TimedEvent(DigitalInput source, boolean high, long nanos) {
        super(source, DigitalState.getState(high));
        this.nanos = nanos;
    }

    /** When any provider's event happened, on the clock of {@link System#nanoTime}. */
    public static long nanosOf(DigitalStateChangeEvent<?> event) {
        return event instanceof TimedEvent timed ? timed.nanos : System.nanoTime();
    }
}
