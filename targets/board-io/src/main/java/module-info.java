import org.jspecify.annotations.NullMarked;

/** Buttons, knobs, touch, buzzer, backlight and watchdog of a Linux board. */
@NullMarked
module binnacle.boardio {
    requires transitive binnacle.display;
    requires com.pi4j;
    requires static org.jspecify;

    exports binnacle.boardio to
            binnacle.cockpit;

    uses com.pi4j.extension.Plugin;
}
