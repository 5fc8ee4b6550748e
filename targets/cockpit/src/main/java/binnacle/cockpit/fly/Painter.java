package binnacle.cockpit.fly;

import binnacle.cockpit.cli.RenderOptions;
import binnacle.cockpit.cli.Size;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.panel.Panel;
import binnacle.instruments.panel.PanelLayout;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import java.util.function.Consumer;

/** A strict context of one size, with its canvas. */
// [impl->req~heap-budget~1]
record Painter(GlContext gl, Canvas canvas) implements AutoCloseable {
    /** How to draw, at whatever size. */
    record Engine(RenderOptions render, int samples, int threads, Kernels kernels) {
        Engine on(int otherThreads, Kernels otherKernels) {
            return new Engine(render, samples, otherThreads, otherKernels);
        }

        GlConfig config(Size size) {
            GlConfig config = forPanels(render.config(size.width(), size.height()));
            return config.samples(samples).threads(threads).kernels(kernels).reuseTiles(true);
        }

        GlContext open(Size size) {
            return new GlContext(config(size));
        }
    }

    Painter(GlContext gl, Size size) {
        this(gl, new Canvas(gl, size.width(), size.height()));
    }

    static GlConfig forPanels(GlConfig config) {
        return config.strict(true).textureBytes(Canvas.TEXTURE_BYTES).primitives(Canvas.PRIMITIVES);
    }

    Panel panel(PanelLayout layout, PilotSettings settings) {
        return new Panel(canvas, layout, settings);
    }

    /** A panel for flight: showing a failure for the first time will neither stall nor allocate. */
    Panel rehearsedPanel(PanelLayout layout, PilotSettings settings) {
        Panel.rehearse(canvas, layout);
        return panel(layout, settings);
    }

    /** Tells why an instrument is crossed out for good, if one is. Returns whether one is. */
    static boolean reportFault(Panel panel, Consumer<String> report) {
        RuntimeException fault = panel.fault();
        if (fault != null) {
            StackTraceElement[] stack = fault.getStackTrace();
            report.accept("an instrument failed: " + fault + (stack.length > 0 ? " at " + stack[0] : ""));
        }
        return fault != null;
    }

    @Override
    public void close() {
        gl.close();
    }
}
