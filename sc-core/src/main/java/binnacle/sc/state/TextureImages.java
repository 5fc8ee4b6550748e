package binnacle.sc.state;

import static binnacle.sc.GL.GL_ALPHA;
import static binnacle.sc.GL.GL_ALPHA8;
import static binnacle.sc.GL.GL_COLOR_INDEX;
import static binnacle.sc.GL.GL_COLOR_INDEX8_EXT;
import static binnacle.sc.GL.GL_LUMINANCE;
import static binnacle.sc.GL.GL_LUMINANCE8;
import static binnacle.sc.GL.GL_LUMINANCE8_ALPHA8;
import static binnacle.sc.GL.GL_LUMINANCE_ALPHA;
import static binnacle.sc.GL.GL_RGB;
import static binnacle.sc.GL.GL_RGB8;
import static binnacle.sc.GL.GL_RGBA;
import static binnacle.sc.GL.GL_RGBA8;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;

import binnacle.sc.data.UnitState;
import java.util.Arrays;

/** Puts the client's images into textures. */
final class TextureImages {
    static final int MAX_SIDE = 1 << (UnitState.MAX_LEVELS - 1);

    private final Errors errors;
    private final TextureStore store;
    private final TextureUnits units;
    private final PixelRows rows;

    TextureImages(Errors errors, TextureStore store, TextureUnits units, PixelRows rows) {
        this.errors = errors;
        this.store = store;
        this.units = units;
        this.rows = rows;
    }

    static boolean isLevelSize(int level, int width, int height) {
        return isLevel(level) && isSide(width, level) && isSide(height, level);
    }

    /** The colour format that an internal format stands for, or 0. */
    static int baseFormat(int internalFormat, boolean strict) {
        if (PixelRows.isColourFormat(internalFormat)) {
            return internalFormat;
        }
        return switch (strict ? 0 : internalFormat) {
            case 1, GL_LUMINANCE8 -> GL_LUMINANCE;
            case 2, GL_LUMINANCE8_ALPHA8 -> GL_LUMINANCE_ALPHA;
            case 3, GL_RGB8 -> GL_RGB;
            case 4, GL_RGBA8 -> GL_RGBA;
            case GL_ALPHA8 -> GL_ALPHA;
            default -> 0;
        };
    }

    /** See {@link UnitState#PACKED_CHANNELS}. */
    static int packedChannels(int format) {
        return hasOneChannel(format) ? 1 : format == GL_LUMINANCE_ALPHA ? 2 : 0;
    }

    static boolean hasOneChannel(int format) {
        return format == GL_ALPHA || format == GL_LUMINANCE;
    }

    void define(Call call) {
        int level = call.integer(1);
        int stored =
                call.integer(2) == GL_COLOR_INDEX8_EXT ? GL_COLOR_INDEX : baseFormat(call.integer(2), errors.strict);
        int width = call.integer(3);
        int height = call.integer(4);
        Texture texture = units.active().texture;
        boolean valid = checkEnums(call)
                && (stored != 0 || errors.invalidValue("no such internal format"))
                && (call.integer(5) == 0 || errors.invalidValue("the border must be 0"))
                && (isLevelSize(level, width, height)
                        || errors.invalidValue("the sides must be powers of two, up to 4096 at level 0"))
                && checkConversion(call.integer(6), stored)
                && checkFixed(texture, level, stored, width, height);
        int origin = valid ? store.define(texture, level, (width + 1) * (height + 1)) : TextureStore.FAILED;
        if (origin == TextureStore.FAILED) {
            return;
        }
        texture.widths[level] = width;
        texture.heights[level] = height;
        texture.formats[level] = stored;
        if (texture.fixedFormat == 0) {
            texture.fixedFormat = stored;
            texture.fixedWidth = width << level;
            texture.fixedHeight = height << level;
        }
        if (call.data.holder() == null) {
            int empty = stored == GL_COLOR_INDEX || hasOneChannel(stored) ? 0 : ~PixelRows.channels(stored);
            Arrays.fill(store.heap.words, origin, origin + (width + 1) * (height + 1), empty);
        } else {
            upload(call, texture, origin, 0, 0, width, height);
        }
    }

    void replace(Call call) {
        int level = call.integer(1);
        int x = call.integer(2);
        int y = call.integer(3);
        int width = call.integer(4);
        int height = call.integer(5);
        Texture texture = units.active().texture;
        if (checkEnums(call)
                && (isLevel(level) || errors.invalidValue("no such level"))
                && errors.checkSize(width, height)
                && (texture.formats[level] != 0 || errors.invalidOperation("the level has not been defined"))
                && (((x | y) >= 0 && width <= texture.widths[level] - x && height <= texture.heights[level] - y)
                        || errors.invalidValue("the region leaves the image"))
                && checkConversion(call.integer(6), texture.formats[level])) {
            upload(call, texture, store.edit(texture, level), x, y, width, height);
        }
    }

    private void upload(Call call, Texture texture, int origin, int x, int y, int width, int height) {
        if (width == 0 || height == 0) {
            return;
        }
        int level = call.integer(1);
        int format = call.integer(6);
        int[] memory = store.heap.words;
        int pitch = texture.widths[level] + 1;
        long clientPitch = PixelRows.pitch((long) width * PixelRows.components(format), call.alignment);
        for (int row = 0; row < height; row++) {
            int start = origin + (y + row) * pitch;
            rows.unpack(call.data, row * clientPitch, format, width, memory, start + x);
            if (format != GL_COLOR_INDEX) {
                PixelRows.toTexels(texture.formats[level], memory, start + x, width);
            }
            if (hasOneChannel(texture.formats[level])) {
                keepChannel(memory, start + x, width, texture.formats[level] == GL_ALPHA ? 24 : 0);
            } else if (texture.formats[level] == GL_LUMINANCE_ALPHA) {
                keepTwoChannels(memory, start + x, width);
            }
            memory[start + pitch - 1] = memory[start];
        }
        System.arraycopy(memory, origin, memory, origin + texture.heights[level] * pitch, pitch);
        if (hasOneChannel(texture.formats[level])) {
            // The words to the left of the region and below it, round the edges too, hold some of its texels.
            for (int row = y - 1; row < y + height; row++) {
                int start = origin + (row & (texture.heights[level] - 1)) * pitch;
                gatherFours(memory, start + ((x - 1) & (pitch - 2)), 1, pitch);
                gatherFours(memory, start + x, width, pitch);
            }
        } else if (texture.formats[level] == GL_LUMINANCE_ALPHA) {
            for (int row = y - 1; row < y + height; row++) {
                int start = origin + (row & (texture.heights[level] - 1)) * pitch;
                for (int at = start + x; at < start + x + width; at++) {
                    memory[at] = (memory[at] & 0xFFFF) | memory[at + pitch] << 16;
                }
                memory[start + pitch - 1] = memory[start];
            }
        }
    }

    private static void keepChannel(int[] memory, int from, int count, int shift) {
        for (int at = from; at < from + count; at++) {
            memory[at] = (memory[at] >> shift) & 0xFF;
        }
    }

    private static void keepTwoChannels(int[] memory, int from, int count) {
        for (int at = from; at < from + count; at++) {
            memory[at] >>>= 16;
        }
    }

    private static void gatherFours(int[] memory, int from, int count, int pitch) {
        int left = (memory[from] & 0xFF) | (memory[from + pitch] & 0xFF) << 16;
        for (int at = from; at < from + count; at++) {
            int right = (memory[at + 1] & 0xFF) | (memory[at + pitch + 1] & 0xFF) << 16;
            memory[at] = left | right << 8;
            left = right;
        }
    }

    private boolean checkEnums(Call call) {
        return units.checkTarget(call.integer(0))
                && ((PixelRows.components(call.integer(6)) != 0 && call.integer(7) == GL_UNSIGNED_BYTE)
                        || errors.invalidEnum("no such format, or a type other than GL_UNSIGNED_BYTE"));
    }

    private boolean checkConversion(int format, int stored) {
        return format == stored
                || (!errors.strict && format != GL_COLOR_INDEX && stored != GL_COLOR_INDEX)
                || errors.invalidOperation("the format does not match the internal format");
    }

    private boolean checkFixed(Texture texture, int level, int stored, int width, int height) {
        return !errors.strict
                || texture.fixedFormat == 0
                || (stored == texture.fixedFormat
                        && width == sideAt(texture.fixedWidth, level)
                        && height == sideAt(texture.fixedHeight, level))
                || errors.invalidOperation("OpenGL SC cannot change a texture's size or format");
    }

    private static int sideAt(int side, int level) {
        return Math.max(side >> level, Math.min(side, 1));
    }

    private static boolean isLevel(int level) {
        return level >= 0 && level < UnitState.MAX_LEVELS;
    }

    private static boolean isSide(int side, int level) {
        return side >= 0 && side <= MAX_SIDE >> level && Integer.bitCount(side) <= 1;
    }
}
