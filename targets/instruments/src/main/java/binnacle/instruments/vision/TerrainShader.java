package binnacle.instruments.vision;

import binnacle.sc.stages.Colours;
import binnacle.sc.stages.PixelShader;
import binnacle.sc.stages.Pixels;

/**
 * Adds what must be sharp within a triangle: the grid, and the edges of red and yellow. Varyings 0 and 1 are the place on
 * the grid, whose strength is the colour's alpha; 2 and 3 are the clearance. Each loop is short, so the JIT vectorises it.
 */
final class TerrainShader implements PixelShader {
    /** Lines fade as they crowd, and are gone when they are five pixels apart. */
    private static final float GRID_FADING = 5;

    /** Adding it and taking it away again rounds to a whole number. */
    private static final float ROUNDER = 0x1.8p23f;

    /** White and yellow symbols must stand out from it. */
    private static final int LIGHTEST = 224;

    private final boolean tints;

    /** One that does not tint is for colours that are tinted already. */
    TerrainShader(boolean tints) {
        this.tints = tints;
    }

    @Override
    public void shade(Pixels pixels, int[] colours) {
        int count = pixels.count();
        int[] own = pixels.colours();
        int[] one = pixels.ints();
        int[] other = pixels.ints();
        if (tints) {
            toBytes(pixels.varying(2), one, count);
            toBytes(pixels.varying(3), other, count);
            warnings(own, other, count);
            tint(own, other, one, count);
        }
        float[] east = pixels.varying(0);
        float[] north = pixels.varying(1);
        lines(east, pixels.dx(0), pixels.dy(0), count);
        lines(north, pixels.dx(1), pixels.dy(1), count);
        toBytes(east, one, count);
        toBytes(north, other, count);
        lightLeft(own, one, other, count);
        darken(own, one, colours, count);
    }

    /** A colour as the shader would tint it, with its own alpha. */
    static int tinted(int colour, float yellow, float red) {
        return mix(colour, warning(colour, Colours.toByte(red)), Colours.toByte(yellow));
    }

    /** Yellow or red, and lighter where the ground is, so that its relief and distance still show. */
    private static int warning(int colour, int red) {
        int light = Math.min(((colour >> 8 & 255) * 15) >> 3, LIGHTEST);
        return (colour & 0xFF000000) | light << 16 | ((light * (255 - red) * 7) >> 3 & 0xFF00);
    }

    private static int mix(int colour, int warning, int amount) {
        return Colours.mix(colour, warning, amount - (amount >> 3));
    }

    private static void toBytes(float[] values, int[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            bytes[i] = Colours.toByte(values[i]);
        }
    }

    private static void warnings(int[] own, int[] reds, int count) {
        for (int i = 0; i < count; i++) {
            reds[i] = warning(own[i], reds[i]);
        }
    }

    private static void tint(int[] own, int[] warnings, int[] amounts, int count) {
        for (int i = 0; i < count; i++) {
            own[i] = mix(own[i], warnings[i], amounts[i]);
        }
    }

    /** Turns each place into its share of a line one pixel wide at the nearest whole number. */
    private static void lines(float[] places, float[] perX, float[] perY, int count) {
        for (int i = 0; i < count; i++) {
            float perPixel = Math.abs(perX[i]) + Math.abs(perY[i]) + 1e-9f;
            float off = Math.abs(places[i] - (places[i] + ROUNDER - ROUNDER));
            places[i] = 1 - off / perPixel - GRID_FADING * perPixel;
        }
    }

    private static void lightLeft(int[] own, int[] one, int[] other, int count) {
        for (int i = 0; i < count; i++) {
            one[i] = 255 - ((Math.max(one[i], other[i]) * (own[i] >>> 24)) >> 8);
        }
    }

    private static void darken(int[] own, int[] light, int[] colours, int count) {
        for (int i = 0; i < count; i++) {
            colours[i] = Colours.scale(own[i], light[i]) | 0xFF000000;
        }
    }
}
