package binnacle.sc.shading;

import static binnacle.sc.GL.GL_LINEAR;
import static binnacle.sc.GL.GL_LINEAR_MIPMAP_LINEAR;
import static binnacle.sc.GL.GL_LINEAR_MIPMAP_NEAREST;
import static binnacle.sc.GL.GL_NEAREST;
import static binnacle.sc.GL.GL_NEAREST_MIPMAP_LINEAR;
import static binnacle.sc.GL.GL_NEAREST_MIPMAP_NEAREST;

import binnacle.sc.data.Block;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.UnitState;

/** A texture unit's size, wrapping and filters in the form that kernels use. Flags are all ones or zero. */
public final class Sampler {
    /** Adding 3 to a coordinate in [-1, 1] leaves it in the sum's low bits, with 22 of them after the point. */
    static final float FIXER = 3;

    static final int FIXER_BITS = 0x40400000;

    /** The right shift from those 22 bits to 1/256 texel, in a level one texel wide. */
    static final int FIXED_SHIFT = 14;

    /** A level of detail has 8 bits after the point, and this bit when its level is filtered bilinearly. */
    static final int BILINEAR = 1 << 31;

    int widthShift;
    int heightShift;
    int repeatS;
    int repeatT;
    int minifyBilinear;
    int magnifyBilinear;
    int lastLevel;
    boolean mixesLevels;

    /** A level of detail up to this one magnifies. Any other has the bias added, and keeps the bits of the mask. */
    int magnifyLimit;

    int detailBias;
    int detailMask;

    /** Whether the choice of level or filter depends on the pixel. */
    boolean needsDetail;

    /** For a texture of one channel: what spreads a texel over its channels, and what fills the others. Else zero. */
    int spread;

    int fill;
    boolean twoChannels;

    /** Whether samples need their shares and upper rows. Packed channels always go through a filter. */
    boolean mixesTexels;

    /** The palette's place in texture memory and its length, which is zero when texels are colours. */
    int palette;

    int paletteLength;

    /** Where each level lies in texture memory. The last is there twice, and then comes room for a vector. */
    final int[] origins = new int[UnitState.MAX_LEVELS + Block.PIXELS];

    /** The words from one row of a level to the next. */
    final int[] pitches = new int[UnitState.MAX_LEVELS];

    void load(DrawState state, int unit) {
        int words = DrawState.unit(unit);
        int minify = state.get(words + UnitState.MIN_FILTER);
        int magnify = state.get(words + UnitState.MAG_FILTER);
        widthShift = state.get(words + UnitState.WIDTH_SHIFT);
        heightShift = state.get(words + UnitState.HEIGHT_SHIFT);
        repeatS = -state.get(words + UnitState.REPEAT_S);
        repeatT = -state.get(words + UnitState.REPEAT_T);
        boolean mipmaps = minify != GL_NEAREST && minify != GL_LINEAR;
        boolean bilinear =
                minify == GL_LINEAR || minify == GL_LINEAR_MIPMAP_NEAREST || minify == GL_LINEAR_MIPMAP_LINEAR;
        minifyBilinear = bilinear ? -1 : 0;
        magnifyBilinear = magnify == GL_LINEAR ? -1 : 0;
        lastLevel = mipmaps ? Math.max(widthShift, heightShift) : 0;
        mixesLevels = minify == GL_NEAREST_MIPMAP_LINEAR || minify == GL_LINEAR_MIPMAP_LINEAR;
        boolean nearestMipmap = minify == GL_NEAREST_MIPMAP_NEAREST || minify == GL_NEAREST_MIPMAP_LINEAR;
        magnifyLimit = magnify == GL_LINEAR && nearestMipmap ? 128 : 0;
        detailBias = mixesLevels ? 0 : 127;
        detailMask = mixesLevels ? -1 : ~0xFF;
        needsDetail = minify != magnify;
        int channels = state.get(words + UnitState.CHANNELS);
        spread = state.get(words + UnitState.PACKED_CHANNELS) == 1 ? channels & Factor.SPLAT : 0;
        fill = ~channels;
        twoChannels = state.get(words + UnitState.PACKED_CHANNELS) == 2;
        mixesTexels = (minifyBilinear | magnifyBilinear | spread) != 0 || twoChannels;
        palette = state.get(words + UnitState.PALETTE_ORIGIN);
        paletteLength = state.get(words + UnitState.PALETTE_LENGTH);
        for (int level = 0; level <= lastLevel; level++) {
            origins[level] = state.get(words + UnitState.LEVEL_ORIGINS + level);
            pitches[level] = (1 << Math.max(widthShift - level, 0)) + 1;
        }
        origins[lastLevel + 1] = origins[lastLevel];
    }

    float width() {
        return (float) (1 << widthShift);
    }

    float height() {
        return (float) (1 << heightShift);
    }

    /** What is taken from a fixed coordinate: the fixer and, if bilinear, half a texel less half a step for rounding. */
    static int start(int sizeShift, int bilinear) {
        return FIXER_BITS + (255 << (FIXED_SHIFT - 1 - sizeShift) & bilinear);
    }

    /** The greatest position in 1/256 texel: the last texel's centre when clamping, and else none. */
    static int greatest(int sizeShift, int repeat) {
        return ((256 << sizeShift) - 256) | repeat >>> 1;
    }
}
