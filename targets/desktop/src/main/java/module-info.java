import binnacle.cockpit.window.WindowSystem;
import binnacle.desktop.AwtWindowSystem;
import org.jspecify.annotations.NullMarked;

/** The preview window: the only run-time user of java.desktop. */
@NullMarked
module binnacle.desktop {
    requires binnacle.cockpit;
    requires binnacle.display;
    requires binnacle.sc;
    requires java.desktop;
    requires static org.jspecify;

    provides WindowSystem with
            AwtWindowSystem;
}
