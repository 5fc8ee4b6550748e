package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.stages.Program;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Blocks that are kept as sets, tested as planes and shaded in strips come out like any others. An alpha test, even one that
 * always passes, has every block listed, shaded with its channels held in range, and tested pixel by pixel.
 */
// [utest->req~invariance~1]
@Tag("slow")
class LargeTrianglesTest {
    private static final int SEEDS = 120;
    private static final int WIDTH = 140;
    private static final int HEIGHT = 76;

    @Test
    void inAnyDepthStateAndAmongSmallOnes() {
        assertLikeListedBlocks((screen, random) -> {
            GlContext gl = screen.gl;
            gl.glEnable(GL_DEPTH_TEST);
            for (int draw = 0; draw < 4; draw++) {
                gl.glDepthFunc(random.nextBoolean() ? GL_LESS : GL_NEVER + random.nextInt(8));
                gl.glDepthMask(random.nextInt(4) > 0);
                screen.set(GL_SCISSOR_TEST, random.nextInt(3) == 0);
                gl.glScissor(2 * random.nextInt(20), 4 * random.nextInt(8), 4 * random.nextInt(10, 30), 60);
                triangles(gl, random, 1 + random.nextInt(20), 2);
            }
            showDepths(screen);
        });
    }

    @Test
    void withMorePlanesInATileThanItKeeps() {
        assertLikeListedBlocks((screen, random) -> {
            screen.gl.glEnable(GL_DEPTH_TEST);
            screen.gl.glBegin(GL_TRIANGLES);
            for (int step = 0; step < 12; step++) {
                float left = 5 * step + random.nextFloat(4);
                float z = 0.1f * step - 0.9f;
                screen.colour(random.nextInt() | 0xFF000000);
                screen.gl.glVertex3f(left, -300, z);
                screen.gl.glVertex3f(left + 400, 0, z + 0.05f);
                screen.gl.glVertex3f(left, 300, z);
            }
            screen.gl.glEnd();
            showDepths(screen);
        });
    }

    /** A later triangle is tested against a plane while an earlier one still waits to be drawn over it. */
    @Test
    void overAPlaneThatAnEarlierTriangleCuts() {
        assertLikeListedBlocks((screen, random) -> {
            GlContext gl = screen.gl;
            gl.glEnable(GL_DEPTH_TEST);
            gl.glClearDepthf(0.5f);
            gl.glClear(GL_DEPTH_BUFFER_BIT);
            gl.glDepthFunc(GL_NEVER + random.nextInt(8));
            gl.glBegin(GL_TRIANGLES);
            for (int triangle = 0; triangle < 4; triangle++) {
                float left = random.nextFloat(WIDTH);
                float z = random.nextInt(-1, 2) / 2f;
                screen.colour(random.nextInt() | 0xFF000000);
                gl.glVertex3f(left - random.nextFloat(200), -300, z);
                gl.glVertex3f(left + 400, 0, z);
                gl.glVertex3f(left, 300, z);
            }
            gl.glEnd();
            showDepths(screen);
        });
    }

    @Test
    void texturedFoggedBlendedAndMasked() {
        assertLikeListedBlocks((screen, random) -> {
            GlContext gl = screen.gl;
            byte[] texels = new byte[4 * 8 * 8];
            random.nextBytes(texels);
            screen.useTexture(1);
            screen.texImage(GL_RGBA, 8, 8, texels);
            for (int level = 1; level <= 3; level++) {
                gl.glTexImage2D(
                        GL_TEXTURE_2D, level, GL_RGBA, 8 >> level, 8 >> level, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
            }
            for (int draw = 0; draw < 3; draw++) {
                gl.glTexParameteri(
                        GL_TEXTURE_2D,
                        GL_TEXTURE_MIN_FILTER,
                        random.nextBoolean()
                                ? GL_NEAREST + random.nextInt(2)
                                : GL_NEAREST_MIPMAP_NEAREST + random.nextInt(4));
                gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST + random.nextInt(2));
                gl.glShadeModel(random.nextInt(3) == 0 ? GL_FLAT : GL_SMOOTH);
                gl.glColorMask(true, random.nextInt(4) > 0, true, true);
                screen.set(GL_TEXTURE_2D, random.nextInt(4) > 0);
                gl.glBlendFunc(GL_DST_COLOR, GL_ONE_MINUS_SRC_COLOR);
                screen.set(GL_BLEND, draw > 0 && random.nextInt(3) == 0);
                screen.set(GL_STENCIL_TEST, random.nextInt(3) == 0);
                screen.set(GL_FOG, random.nextInt(3) == 0);
                screen.set(GL_DEPTH_TEST, random.nextBoolean());
                triangles(gl, random, 1 + random.nextInt(5), 3);
            }
        });
    }

    @Test
    void underAPixelShader() {
        assertLikeListedBlocks((screen, random) -> {
            byte[] texels = new byte[4 * 8 * 8];
            random.nextBytes(texels);
            screen.useTexture(1);
            screen.texImage(GL_RGBA, 8, 8, texels);
            screen.gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST + random.nextInt(2));
            screen.gl.glEnable(GL_DEPTH_TEST);
            boolean coloured = random.nextBoolean();
            screen.gl.useProgram(Program.FIXED.varyings(2).pixelShader((pixels, results) -> {
                float[] before = pixels.varying(0);
                int[] sampled = pixels.sample(0, 0);
                int[] colours = coloured ? pixels.colours() : results;
                float[] after = pixels.window(2);
                for (int i = 0; i < pixels.count(); i++) {
                    results[i] = sampled[i] + colours[i] + Float.floatToRawIntBits(before[i] + after[i]);
                }
            }));
            triangles(screen.gl, random, 1 + random.nextInt(6), 3);
        });
    }

    /** Rounding takes such channels out of range, and they must not then spill into their neighbours. */
    @Test
    void inSteepPerspectiveWithChannelsAtTheirLimits() {
        assertLikeListedBlocks((screen, random) -> triangles(screen.gl, random, 3, 1 << random.nextInt(24)));
    }

    private static void assertLikeListedBlocks(BiConsumer<Screen, Random> drawing) {
        for (int seed = 0; seed < SEEDS; seed++) {
            try (Screen quick = new Screen(Screen.smallConfig(WIDTH, HEIGHT));
                    Screen slow = new Screen(Screen.smallConfig(WIDTH, HEIGHT))) {
                slow.gl.glEnable(GL_ALPHA_TEST);
                slow.gl.glAlphaFunc(GL_GEQUAL, 0);
                drawing.accept(quick, new Random(seed));
                drawing.accept(slow, new Random(seed));
                quick.assertShows("seed " + seed, slow.pixels());
                assertThat(quick.gl.glGetError()).isEqualTo(GL_NO_ERROR);
            }
        }
    }

    /** One draw, mostly of triangles far wider than a tile, whose vertices have a w from 1 to the given one. */
    private static void triangles(GlContext gl, Random random, int count, float greatestW) {
        float[] vertices = new float[12 * count];
        float[] coordinates = new float[6 * count];
        float[] colours = new float[12 * count];
        boolean translucent = random.nextInt(3) == 0;
        for (int triangle = 0; triangle < count; triangle++) {
            float reach = random.nextInt(4) == 0 ? 12 : random.nextBoolean() ? 120 : 600;
            float x = random.nextFloat(WIDTH);
            float y = random.nextFloat(HEIGHT);
            float z = random.nextInt(-3, 4) / 4f;
            float tilt = random.nextInt(3) * 0.1f;
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                float w = random.nextBoolean() ? 1 : greatestW;
                vertices[4 * corner] = w * (x + random.nextFloat(-reach, reach));
                vertices[4 * corner + 1] = w * (y + random.nextFloat(-reach, reach));
                vertices[4 * corner + 2] = w * (z + tilt * random.nextFloat(-1, 1));
                vertices[4 * corner + 3] = w;
                coordinates[2 * corner] = random.nextFloat(-3, 3);
                coordinates[2 * corner + 1] = random.nextFloat(-3, 3);
                for (int channel = 0; channel < 4; channel++) {
                    colours[4 * corner + channel] = channel < 3 || translucent ? random.nextInt(2) : 1;
                }
            }
        }
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glEnableClientState(GL_COLOR_ARRAY);
        gl.glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        gl.glVertexPointer(4, GL_FLOAT, 0, vertices);
        gl.glColorPointer(4, GL_FLOAT, 0, colours);
        gl.glTexCoordPointer(2, GL_FLOAT, 0, coordinates);
        gl.glDrawArrays(GL_TRIANGLES, 0, 3 * count);
    }

    /** Writes the depth buffer into blue, in sixteen steps. */
    private static void showDepths(Screen screen) {
        GlContext gl = screen.gl;
        gl.glDisable(GL_SCISSOR_TEST);
        gl.glColorMask(false, false, true, false);
        gl.glDepthMask(false);
        gl.glDepthFunc(GL_LESS);
        for (int step = 0; step < 16; step++) {
            gl.glDepthRangef(step / 16f, step / 16f);
            screen.colour(0xFF000000 | 16 * step);
            screen.fill();
        }
    }
}
