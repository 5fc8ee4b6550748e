package binnacle.boardio;

import binnacle.boardio.provider.TimedEvent;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.PullResistance;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Something wired to the board's pins. Only the {@link Wiring}'s thread calls these methods. */
// [impl->req~missing-hardware~1]
interface Part {
    /** What a warning calls it. */
    String name();

    /** Connects it if that has not succeeded yet, and brings it up to date. After a failure it is called again. */
    void serve(Pins pins) throws IOException;

    /** Leaves it in a state that can last. */
    default void release() {}

    /** A button to ground, or to 3.3 V if it is active high. */
    final class ButtonPin implements Part {
        private final Pin pin;
        private final boolean activeHigh;
        private final Button button;
        private boolean connected;

        ButtonPin(Pin pin, boolean activeHigh, Button button) {
            this.pin = pin;
            this.activeHigh = activeHigh;
            this.button = button;
        }

        @Override
        public String name() {
            return "The button on " + pin;
        }

        @Override
        public void serve(Pins pins) throws IOException {
            if (!connected) {
                PullResistance pull = activeHigh ? PullResistance.PULL_DOWN : PullResistance.PULL_UP;
                DigitalInput input = pins.inputs(pull, List.of(pin)).getFirst();
                button.start(input.isHigh() == activeHigh);
                input.addListener(
                        event -> button.edge(event.state().isHigh() == activeHigh, TimedEvent.nanosOf(event)));
                connected = true;
            }
        }
    }

    /** An encoder whose common pin is grounded. */
    final class KnobPins implements Part {
        private final Pin a;
        private final Pin b;
        private final Quadrature decoder;
        private boolean connected;

        KnobPins(Pin a, Pin b, Quadrature decoder) {
            this.a = a;
            this.b = b;
            this.decoder = decoder;
        }

        @Override
        public String name() {
            return "The knob on " + a + " and " + b;
        }

        @Override
        public void serve(Pins pins) throws IOException {
            if (!connected) {
                List<DigitalInput> inputs = pins.inputs(PullResistance.PULL_UP, List.of(a, b));
                decoder.start(inputs.get(0).isHigh(), inputs.get(1).isHigh());
                inputs.get(0).addListener(event -> decoder.edge(0, event.state().isHigh()));
                inputs.get(1).addListener(event -> decoder.edge(1, event.state().isHigh()));
                connected = true;
            }
        }
    }

    /** A buzzer or a backlight. The frame loop only says what it wants, since a write may take milliseconds. */
    final class Driven implements Part {
        private final String name;
        private final Output output;
        private final int hertz;
        private final boolean offAtEnd;
        private @Nullable DoubleConsumer drive;
        private volatile float wanted;
        private volatile float written = Float.NaN;

        Driven(String name, Output output, int hertz, float duty, boolean offAtEnd) {
            this.name = name;
            this.output = output;
            this.hertz = hertz;
            this.offAtEnd = offAtEnd;
            wanted = duty;
        }

        /** True if that is news. */
        boolean want(float duty) {
            boolean news = wanted != duty;
            wanted = duty;
            return news;
        }

        /** Whether it has been set to a duty, which a plain line cannot be. */
        boolean dims() {
            return !Float.isNaN(written) && !(output instanceof Output.Gpio);
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public void serve(Pins pins) throws IOException {
            if (drive == null) {
                drive = pins.output(output, hertz);
            }
            float duty = wanted;
            if (duty != written && !Float.isNaN(duty)) {
                try {
                    drive.accept(duty);
                } catch (RuntimeException e) {
                    written = Float.NaN;
                    throw e;
                }
                written = duty;
            }
        }

        @Override
        public void release() {
            if (offAtEnd && drive != null) {
                drive.accept(0);
            }
        }
    }
}
