package binnacle.sc.state;

import static binnacle.sc.GL.GL_LINEAR;
import static binnacle.sc.GL.GL_NEAREST;
import static binnacle.sc.GL.GL_NEAREST_MIPMAP_LINEAR;
import static binnacle.sc.GL.GL_REPEAT;
import static binnacle.sc.GL.GL_RGBA;

import binnacle.sc.data.UnitState;

/** A texture object. Its levels and its palette are blocks of texture memory. */
final class Texture {
    static final int PALETTE = UnitState.MAX_LEVELS;
    static final int BLOCKS = UnitState.MAX_LEVELS + 1;

    final int[] widths = new int[UnitState.MAX_LEVELS];
    final int[] heights = new int[UnitState.MAX_LEVELS];

    /** Each level's colour format or GL_COLOR_INDEX; 0 until it is defined. */
    final int[] formats = new int[UnitState.MAX_LEVELS];

    int name;
    int minFilter = GL_NEAREST_MIPMAP_LINEAR;
    int magFilter = GL_LINEAR;
    int wrapS = GL_REPEAT;
    int wrapT = GL_REPEAT;

    /** In a strict context, the format and the size of level 0 that the first image fixed for good. */
    int fixedFormat;

    int fixedWidth;
    int fixedHeight;
    int paletteLength;
    int paletteFormat = GL_RGBA;
    int requestedPaletteFormat = GL_RGBA;

    /** When its memory last changed, on a count that all textures share. */
    long revision;

    /** The last scene that drew with it. */
    long lastScene = -1;

    private final int number;

    Texture(int number) {
        this.number = number;
    }

    /** The heap's handle for a level or {@link #PALETTE}. */
    int handle(int block) {
        return number * BLOCKS + block;
    }

    int lastLevel() {
        boolean mipmaps = minFilter != GL_NEAREST && minFilter != GL_LINEAR;
        return mipmaps ? Integer.numberOfTrailingZeros(Math.max(widths[0], heights[0])) : 0;
    }

    /** Whether it has every level that its filter needs. */
    boolean isComplete() {
        if (widths[0] == 0 || heights[0] == 0) {
            return false;
        }
        for (int level = lastLevel(); level > 0; level--) {
            if (formats[level] != formats[0]
                    || widths[level] != Math.max(widths[0] >> level, 1)
                    || heights[level] != Math.max(heights[0] >> level, 1)) {
                return false;
            }
        }
        return true;
    }
}
