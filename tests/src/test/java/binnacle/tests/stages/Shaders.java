package binnacle.tests.stages;

import binnacle.sc.stages.Colours;
import binnacle.sc.stages.Pixels;

/** Pixel shaders as a user would write them, for the benchmark and the tests. */
final class Shaders {
    private Shaders() {}

    /** What {@code GL_MODULATE} does where the vertices' colour is grey. */
    static void litTexture(Pixels pixels, int[] colours) {
        int[] texels = pixels.sample(0, 0);
        int[] light = pixels.colours();
        for (int i = 0, count = pixels.count(); i < count; i++) {
            colours[i] = Colours.scale(texels[i], light[i] & 0xFF);
        }
    }

    /** Looks the texture up five times, each where the last one points. */
    static void marble(Pixels pixels, int[] colours) {
        int count = pixels.count();
        float[] s = pixels.varying(0);
        float[] t = pixels.varying(1);
        for (int step = 0; step < 4; step++) {
            int[] texels = pixels.sample(0, s, t);
            displace(s, texels, 16, count);
            displace(t, texels, 0, count);
        }
        System.arraycopy(pixels.sample(0, s, t), 0, colours, 0, count);
    }

    private static void displace(float[] coordinates, int[] texels, int shift, int count) {
        for (int i = 0; i < count; i++) {
            coordinates[i] += (texels[i] >> shift & 0xFF) * 0.0004f;
        }
    }
}
