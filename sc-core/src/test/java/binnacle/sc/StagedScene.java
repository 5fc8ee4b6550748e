package binnacle.sc;

import static binnacle.sc.GL.GL_COLOR_ARRAY;
import static binnacle.sc.GL.GL_FLOAT;
import static binnacle.sc.GL.GL_MODELVIEW;
import static binnacle.sc.GL.GL_NORMAL_ARRAY;
import static binnacle.sc.GL.GL_ONE_MINUS_SRC_ALPHA;
import static binnacle.sc.GL.GL_PROJECTION;
import static binnacle.sc.GL.GL_REPLACE;
import static binnacle.sc.GL.GL_RGBA;
import static binnacle.sc.GL.GL_SRC_ALPHA;
import static binnacle.sc.GL.GL_TEXTURE_2D;
import static binnacle.sc.GL.GL_TEXTURE_COORD_ARRAY;
import static binnacle.sc.GL.GL_TEXTURE_ENV;
import static binnacle.sc.GL.GL_TEXTURE_ENV_MODE;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;
import static binnacle.sc.GL.GL_VERTEX_ARRAY;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.stages.PixelShader;
import java.util.Random;
import java.util.function.Consumer;

/** Seeded frames of overlapping primitives in perspective, many of them clipped, for comparing two ways to draw. */
final class StagedScene {
    static final int WIDTH = 150;
    static final int HEIGHT = 101;
    static final int VERTICES = 900;

    /** Does what OpenGL does with a texture that replaces the colour. */
    static final PixelShader TEXTURED =
            (pixels, colours) -> System.arraycopy(pixels.sample(0, 0), 0, colours, 0, pixels.count());

    /** Does what OpenGL does with no texture. */
    static final PixelShader COLOURED =
            (pixels, colours) -> System.arraycopy(pixels.colours(), 0, colours, 0, pixels.count());

    private static final float[] POSITIONS = noise(1, 3 * VERTICES, 2);
    private static final float[] NORMALS = noise(2, 3 * VERTICES, 1);
    private static final float[] COLOURS = noise(3, 4 * VERTICES, 1.5f);
    private static final float[] COORDINATES = noise(4, 2 * VERTICES, 2);

    private StagedScene() {}

    static GlConfig config() {
        return GlConfig.of(WIDTH, HEIGHT)
                .kernels(Kernels.SCALAR)
                .primitives(2048)
                .textureBytes(1 << 16)
                .listBytes(1 << 17);
    }

    static int[] picture(GlConfig config, Consumer<GlContext> drawing) {
        try (GlContext gl = open(config)) {
            drawing.accept(gl);
            assertThat(gl.glGetError()).isZero();
            return gl.finishFrame().pixels();
        }
    }

    static GlContext open(GlConfig config) {
        GlContext gl = new GlContext(config);
        gl.glMatrixMode(GL_PROJECTION);
        gl.glFrustumf(-1, 1, -1, 1, 1, 9);
        gl.glMatrixMode(GL_MODELVIEW);
        gl.glTranslatef(0, 0, -2.5f);
        gl.glVertexPointer(3, GL_FLOAT, 0, POSITIONS);
        gl.glNormalPointer(GL_FLOAT, 0, NORMALS);
        gl.glColorPointer(4, GL_FLOAT, 0, COLOURS);
        gl.glTexCoordPointer(2, GL_FLOAT, 0, COORDINATES);
        for (int array : new int[] {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY}) {
            gl.glEnableClientState(array);
        }
        byte[] texels = new byte[4 * 16 * 16];
        new Random(5).nextBytes(texels);
        for (int level = 0; level <= 4; level++) {
            int side = 16 >> level;
            gl.glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        }
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
        gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        return gl;
    }

    private static float[] noise(int seed, int count, float size) {
        Random random = new Random(seed);
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat(-size, size);
        }
        return values;
    }
}
