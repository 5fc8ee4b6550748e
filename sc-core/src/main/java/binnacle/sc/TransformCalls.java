package binnacle.sc;

import binnacle.sc.state.Dispatcher;
import binnacle.sc.state.Op;
import java.lang.foreign.MemorySegment;
import java.nio.Buffer;

/** Matrices, the viewport and lighting. */
abstract class TransformCalls extends VertexCalls {
    TransformCalls(Dispatcher dispatcher) {
        super(dispatcher);
    }

    /** Chooses the stack that the matrix calls work on. */
    public void glMatrixMode(int mode) {
        run(call(Op.MATRIX_MODE).add(mode));
    }

    /** Replaces the current matrix by the identity. */
    public void glLoadIdentity() {
        run(call(Op.LOAD_IDENTITY));
    }

    /** Replaces the current matrix by 16 floats, column after column. */
    public void glLoadMatrixf(float[] matrix) {
        run(call(Op.LOAD_MATRIXF).with(matrix));
    }

    /** As {@link #glLoadMatrixf(float[])}. */
    public void glLoadMatrixf(Buffer matrix) {
        run(call(Op.LOAD_MATRIXF).with(matrix));
    }

    /** As {@link #glLoadMatrixf(float[])}. */
    public void glLoadMatrixf(MemorySegment matrix) {
        run(call(Op.LOAD_MATRIXF).with(matrix));
    }

    /** Multiplies the current matrix on the right by 16 floats, column after column. */
    public void glMultMatrixf(float[] matrix) {
        run(call(Op.MULT_MATRIXF).with(matrix));
    }

    /** As {@link #glMultMatrixf(float[])}. */
    public void glMultMatrixf(Buffer matrix) {
        run(call(Op.MULT_MATRIXF).with(matrix));
    }

    /** As {@link #glMultMatrixf(float[])}. */
    public void glMultMatrixf(MemorySegment matrix) {
        run(call(Op.MULT_MATRIXF).with(matrix));
    }

    /** Saves the current matrix on its stack. */
    public void glPushMatrix() {
        run(call(Op.PUSH_MATRIX));
    }

    /** Goes back to the matrix saved last. */
    public void glPopMatrix() {
        run(call(Op.POP_MATRIX));
    }

    /** Turns anticlockwise about an axis. */
    public void glRotatef(float degrees, float x, float y, float z) {
        run(call(Op.ROTATEF).add(degrees).add(x).add(y).add(z));
    }

    /** Scales along each axis. */
    public void glScalef(float x, float y, float z) {
        run(call(Op.SCALEF).add(x).add(y).add(z));
    }

    /** Moves along each axis. */
    public void glTranslatef(float x, float y, float z) {
        run(call(Op.TRANSLATEF).add(x).add(y).add(z));
    }

    /** Multiplies the current matrix by a perspective projection. */
    public void glFrustumf(float left, float right, float bottom, float top, float near, float far) {
        run(call(Op.FRUSTUMF)
                .add(left)
                .add(right)
                .add(bottom)
                .add(top)
                .add(near)
                .add(far));
    }

    /** Multiplies the current matrix by a parallel projection. */
    public void glOrthof(float left, float right, float bottom, float top, float near, float far) {
        run(call(Op.ORTHOF).add(left).add(right).add(bottom).add(top).add(near).add(far));
    }

    /** Sets the pixels that the view volume maps to, from the bottom left. */
    public void glViewport(int x, int y, int width, int height) {
        run(call(Op.VIEWPORT).add(x).add(y).add(width).add(height));
    }

    /** Sets the depths, from 0 to 1, that the near and far planes map to. */
    public void glDepthRangef(float near, float far) {
        run(call(Op.DEPTH_RANGEF).add(near).add(far));
    }

    /** Sets a light's colour, or its position, which the present modelview matrix transforms. */
    public void glLightfv(int light, int name, float[] values) {
        run(call(Op.LIGHTFV).add(light).add(name).with(values));
    }

    /** As {@link #glLightfv(int, int, float[])}. */
    public void glLightfv(int light, int name, Buffer values) {
        run(call(Op.LIGHTFV).add(light).add(name).with(values));
    }

    /** As {@link #glLightfv(int, int, float[])}. */
    public void glLightfv(int light, int name, MemorySegment values) {
        run(call(Op.LIGHTFV).add(light).add(name).with(values));
    }

    /** Sets the ambient light of the scene. */
    public void glLightModelfv(int name, float[] values) {
        run(call(Op.LIGHT_MODELFV).add(name).with(values));
    }

    /** As {@link #glLightModelfv(int, float[])}. */
    public void glLightModelfv(int name, Buffer values) {
        run(call(Op.LIGHT_MODELFV).add(name).with(values));
    }

    /** As {@link #glLightModelfv(int, float[])}. */
    public void glLightModelfv(int name, MemorySegment values) {
        run(call(Op.LIGHT_MODELFV).add(name).with(values));
    }

    /** Sets the material's shininess, from 0 to 128. */
    public void glMaterialf(int face, int name, float value) {
        run(call(Op.MATERIALF).add(face).add(name).add(value));
    }

    /** Sets one of the material's colours, or its shininess. */
    public void glMaterialfv(int face, int name, float[] values) {
        run(call(Op.MATERIALFV).add(face).add(name).with(values));
    }

    /** As {@link #glMaterialfv(int, int, float[])}. */
    public void glMaterialfv(int face, int name, Buffer values) {
        run(call(Op.MATERIALFV).add(face).add(name).with(values));
    }

    /** As {@link #glMaterialfv(int, int, float[])}. */
    public void glMaterialfv(int face, int name, MemorySegment values) {
        run(call(Op.MATERIALFV).add(face).add(name).with(values));
    }
}
