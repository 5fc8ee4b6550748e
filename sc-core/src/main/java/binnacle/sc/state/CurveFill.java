package binnacle.sc.state;

import static binnacle.sc.GL.GL_ALWAYS;
import static binnacle.sc.GL.GL_DECR;
import static binnacle.sc.GL.GL_FLOAT;
import static binnacle.sc.GL.GL_INCR;
import static binnacle.sc.GL.GL_KEEP;
import static binnacle.sc.GL.GL_NOTEQUAL;
import static binnacle.sc.GL.GL_QUADS;
import static binnacle.sc.GL.GL_REPLACE;
import static binnacle.sc.GL.GL_TRIANGLES;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Shape;
import binnacle.sc.geometry.CurveMesh;
import binnacle.sc.geometry.Indices;
import binnacle.sc.geometry.VertexArray;
import binnacle.sc.geometry.VertexSource;
import binnacle.sc.stages.Program;

/**
 * Fills an outline: counts its winding number in the stencil buffer, and then paints a rectangle through that. It edits
 * only snapshots of the state, so the caller's stays as it is.
 */
final class CurveFill {
    /** The stencil value for a winding number of 0: in the middle, as counting does not wrap round. */
    private static final int OUTSIDE = 128;

    private final Machine machine;
    private final VertexSource source;
    private final Indices indices = new Indices();
    private final float[] bounds = new float[8];

    CurveFill(Machine machine) {
        this.machine = machine;
        source = new VertexSource(machine.current, true);
    }

    void fill(CurveMesh mesh, boolean evenOdd) {
        if (mesh.fanVertices == 0) {
            return;
        }
        Program paint = machine.stages.program;
        machine.drawing.begin();
        measure(mesh);
        draw(stencilOnly(Program.FIXED, GL_REPLACE), GL_QUADS, bounds, 2, 4);
        for (int side = 0; side < 2; side++) {
            DrawState state = stencilOnly(Program.FIXED, side == 0 ? GL_INCR : GL_DECR);
            draw(state, GL_TRIANGLES, mesh.fan, 2, mesh.fanVertices);
        }
        for (int side = 0; side < 2; side++) {
            DrawState state = stencilOnly(mesh.program, side == 0 ? GL_INCR : GL_DECR);
            draw(state, GL_QUADS, mesh.hulls, CurveMesh.HULL_FLOATS, mesh.hullVertices);
        }
        DrawState state = snapshot(paint, GL_NOTEQUAL, GL_KEEP);
        state.set(DrawState.STENCIL_VALUE_MASK, evenOdd ? 1 : 0xFF);
        draw(state, GL_QUADS, bounds, 2, 4);
        machine.snapshots.invalidate();
    }

    private DrawState stencilOnly(Program program, int operation) {
        DrawState state = snapshot(program, GL_ALWAYS, operation);
        state.set(DrawState.COLOUR_MASK, 0);
        state.set(DrawState.DEPTH_FUNCTION, 0);
        state.set(DrawState.DEPTH_WRITE, 0);
        state.set(DrawState.ALPHA_FUNCTION, program.discards() ? GL_ALWAYS : 0);
        return state;
    }

    private DrawState snapshot(Program program, int function, int operation) {
        machine.stages.program = program;
        machine.snapshots.invalidate();
        DrawState state = machine.snapshots.forShape(Shape.TRIANGLE);
        state.set(DrawState.STENCIL_FUNCTION, function);
        state.set(DrawState.STENCIL_REFERENCE, OUTSIDE);
        state.set(DrawState.STENCIL_WRITE_MASK, 0xFF);
        state.set(DrawState.STENCIL_FAIL, GL_KEEP);
        state.set(DrawState.STENCIL_DEPTH_FAIL, GL_KEEP);
        state.set(DrawState.STENCIL_PASS, operation);
        machine.view.keepsAnticlockwise = operation != GL_DECR;
        machine.view.keepsClockwise = operation != GL_INCR;
        return state;
    }

    private void draw(DrawState state, int mode, float[] vertices, int floatsEach, int count) {
        point(VertexSource.POSITION, vertices, floatsEach);
        point(VertexSource.TEXTURE, vertices, floatsEach);
        indices.setRange(0, count);
        machine.drawing.draw(mode, source, indices, state);
    }

    private void point(int attribute, float[] vertices, int floatsEach) {
        VertexArray array = source.arrays[attribute];
        array.enabled = true;
        array.describe(2, GL_FLOAT, 4 * floatsEach);
        array.data.pointAtWords(vertices, 0, Long.MAX_VALUE);
    }

    private void measure(CurveMesh mesh) {
        for (int axis = 0; axis < 2; axis++) {
            float low = mesh.fan[axis];
            float high = low;
            for (int vertex = 0; vertex < mesh.fanVertices + mesh.hullVertices; vertex++) {
                float value = vertex < mesh.fanVertices
                        ? mesh.fan[2 * vertex + axis]
                        : mesh.hulls[CurveMesh.HULL_FLOATS * (vertex - mesh.fanVertices) + axis];
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
            // Snapping must not move the rectangle's edge inside the outline's.
            float margin = (high - low) / 64;
            for (int corner = 0; corner < 4; corner++) {
                bounds[2 * corner + axis] = ((corner + 1 - axis) & 2) == 0 ? low - margin : high + margin;
            }
        }
    }
}
