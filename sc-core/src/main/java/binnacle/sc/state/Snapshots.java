package binnacle.sc.state;

import static binnacle.sc.GL.GL_ALPHA_TEST;
import static binnacle.sc.GL.GL_ALWAYS;
import static binnacle.sc.GL.GL_BLEND;
import static binnacle.sc.GL.GL_COLOR_BUFFER_BIT;
import static binnacle.sc.GL.GL_CULL_FACE;
import static binnacle.sc.GL.GL_DEPTH_BUFFER_BIT;
import static binnacle.sc.GL.GL_DEPTH_TEST;
import static binnacle.sc.GL.GL_FLAT;
import static binnacle.sc.GL.GL_FOG;
import static binnacle.sc.GL.GL_LINE_SMOOTH;
import static binnacle.sc.GL.GL_LINE_STIPPLE;
import static binnacle.sc.GL.GL_ONE;
import static binnacle.sc.GL.GL_POINT_SMOOTH;
import static binnacle.sc.GL.GL_POLYGON_OFFSET_FILL;
import static binnacle.sc.GL.GL_POLYGON_STIPPLE;
import static binnacle.sc.GL.GL_SCISSOR_TEST;
import static binnacle.sc.GL.GL_SHARED_TEXTURE_PALETTE_EXT;
import static binnacle.sc.GL.GL_STENCIL_BUFFER_BIT;
import static binnacle.sc.GL.GL_STENCIL_TEST;
import static binnacle.sc.GL.GL_ZERO;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.SceneQueue;
import binnacle.sc.data.Shape;
import binnacle.sc.data.StageState;
import binnacle.sc.data.TileGrid;
import binnacle.sc.data.Vertex;
import binnacle.sc.stages.Program;

/** Boils the GL state down to the {@link DrawState} of the next draw, and keeps that until the state changes. */
// [impl->req~invariance~1]
final class Snapshots {
    /** Polygon offset's unit: four steps of a float near 1, which outweighs the rounding of a depth plane. */
    private static final float DEPTH_UNIT = 0x1p-22f;

    private static final float OFFSET_LIMIT = 0x1p40f;
    private static final int STALE = -1;

    private final TileGrid grid;
    private final Capabilities capabilities;
    private final RasterState raster;
    private final FragmentState fragment;
    private final FogState fog;
    private final TextureUnits units;
    private final StageState stages;
    private final SceneQueue queue;
    private final DrawState state = new DrawState();
    private int plainShape = STALE;
    private boolean important;

    Snapshots(
            TileGrid grid,
            Capabilities capabilities,
            RasterState raster,
            FragmentState fragment,
            FogState fog,
            TextureUnits units,
            StageState stages,
            SceneQueue queue) {
        this.grid = grid;
        this.capabilities = capabilities;
        this.raster = raster;
        this.fragment = fragment;
        this.fog = fog;
        this.units = units;
        this.stages = stages;
        this.queue = queue;
    }

    static boolean touchesPixels(DrawState state) {
        return state.get(DrawState.CLIP_LEFT) < state.get(DrawState.CLIP_RIGHT)
                && state.get(DrawState.CLIP_BOTTOM) < state.get(DrawState.CLIP_TOP);
    }

    void invalidate() {
        plainShape = STALE;
    }

    void markDraws(boolean on) {
        important = on;
        invalidate();
    }

    /** The state for a {@link Shape}, made smooth if smoothing is on. It holds until the next call here. */
    DrawState forShape(int shape) {
        if (plainShape != shape) {
            plainShape = shape;
            start(shape);
            switch (shape) {
                case Shape.TRIANGLE -> describeTriangles();
                case Shape.LINE -> describeLines();
                case Shape.POINT ->
                    describeSize(
                            GL_POINT_SMOOTH, Shape.SMOOTH_POINT, raster.pointSize, RasterState.GREATEST_SMOOTH_POINT);
                default -> {}
            }
            state.setFlag(DrawState.IMPORTANT, important);
            state.setFlag(DrawState.FLAT, raster.shadeModel == GL_FLAT);
            units.describe(state, capabilities.isOn(GL_SHARED_TEXTURE_PALETTE_EXT));
            if (capabilities.isOn(GL_FOG)) {
                fog.describe(state);
            }
            describeTests();
            describeBlending();
            describeStages(shape != Shape.BITMAP && shape != Shape.IMAGE);
        }
        if (state.has(DrawState.STAGES)) {
            state.set(DrawState.STAGES, sceneStamp());
            state.stages.copyFrom(stages);
        }
        return state;
    }

    DrawState forClear(int buffers) {
        plainShape = STALE;
        start(Shape.CLEAR);
        if ((buffers & GL_COLOR_BUFFER_BIT) != 0) {
            state.set(DrawState.COLOUR_MASK, fragment.colourMask);
            state.set(DrawState.CLEAR_COLOUR, Numbers.argb(fragment.clearColour));
        }
        if ((buffers & GL_DEPTH_BUFFER_BIT) != 0) {
            state.setFlag(DrawState.DEPTH_WRITE, fragment.depthWrite);
            state.setReal(DrawState.CLEAR_DEPTH, fragment.clearDepth);
        }
        if ((buffers & GL_STENCIL_BUFFER_BIT) != 0) {
            state.set(DrawState.STENCIL_WRITE_MASK, fragment.stencilWriteMask & 0xFF);
            state.set(DrawState.CLEAR_STENCIL, fragment.clearStencil & 0xFF);
        }
        return state;
    }

    /** A clear that writes nothing, and equals none in another scene. */
    DrawState forUniqueClear() {
        forClear(0).set(DrawState.CLEAR_COLOUR, sceneStamp());
        return state;
    }

    private int sceneStamp() {
        return (int) queue.sceneNumber() << 1 | 1;
    }

    private void start(int shape) {
        state.reset();
        state.set(DrawState.SHAPE, shape);
        state.set(DrawState.CLIP_RIGHT, grid.width);
        state.set(DrawState.CLIP_TOP, grid.height);
        if (capabilities.isOn(GL_SCISSOR_TEST)) {
            clipTo(fragment.scissor);
        }
    }

    private void clipTo(int[] box) {
        for (int axis = 0; axis < 2; axis++) {
            int low = state.get(DrawState.CLIP_LEFT + axis);
            int high = state.get(DrawState.CLIP_RIGHT + axis);
            state.set(DrawState.CLIP_LEFT + axis, Numbers.clamp(box[axis], low, high));
            state.set(DrawState.CLIP_RIGHT + axis, Math.clamp((long) box[axis] + box[axis + 2], low, high));
        }
    }

    private void describeTriangles() {
        // Triangles are cut only at the guard band, so the viewport must stop them as the view volume would.
        clipTo(raster.viewport);
        raster.applyCulling(capabilities.isOn(GL_CULL_FACE));
        if (capabilities.isOn(GL_POLYGON_OFFSET_FILL)) {
            state.setReal(DrawState.OFFSET_FACTOR, Numbers.bounded(raster.offsetFactor, OFFSET_LIMIT));
            state.setReal(DrawState.OFFSET_DEPTH, Numbers.bounded(raster.offsetUnits, OFFSET_LIMIT) * DEPTH_UNIT);
        }
        if (capabilities.isOn(GL_POLYGON_STIPPLE)) {
            state.setFlag(DrawState.POLYGON_STIPPLED, true);
            for (int row = 0; row < raster.polygonStipple.length; row++) {
                state.set(DrawState.POLYGON_STIPPLE + row, raster.polygonStipple[row]);
            }
        }
    }

    private void describeLines() {
        describeSize(GL_LINE_SMOOTH, Shape.SMOOTH_LINE, raster.lineWidth, RasterState.GREATEST_SIZE);
        if (capabilities.isOn(GL_LINE_STIPPLE)) {
            state.set(DrawState.LINE_STIPPLE_FACTOR, raster.lineStippleFactor);
            state.set(DrawState.LINE_STIPPLE_PATTERN, raster.lineStipplePattern);
        }
    }

    private void describeSize(int smoothing, int smoothShape, float size, float greatestSmooth) {
        if (capabilities.isOn(smoothing)) {
            state.set(DrawState.SHAPE, smoothShape);
            state.setReal(DrawState.SIZE, Math.clamp(size, RasterState.LEAST_SMOOTH_SIZE, greatestSmooth));
        } else {
            state.setReal(DrawState.SIZE, (float) Math.round(Math.clamp(size, 1, RasterState.GREATEST_SIZE)));
        }
    }

    private void describeTests() {
        if (capabilities.isOn(GL_ALPHA_TEST) && fragment.alphaFunction != GL_ALWAYS) {
            state.set(DrawState.ALPHA_FUNCTION, fragment.alphaFunction);
            state.set(DrawState.ALPHA_REFERENCE, Numbers.round(fragment.alphaReference * 255));
        }
        if (capabilities.isOn(GL_DEPTH_TEST)) {
            state.set(DrawState.DEPTH_FUNCTION, fragment.depthFunction);
            state.setFlag(DrawState.DEPTH_WRITE, fragment.depthWrite);
        }
        if (capabilities.isOn(GL_STENCIL_TEST)) {
            state.set(DrawState.STENCIL_FUNCTION, fragment.stencilFunction);
            state.set(DrawState.STENCIL_REFERENCE, fragment.stencilReference);
            state.set(DrawState.STENCIL_VALUE_MASK, fragment.stencilValueMask & 0xFF);
            state.set(DrawState.STENCIL_WRITE_MASK, fragment.stencilWriteMask & 0xFF);
            state.set(DrawState.STENCIL_FAIL, fragment.stencilFail);
            state.set(DrawState.STENCIL_DEPTH_FAIL, fragment.stencilDepthFail);
            state.set(DrawState.STENCIL_PASS, fragment.stencilPass);
        }
    }

    private void describeBlending() {
        state.set(DrawState.COLOUR_MASK, fragment.colourMask);
        if (capabilities.isOn(GL_BLEND) && (fragment.blendSource != GL_ONE || fragment.blendDestination != GL_ZERO)) {
            state.setFlag(DrawState.BLENDS, true);
            state.set(DrawState.BLEND_SOURCE, fragment.blendSource);
            state.set(DrawState.BLEND_DESTINATION, fragment.blendDestination);
        }
    }

    private void describeStages(boolean hasVaryings) {
        Program program = stages.program;
        if (hasVaryings && program.pixelShader() != null) {
            state.setFlag(DrawState.STAGES, true);
            state.setFlag(DrawState.PIXEL_SHADER, true);
            state.setFlag(
                    DrawState.LONG_VERTICES, stages.weightsWord() + (program.barycentrics() ? 2 : 0) > Vertex.WORDS);
            if (program.discards() && !state.has(DrawState.ALPHA_FUNCTION)) {
                state.set(DrawState.ALPHA_FUNCTION, GL_ALWAYS);
            }
        }
        if (program.blendShader() != null) {
            state.setFlag(DrawState.STAGES, true);
            state.setFlag(DrawState.BLEND_SHADER, true);
            state.setFlag(DrawState.BLENDS, true);
            state.set(DrawState.BLEND_SOURCE, 0);
            state.set(DrawState.BLEND_DESTINATION, 0);
        }
        if (program.coverageShader() != null) {
            state.setFlag(DrawState.STAGES, true);
            state.setFlag(DrawState.COVERAGE_SHADER, true);
        }
    }
}
