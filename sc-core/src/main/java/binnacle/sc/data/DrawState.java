package binnacle.sc.data;

import java.util.Arrays;

/**
 * All that tiles need to know of the GL state at one draw. It is kept as words, so that a copy or a comparison cannot
 * leave a field out. A word that does not apply is zero, so that equal drawing has equal words.
 */
public final class DrawState {
    public static final int TEXTURE_UNITS = 2;

    /** A {@link Shape}. */
    public static final int SHAPE = 0;

    /** The pixels that may be touched; the right and top bounds are exclusive. */
    public static final int CLIP_LEFT = 1;

    public static final int CLIP_BOTTOM = 2;
    public static final int CLIP_RIGHT = 3;
    public static final int CLIP_TOP = 4;

    /** The bits of {@code 0xAARRGGBB} that may be written. */
    public static final int COLOUR_MASK = 5;

    /** GL blend factors, used if {@link #BLENDS}. */
    public static final int BLEND_SOURCE = 6;

    public static final int BLEND_DESTINATION = 7;

    /** Each function is a GL comparison, or zero when the test is off. */
    public static final int ALPHA_FUNCTION = 8;

    public static final int ALPHA_REFERENCE = 9;
    public static final int DEPTH_FUNCTION = 10;
    public static final int DEPTH_WRITE = 11;
    public static final int STENCIL_FUNCTION = 12;
    public static final int STENCIL_REFERENCE = 13;
    public static final int STENCIL_VALUE_MASK = 14;
    public static final int STENCIL_WRITE_MASK = 15;
    public static final int STENCIL_FAIL = 16;
    public static final int STENCIL_DEPTH_FAIL = 17;
    public static final int STENCIL_PASS = 18;
    public static final int FLAT = 19;

    /** Floats: polygon offset, with its units already in depth; the size of a point or the width of a line. */
    public static final int OFFSET_FACTOR = 20;

    public static final int OFFSET_DEPTH = 21;
    public static final int SIZE = 22;

    /** Zero for a solid line. */
    public static final int LINE_STIPPLE_FACTOR = 23;

    public static final int LINE_STIPPLE_PATTERN = 24;

    /** A GL fog mode, or zero. The fog's argument is {@code |eye z| * FOG_SCALE + FOG_BIAS}, in floats. */
    public static final int FOG_MODE = 25;

    public static final int FOG_COLOUR = 26;
    public static final int FOG_SCALE = 27;
    public static final int FOG_BIAS = 28;

    /** What a clear writes through COLOUR_MASK, DEPTH_WRITE and STENCIL_WRITE_MASK. */
    public static final int CLEAR_COLOUR = 29;

    public static final int CLEAR_DEPTH = 30;
    public static final int CLEAR_STENCIL = 31;
    public static final int POLYGON_STIPPLED = 32;

    public static final int BLENDS = 33;

    /** Whether anti-aliasing is to take every pixel of the draw. Never set for a clear. */
    public static final int IMPORTANT = 34;

    /**
     * Zero unless a user's stage runs in the tiles, and then never the same in two scenes: such a stage may read data of
     * its own, so its tiles cannot be reused. Only with it does {@link #stages} count.
     */
    public static final int STAGES = 35;

    /** Which of them run. A blend shader sets {@link #BLENDS} too, and discarding an alpha test. */
    public static final int PIXEL_SHADER = 36;

    public static final int BLEND_SHADER = 37;
    public static final int COVERAGE_SHADER = 38;

    /** Whether varyings run on into a second {@link Vertex#WORDS}. */
    public static final int LONG_VERTICES = 39;

    private static final int UNITS = 40;

    /** 32 rows, with the leftmost pixel in bit 0. */
    public static final int POLYGON_STIPPLE = UNITS + TEXTURE_UNITS * UnitState.WORDS;

    private static final int WORDS = POLYGON_STIPPLE + 32;

    public final StageState stages = new StageState();

    private final int[] words = new int[WORDS];

    /** Where the words of a texture unit start; add those of {@link UnitState}. */
    public static int unit(int unit) {
        return UNITS + unit * UnitState.WORDS;
    }

    public int get(int word) {
        return words[word];
    }

    public float real(int word) {
        return Numbers.real(words[word]);
    }

    public boolean has(int word) {
        return words[word] != 0;
    }

    public boolean textures(int unit) {
        return has(unit(unit) + UnitState.ENVIRONMENT);
    }

    public boolean blends() {
        return has(BLENDS);
    }

    public int vertexWords() {
        return Vertex.WORDS << get(LONG_VERTICES);
    }

    public void set(int word, int value) {
        words[word] = value;
    }

    public void setReal(int word, float value) {
        words[word] = Numbers.bits(value);
    }

    public void setFlag(int word, boolean value) {
        words[word] = value ? 1 : 0;
    }

    public void reset() {
        Arrays.fill(words, 0);
    }

    public void copyFrom(DrawState other) {
        System.arraycopy(other.words, 0, words, 0, WORDS);
        if (has(STAGES)) {
            stages.copyFrom(other.stages);
        }
    }

    public boolean sameAs(DrawState other) {
        return Arrays.equals(words, other.words) && (!has(STAGES) || stages.sameAs(other.stages));
    }
}
