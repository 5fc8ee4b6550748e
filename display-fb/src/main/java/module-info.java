import org.jspecify.annotations.NullMarked;

/** Where a finished picture goes: a Linux framebuffer or a PNG file. */
@NullMarked
module binnacle.display {
    requires transitive binnacle.sc;
    requires static org.jspecify;

    exports binnacle.display;
    exports binnacle.display.png to
            binnacle.cockpit;
    exports binnacle.display.linux to
            binnacle.boardio,
            binnacle.cockpit;
}
