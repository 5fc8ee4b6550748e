package binnacle.sc.state;

import static binnacle.sc.GL.GL_RGBA;

/** Makes a texture, with the mipmap levels that its filter needs, from a part of a picture. */
// [impl->req~render-to-texture~1]
final class RenderedTextures {
    private static final int PAIR = 0x00FF00FF;

    private final Errors errors;
    private final TextureStore store;
    private final TextureUnits units;

    RenderedTextures(Errors errors, TextureStore store, TextureUnits units) {
        this.errors = errors;
        this.store = store;
        this.units = units;
    }

    boolean checkSides(int width, int height) {
        return (width > 0 && height > 0 && TextureImages.isLevelSize(0, width, height))
                || errors.invalidValue("the sides must be powers of two, up to 4096");
    }

    /** The picture has its top row first, and {@code first} is the part's bottom left pixel. */
    void copy(int[] picture, int first, int pitch, int width, int height) {
        Texture texture = units.active().texture;
        int origin = define(texture, 0, width, height);
        if (origin == TextureStore.FAILED) {
            return;
        }
        for (int row = 0; row < height; row++) {
            System.arraycopy(picture, first - row * pitch, store.heap.words, origin + row * (width + 1), width);
        }
        repeatEdges(origin, width, height);
        for (int level = 1; level <= texture.lastLevel() && origin != TextureStore.FAILED; level++) {
            origin = define(texture, level, Math.max(width >> level, 1), Math.max(height >> level, 1));
            if (origin != TextureStore.FAILED) {
                halve(texture, level, origin);
            }
        }
    }

    private int define(Texture texture, int level, int width, int height) {
        int origin = store.define(texture, level, (width + 1) * (height + 1));
        if (origin != TextureStore.FAILED) {
            texture.widths[level] = width;
            texture.heights[level] = height;
            texture.formats[level] = GL_RGBA;
        }
        return origin;
    }

    /** Each texel is the mean of four in the level before. Where that is one texel wide, its repeated edge stands in. */
    private void halve(Texture texture, int level, int origin) {
        int[] memory = store.heap.words;
        int larger = store.heap.origin(texture.handle(level - 1));
        int pitch = texture.widths[level - 1] + 1;
        int width = texture.widths[level];
        for (int y = 0; y < texture.heights[level]; y++) {
            for (int x = 0; x < width; x++) {
                int at = larger + 2 * (y * pitch + x);
                memory[origin + y * (width + 1) + x] =
                        meanPair(memory, at, pitch, 0) | meanPair(memory, at, pitch, 8) << 8;
            }
        }
        repeatEdges(origin, width, texture.heights[level]);
    }

    private static int meanPair(int[] memory, int at, int pitch, int shift) {
        int lower = (memory[at] >> shift & PAIR) + (memory[at + 1] >> shift & PAIR);
        int upper = (memory[at + pitch] >> shift & PAIR) + (memory[at + pitch + 1] >> shift & PAIR);
        return (lower + upper + 0x00020002) >> 2 & PAIR;
    }

    private void repeatEdges(int origin, int width, int height) {
        int[] memory = store.heap.words;
        for (int row = 0, start = origin; row < height; row++, start += width + 1) {
            memory[start + width] = memory[start];
        }
        System.arraycopy(memory, origin, memory, origin + height * (width + 1), width + 1);
    }
}
