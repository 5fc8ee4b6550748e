package binnacle.sc;

import binnacle.sc.state.Dispatcher;
import binnacle.sc.state.Op;
import java.lang.foreign.MemorySegment;
import java.nio.Buffer;
import org.jspecify.annotations.Nullable;

/** Vertices, their attributes, and drawing from arrays. */
abstract class VertexCalls extends Calls {
    VertexCalls(Dispatcher dispatcher) {
        super(dispatcher);
    }

    /** Starts a primitive, whose vertices follow one by one. */
    public void glBegin(int mode) {
        run(call(Op.BEGIN).add(mode));
    }

    /** Ends the primitive that {@link #glBegin} started. */
    public void glEnd() {
        run(call(Op.END));
    }

    /** Adds a vertex at z = 0, with the current colour, normal and texture coordinates. */
    public void glVertex2f(float x, float y) {
        run(call(Op.VERTEX_2F).add(x).add(y));
    }

    /** Adds a vertex from two floats. */
    public void glVertex2fv(float[] position) {
        run(call(Op.VERTEX_2FV).with(position));
    }

    /** As {@link #glVertex2fv(float[])}. */
    public void glVertex2fv(Buffer position) {
        run(call(Op.VERTEX_2FV).with(position));
    }

    /** As {@link #glVertex2fv(float[])}. */
    public void glVertex2fv(MemorySegment position) {
        run(call(Op.VERTEX_2FV).with(position));
    }

    /** Adds a vertex, with the current colour, normal and texture coordinates. */
    public void glVertex3f(float x, float y, float z) {
        run(call(Op.VERTEX_3F).add(x).add(y).add(z));
    }

    /** Adds a vertex from three floats. */
    public void glVertex3fv(float[] position) {
        run(call(Op.VERTEX_3FV).with(position));
    }

    /** As {@link #glVertex3fv(float[])}. */
    public void glVertex3fv(Buffer position) {
        run(call(Op.VERTEX_3FV).with(position));
    }

    /** As {@link #glVertex3fv(float[])}. */
    public void glVertex3fv(MemorySegment position) {
        run(call(Op.VERTEX_3FV).with(position));
    }

    /** Sets the current colour, with an alpha of 1. Not in a strict context. */
    public void glColor3f(float red, float green, float blue) {
        run(call(Op.COLOR_3F).add(red).add(green).add(blue));
    }

    /** Sets the current colour, from channels of 0 to 1. */
    public void glColor4f(float red, float green, float blue, float alpha) {
        run(call(Op.COLOR_4F).add(red).add(green).add(blue).add(alpha));
    }

    /** Sets the current colour from four floats. */
    public void glColor4fv(float[] rgba) {
        run(call(Op.COLOR_4FV).with(rgba));
    }

    /** As {@link #glColor4fv(float[])}. */
    public void glColor4fv(Buffer rgba) {
        run(call(Op.COLOR_4FV).with(rgba));
    }

    /** As {@link #glColor4fv(float[])}. */
    public void glColor4fv(MemorySegment rgba) {
        run(call(Op.COLOR_4FV).with(rgba));
    }

    /** Sets the current colour, from the low 8 bits of each argument. */
    public void glColor4ub(int red, int green, int blue, int alpha) {
        run(call(Op.COLOR_4UB).add(red).add(green).add(blue).add(alpha));
    }

    /** Sets the current normal. */
    public void glNormal3f(float x, float y, float z) {
        run(call(Op.NORMAL_3F).add(x).add(y).add(z));
    }

    /** Sets the current normal from three floats. */
    public void glNormal3fv(float[] normal) {
        run(call(Op.NORMAL_3FV).with(normal));
    }

    /** As {@link #glNormal3fv(float[])}. */
    public void glNormal3fv(Buffer normal) {
        run(call(Op.NORMAL_3FV).with(normal));
    }

    /** As {@link #glNormal3fv(float[])}. */
    public void glNormal3fv(MemorySegment normal) {
        run(call(Op.NORMAL_3FV).with(normal));
    }

    /** Sets the current texture coordinates of unit 0. Not in a strict context. */
    public void glTexCoord2f(float s, float t) {
        run(call(Op.TEX_COORD_2F).add(s).add(t));
    }

    /** Sets the current texture coordinates of {@code GL_TEXTURE0} or {@code GL_TEXTURE1}. */
    public void glMultiTexCoord2f(int unit, float s, float t) {
        run(call(Op.MULTI_TEX_COORD_2F).add(unit).add(s).add(t));
    }

    /** Sets a unit's current texture coordinates from two floats. */
    public void glMultiTexCoord2fv(int unit, float[] coordinates) {
        run(call(Op.MULTI_TEX_COORD_2FV).add(unit).with(coordinates));
    }

    /** As {@link #glMultiTexCoord2fv(int, float[])}. */
    public void glMultiTexCoord2fv(int unit, Buffer coordinates) {
        run(call(Op.MULTI_TEX_COORD_2FV).add(unit).with(coordinates));
    }

    /** As {@link #glMultiTexCoord2fv(int, float[])}. */
    public void glMultiTexCoord2fv(int unit, MemorySegment coordinates) {
        run(call(Op.MULTI_TEX_COORD_2FV).add(unit).with(coordinates));
    }

    /** Names the array of positions. It is read at each draw; the stride is in bytes, 0 for packed. */
    public void glVertexPointer(int size, int type, int stride, float @Nullable [] data) {
        run(call(Op.VERTEX_POINTER).add(size).add(type).add(stride).with(data));
    }

    /** As {@link #glVertexPointer(int, int, int, float[])}. */
    public void glVertexPointer(int size, int type, int stride, @Nullable Buffer data) {
        run(call(Op.VERTEX_POINTER).add(size).add(type).add(stride).with(data));
    }

    /** As {@link #glVertexPointer(int, int, int, float[])}. */
    public void glVertexPointer(int size, int type, int stride, @Nullable MemorySegment data) {
        run(call(Op.VERTEX_POINTER).add(size).add(type).add(stride).with(data));
    }

    /** Names the array of normals. */
    public void glNormalPointer(int type, int stride, float @Nullable [] data) {
        run(call(Op.NORMAL_POINTER).add(type).add(stride).with(data));
    }

    /** As {@link #glNormalPointer(int, int, float[])}. */
    public void glNormalPointer(int type, int stride, @Nullable Buffer data) {
        run(call(Op.NORMAL_POINTER).add(type).add(stride).with(data));
    }

    /** As {@link #glNormalPointer(int, int, float[])}. */
    public void glNormalPointer(int type, int stride, @Nullable MemorySegment data) {
        run(call(Op.NORMAL_POINTER).add(type).add(stride).with(data));
    }

    /** Names the array of colours. */
    public void glColorPointer(int size, int type, int stride, float @Nullable [] data) {
        run(call(Op.COLOR_POINTER).add(size).add(type).add(stride).with(data));
    }

    /** As {@link #glColorPointer(int, int, int, float[])}. */
    public void glColorPointer(int size, int type, int stride, byte @Nullable [] data) {
        run(call(Op.COLOR_POINTER).add(size).add(type).add(stride).with(data));
    }

    /** As {@link #glColorPointer(int, int, int, float[])}. */
    public void glColorPointer(int size, int type, int stride, @Nullable Buffer data) {
        run(call(Op.COLOR_POINTER).add(size).add(type).add(stride).with(data));
    }

    /** As {@link #glColorPointer(int, int, int, float[])}. */
    public void glColorPointer(int size, int type, int stride, @Nullable MemorySegment data) {
        run(call(Op.COLOR_POINTER).add(size).add(type).add(stride).with(data));
    }

    /** Names the array of texture coordinates for the client's active unit. */
    public void glTexCoordPointer(int size, int type, int stride, float @Nullable [] data) {
        run(call(Op.TEX_COORD_POINTER).add(size).add(type).add(stride).with(data));
    }

    /** As {@link #glTexCoordPointer(int, int, int, float[])}. */
    public void glTexCoordPointer(int size, int type, int stride, @Nullable Buffer data) {
        run(call(Op.TEX_COORD_POINTER).add(size).add(type).add(stride).with(data));
    }

    /** As {@link #glTexCoordPointer(int, int, int, float[])}. */
    public void glTexCoordPointer(int size, int type, int stride, @Nullable MemorySegment data) {
        run(call(Op.TEX_COORD_POINTER).add(size).add(type).add(stride).with(data));
    }

    /** Makes draws read an array. */
    public void glEnableClientState(int array) {
        run(call(Op.ENABLE_CLIENT_STATE).add(array));
    }

    /** Makes draws use the current value in place of an array. */
    public void glDisableClientState(int array) {
        run(call(Op.DISABLE_CLIENT_STATE).add(array));
    }

    /** Chooses the unit whose array of texture coordinates the next calls mean. */
    public void glClientActiveTexture(int unit) {
        run(call(Op.CLIENT_ACTIVE_TEXTURE).add(unit));
    }

    /** Draws consecutive vertices of the enabled arrays, as they are now. */
    public void glDrawArrays(int mode, int first, int count) {
        run(call(Op.DRAW_ARRAYS).add(mode).add(first).add(count));
    }

    /** Draws the vertices that unsigned indices name. An index outside an array is {@code GL_INVALID_OPERATION}. */
    public void glDrawElements(int mode, int count, int type, byte[] indices) {
        run(call(Op.DRAW_ELEMENTS).add(mode).add(count).add(type).with(indices));
    }

    /** As {@link #glDrawElements(int, int, int, byte[])}. */
    public void glDrawElements(int mode, int count, int type, short[] indices) {
        run(call(Op.DRAW_ELEMENTS).add(mode).add(count).add(type).with(indices));
    }

    /** As {@link #glDrawElements(int, int, int, byte[])}. */
    public void glDrawElements(int mode, int count, int type, int[] indices) {
        run(call(Op.DRAW_ELEMENTS).add(mode).add(count).add(type).with(indices));
    }

    /** As {@link #glDrawElements(int, int, int, byte[])}. */
    public void glDrawElements(int mode, int count, int type, Buffer indices) {
        run(call(Op.DRAW_ELEMENTS).add(mode).add(count).add(type).with(indices));
    }

    /** As {@link #glDrawElements(int, int, int, byte[])}. */
    public void glDrawElements(int mode, int count, int type, MemorySegment indices) {
        run(call(Op.DRAW_ELEMENTS).add(mode).add(count).add(type).with(indices));
    }
}
