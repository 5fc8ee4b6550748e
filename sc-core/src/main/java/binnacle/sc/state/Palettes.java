package binnacle.sc.state;

import static binnacle.sc.GL.GL_ALPHA;
import static binnacle.sc.GL.GL_COLOR_TABLE_ALPHA_SIZE_EXT;
import static binnacle.sc.GL.GL_COLOR_TABLE_BLUE_SIZE_EXT;
import static binnacle.sc.GL.GL_COLOR_TABLE_FORMAT_EXT;
import static binnacle.sc.GL.GL_COLOR_TABLE_GREEN_SIZE_EXT;
import static binnacle.sc.GL.GL_COLOR_TABLE_INTENSITY_SIZE_EXT;
import static binnacle.sc.GL.GL_COLOR_TABLE_LUMINANCE_SIZE_EXT;
import static binnacle.sc.GL.GL_COLOR_TABLE_RED_SIZE_EXT;
import static binnacle.sc.GL.GL_COLOR_TABLE_WIDTH_EXT;
import static binnacle.sc.GL.GL_LUMINANCE;
import static binnacle.sc.GL.GL_LUMINANCE_ALPHA;
import static binnacle.sc.GL.GL_RGB;
import static binnacle.sc.GL.GL_RGBA;
import static binnacle.sc.GL.GL_SHARED_TEXTURE_PALETTE_EXT;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;

import binnacle.sc.data.ClientData;

/** The palettes of textures, and the shared one. A palette's entries are stored as texels are. */
// [impl->req~palettes~1]
final class Palettes {
    static final int MAX_LENGTH = 256;

    private final Errors errors;
    private final TextureStore store;
    private final TextureUnits units;
    private final PixelRows rows;

    Palettes(Errors errors, TextureStore store, TextureUnits units, PixelRows rows) {
        this.errors = errors;
        this.store = store;
        this.units = units;
        this.rows = rows;
    }

    static boolean isLength(int length) {
        return length > 0 && length <= MAX_LENGTH && Integer.bitCount(length) == 1;
    }

    void define(Call call) {
        int stored = TextureImages.baseFormat(call.integer(1), errors.strict);
        int length = call.integer(2);
        Texture owner = owner(call.integer(0));
        boolean valid = checkTarget(call.integer(0))
                && (stored != 0 || errors.invalidEnum("no such internal format"))
                && checkFormat(call.integer(3), call.integer(4))
                && (isLength(length) || errors.invalidValue("the width must be a power of two, up to 256"));
        int origin = valid ? store.define(owner, Texture.PALETTE, length) : TextureStore.FAILED;
        if (origin != TextureStore.FAILED) {
            owner.paletteLength = length;
            owner.paletteFormat = stored;
            owner.requestedPaletteFormat = call.integer(1);
            upload(call, owner, origin, length);
        }
    }

    void replace(Call call) {
        int start = call.integer(1);
        Texture owner = owner(call.integer(0));
        if (checkTarget(call.integer(0))
                && checkFormat(call.integer(3), call.integer(4))
                && errors.checkSize(start, call.integer(2))) {
            int count = Math.min(call.integer(2), owner.paletteLength - start);
            if (count > 0) {
                upload(call, owner, store.edit(owner, Texture.PALETTE) + start, count);
            }
        }
    }

    void get(int target, int format, int type, ClientData output) {
        Texture owner = owner(target);
        int components = PixelRows.components(format);
        if (checkTarget(target)
                && checkFormat(format, type)
                && errors.checkOutput(output, (long) components * owner.paletteLength)) {
            // As OpenGL reads any image back: luminance in red alone, and a missing colour as black.
            int kept = owner.paletteFormat == GL_ALPHA
                    ? 0xFF000000
                    : hasColour(owner) && components >= 3 ? -1 : 0xFFFF0000;
            if (owner.paletteLength > 0) {
                int origin = store.heap.origin(owner.handle(Texture.PALETTE));
                rows.pack(store.heap.words, origin, owner.paletteLength, kept, format, output, 0);
            }
        }
    }

    void getParameter(int target, int name, ClientData output) {
        Texture owner = owner(target);
        int format = owner.paletteFormat;
        int bits = owner.paletteLength > 0 ? 8 : 0;
        int value = switch (name) {
            case GL_COLOR_TABLE_FORMAT_EXT -> owner.requestedPaletteFormat;
            case GL_COLOR_TABLE_WIDTH_EXT -> owner.paletteLength;
            case GL_COLOR_TABLE_RED_SIZE_EXT, GL_COLOR_TABLE_GREEN_SIZE_EXT, GL_COLOR_TABLE_BLUE_SIZE_EXT ->
                hasColour(owner) ? bits : 0;
            case GL_COLOR_TABLE_ALPHA_SIZE_EXT -> format == GL_RGB || format == GL_LUMINANCE ? 0 : bits;
            case GL_COLOR_TABLE_LUMINANCE_SIZE_EXT -> format == GL_LUMINANCE || format == GL_LUMINANCE_ALPHA ? bits : 0;
            case GL_COLOR_TABLE_INTENSITY_SIZE_EXT -> 0;
            default -> -1;
        };
        if (checkTarget(target)
                && (value >= 0 || errors.invalidEnum("no such property of a palette"))
                && errors.checkOutput(output, 4)) {
            output.putWord(0, value);
        }
    }

    private void upload(Call call, Texture owner, int at, int count) {
        rows.unpack(call.data, 0, call.integer(3), count, store.heap.words, at);
        PixelRows.toTexels(owner.paletteFormat, store.heap.words, at, count);
    }

    private static boolean hasColour(Texture owner) {
        return owner.paletteFormat == GL_RGB || owner.paletteFormat == GL_RGBA;
    }

    private Texture owner(int target) {
        return target == GL_SHARED_TEXTURE_PALETTE_EXT ? store.shared : units.active().texture;
    }

    private boolean checkTarget(int target) {
        return target == GL_SHARED_TEXTURE_PALETTE_EXT || units.checkTarget(target);
    }

    private boolean checkFormat(int format, int type) {
        return (PixelRows.isColourFormat(format) && type == GL_UNSIGNED_BYTE)
                || errors.invalidEnum("no such format, or a type other than GL_UNSIGNED_BYTE");
    }
}
