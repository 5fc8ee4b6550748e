package binnacle.sc.state;

import static binnacle.sc.GL.GL_ALPHA;
import static binnacle.sc.GL.GL_COLOR_INDEX;
import static binnacle.sc.GL.GL_LUMINANCE;
import static binnacle.sc.GL.GL_LUMINANCE_ALPHA;
import static binnacle.sc.GL.GL_PACK_ALIGNMENT;
import static binnacle.sc.GL.GL_RGB;
import static binnacle.sc.GL.GL_RGBA;
import static binnacle.sc.GL.GL_UNPACK_ALIGNMENT;

import binnacle.sc.data.ClientData;
import binnacle.sc.data.ClientLoops;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.TileGrid;

/** Converts rows of the client's pixels, in bytes, to and from {@code 0xAARRGGBB}. */
final class PixelRows {
    private static final int OPAQUE = 0xFF000000;
    private static final int WHITE = 0x00FFFFFF;
    private static final int GREY = 0x010101;

    int unpackAlignment = 4;
    int packAlignment = 4;
    private final byte[] row = new byte[4 * TileGrid.MAX_SIDE];

    void store(Errors errors, int name, int value) {
        if (name != GL_UNPACK_ALIGNMENT && name != GL_PACK_ALIGNMENT) {
            errors.invalidEnum("only the two alignments can be set");
        } else if (Integer.bitCount(value) != 1 || value >>> 4 != 0) {
            errors.invalidValue("an alignment is 1, 2, 4 or 8");
        } else if (name == GL_UNPACK_ALIGNMENT) {
            unpackAlignment = value;
        } else {
            packAlignment = value;
        }
    }

    /** The bytes of a pixel in a format, or 0 if that is none. */
    static int components(int format) {
        return switch (format) {
            case GL_RGBA -> 4;
            case GL_RGB -> 3;
            case GL_LUMINANCE_ALPHA -> 2;
            case GL_LUMINANCE, GL_ALPHA, GL_COLOR_INDEX -> 1;
            default -> 0;
        };
    }

    static boolean isColourFormat(int format) {
        return format >= GL_ALPHA && format <= GL_LUMINANCE_ALPHA;
    }

    /** The bits of {@code 0xAARRGGBB} that a colour format provides. */
    static int channels(int format) {
        return format == GL_ALPHA ? OPAQUE : format == GL_RGB || format == GL_LUMINANCE ? WHITE : -1;
    }

    static long pitch(long rowBytes, int alignment) {
        return (rowBytes + alignment - 1) & -alignment;
    }

    /** The bytes of an image, whose last row needs no padding. One beyond any memory gives the greatest long. */
    static long bytes(long rowBytes, int rows, int alignment) {
        if (rowBytes <= 0 || rows <= 0) {
            return 0;
        }
        return rowBytes > Integer.MAX_VALUE ? Long.MAX_VALUE : pitch(rowBytes, alignment) * (rows - 1) + rowBytes;
    }

    /** Reads pixels as glDrawPixels takes them: a missing colour is black, and a missing alpha is full. */
    void unpack(ClientData data, long offset, int format, int count, int[] into, int at) {
        byte[] bytes = row;
        ClientLoops.readBytes(data, offset, bytes, count * components(format));
        if (format == GL_RGBA || format == GL_RGB) {
            int step = components(format);
            for (int i = 0, from = 0; i < count; i++, from += step) {
                byte alpha = step == 4 ? bytes[from + 3] : (byte) 0xFF;
                into[at + i] = Numbers.argbOfBytes(bytes[from], bytes[from + 1], bytes[from + 2], alpha);
            }
        } else if (format == GL_LUMINANCE_ALPHA) {
            for (int i = 0; i < count; i++) {
                into[at + i] = bytes[2 * i + 1] << 24 | (bytes[2 * i] & 0xFF) * GREY;
            }
        } else {
            int scale = format == GL_ALPHA ? 1 << 24 : format == GL_LUMINANCE ? GREY : 1;
            int fill = format == GL_LUMINANCE ? OPAQUE : 0;
            for (int i = 0; i < count; i++) {
                into[at + i] = fill | (bytes[i] & 0xFF) * scale;
            }
        }
    }

    /** Reduces unpacked pixels to what a texture of a colour format keeps, with the other channels full. */
    static void toTexels(int format, int[] pixels, int at, int count) {
        boolean grey = format == GL_LUMINANCE || format == GL_LUMINANCE_ALPHA;
        int fill = ~channels(format);
        for (int i = at; i < at + count && format != GL_RGBA; i++) {
            pixels[i] = fill | (grey ? (pixels[i] & OPAQUE) | (pixels[i] >> 16 & 0xFF) * GREY : pixels[i]);
        }
    }

    /** Writes some bits of colours in a colour format. As OpenGL has it, luminance is the sum of the three colours. */
    void pack(int[] colours, int at, int count, int kept, int format, ClientData data, long offset) {
        byte[] bytes = row;
        int step = components(format);
        boolean hasAlpha = (channels(format) & OPAQUE) != 0;
        for (int i = 0, to = 0; i < count; i++, to += step) {
            int colour = colours[at + i] & kept;
            if (step >= 3) {
                bytes[to] = (byte) (colour >> 16);
                bytes[to + 1] = (byte) (colour >> 8);
                bytes[to + 2] = (byte) colour;
            } else {
                bytes[to] = (byte) Math.min((colour >> 16 & 0xFF) + (colour >> 8 & 0xFF) + (colour & 0xFF), 255);
            }
            if (hasAlpha) {
                bytes[to + step - 1] = (byte) (colour >> 24);
            }
        }
        ClientLoops.writeBytes(bytes, count * step, data, offset);
    }

    /** 32 bits of a bitmap's row from a column on, with the leftmost in bit 0. Those past {@code end} are zero. */
    static int bitmapWord(ClientData data, long rowOffset, int column, int end) {
        int count = Math.min(end - column, 32);
        long word = 0;
        for (int i = 0; i <= ((column + count - 1) >> 3) - (column >> 3); i++) {
            word |= (long) reverseByte(data.byteAt(rowOffset + (column >> 3) + i)) << (8 * i);
        }
        return (int) (word >>> (column & 7) & ((1L << count) - 1));
    }

    static int reverseByte(int bits) {
        return Integer.reverse(bits) >>> 24;
    }
}
