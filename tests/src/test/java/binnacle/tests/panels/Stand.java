package binnacle.tests.panels;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.certification.Goldens;
import binnacle.flightdata.FlightState;
import binnacle.instruments.Aircraft;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.panel.Panel;
import binnacle.instruments.panel.PanelLayout;
import binnacle.sc.GL;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.sc.Picture;
import java.nio.file.Path;

/** A context, strict by default, with a canvas, on which panels are drawn. */
final class Stand implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("binnacle.root"));

    final GlContext gl;
    final Canvas canvas;

    Stand(int width, int height, boolean reuseTiles) {
        this(width, height, reuseTiles, true);
    }

    Stand(int width, int height, boolean reuseTiles, boolean strict) {
        gl = new GlContext(GlConfig.of(width, height)
                .strict(strict)
                .threads(1)
                .kernels(Kernels.SCALAR)
                .reuseTiles(reuseTiles)
                .textureBytes(Canvas.TEXTURE_BYTES)
                .primitives(Canvas.PRIMITIVES));
        canvas = new Canvas(gl, width, height);
    }

    static Goldens goldens(String folder) {
        return new Goldens(ROOT.resolve(folder), ROOT.resolve("tests/target/golden-failures"));
    }

    static PanelLayout builtIn(String name) {
        return PanelLayout.builtIn(name).withAircraft(Aircraft.demo());
    }

    Picture draw(PanelLayout layout, PilotSettings settings, FlightState state) {
        return draw(new Panel(canvas, layout, settings), state);
    }

    Picture draw(Panel panel, FlightState state) {
        panel.draw(state);
        assertThat(panel.fault()).isNull();
        assertThat(gl.glGetError()).isEqualTo(GL.GL_NO_ERROR);
        return gl.finishFrame();
    }

    @Override
    public void close() {
        gl.close();
    }
}
