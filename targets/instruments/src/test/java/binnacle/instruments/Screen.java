package binnacle.instruments;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.flightdata.FlightState;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.panel.Page;
import binnacle.instruments.panel.Panel;
import binnacle.instruments.panel.PanelLayout;
import binnacle.instruments.panel.Placement;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.sc.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** A context, strict by default, with a canvas on it. A GL error, or an instrument that throws, fails the test. */
public final class Screen implements AutoCloseable {
    public final Canvas canvas;

    private final GlContext gl;
    private final List<String> errors = new ArrayList<>();

    public Screen(int width, int height) {
        this(GlConfig.of(width, height).strict(true));
    }

    public Screen(GlConfig config) {
        gl = new GlContext(config.kernels(Kernels.SCALAR)
                .textureBytes(Canvas.TEXTURE_BYTES)
                .primitives(Canvas.PRIMITIVES));
        gl.setDebugListener((call, error, reason) -> errors.add(call + ": " + reason));
        canvas = new Canvas(gl, config.width(), config.height());
    }

    public Picture draw(Consumer<Canvas> drawing) {
        canvas.begin(Palette.BLACK, 1);
        drawing.accept(canvas);
        canvas.flush();
        return finish();
    }

    public Picture draw(Panel panel, FlightState state) {
        panel.draw(state);
        assertThat(panel.fault()).isNull();
        return finish();
    }

    public Panel panel(String builtInName) {
        return new Panel(canvas, PanelLayout.builtIn(builtInName), new PilotSettings());
    }

    public static PanelLayout alone(String kind, Map<String, Object> options) {
        Page page = new Page("", List.of(new Placement(kind, 0, 0, 1, 1, options)), List.of());
        return new PanelLayout(List.of(page), Aircraft.UNKNOWN, Units.DEFAULT);
    }

    public Picture finish() {
        Picture picture = gl.finishFrame().copy();
        assertThat(errors).isEmpty();
        return picture;
    }

    /** The area that white drawing covers on black, in pixels. */
    public static double ink(Picture picture) {
        return Arrays.stream(picture.pixels()).map(pixel -> pixel & 255).sum() / 255.0;
    }

    public static long count(Picture picture, IntPredicate test) {
        return Arrays.stream(picture.pixels()).filter(test).count();
    }

    public static long count(Picture picture, int color) {
        return count(picture, pixel -> difference(pixel, color) <= 2);
    }

    /** The mean column and row of the pixels of a colour. */
    public static double[] centre(Picture picture, int color) {
        double[] sum = new double[2];
        long count = count(picture, color);
        assertThat(count).as("pixels of #%06x", color & 0xFFFFFF).isPositive();
        for (int i = 0; i < picture.pixels().length; i++) {
            if (difference(picture.pixels()[i], color) <= 2) {
                int row = i / picture.width();
                sum[0] += (i % picture.width() + 0.5) / count;
                sum[1] += (row + 0.5) / count;
            }
        }
        return sum;
    }

    /** The largest difference in red, green or blue. */
    public static int difference(int one, int other) {
        int largest = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            largest = Math.max(largest, Math.abs((one >> shift & 255) - (other >> shift & 255)));
        }
        return largest;
    }

    @Override
    public void close() {
        gl.close();
    }
}
