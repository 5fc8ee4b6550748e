package binnacle.cockpit.fly;

import binnacle.cockpit.cli.RenderOptions;
import binnacle.cockpit.cli.Size;
import binnacle.cockpit.panel.DisplaySettings;
import binnacle.cockpit.panel.PanelFile;
import binnacle.instruments.panel.PanelLayout;
import java.util.function.Consumer;

/**
 * What one run of {@code fly} is to do, whether it shows or saves.
 *
 * @param display the panel file's settings, with the options applied
 * @param report takes a line for the user, from any thread
 */
record Plan(
        Flight flight,
        PanelFile panel,
        DisplaySettings display,
        TimeOptions time,
        ScreenOptions screen,
        RenderOptions render,
        Consumer<String> report) {

    PanelLayout layout() {
        return flight.layoutOf(panel);
    }

    /** The size where no screen gives one. */
    Size size() {
        Size asked = display.size();
        return asked == null ? Size.USUAL : asked;
    }

    Painter.Engine engine() {
        Integer threads = display.threads();
        return new Painter.Engine(
                render,
                render.samplesOr(display.samples()),
                threads == null ? render.threads() : render.threadsOr(threads),
                render.kernels(),
                layout().showsTerrain());
    }
}
