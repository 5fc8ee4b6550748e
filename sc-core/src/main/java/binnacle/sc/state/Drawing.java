package binnacle.sc.state;

import static binnacle.sc.GL.GL_COLOR_BUFFER_BIT;
import static binnacle.sc.GL.GL_DEPTH_BUFFER_BIT;
import static binnacle.sc.GL.GL_POINTS;
import static binnacle.sc.GL.GL_POLYGON;
import static binnacle.sc.GL.GL_STENCIL_BUFFER_BIT;
import static binnacle.sc.GL.GL_TRIANGLE_FAN;

import binnacle.sc.binning.Binner;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.SceneQueue;
import binnacle.sc.data.Shape;
import binnacle.sc.data.TileGrid;
import binnacle.sc.geometry.Assembler;
import binnacle.sc.geometry.Indices;
import binnacle.sc.geometry.Lighting;
import binnacle.sc.geometry.StagedAssembler;
import binnacle.sc.geometry.Topology;
import binnacle.sc.geometry.VertexSource;
import binnacle.sc.stages.Assembly;
import binnacle.sc.stages.PrimitiveType;

/** Sends primitives and clears down the pipeline in the present state. */
final class Drawing {
    private final Errors errors;
    private final Transforms transforms;
    private final Lighting lighting;
    private final TextureUnits units;
    private final Snapshots snapshots;
    private final Assembler assembler;
    private final StagedAssembler staged;
    private final Binner binner;
    private final SceneQueue queue;

    Drawing(
            Errors errors,
            Transforms transforms,
            Lighting lighting,
            TextureUnits units,
            Snapshots snapshots,
            Assembler assembler,
            StagedAssembler staged,
            Binner binner,
            SceneQueue queue) {
        this.errors = errors;
        this.transforms = transforms;
        this.lighting = lighting;
        this.units = units;
        this.snapshots = snapshots;
        this.assembler = assembler;
        this.staged = staged;
        this.binner = binner;
        this.queue = queue;
    }

    boolean checkMode(int mode) {
        return (mode >= GL_POINTS && mode <= (errors.strict ? GL_TRIANGLE_FAN : GL_POLYGON))
                || errors.invalidEnum("no such kind of primitive");
    }

    /** Readies geometry for the vertices of one draw, or of one glBegin. */
    void begin() {
        transforms.prepare();
        assembler.resetStipple();
        if (lighting.enabled) {
            lighting.prepare();
        }
    }

    void draw(int mode, VertexSource source, Indices indices) {
        int corners = Topology.corners(mode);
        int shape = corners == 3 ? Shape.TRIANGLE : corners == 2 ? Shape.LINE : Shape.POINT;
        draw(mode, source, indices, snapshots.forShape(shape));
    }

    void draw(int mode, VertexSource source, Indices indices, DrawState state) {
        if (Snapshots.touchesPixels(state)) {
            if (shadesVertices() || state.has(DrawState.PIXEL_SHADER)) {
                staged.draw(mode, source, indices, state);
            } else {
                assembler.draw(mode, source, indices, state);
            }
            units.markUsed(state, queue.sceneNumber());
        }
    }

    void draw(PrimitiveType type, Assembly assembly, int count, ClientArrays arrays) {
        DrawState state = snapshots.forShape(Shape.TRIANGLE);
        if (Snapshots.touchesPixels(state)) {
            staged.draw(type, assembly, count, arrays.source, arrays.commonLength(), state);
            units.markUsed(state, queue.sceneNumber());
        }
    }

    boolean shadesVertices() {
        return staged.hasVertexShader();
    }

    /** After the picture was changed by other means, keeps the tiles in the scissor box from passing as unchanged. */
    void forbidReuse() {
        binner.prepare(snapshots.forUniqueClear(), 0, 0);
        binner.addClear();
    }

    void markRegion(TileGrid grid, int x, int y, int width, int height) {
        int left = Math.max(x, 0);
        int bottom = Math.max(y, 0);
        int right = Math.clamp((long) x + width, 0, grid.width);
        int top = Math.clamp((long) y + height, 0, grid.height);
        if (left < right && bottom < top) {
            binner.markRegion(left, bottom, right, top);
        }
    }

    void clear(int buffers) {
        if ((buffers & ~(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)) != 0) {
            errors.invalidValue("no such buffer");
            return;
        }
        DrawState state = snapshots.forClear(buffers);
        if (Snapshots.touchesPixels(state)) {
            binner.prepare(state, 0, 0);
            binner.addClear();
        }
    }
}
