package binnacle.sc.data;

/**
 * The words of one texture unit within a {@link DrawState}.
 *
 * <p>A level is stored as {@code 0xAARRGGBB}, with white or full alpha in the channels that its format lacks. Its first
 * column and row are repeated after its last, so the four texels of a bilinear sample always lie side by side. A
 * level of one channel goes further: each word holds those four texels, lower left in the low byte, then lower right,
 * upper left and upper right, so that a sample is a single fetch.
 */
public final class UnitState {
    public static final int MAX_LEVELS = 13;

    /** A GL environment mode, or zero when the unit is off. */
    public static final int ENVIRONMENT = 0;

    public static final int ENVIRONMENT_COLOUR = 1;

    /** The bits of {@code 0xAARRGGBB} that the format provides. */
    public static final int CHANNELS = 2;

    public static final int MIN_FILTER = 3;
    public static final int MAG_FILTER = 4;
    public static final int REPEAT_S = 5;
    public static final int REPEAT_T = 6;
    public static final int WIDTH_SHIFT = 7;
    public static final int HEIGHT_SHIFT = 8;

    /** The palette's length, or zero when texels are colours; then where it lies in texture memory. */
    public static final int PALETTE_LENGTH = 9;

    public static final int PALETTE_ORIGIN = 10;

    /** Two words that change whenever the texels or the palette do, so that equal states draw equal pixels. */
    public static final int REVISION = 11;

    /**
     * The channels of a texture whose words hold several texels each, or 0. With one channel a word holds its texel and
     * those to its right, above it, and both. With two it holds luminance and alpha of its texel and of the one above.
     */
    public static final int PACKED_CHANNELS = 13;

    /** Where each level lies in texture memory. */
    public static final int LEVEL_ORIGINS = 14;

    static final int WORDS = LEVEL_ORIGINS + MAX_LEVELS;

    private UnitState() {}
}
