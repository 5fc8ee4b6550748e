package binnacle.sc;

import binnacle.sc.state.Dispatcher;
import binnacle.sc.state.Op;
import java.lang.foreign.MemorySegment;
import java.nio.Buffer;
import org.jspecify.annotations.Nullable;

/** Textures, palettes, bitmaps and rectangles of pixels. Rows run from the bottom up. */
abstract class ImageCalls extends RasterCalls {
    ImageCalls(Dispatcher dispatcher) {
        super(dispatcher);
    }

    /** Sets the multiple of bytes that rows of pixels are padded to; at first 4. */
    public void glPixelStorei(int name, int value) {
        run(call(Op.PIXEL_STOREI).add(name).add(value));
    }

    /** Chooses the unit that the texture calls mean. */
    public void glActiveTexture(int unit) {
        run(call(Op.ACTIVE_TEXTURE).add(unit));
    }

    /** Makes textures, and gives their names. */
    public void glGenTextures(int count, int[] names) {
        run(call(Op.GEN_TEXTURES).add(count).with(names));
    }

    /** As {@link #glGenTextures(int, int[])}. */
    public void glGenTextures(int count, Buffer names) {
        run(call(Op.GEN_TEXTURES).add(count).with(names));
    }

    /** As {@link #glGenTextures(int, int[])}. */
    public void glGenTextures(int count, MemorySegment names) {
        run(call(Op.GEN_TEXTURES).add(count).with(names));
    }

    /** Makes a texture the active unit's, and creates it if the name is new. */
    public void glBindTexture(int target, int name) {
        run(call(Op.BIND_TEXTURE).add(target).add(name));
    }

    /** Defines a level of the bound texture, whose sides are powers of two. Null pixels give zeros. */
    public void glTexImage2D(
            int target,
            int level,
            int internalFormat,
            int width,
            int height,
            int border,
            int format,
            int type,
            byte @Nullable [] pixels) {
        run(call(Op.TEX_IMAGE_2D)
                .add(target)
                .add(level)
                .add(internalFormat)
                .add(width)
                .add(height)
                .add(border)
                .add(format)
                .add(type)
                .with(pixels));
    }

    /** As {@link #glTexImage2D(int, int, int, int, int, int, int, int, byte[])}. */
    public void glTexImage2D(
            int target,
            int level,
            int internalFormat,
            int width,
            int height,
            int border,
            int format,
            int type,
            @Nullable Buffer pixels) {
        run(call(Op.TEX_IMAGE_2D)
                .add(target)
                .add(level)
                .add(internalFormat)
                .add(width)
                .add(height)
                .add(border)
                .add(format)
                .add(type)
                .with(pixels));
    }

    /** As {@link #glTexImage2D(int, int, int, int, int, int, int, int, byte[])}. */
    public void glTexImage2D(
            int target,
            int level,
            int internalFormat,
            int width,
            int height,
            int border,
            int format,
            int type,
            @Nullable MemorySegment pixels) {
        run(call(Op.TEX_IMAGE_2D)
                .add(target)
                .add(level)
                .add(internalFormat)
                .add(width)
                .add(height)
                .add(border)
                .add(format)
                .add(type)
                .with(pixels));
    }

    /** Replaces part of a level. Earlier draws keep the old texels. */
    public void glTexSubImage2D(
            int target, int level, int x, int y, int width, int height, int format, int type, byte[] pixels) {
        run(call(Op.TEX_SUB_IMAGE_2D)
                .add(target)
                .add(level)
                .add(x)
                .add(y)
                .add(width)
                .add(height)
                .add(format)
                .add(type)
                .with(pixels));
    }

    /** As {@link #glTexSubImage2D(int, int, int, int, int, int, int, int, byte[])}. */
    public void glTexSubImage2D(
            int target, int level, int x, int y, int width, int height, int format, int type, Buffer pixels) {
        run(call(Op.TEX_SUB_IMAGE_2D)
                .add(target)
                .add(level)
                .add(x)
                .add(y)
                .add(width)
                .add(height)
                .add(format)
                .add(type)
                .with(pixels));
    }

    /** As {@link #glTexSubImage2D(int, int, int, int, int, int, int, int, byte[])}. */
    public void glTexSubImage2D(
            int target, int level, int x, int y, int width, int height, int format, int type, MemorySegment pixels) {
        run(call(Op.TEX_SUB_IMAGE_2D)
                .add(target)
                .add(level)
                .add(x)
                .add(y)
                .add(width)
                .add(height)
                .add(format)
                .add(type)
                .with(pixels));
    }

    /** Sets a filter or a wrap mode of the bound texture. */
    public void glTexParameteri(int target, int name, int value) {
        run(call(Op.TEX_PARAMETERI).add(target).add(name).add(value));
    }

    /** Sets how the active unit combines its texel with the colour so far. */
    public void glTexEnvi(int target, int name, int value) {
        run(call(Op.TEX_ENVI).add(target).add(name).add(value));
    }

    /** Sets the colour that the {@code GL_BLEND} environment blends to. */
    public void glTexEnvfv(int target, int name, float[] values) {
        run(call(Op.TEX_ENVFV).add(target).add(name).with(values));
    }

    /** As {@link #glTexEnvfv(int, int, float[])}. */
    public void glTexEnvfv(int target, int name, Buffer values) {
        run(call(Op.TEX_ENVFV).add(target).add(name).with(values));
    }

    /** As {@link #glTexEnvfv(int, int, float[])}. */
    public void glTexEnvfv(int target, int name, MemorySegment values) {
        run(call(Op.TEX_ENVFV).add(target).add(name).with(values));
    }

    /** Defines the bound texture's palette, or the shared one. */
    public void glColorTableEXT(int target, int internalFormat, int width, int format, int type, byte[] entries) {
        run(call(Op.COLOR_TABLE)
                .add(target)
                .add(internalFormat)
                .add(width)
                .add(format)
                .add(type)
                .with(entries));
    }

    /** As {@link #glColorTableEXT(int, int, int, int, int, byte[])}. */
    public void glColorTableEXT(int target, int internalFormat, int width, int format, int type, Buffer entries) {
        run(call(Op.COLOR_TABLE)
                .add(target)
                .add(internalFormat)
                .add(width)
                .add(format)
                .add(type)
                .with(entries));
    }

    /** As {@link #glColorTableEXT(int, int, int, int, int, byte[])}. */
    public void glColorTableEXT(
            int target, int internalFormat, int width, int format, int type, MemorySegment entries) {
        run(call(Op.COLOR_TABLE)
                .add(target)
                .add(internalFormat)
                .add(width)
                .add(format)
                .add(type)
                .with(entries));
    }

    /** Replaces entries of a palette. */
    public void glColorSubTableEXT(int target, int start, int count, int format, int type, byte[] entries) {
        run(call(Op.COLOR_SUB_TABLE)
                .add(target)
                .add(start)
                .add(count)
                .add(format)
                .add(type)
                .with(entries));
    }

    /** As {@link #glColorSubTableEXT(int, int, int, int, int, byte[])}. */
    public void glColorSubTableEXT(int target, int start, int count, int format, int type, Buffer entries) {
        run(call(Op.COLOR_SUB_TABLE)
                .add(target)
                .add(start)
                .add(count)
                .add(format)
                .add(type)
                .with(entries));
    }

    /** As {@link #glColorSubTableEXT(int, int, int, int, int, byte[])}. */
    public void glColorSubTableEXT(int target, int start, int count, int format, int type, MemorySegment entries) {
        run(call(Op.COLOR_SUB_TABLE)
                .add(target)
                .add(start)
                .add(count)
                .add(format)
                .add(type)
                .with(entries));
    }

    /** Sets where bitmaps and pixels go, and takes the current colour and texture coordinates for them. */
    public void glRasterPos3f(float x, float y, float z) {
        run(call(Op.RASTER_POS_3F).add(x).add(y).add(z));
    }

    /** Draws the set bits, highest bit leftmost, at the raster position, and then moves that. */
    public void glBitmap(
            int width, int height, float originX, float originY, float moveX, float moveY, byte @Nullable [] bits) {
        run(call(Op.BITMAP)
                .add(width)
                .add(height)
                .add(originX)
                .add(originY)
                .add(moveX)
                .add(moveY)
                .with(bits));
    }

    /** As {@link #glBitmap(int, int, float, float, float, float, byte[])}. */
    public void glBitmap(
            int width, int height, float originX, float originY, float moveX, float moveY, @Nullable Buffer bits) {
        run(call(Op.BITMAP)
                .add(width)
                .add(height)
                .add(originX)
                .add(originY)
                .add(moveX)
                .add(moveY)
                .with(bits));
    }

    /** As {@link #glBitmap(int, int, float, float, float, float, byte[])}. */
    public void glBitmap(
            int width,
            int height,
            float originX,
            float originY,
            float moveX,
            float moveY,
            @Nullable MemorySegment bits) {
        run(call(Op.BITMAP)
                .add(width)
                .add(height)
                .add(originX)
                .add(originY)
                .add(moveX)
                .add(moveY)
                .with(bits));
    }

    /** Draws a rectangle of pixels at the raster position. */
    public void glDrawPixels(int width, int height, int format, int type, byte[] pixels) {
        run(call(Op.DRAW_PIXELS).add(width).add(height).add(format).add(type).with(pixels));
    }

    /** As {@link #glDrawPixels(int, int, int, int, byte[])}. */
    public void glDrawPixels(int width, int height, int format, int type, Buffer pixels) {
        run(call(Op.DRAW_PIXELS).add(width).add(height).add(format).add(type).with(pixels));
    }

    /** As {@link #glDrawPixels(int, int, int, int, byte[])}. */
    public void glDrawPixels(int width, int height, int format, int type, MemorySegment pixels) {
        run(call(Op.DRAW_PIXELS).add(width).add(height).add(format).add(type).with(pixels));
    }

    /** Draws a rectangle of the picture again at the raster position. */
    public void glCopyPixels(int x, int y, int width, int height, int type) {
        run(call(Op.COPY_PIXELS).add(x).add(y).add(width).add(height).add(type));
    }

    /** Finishes drawing and reads a rectangle of the picture. What lies outside it is left alone. */
    public void glReadPixels(int x, int y, int width, int height, int format, int type, byte[] pixels) {
        run(call(Op.READ_PIXELS)
                .add(x)
                .add(y)
                .add(width)
                .add(height)
                .add(format)
                .add(type)
                .with(pixels));
    }

    /** As {@link #glReadPixels(int, int, int, int, int, int, byte[])}. */
    public void glReadPixels(int x, int y, int width, int height, int format, int type, Buffer pixels) {
        run(call(Op.READ_PIXELS)
                .add(x)
                .add(y)
                .add(width)
                .add(height)
                .add(format)
                .add(type)
                .with(pixels));
    }

    /** As {@link #glReadPixels(int, int, int, int, int, int, byte[])}. */
    public void glReadPixels(int x, int y, int width, int height, int format, int type, MemorySegment pixels) {
        run(call(Op.READ_PIXELS)
                .add(x)
                .add(y)
                .add(width)
                .add(height)
                .add(format)
                .add(type)
                .with(pixels));
    }
}
