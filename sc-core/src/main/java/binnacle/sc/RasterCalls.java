package binnacle.sc;

import binnacle.sc.state.Dispatcher;
import binnacle.sc.state.Op;
import java.lang.foreign.MemorySegment;
import java.nio.Buffer;

/** How primitives become fragments, and how those reach the framebuffer. */
abstract class RasterCalls extends TransformCalls {
    RasterCalls(Dispatcher dispatcher) {
        super(dispatcher);
    }

    /** Turns a capability on. */
    public void glEnable(int capability) {
        run(call(Op.ENABLE).add(capability));
    }

    /** Turns a capability off. */
    public void glDisable(int capability) {
        run(call(Op.DISABLE).add(capability));
    }

    /** Records a hint. No hint changes the picture. */
    public void glHint(int target, int mode) {
        run(call(Op.HINT).add(target).add(mode));
    }

    /** Chooses between interpolated colours and one colour a primitive. */
    public void glShadeModel(int mode) {
        run(call(Op.SHADE_MODEL).add(mode));
    }

    /** Chooses which winding faces the viewer. */
    public void glFrontFace(int winding) {
        run(call(Op.FRONT_FACE).add(winding));
    }

    /** Chooses the faces that {@code GL_CULL_FACE} drops. */
    public void glCullFace(int face) {
        run(call(Op.CULL_FACE).add(face));
    }

    /** Sets the diameter of points. */
    public void glPointSize(float pixels) {
        run(call(Op.POINT_SIZE).add(pixels));
    }

    /** Sets the width of lines. */
    public void glLineWidth(float pixels) {
        run(call(Op.LINE_WIDTH).add(pixels));
    }

    /** Sets 16 bits of dashes, lowest bit first, each {@code factor} pixels long. */
    public void glLineStipple(int factor, int pattern) {
        run(call(Op.LINE_STIPPLE).add(factor).add(pattern));
    }

    /** Sets a bitmap of 32 × 32 that masks triangles, fixed to the window. */
    public void glPolygonStipple(byte[] pattern) {
        run(call(Op.POLYGON_STIPPLE).with(pattern));
    }

    /** As {@link #glPolygonStipple(byte[])}. */
    public void glPolygonStipple(Buffer pattern) {
        run(call(Op.POLYGON_STIPPLE).with(pattern));
    }

    /** As {@link #glPolygonStipple(byte[])}. */
    public void glPolygonStipple(MemorySegment pattern) {
        run(call(Op.POLYGON_STIPPLE).with(pattern));
    }

    /** Moves the depth of triangles by a multiple of their slope and of the least step that shows. */
    public void glPolygonOffset(float factor, float units) {
        run(call(Op.POLYGON_OFFSET).add(factor).add(units));
    }

    /** Sets the fog's mode, density, start or end. Not in a strict context. */
    public void glFogf(int name, float value) {
        run(call(Op.FOGF).add(name).add(value));
    }

    /** Sets the fog's mode, density, start or end. Not in a strict context. */
    public void glFogi(int name, int value) {
        run(call(Op.FOGI).add(name).add(value));
    }

    /** Sets the fog's colour, or any of its other values. Not in a strict context. */
    public void glFogfv(int name, float[] values) {
        run(call(Op.FOGFV).add(name).with(values));
    }

    /** As {@link #glFogfv(int, float[])}. */
    public void glFogfv(int name, Buffer values) {
        run(call(Op.FOGFV).add(name).with(values));
    }

    /** As {@link #glFogfv(int, float[])}. */
    public void glFogfv(int name, MemorySegment values) {
        run(call(Op.FOGFV).add(name).with(values));
    }

    /** Sets the pixels that {@code GL_SCISSOR_TEST} lets through, from the bottom left. */
    public void glScissor(int x, int y, int width, int height) {
        run(call(Op.SCISSOR).add(x).add(y).add(width).add(height));
    }

    /** Sets the alpha test: a fragment passes if {@code alpha FUNCTION reference}. */
    public void glAlphaFunc(int function, float reference) {
        run(call(Op.ALPHA_FUNC).add(function).add(reference));
    }

    /** Sets the stencil test: a fragment passes if {@code (reference & mask) FUNCTION (stencil & mask)}. */
    public void glStencilFunc(int function, int reference, int mask) {
        run(call(Op.STENCIL_FUNC).add(function).add(reference).add(mask));
    }

    /** Sets what each outcome of the tests does to the stencil. */
    public void glStencilOp(int stencilFails, int depthFails, int passes) {
        run(call(Op.STENCIL_OP).add(stencilFails).add(depthFails).add(passes));
    }

    /** Chooses the stencil bits that may be written. */
    public void glStencilMask(int mask) {
        run(call(Op.STENCIL_MASK).add(mask));
    }

    /** Sets the depth test: a fragment passes if {@code its depth FUNCTION the stored one}. */
    public void glDepthFunc(int function) {
        run(call(Op.DEPTH_FUNC).add(function));
    }

    /** Chooses whether depth may be written. */
    public void glDepthMask(boolean writes) {
        run(call(Op.DEPTH_MASK).add(writes));
    }

    /** Sets what the fragment and the stored colour are multiplied by before they are added. */
    public void glBlendFunc(int sourceFactor, int destinationFactor) {
        run(call(Op.BLEND_FUNC).add(sourceFactor).add(destinationFactor));
    }

    /** Chooses the channels that may be written. */
    public void glColorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        run(call(Op.COLOR_MASK).add(red).add(green).add(blue).add(alpha));
    }

    /** Sets the colour that {@link #glClear} writes. */
    public void glClearColor(float red, float green, float blue, float alpha) {
        run(call(Op.CLEAR_COLOR).add(red).add(green).add(blue).add(alpha));
    }

    /** Sets the depth that {@link #glClear} writes. */
    public void glClearDepthf(float depth) {
        run(call(Op.CLEAR_DEPTHF).add(depth));
    }

    /** Sets the stencil value that {@link #glClear} writes. */
    public void glClearStencil(int stencil) {
        run(call(Op.CLEAR_STENCIL).add(stencil));
    }

    /** Clears buffers, within the scissor box and through the write masks. */
    public void glClear(int buffers) {
        run(call(Op.CLEAR).add(buffers));
    }
}
