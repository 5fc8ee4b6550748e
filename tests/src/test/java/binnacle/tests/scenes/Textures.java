package binnacle.tests.scenes;

import static binnacle.sc.GL.*;

import binnacle.sc.GlContext;

/** Makes square textures from formulas. */
final class Textures {
    interface Pattern {
        /** A channel's value, from 0 to 1, at a place in the unit square. */
        double at(double u, double v, int channel);
    }

    private Textures() {}

    static int components(int format) {
        return switch (format) {
            case GL_RGBA -> 4;
            case GL_RGB -> 3;
            case GL_LUMINANCE_ALPHA -> 2;
            default -> 1;
        };
    }

    /** Gives the bound texture all of its levels, each the mean of the one before. */
    static void upload(GlContext gl, int format, int size, Pattern pattern) {
        int components = components(format);
        byte[] texels = new byte[size * size * components];
        for (int i = 0; i < texels.length; i++) {
            int row = i / components / size;
            double value = pattern.at((i / components % size + 0.5) / size, (row + 0.5) / size, i % components);
            texels[i] = (byte) Math.round(255 * Math.clamp(value, 0, 1));
        }
        gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        for (int level = 0; size >> level > 0; level++) {
            int side = size >> level;
            gl.glTexImage2D(GL_TEXTURE_2D, level, format, side, side, 0, format, GL_UNSIGNED_BYTE, texels);
            texels = halved(texels, side, components);
        }
    }

    private static byte[] halved(byte[] texels, int side, int components) {
        int half = side / 2;
        byte[] smaller = new byte[half * half * components];
        for (int i = 0; i < smaller.length; i++) {
            int corner = (2 * (i / components / half) * side + 2 * (i / components % half)) * components;
            int sum = 2;
            for (int offset : new int[] {0, 1, side, side + 1}) {
                sum += texels[corner + offset * components + i % components] & 0xFF;
            }
            smaller[i] = (byte) (sum / 4);
        }
        return smaller;
    }

    /** A sine of whole turns, so that a whole number of them tiles. */
    static double wave(double turns) {
        return StrictMath.sin(2 * Math.PI * turns);
    }
}
