package binnacle.instruments.vision;

import binnacle.flightdata.FlightState;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.Screen;
import binnacle.instruments.panel.Panel;
import binnacle.instruments.panel.Scenery;
import binnacle.sc.GlConfig;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntPredicate;

/** A screen of 800 x 480 with the tiles and runways of a folder. */
final class Cockpit implements AutoCloseable {
    /** Red, yellow, green and brown all have more red than blue; sky, haze, water and white have not. */
    static final IntPredicate LAND = pixel -> red(pixel) > blue(pixel);

    static final IntPredicate RED = pixel -> red(pixel) > 3 * green(pixel) && red(pixel) > 3 * blue(pixel);
    static final IntPredicate YELLOW =
            pixel -> green(pixel) > 4 * blue(pixel) && red(pixel) > green(pixel) && !RED.test(pixel);

    final PilotSettings settings = new PilotSettings();

    private final Screen screen;
    private final Scenery scenery;

    Cockpit(Path folder) throws IOException {
        this(folder, GlConfig.of(800, 480));
    }

    Cockpit(Path folder, GlConfig config) throws IOException {
        Path runways = folder.resolve("runways.csv");
        scenery = Scenery.open(folder, Files.exists(runways) ? runways : null, line -> {});
        screen = new Screen(config);
    }

    Picture draw(FlightState state) {
        return draw("svs", Map.of(), state);
    }

    Picture draw(String kind, Map<String, Object> options, FlightState state) {
        return screen.draw(new Panel(screen.canvas, Screen.alone(kind, options), settings, scenery), state);
    }

    static int at(Picture picture, double[] place) {
        return at(picture, place[0], place[1]);
    }

    static int at(Picture picture, double x, double y) {
        return picture.pixels()[((int) y) * picture.width() + (int) x];
    }

    static int red(int pixel) {
        return pixel >> 16 & 255;
    }

    static int green(int pixel) {
        return pixel >> 8 & 255;
    }

    static int blue(int pixel) {
        return pixel & 255;
    }

    @Override
    public void close() {
        screen.close();
        scenery.close();
    }
}
