package binnacle.sc.reference;

import static binnacle.sc.GL.*;

import binnacle.sc.GlContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A texture of random size, texels and wrapping, whose levels have nothing to do with each other. */
public final class Mipmap {
    private static final int[] FORMATS = {GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA};

    private final List<byte[]> levels = new ArrayList<>();
    private final int format;
    private final int components;
    private final int width;
    private final int height;
    private final boolean repeatsS;
    private final boolean repeatsT;
    private final int minify;
    private final int magnify;

    /** Defines the texture that is bound, in the n-th of the five formats. */
    public Mipmap(GlContext gl, Random random, int n, int minify, int magnify) {
        this.minify = minify;
        this.magnify = magnify;
        format = FORMATS[n % 5];
        components = Math.max(1, n % 5);
        width = 2 << random.nextInt(5);
        height = 2 << random.nextInt(5);
        repeatsS = random.nextInt(3) > 0;
        repeatsT = random.nextInt(3) > 0;
        gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        for (int level = 0; Math.max(width, height) >> level > 0; level++) {
            int across = side(width, level);
            int up = side(height, level);
            byte[] texels = new byte[across * up * components];
            random.nextBytes(texels);
            levels.add(texels);
            gl.glTexImage2D(GL_TEXTURE_2D, level, format, across, up, 0, format, GL_UNSIGNED_BYTE, texels);
        }
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minify);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, magnify);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, repeatsS ? GL_REPEAT : GL_CLAMP_TO_EDGE);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, repeatsT ? GL_REPEAT : GL_CLAMP_TO_EDGE);
    }

    /** The level of detail, from how s and t change per pixel. */
    public double detail(double sDx, double tDx, double sDy, double tDy) {
        double alongX = sDx * sDx * width * width + tDx * tDx * height * height;
        double alongY = sDy * sDy * width * width + tDy * tDy * height * height;
        return Math.log(Math.max(alongX, alongY)) / Math.log(4);
    }

    /** The filtered colour, with 255 in the channels that the format lacks. */
    public double[] sample(double s, double t, double detail) {
        boolean nearestMipmap = minify == GL_NEAREST_MIPMAP_NEAREST || minify == GL_NEAREST_MIPMAP_LINEAR;
        if (detail <= (magnify == GL_LINEAR && nearestMipmap ? 0.5 : 0)) {
            return sampleLevel(0, s, t, magnify == GL_LINEAR);
        }
        boolean linear = minify != GL_NEAREST && !nearestMipmap;
        int below = (int) detail;
        return switch (minify) {
            case GL_NEAREST, GL_LINEAR -> sampleLevel(0, s, t, linear);
            case GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST ->
                sampleLevel((int) Math.ceil(detail + 0.5) - 1, s, t, linear);
            default ->
                Camera.mix(sampleLevel(below, s, t, linear), sampleLevel(below + 1, s, t, linear), detail - below);
        };
    }

    private double[] sampleLevel(int wanted, double s, double t, boolean linear) {
        int level = Math.min(wanted, levels.size() - 1);
        double u = s * side(width, level) - (linear ? 0.5 : 0);
        double v = t * side(height, level) - (linear ? 0.5 : 0);
        int i = (int) Math.floor(u);
        int j = (int) Math.floor(v);
        if (!linear) {
            return texel(level, i, j);
        }
        return Camera.mix(
                Camera.mix(texel(level, i, j), texel(level, i + 1, j), u - i),
                Camera.mix(texel(level, i, j + 1), texel(level, i + 1, j + 1), u - i),
                v - j);
    }

    private double[] texel(int level, int i, int j) {
        int across = side(width, level);
        int at = components * (wrap(j, side(height, level), repeatsT) * across + wrap(i, across, repeatsS));
        byte[] bytes = levels.get(level);
        double[] colour = {255, 255, 255, 255};
        for (int c = 0; c < 3 && format != GL_ALPHA; c++) {
            colour[c] = bytes[at + (components > 2 ? c : 0)] & 0xFF;
        }
        if (format != GL_LUMINANCE && format != GL_RGB) {
            colour[3] = bytes[at + components - 1] & 0xFF;
        }
        return colour;
    }

    private static int wrap(int index, int size, boolean repeats) {
        return repeats ? Math.floorMod(index, size) : Math.clamp(index, 0, size - 1);
    }

    private static int side(int size, int level) {
        return Math.max(size >> level, 1);
    }
}
