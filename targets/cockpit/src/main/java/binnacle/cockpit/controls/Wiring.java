package binnacle.cockpit.controls;

import binnacle.boardio.Output;
import binnacle.boardio.Pin;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is connected to the board, as a panel file says.
 *
 * @param keys the user's own keys, by their Linux codes
 */
public record Wiring(
        @Nullable String provider,
        @Nullable String watchdog,
        @Nullable Output buzzer,
        @Nullable Output backlight,
        boolean touch,
        boolean keyboard,
        List<Button> buttons,
        List<Knob> knobs,
        Map<Integer, Action> keys) {
    /** A keyboard and a touch screen, if the board has them. */
    public static final Wiring USUAL = new Wiring(null, null, null, null, true, true, List.of(), List.of(), Map.of());

    /** A push button on a pin, with what a short and a long press do. */
    public record Button(Pin pin, boolean activeHigh, Action action, Action held) {}

    /** A rotary encoder. */
    public sealed interface Knob {
        /** What it adjusts; null for whatever is selected. */
        @Nullable
        Setting setting();
    }

    /** An encoder on two pins. */
    public record PinKnob(
            Pin a, Pin b, int edgesPerClick, @Nullable Setting setting) implements Knob {}

    /** An encoder that the kernel reports as an axis of /dev/input. */
    public record AxisKnob(int axis, @Nullable Setting setting) implements Knob {}
}
