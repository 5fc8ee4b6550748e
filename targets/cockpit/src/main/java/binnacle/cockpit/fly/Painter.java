package binnacle.cockpit.fly;

import binnacle.cockpit.cli.RenderOptions;
import binnacle.cockpit.cli.Size;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.panel.Panel;
import binnacle.instruments.panel.PanelLayout;
import binnacle.instruments.panel.Scenery;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import java.util.function.Consumer;

/** A context of one size, with its canvas. */
// [impl->req~heap-budget~1]
record Painter(GlContext gl, Canvas canvas) implements AutoCloseable {
    /** How to draw, at whatever size. */
    record Engine(RenderOptions render, int samples, int threads, Kernels kernels, boolean terrain) {
        Engine on(int otherThreads, Kernels otherKernels) {
            return new Engine(render, samples, otherThreads, otherKernels, terrain);
        }

        Engine forLayout(PanelLayout layout) {
            return new Engine(render, samples, threads, kernels, layout.showsTerrain());
        }

        GlConfig config(Size size) {
            GlConfig config = Painter.config(render, size, terrain);
            return config.samples(samples).threads(threads).kernels(kernels).reuseTiles(true);
        }

        GlContext open(Size size) {
            return new GlContext(config(size));
        }
    }

    Painter(GlContext gl, Size size) {
        this(gl, new Canvas(gl, size.width(), size.height()));
    }

    /** Strict, unless it is for terrain, which takes programmable stages and many more triangles. */
    static GlConfig config(RenderOptions render, Size size, boolean terrain) {
        int primitives = terrain ? Scenery.PRIMITIVES : Canvas.PRIMITIVES;
        return render.applyTo(GlConfig.of(size.width(), size.height())
                .strict(!terrain)
                .textureBytes(Canvas.TEXTURE_BYTES)
                .primitives(primitives)
                .retainedTriangles(primitives));
    }

    Panel panel(PanelLayout layout, PilotSettings settings, Scenery scenery) {
        return new Panel(canvas, layout, settings, scenery);
    }

    /** A panel for flight: showing a failure for the first time will neither stall nor allocate. */
    Panel rehearsedPanel(PanelLayout layout, PilotSettings settings, Scenery scenery) {
        Panel.rehearse(canvas, layout, scenery);
        return panel(layout, settings, scenery);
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
