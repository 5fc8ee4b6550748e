package binnacle.instruments.canvas;

import static binnacle.sc.GL.GL_CLAMP_TO_EDGE;
import static binnacle.sc.GL.GL_LINEAR;
import static binnacle.sc.GL.GL_LUMINANCE_ALPHA;
import static binnacle.sc.GL.GL_TEXTURE_2D;
import static binnacle.sc.GL.GL_TEXTURE_MAG_FILTER;
import static binnacle.sc.GL.GL_TEXTURE_MIN_FILTER;
import static binnacle.sc.GL.GL_TEXTURE_WRAP_S;
import static binnacle.sc.GL.GL_TEXTURE_WRAP_T;
import static binnacle.sc.GL.GL_UNPACK_ALIGNMENT;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;

import binnacle.sc.GlContext;

/**
 * The canvas's one texture. A texel holds ink and its halo together, as luminance and alpha, so one pass draws both: the
 * vertex colour tints the ink and leaves the halo black.
 *
 * <p>Everything in it has a fixed place, filled on first use. So it cannot run out, and no pixel depends on what was
 * drawn in earlier frames.
 */
final class Atlas {
    static final int SIDE = 1024;

    private static final float HALO_OPACITY = 0.7f;

    private final GlContext gl;
    private final int name;
    private final byte[] texels = new byte[2 * Coverage.SIDE * Coverage.SIDE];
    private int length;

    Atlas(GlContext gl) {
        this.gl = gl;
        int[] names = new int[1];
        gl.glGenTextures(1, names);
        name = names[0];
        bind();
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        gl.glTexImage2D(
                GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, SIDE, SIDE, 0, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, (byte[])
                        null);
    }

    void bind() {
        gl.glBindTexture(GL_TEXTURE_2D, name);
    }

    /** Adds a texel of bare ink to the image being built. */
    void put(float ink) {
        texels[length++] = (byte) 255;
        texels[length++] = (byte) (ink * 255 + 0.5f);
    }

    /** Adds a texel of ink over its halo, given the share of the texel that each covers. */
    void put(float ink, float halo) {
        float alpha = halo > ink ? ink + (halo - ink) * HALO_OPACITY : ink;
        texels[length++] = alpha < 0.002f ? 0 : (byte) (ink / alpha * 255 + 0.5f);
        texels[length++] = (byte) (alpha * 255 + 0.5f);
    }

    /** Sends the texels put since the last upload. */
    void upload(int x, int y, int width) {
        bind();
        gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        gl.glTexSubImage2D(
                GL_TEXTURE_2D, 0, x, y, width, length / 2 / width, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, texels);
        length = 0;
    }

    /** The texture coordinate of a place counted in texels from the centre of the first. */
    static float coordinate(double texel) {
        return (float) ((texel + 0.5) / SIDE);
    }
}
