package binnacle.sc;

import binnacle.sc.state.Dispatcher;
import binnacle.sc.state.Op;
import java.lang.foreign.MemorySegment;
import java.nio.Buffer;
import org.jspecify.annotations.Nullable;

/** Reading the state back. */
abstract class QueryCalls extends ListCalls {
    QueryCalls(Dispatcher dispatcher) {
        super(dispatcher);
    }

    /** Returns the first error since the last such call, or {@code GL_NO_ERROR}. */
    public int glGetError() {
        return run(call(Op.GET_ERROR));
    }

    /** Returns whether a capability or an array is on. */
    public boolean glIsEnabled(int capability) {
        return run(call(Op.IS_ENABLED).add(capability)) != 0;
    }

    /** Reads state as booleans, a byte each. */
    public void glGetBooleanv(int name, boolean[] values) {
        run(call(Op.GET_BOOLEANV).add(name).with(values));
    }

    /** As {@link #glGetBooleanv(int, boolean[])}. */
    public void glGetBooleanv(int name, byte[] values) {
        run(call(Op.GET_BOOLEANV).add(name).with(values));
    }

    /** As {@link #glGetBooleanv(int, boolean[])}. */
    public void glGetBooleanv(int name, Buffer values) {
        run(call(Op.GET_BOOLEANV).add(name).with(values));
    }

    /** As {@link #glGetBooleanv(int, boolean[])}. */
    public void glGetBooleanv(int name, MemorySegment values) {
        run(call(Op.GET_BOOLEANV).add(name).with(values));
    }

    /** Reads state as integers. */
    public void glGetIntegerv(int name, int[] values) {
        run(call(Op.GET_INTEGERV).add(name).with(values));
    }

    /** As {@link #glGetIntegerv(int, int[])}. */
    public void glGetIntegerv(int name, Buffer values) {
        run(call(Op.GET_INTEGERV).add(name).with(values));
    }

    /** As {@link #glGetIntegerv(int, int[])}. */
    public void glGetIntegerv(int name, MemorySegment values) {
        run(call(Op.GET_INTEGERV).add(name).with(values));
    }

    /** Reads state as floats. */
    public void glGetFloatv(int name, float[] values) {
        run(call(Op.GET_FLOATV).add(name).with(values));
    }

    /** As {@link #glGetFloatv(int, float[])}. */
    public void glGetFloatv(int name, Buffer values) {
        run(call(Op.GET_FLOATV).add(name).with(values));
    }

    /** As {@link #glGetFloatv(int, float[])}. */
    public void glGetFloatv(int name, MemorySegment values) {
        run(call(Op.GET_FLOATV).add(name).with(values));
    }

    /** Reads a light's colour, or its position in eye coordinates. */
    public void glGetLightfv(int light, int name, float[] values) {
        run(call(Op.GET_LIGHTFV).add(light).add(name).with(values));
    }

    /** As {@link #glGetLightfv(int, int, float[])}. */
    public void glGetLightfv(int light, int name, Buffer values) {
        run(call(Op.GET_LIGHTFV).add(light).add(name).with(values));
    }

    /** As {@link #glGetLightfv(int, int, float[])}. */
    public void glGetLightfv(int light, int name, MemorySegment values) {
        run(call(Op.GET_LIGHTFV).add(light).add(name).with(values));
    }

    /** Reads one of the material's colours, or its shininess. */
    public void glGetMaterialfv(int face, int name, float[] values) {
        run(call(Op.GET_MATERIALFV).add(face).add(name).with(values));
    }

    /** As {@link #glGetMaterialfv(int, int, float[])}. */
    public void glGetMaterialfv(int face, int name, Buffer values) {
        run(call(Op.GET_MATERIALFV).add(face).add(name).with(values));
    }

    /** As {@link #glGetMaterialfv(int, int, float[])}. */
    public void glGetMaterialfv(int face, int name, MemorySegment values) {
        run(call(Op.GET_MATERIALFV).add(face).add(name).with(values));
    }

    /** Reads the active unit's environment colour. */
    public void glGetTexEnvfv(int target, int name, float[] values) {
        run(call(Op.GET_TEX_ENVFV).add(target).add(name).with(values));
    }

    /** As {@link #glGetTexEnvfv(int, int, float[])}. */
    public void glGetTexEnvfv(int target, int name, Buffer values) {
        run(call(Op.GET_TEX_ENVFV).add(target).add(name).with(values));
    }

    /** As {@link #glGetTexEnvfv(int, int, float[])}. */
    public void glGetTexEnvfv(int target, int name, MemorySegment values) {
        run(call(Op.GET_TEX_ENVFV).add(target).add(name).with(values));
    }

    /** Reads the active unit's environment mode. */
    public void glGetTexEnviv(int target, int name, int[] values) {
        run(call(Op.GET_TEX_ENVIV).add(target).add(name).with(values));
    }

    /** As {@link #glGetTexEnviv(int, int, int[])}. */
    public void glGetTexEnviv(int target, int name, Buffer values) {
        run(call(Op.GET_TEX_ENVIV).add(target).add(name).with(values));
    }

    /** As {@link #glGetTexEnviv(int, int, int[])}. */
    public void glGetTexEnviv(int target, int name, MemorySegment values) {
        run(call(Op.GET_TEX_ENVIV).add(target).add(name).with(values));
    }

    /** Reads a filter or a wrap mode of the bound texture. */
    public void glGetTexParameteriv(int target, int name, int[] values) {
        run(call(Op.GET_TEX_PARAMETERIV).add(target).add(name).with(values));
    }

    /** As {@link #glGetTexParameteriv(int, int, int[])}. */
    public void glGetTexParameteriv(int target, int name, Buffer values) {
        run(call(Op.GET_TEX_PARAMETERIV).add(target).add(name).with(values));
    }

    /** As {@link #glGetTexParameteriv(int, int, int[])}. */
    public void glGetTexParameteriv(int target, int name, MemorySegment values) {
        run(call(Op.GET_TEX_PARAMETERIV).add(target).add(name).with(values));
    }

    /** Reads a palette. */
    public void glGetColorTableEXT(int target, int format, int type, byte[] entries) {
        run(call(Op.GET_COLOR_TABLE).add(target).add(format).add(type).with(entries));
    }

    /** As {@link #glGetColorTableEXT(int, int, int, byte[])}. */
    public void glGetColorTableEXT(int target, int format, int type, Buffer entries) {
        run(call(Op.GET_COLOR_TABLE).add(target).add(format).add(type).with(entries));
    }

    /** As {@link #glGetColorTableEXT(int, int, int, byte[])}. */
    public void glGetColorTableEXT(int target, int format, int type, MemorySegment entries) {
        run(call(Op.GET_COLOR_TABLE).add(target).add(format).add(type).with(entries));
    }

    /** Reads a palette's format, length or bits per channel. */
    public void glGetColorTableParameterivEXT(int target, int name, int[] values) {
        run(call(Op.GET_COLOR_TABLE_PARAMETERIV).add(target).add(name).with(values));
    }

    /** As {@link #glGetColorTableParameterivEXT(int, int, int[])}. */
    public void glGetColorTableParameterivEXT(int target, int name, Buffer values) {
        run(call(Op.GET_COLOR_TABLE_PARAMETERIV).add(target).add(name).with(values));
    }

    /** As {@link #glGetColorTableParameterivEXT(int, int, int[])}. */
    public void glGetColorTableParameterivEXT(int target, int name, MemorySegment values) {
        run(call(Op.GET_COLOR_TABLE_PARAMETERIV).add(target).add(name).with(values));
    }

    /** Reads the polygon stipple. */
    public void glGetPolygonStipple(byte[] pattern) {
        run(call(Op.GET_POLYGON_STIPPLE).with(pattern));
    }

    /** As {@link #glGetPolygonStipple(byte[])}. */
    public void glGetPolygonStipple(Buffer pattern) {
        run(call(Op.GET_POLYGON_STIPPLE).with(pattern));
    }

    /** As {@link #glGetPolygonStipple(byte[])}. */
    public void glGetPolygonStipple(MemorySegment pattern) {
        run(call(Op.GET_POLYGON_STIPPLE).with(pattern));
    }

    /** Returns the array, buffer or segment that a pointer call was given, or null. */
    public @Nullable Object glGetPointerv(int name) {
        return dispatcher.pointer(name);
    }

    /** Returns the vendor, renderer, version or extensions, or null after an error. */
    public @Nullable String glGetString(int name) {
        return dispatcher.string(name);
    }
}
