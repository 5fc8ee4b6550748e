package binnacle.boardio;

import binnacle.boardio.provider.GpioChip;
import binnacle.display.Rotation;
import binnacle.display.linux.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A board's controls, buzzer and backlight. Hardware that is missing is a warning. Nothing here blocks or allocates on
 * the caller's thread once it is open, and Pi4J is loaded only if a pin or an output is used.
 */
public final class Board implements AutoCloseable {
    /** Takes a tap, from 0 up to 1 across and down the picture. */
    @FunctionalInterface
    public interface TapListener {
        void tapped(float x, float y);
    }

    private static final int BUZZER_HERTZ = 2700;
    private static final float BUZZER_DUTY = 0.5f;
    private static final int BACKLIGHT_HERTZ = 1000;
    private static final float BACKLIGHT_DUTY_MIN = 0.002f;

    private final Control[] controls;
    private final Part.@Nullable Driven buzzer;
    private final Part.@Nullable Driven backlight;
    private final @Nullable Wiring wiring;
    private final @Nullable InputDevices inputDevices;

    private Board(Builder plan) {
        controls = plan.controls.toArray(new Control[0]);
        buzzer = plan.buzzer;
        backlight = plan.backlight;
        wiring = plan.parts.isEmpty() ? null : new Wiring(plan.kernel, plan.providerId, plan.parts, plan.warn);
        inputDevices = plan.bindings.isEmpty() && plan.taps == null
                ? null
                : new InputDevices(
                        plan.kernel, new InputDevice.Bindings(List.copyOf(plan.bindings), plan.taps), plan.warn);
    }

    /** Starts to describe a board. Warnings come from other threads, one line each. */
    public static Builder builder(Consumer<String> warn) {
        return new Builder(Kernel.local(), warn);
    }

    /** A line for each GPIO chip that can be used; why another cannot goes to {@code problems}. */
    public static List<String> gpioChips(Kernel kernel, Consumer<String> problems) {
        return GpioChip.all(kernel, problem -> problems.accept(String.valueOf(problem.getMessage()))).stream()
                .map(GpioChip::toString)
                .toList();
    }

    /** Runs the callbacks, on this thread, for whatever the pilot has done since the last call. */
    public void dispatch() {
        long now = System.nanoTime();
        for (Control control : controls) {
            control.dispatch(now);
        }
    }

    public void setBuzzer(boolean sounding) {
        set(buzzer, sounding ? BUZZER_DUTY : 0);
    }

    /** Sets the backlight's share of its full light. It never goes quite dark. */
    public void setBacklight(float level) {
        set(backlight, level > BACKLIGHT_DUTY_MIN ? Math.min(level, 1) : BACKLIGHT_DUTY_MIN);
    }

    private void set(Part.@Nullable Driven part, float duty) {
        if (part != null && part.want(duty) && wiring != null) {
            wiring.wake();
        }
    }

    /** Whether {@link #setBacklight} is dimming a real backlight. This turns true a moment after its first call. */
    public boolean hasBacklight() {
        return backlight != null && backlight.dims();
    }

    /** Silences the buzzer, leaves the backlight as it is, and gives the pins back. */
    @Override
    public void close() {
        if (inputDevices != null) {
            inputDevices.close();
        }
        if (wiring != null) {
            wiring.close();
        }
    }

    /** What is connected to a board, and what each control does. */
    public static final class Builder {
        private final Kernel kernel;
        private final Consumer<String> warn;
        private final List<Control> controls = new ArrayList<>();
        private final List<Part> parts = new ArrayList<>();
        private final List<InputDevice.Binding> bindings = new ArrayList<>();
        private String providerId = "";
        private @Nullable Taps taps;
        private Part.@Nullable Driven buzzer;
        private Part.@Nullable Driven backlight;

        Builder(Kernel kernel, Consumer<String> warn) {
            this.kernel = kernel;
            this.warn = warn;
        }

        /** Uses another Pi4J provider from the class path, by its id or the part that a family shares, such as ffm. */
        public Builder provider(String id) {
            providerId = id;
            return this;
        }

        /** A button from the pin to ground, or to 3.3 V if it is active high. A hold takes a second. */
        public Builder button(Pin pin, boolean activeHigh, Runnable onPress, @Nullable Runnable onHold) {
            Button button = new Button(onPress, onHold);
            controls.add(button);
            parts.add(new Part.ButtonPin(pin, activeHigh, button));
            return this;
        }

        /** A rotary encoder with 1, 2 or 4 edges from one detent to the next. Clicks are positive when A leads. */
        public Builder knob(Pin a, Pin b, int edgesPerClick, IntConsumer onClicks) {
            if (edgesPerClick != 1 && edgesPerClick != 2 && edgesPerClick != 4) {
                throw new IllegalArgumentException("a knob has 1, 2 or 4 edges a click, not " + edgesPerClick);
            }
            parts.add(new Part.KnobPins(a, b, new Quadrature(edgesPerClick, add(new Tally(onClicks)))));
            return this;
        }

        /** A key of any input device, by its code in {@link InputCodes}. Holding it counts once. */
        public Builder key(int code, Runnable onPress) {
            bindings.add(new InputDevice.Binding(InputDevice.KEY, code, add(Tally.runningEachTime(onPress))));
            return this;
        }

        /** A relative axis of any input device, such as the kernel's rotary encoder. */
        public Builder axis(int code, IntConsumer onClicks) {
            bindings.add(new InputDevice.Binding(InputDevice.RELATIVE, code, add(new Tally(onClicks))));
            return this;
        }

        private Tally add(Tally tally) {
            controls.add(tally);
            return tally;
        }

        /** Any touch screen, given the rotation of the picture under it. */
        public Builder touch(Rotation rotation, TapListener listener) {
            taps = new Taps(rotation, listener);
            controls.add(taps);
            return this;
        }

        /** A buzzer with its own oscillator on a GPIO line, or a bare piezo on PWM. */
        public Builder buzzer(Output output) {
            if (output instanceof Output.Sysfs) {
                throw new IllegalArgumentException("a buzzer is on gpio:PIN or pwm:CHANNEL");
            }
            buzzer = new Part.Driven("The buzzer", output, BUZZER_HERTZ, 0, true);
            parts.add(buzzer);
            return this;
        }

        /** A backlight, which is left alone until its level is first set. */
        public Builder backlight(Output output) {
            backlight = new Part.Driven("The backlight", output, BACKLIGHT_HERTZ, Float.NaN, false);
            parts.add(backlight);
            return this;
        }

        /** Returns at once; the hardware is set up in the background. */
        public Board open() {
            return new Board(this);
        }
    }
}
