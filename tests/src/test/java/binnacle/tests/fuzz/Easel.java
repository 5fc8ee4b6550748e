package binnacle.tests.fuzz;

import binnacle.flightdata.FlightState;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.panel.Panel;
import binnacle.instruments.panel.PanelLayout;
import binnacle.sc.GL;
import binnacle.sc.GlContext;
import binnacle.tests.scenes.Frames;

/** One small canvas for all inputs, since making its glyphs takes longer than a frame. */
final class Easel {
    private static final int WIDTH = 160;
    private static final int HEIGHT = 96;
    private static final GlContext CONTEXT =
            new GlContext(Frames.plain(WIDTH, HEIGHT).strict(true).textureBytes(Canvas.TEXTURE_BYTES));

    static final Canvas CANVAS = new Canvas(CONTEXT, WIDTH, HEIGHT);

    private Easel() {}

    /** The panel must draw with no fault. */
    static void check(PanelLayout layout, PilotSettings settings, FlightState state) {
        Panel panel = new Panel(CANVAS, layout, settings);
        panel.draw(state);
        finish();
        if (panel.fault() != null) {
            throw panel.fault();
        }
    }

    /** What was drawn must have raised no error. */
    static void finish() {
        CANVAS.flush();
        CONTEXT.finishFrame();
        int error = CONTEXT.glGetError();
        if (error != GL.GL_NO_ERROR) {
            throw new AssertionError("GL error " + error);
        }
    }
}
