package binnacle.sc.stages;

/**
 * The sixteen blend modes of PDF (ISO 32000-2, 11.3), with its compositing of both alphas. Colours are not
 * premultiplied, and the picture's alpha counts: over a pixel whose alpha is 0, every mode gives the source.
 */
// [impl->req~blend-modes~1]
public enum BlendMode implements BlendShader {
    /** The source. */
    NORMAL,
    /** The product, which darkens. */
    MULTIPLY,
    /** The complement of the complements' product, which lightens. */
    SCREEN,
    /** Multiplies or screens, as the backdrop is dark or light. */
    OVERLAY,
    /** The darker of each channel. */
    DARKEN,
    /** The lighter of each channel. */
    LIGHTEN,
    /** Brightens the backdrop by the source. */
    COLOR_DODGE,
    /** Darkens the backdrop by the source. */
    COLOR_BURN,
    /** Multiplies or screens, as the source is dark or light. */
    HARD_LIGHT,
    /** Darkens or lightens gently, as the source is dark or light. */
    SOFT_LIGHT,
    /** The darker taken from the lighter. */
    DIFFERENCE,
    /** As {@link #DIFFERENCE}, with less contrast. */
    EXCLUSION,
    /** The source's hue, with the backdrop's saturation and luminosity. */
    HUE,
    /** The source's saturation, with the backdrop's hue and luminosity. */
    SATURATION,
    /** The source's hue and saturation, with the backdrop's luminosity. */
    COLOR,
    /** The source's luminosity, with the backdrop's hue and saturation. */
    LUMINOSITY;

    @Override
    public void blend(Batch batch, int[] source, int[] destination) {
        boolean separable = compareTo(HUE) < 0;
        for (int i = 0, count = batch.count(); i < count; i++) {
            if (source[i] >>> 24 != 0) {
                destination[i] = separable ? byChannel(destination[i], source[i]) : asWhole(destination[i], source[i]);
            }
        }
    }

    private int byChannel(int backdrop, int source) {
        return composite(
                backdrop,
                source,
                mix(channel(backdrop, 16), channel(source, 16)),
                mix(channel(backdrop, 8), channel(source, 8)),
                mix(channel(backdrop, 0), channel(source, 0)));
    }

    /** The blend function of a separable mode. Here and below, channels run from 0 to 255. */
    private float mix(float backdrop, float source) {
        return switch (this) {
            case MULTIPLY -> times(backdrop, source);
            case SCREEN -> backdrop + source - times(backdrop, source);
            case OVERLAY -> hardLight(source, backdrop);
            case DARKEN -> backdrop < source ? backdrop : source;
            case LIGHTEN -> backdrop > source ? backdrop : source;
            case COLOR_DODGE -> dodge(backdrop, source);
            case COLOR_BURN -> 255 - dodge(255 - backdrop, 255 - source);
            case HARD_LIGHT -> hardLight(backdrop, source);
            case SOFT_LIGHT -> 255 * softLight(backdrop / 255, source / 255);
            case DIFFERENCE -> Math.abs(backdrop - source);
            case EXCLUSION -> backdrop + source - 2 * times(backdrop, source);
            default -> source;
        };
    }

    private static float times(float first, float second) {
        return first * second * (1f / 255);
    }

    private static float hardLight(float lit, float light) {
        return light < 128 ? 2 * times(lit, light) : 255 - 2 * times(255 - lit, 255 - light);
    }

    private static float dodge(float backdrop, float source) {
        return backdrop == 0 ? 0 : backdrop >= 255 - source ? 255 : 255 * backdrop / (255 - source);
    }

    /** On channels from 0 to 1. */
    private static float softLight(float backdrop, float source) {
        if (source <= 0.5f) {
            return backdrop - (1 - 2 * source) * backdrop * (1 - backdrop);
        }
        float raised =
                backdrop <= 0.25f ? ((16 * backdrop - 12) * backdrop + 4) * backdrop : (float) Math.sqrt(backdrop);
        return backdrop + (2 * source - 1) * (raised - backdrop);
    }

    /**
     * Setting a colour's saturation, setting its luminosity and clipping it each scale the channels' distances from
     * grey, so one factor does for all three.
     */
    private int asWhole(int backdrop, int source) {
        int hue = this == HUE || this == COLOR ? source : backdrop;
        int saturated = this == SATURATION || this == COLOR ? source : backdrop;
        float wanted = luminosity(this == LUMINOSITY ? source : backdrop);
        float grey = luminosity(hue);
        float scale = 0;
        if (greatest(hue) > least(hue)) {
            scale = (greatest(saturated) - least(saturated)) / (float) (greatest(hue) - least(hue));
            scale = Math.min(scale, Math.min(wanted / (grey - least(hue)), (255 - wanted) / (greatest(hue) - grey)));
        }
        return composite(
                backdrop,
                source,
                wanted + (channel(hue, 16) - grey) * scale,
                wanted + (channel(hue, 8) - grey) * scale,
                wanted + (channel(hue, 0) - grey) * scale);
    }

    private static float luminosity(int colour) {
        return (30 * channel(colour, 16) + 59 * channel(colour, 8) + 11 * channel(colour, 0)) / 100;
    }

    private static int least(int colour) {
        return Math.min(Math.min(colour >> 16 & 0xFF, colour >> 8 & 0xFF), colour & 0xFF);
    }

    private static int greatest(int colour) {
        return 255 - least(~colour);
    }

    /** Weighs the backdrop alone, the source alone and their blend by the share of the pixel that each has. */
    private static int composite(int backdrop, int source, float red, float green, float blue) {
        float both = times(channel(backdrop, 24), channel(source, 24));
        float alpha = channel(backdrop, 24) + channel(source, 24) - both;
        float scale = 1 / (255 * alpha);
        float ofBackdrop = (channel(backdrop, 24) - both) * scale;
        float ofSource = (channel(source, 24) - both) * scale;
        float ofBlend = both * scale;
        return Colours.toByte(alpha * (1f / 255)) << 24
                | Colours.toByte(ofBackdrop * channel(backdrop, 16) + ofSource * channel(source, 16) + ofBlend * red)
                        << 16
                | Colours.toByte(ofBackdrop * channel(backdrop, 8) + ofSource * channel(source, 8) + ofBlend * green)
                        << 8
                | Colours.toByte(ofBackdrop * channel(backdrop, 0) + ofSource * channel(source, 0) + ofBlend * blue);
    }

    private static float channel(int colour, int shift) {
        return (float) (colour >>> shift & 0xFF);
    }
}
